/** YAML with its keys unquoted at the margin, as entries are written. */
const STARTS_WITH_KEY = /^(#.*\n)*[a-z]/;
const QUOTED_KEY = /\n["'?]/;

/** An escape that can spell a letter, or join two lines into one word. */
const ESCAPE = /\\[xuU\n]/;

/**
 * Tells which packages may have a name in one section of their entries. It looks only at the text, since parsing
 * every entry takes ten times as long. It may name too many packages, but never too few.
 */
export class SectionIndex {
  readonly #sections: { pkg: string; text: string; hasEscape: boolean }[] = [];

  constructor(readonly section: string) {}

  add(pkg: string, yaml: string): void {
    const text = sectionOf(yaml, this.section);
    if (text !== undefined) this.#sections.push({ pkg, text, hasEscape: ESCAPE.test(text) });
  }

  /** In the order in which they were added. */
  packagesWith(name: string): string[] {
    // What lies between the words may be quoted or folded.
    const words = name.match(/\w+/g) ?? [];
    const found = this.#sections.filter(
      ({ text, hasEscape }) => hasEscape || words.every((word) => text.includes(word)),
    );
    return [...new Set(found.map(({ pkg }) => pkg))];
  }
}

/** The text from a top-level key onwards, or all of it if the file is laid out in another way. */
function sectionOf(yaml: string, key: string): string | undefined {
  if (!STARTS_WITH_KEY.test(yaml) || QUOTED_KEY.test(yaml)) return yaml;
  const start = `\n${yaml}`.indexOf(`\n${key}`);
  return start < 0 ? undefined : yaml.slice(start);
}
