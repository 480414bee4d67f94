// A label may hold HTML, Markdown, maths and icons, and "direction LR" is a statement even inside quotes. Rather
// than list what is special, this lets through what is known not to be.
const SPECIAL =
  /[^\p{L}\p{N} _/.]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=direction) |^ |(?<=^\d+|www)\./giu;

/** Text as it should show in a quoted label. */
export function mermaid(text: string): string {
  return text.replace(/\p{C}/gu, ' ').replace(SPECIAL, (character) => `#${character.codePointAt(0) ?? 0};`);
}
