import { checkLength } from './limits.ts';

/** Stands for text that only a real build could tell. No text file holds this character. */
export const UNKNOWN = '\0';

export function isUnknown(value: string): boolean {
  return value.includes(UNKNOWN);
}

/** A list's items, the empty ones too. `\;` does not part them. */
export function itemsOf(list = ''): string[] {
  if (!list) return [];
  return list.includes('\\;')
    ? list.split(/(?<!\\);/).map((item) => item.replaceAll('\\;', ';'))
    : list.split(';');
}

export function isFalse(value: string): boolean {
  return /^(|0|OFF|NO|FALSE|N|IGNORE|NOTFOUND)$|-NOTFOUND$/i.test(value);
}

export interface Keywords {
  /** The arguments before the first keyword. */
  leading: string[];
  has(keyword: string): boolean;
  /** The arguments after a keyword, up to the next. */
  after(keyword: string): string[];
}

export function splitAtKeywords(args: readonly string[], keywords: readonly string[]): Keywords {
  const leading: string[] = [];
  const groups = new Map<string, string[]>();
  let group = leading;
  for (const arg of args) {
    if (keywords.includes(arg)) groups.set(arg, (group = groups.get(arg) ?? []));
    else group.push(arg);
  }
  return { leading, has: (keyword) => groups.has(keyword), after: (keyword) => groups.get(keyword) ?? [] };
}

/** Checks the length first, since a long glue between many parts could fill the memory. */
export function join(parts: readonly string[], glue: string): string {
  checkLength(parts.reduce((length, part) => length + part.length + glue.length, -glue.length));
  return parts.join(glue);
}
