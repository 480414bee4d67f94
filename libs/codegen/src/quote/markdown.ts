// GitHub's Markdown also has HTML, entities, bare links, mentions, emoji and maths. An underscore inside a word and
// a colon or dot before a space start none of these, and are left readable.
const SPECIAL =
  /[\\`*[\]<>&|~#@$!{}]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?! |$)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/giu;

/** Text that stays text, on one line, in a paragraph or a table's cell. */
export function markdown(text: string, as: 'text' | 'code' = 'text'): string {
  const line = text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ');
  // Readers disagree on a | inside code, so such text is escaped instead.
  if (as === 'code' && line.trim() !== '' && !/[`|]|^ | $/.test(line)) return `\`${line}\``;
  return line.replace(/\s+/g, ' ').trim().replace(SPECIAL, '\\$&');
}
