/** Text for an element or attribute of an SVG, alone or in a page. XML has no way to write most control characters. */
export function svg(text: string): string {
  return text.replace(/\p{C}/gu, ' ').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
