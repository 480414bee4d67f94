/** Python source as lines, so that a part can be indented wherever it is put. */
export type Lines = string[];

/** `open`, then each item on a line of its own, then `close`. Nothing if there are no items. */
export function bracketed(open: string, items: readonly (string | Lines)[], close: string): Lines {
  const lines = items.map((item) => [item].flat()).filter((item) => item.length > 0);
  if (lines.length === 0) return [];
  const body = lines.flatMap((item) =>
    item.map((line, index) => `    ${line}${index === item.length - 1 ? ',' : ''}`),
  );
  return [open, ...body, close];
}

const STANDARD = ['os', 'pathlib'];

/** Collects the names that a file uses, and writes its imports. */
export class Imports {
  readonly #used = new Set<string>();

  constructor(readonly modules: Readonly<Record<string, readonly string[]>>) {}

  use(name: string): string {
    this.#used.add(name);
    return name;
  }

  /** Uses every name that a piece of code has in it. */
  useAllIn(code: string): void {
    for (const word of code.split(/\W+/)) this.#used.add(word);
  }

  /** The standard library first, set apart as PEP 8 asks. */
  lines(): Lines {
    const linesOf = (isStandard: boolean): Lines =>
      Object.entries(this.modules).flatMap(([module, names]) => {
        const used = names.filter((name) => this.#used.has(name));
        return used.length > 0 && STANDARD.includes(module) === isStandard
          ? [`from ${module} import ${used.join(', ')}`]
          : [];
      });
    const standard = linesOf(true);
    return [...standard, ...(standard.length > 0 ? [''] : []), ...linesOf(false)];
  }
}
