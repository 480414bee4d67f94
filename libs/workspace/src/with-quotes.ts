import type { Finding } from '@roscatalog/models';
import { isFile, readTextFile } from '@roscatalog/registry';
import { isLaunchFile } from './read-launch-file.ts';

/** A model keeps only the numbers of its launch file's lines, so their text is taken from the editor or the disk. */
export function withQuotes(
  findings: readonly Finding[],
  unsaved: (file: string) => string | undefined = () => undefined,
): Finding[] {
  const files = new Map<string, string[] | undefined>();
  const linesOf = (file: string): string[] | undefined => {
    const text = unsaved(file);
    if ((text === undefined && !isFile(file)) || !isLaunchFile(file, text)) return undefined;
    return (text ?? readTextFile(file)).split('\n');
  };
  return findings.map((finding) => {
    const { at, rule } = finding;
    if (!at || at.text || rule === 'unreadable') return finding;
    if (!files.has(at.file)) files.set(at.file, linesOf(at.file));
    const text = files.get(at.file)?.[at.line - 1];
    if (text === undefined) return finding;
    const column = Math.max(1, text.search(/\S/) + 1);
    return { ...finding, at: { ...at, text, column, length: text.trim().length } };
  });
}
