import { decodeText, findForeignLine } from '@roscatalog/formats';
import { startOf, type Finding, type SourceTree } from '@roscatalog/models';
import type { ProgramTrace } from './evaluate/trace.ts';

/** A source tree as the extractors see it: text in, findings out. */
export class Files {
  readonly findings: Finding[] = [];

  /** `nameOf` gives the name by which a finding should call a file. */
  constructor(
    readonly tree: SourceTree,
    readonly nameOf: (path: string) => string = (path) => path,
    readonly onTrace?: (trace: ProgramTrace) => void,
  ) {}

  /** A file that cannot be read is reported and left out, unless it `mayBeAnything`. */
  async read(
    paths: readonly string[],
    mayBeAnything: (path: string) => boolean = () => false,
  ): Promise<Map<string, string>> {
    const texts = new Map<string, string>();
    for (const [path, content] of paths.length > 0 ? await this.tree.read(paths) : []) {
      const text = content instanceof Uint8Array ? decodeText(content) : undefined;
      const line =
        content instanceof Uint8Array && !mayBeAnything(path) ? findForeignLine(content) : undefined;
      if (line) {
        this.report([
          {
            rule: 'encoding',
            severity: 'warning',
            message: 'this is neither Unicode nor Latin-1, so its text is garbled',
            hint: 'save the file as UTF-8',
            at: { ...startOf(this.nameOf(path)), line },
          },
        ]);
      }
      if (text !== undefined) texts.set(path, text);
      else if (!mayBeAnything(path)) {
        const reason = content instanceof Uint8Array ? 'it is not text' : content.unreadable;
        this.report([
          {
            rule: 'unreadable',
            severity: 'error',
            message: `the file cannot be read: ${reason}`,
            hint: 'replace it with a text file of ordinary size',
            at: startOf(this.nameOf(path)),
          },
        ]);
      }
    }
    return texts;
  }

  report(findings: readonly Finding[]): void {
    for (const finding of findings) this.findings.push(finding);
  }
}
