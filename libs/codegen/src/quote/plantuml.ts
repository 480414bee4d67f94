// PlantUML has a preprocessor, Creole markup and HTML-like tags. Rather than list what is special, this lets
// through what is known not to be: a doubled sign is markup, and a leading one starts a list or a heading.
const SPECIAL = /[^\p{L}\p{N} _/.,:=[\]<-]|^[^\p{L}\p{N}/]|<(?!=)|(?<=([_/.=[\]-]))\1|\]$(?<![\d[]\])/gu;

/** Text as it should show in a label. */
export function plantuml(text: string): string {
  return text
    .replace(/\p{C}/gu, ' ')
    .replace(
      SPECIAL,
      (character) => `<U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`,
    );
}
