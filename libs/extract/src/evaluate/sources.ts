import { LIMITS, startOf } from '@roscatalog/models';
import type { Files } from '../files.ts';
import type { Parse } from './parsers.ts';
import type { Origin, Syntax } from './syntax.ts';
import type { Site } from './values.ts';

const OVERLAY_HINT = 'an overlay can add the ports and parameters that are missed';

/** The C++ and Python files of a repository. A fault in one is a warning, given once and only if it is needed. */
export class Sources {
  readonly #warned = new Map<string, { line: number }>();

  constructor(
    private readonly files: Files,
    readonly texts: ReadonlyMap<string, string>,
    private readonly usualHint = OVERLAY_HINT,
  ) {}

  get onTrace(): Files['onTrace'] {
    return this.files.onTrace;
  }

  text(path: string): string | undefined {
    const text = this.texts.get(path);
    if (text !== undefined && text.length <= LIMITS.sourceCharacters) return text;
    const fault =
      text === undefined
        ? 'is not text, or cannot be read'
        : `has over ${LIMITS.sourceCharacters} characters`;
    this.warn({ path, line: 1 }, `the file ${fault}, so it is left out`);
    return undefined;
  }

  parse(parse: Parse, origin: Origin): Syntax | undefined {
    const root = parse(origin);
    if (!root)
      this.warn(origin.siteAt(0), 'this code has too many syntax errors to be read, so it is left out');
    return root;
  }

  warn({ path, line }: Site, message: string, hint = this.usualHint): void {
    const earlier = this.#warned.get(`${path} ${message}`);
    if (earlier) {
      // The first line is told, in whatever order the places are met.
      earlier.line = Math.min(earlier.line, line);
      return;
    }
    const at = { ...startOf(this.files.nameOf(path)), line };
    this.#warned.set(`${path} ${message}`, at);
    this.files.report([{ rule: 'source-code', severity: 'warning', message, hint, at }]);
  }
}
