/** A word up to this long stays on one line. */
const LONGEST_WORD = 20;

/** Splits a name where it may wrap: after a /, a dot or ::, and after the _ of a long word. Each * stands alone. */
export function piecesOf(name: string): string[] {
  return name
    .split(/(\*)|(?<=\w(?:[/.]|::))(?=\w{3})/)
    .filter(Boolean)
    .flatMap((word) => (word.length > LONGEST_WORD ? word.split(/(?<=_)(?=\w{3})/) : [word]));
}

/** Joins the lines of a comment that only ran out of room. Other breaks, as in a list, are its author's. */
export function unwrapped(text: string): string {
  return text.replace(/(?<=[^\n]{39}[^\n:])\n *(?=[a-z]+[ ,.](?![ =]))/g, ' ');
}
