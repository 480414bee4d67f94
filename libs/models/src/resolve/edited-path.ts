// Nav2's RewrittenYaml and ReplaceString stand for the path of a changed copy of a file. Such a path may pass
// through any number of arguments before a node reads it, so the changes travel at the end of the path's text.

const KINDS = ['text', 'parameters', 'typed-parameters', 'keys', 'values', 'root'] as const;

export type EditKind = (typeof KINDS)[number];

/** `$(edited path kind words…)`. The words are pairs of what is replaced and its replacement, or the root key. */
export interface Edit {
  kind: EditKind;
  words: string[];
}

const EDIT = /\uE005([^\uE005\uE006]*)\uE006/g;
const BETWEEN = '\uE007';

export function withEdit(path: string, kindAndWords: readonly string[]): string {
  return `${path}\uE005${kindAndWords.map(withoutEdits).join(BETWEEN)}\uE006`;
}

export function hasEdits(path: string): boolean {
  return path.includes('\uE005');
}

export function withoutEdits(path: string): string {
  return hasEdits(path) ? path.replace(EDIT, '') : path;
}

/** In the order in which they are made. */
export function editsOf(path: string): Edit[] {
  return [...path.matchAll(EDIT)].flatMap(([, text = '']) => {
    const [first, ...words] = text.split(BETWEEN);
    const kind = KINDS.find((each) => each === first);
    return kind ? [{ kind, words }] : [];
  });
}
