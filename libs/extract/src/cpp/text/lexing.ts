/** A raw string, string or character literal. The `'` in `1'000` starts none. */
export const LITERAL = String.raw`\bR"(?<tag>[^\s()\\]{0,16})\([^]*?(?:\)\k<tag>"|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|(?<![0-9A-Fa-f])'(?:[^'\\\n]|\\.[^'\n]{0,8})'`;

const COMMENT_OR_LITERAL = new RegExp(
  String.raw`\/\/(?:[^\n\\]+|\\[^]?|\n[ \t]*\/\/)*|\/\*[^]*?(?:\*\/|$)|${LITERAL}`,
  'g',
);
const BRACKET_OR_LITERAL = new RegExp(String.raw`[(){}[\],]|${LITERAL}`, 'g');

const BRACE_OR_LITERAL = new RegExp(String.raw`[{}]|${LITERAL}`, 'g');

/** What is left of a text that is taken out, so that the lines after it keep their numbers. */
export function lineBreaksOf(text: string): string {
  return '\n'.repeat(countLineBreaks(text));
}

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Indentation goes too, unless a raw string may hold some. */
export function stripComments(text: string): string {
  const code = text.replace(COMMENT_OR_LITERAL, (found) =>
    found.startsWith('/') ? ` ${lineBreaksOf(found)}` : found,
  );
  return code.includes('R"') ? code : code.replace(/(?<!\\)\n[ \t]+/g, '\n');
}

/**
 * Reads from the bracket at `start` to the one that closes it, or to the end of the text. `parts` are the
 * stretches between its commas.
 */
export function readBracketed(text: string, start: number): { parts: string[]; end: number } {
  const parts: string[] = [];
  let [depth, from] = [0, start + 1];
  BRACKET_OR_LITERAL.lastIndex = start;
  for (let match; (match = BRACKET_OR_LITERAL.exec(text));) {
    const found = match[0];
    if (found.length > 1) continue;
    if ('({['.includes(found)) depth++;
    else if (')}]'.includes(found)) depth--;
    if (depth === 0 || (depth === 1 && found === ',')) {
      parts.push(text.slice(from, match.index));
      from = match.index + 1;
    }
    if (depth === 0) return { parts, end: from };
  }
  return { parts, end: text.length };
}

/** The place after the brace that closes the one at `start`, or the end of the text. */
export function endOfBlock(text: string, start: number): number {
  let depth = 0;
  BRACE_OR_LITERAL.lastIndex = start;
  while (BRACE_OR_LITERAL.test(text)) {
    const end = BRACE_OR_LITERAL.lastIndex;
    if (text[end - 1] === '{') depth++;
    else if (text[end - 1] === '}' && --depth === 0) return end;
  }
  return text.length;
}

/** The place of the first character from `start` on that is not white space. */
export function skipSpace(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}

/** The place of the last character before `end` that is not white space. */
export function skipSpaceBack(text: string, end: number): number {
  let at = end - 1;
  while (text.charCodeAt(at) <= 32) at--;
  return at;
}
