import type { Path, PortKind } from '@roscatalog/models';
import type { Branch } from './scan.ts';
import type { Word } from './word.ts';

/** A word of a file, and the part of a model that it stands for. */
export interface Mark {
  word: Word;
  /** Which of the file's models. */
  model: number;
  /** A key's path ends with the key. */
  path: Path;
  /** An `item` follows a dash, where a key or a value may be meant. */
  role: 'key' | 'value' | 'item';
  hasColon?: boolean | undefined;
  /** Of all that stands under a key. */
  lastLine: number;
  /** How a name is written here, where that is more than the name. */
  spell?: ((name: Name) => string) | undefined;
}

/** What may be written at a mark. */
export interface Name {
  text: string;
  /** A keyword, number or truth value, which takes no quotes. */
  isLiteral?: boolean;
  /** The artifact whose port or parameter it is. */
  owner?: string;
  portKind?: PortKind;
}

/** What differs between our YAML and each of RosTooling's languages. */
export interface Dialect {
  marksOf: (lines: readonly string[]) => Mark[];
  /** The schema's keys that can be written under this path. */
  keywords: (path: Path, ofSchema: readonly string[]) => readonly string[];
  needsQuotes: (text: string) => boolean;
  /** Whether a connection should go by interface names. */
  prefersInterfaces?: boolean;
}

/** The marks of branches that are nested just as the model is. */
export function marksUnder(
  branches: readonly Branch[],
  path: Path,
  model: number,
  marks: Mark[] = [],
): Mark[] {
  for (const [index, { key, hasColon, value, children, lastLine }] of branches.entries()) {
    const own = [...path, key?.text ?? index];
    if (key) marks.push({ word: key, model, path: own, role: 'key', hasColon, lastLine });
    if (value)
      marks.push({ word: value, model, path: own, role: key ? 'value' : 'item', hasColon, lastLine });
    marksUnder(children, own, model, marks);
  }
  return marks;
}

/** Makes a test of paths. In the pattern, `*` is any step, `a|b` is either, and a last `**` is one step or more. */
export function pathsLike(pattern: string): (path: Path) => boolean {
  const steps = pattern.split('/').map((step) => (step.startsWith('*') ? undefined : step.split('|')));
  const isOpen = pattern.endsWith('**');
  return (path) =>
    (path.length === steps.length || (isOpen && path.length > steps.length)) &&
    steps.every((choices, index) => choices?.includes(String(path[index])) ?? true);
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((step, index) => path[index] === step);
}
