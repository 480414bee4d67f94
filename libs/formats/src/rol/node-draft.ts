import { KEY, Places, isRecord, suggest, type Path } from '@roscatalog/models';
import type { Forms } from './forms.ts';
import { MINI_LANGUAGES } from './mini-languages.ts';
import type { Form, Span } from './parse.ts';
import type { Line } from './translate.ts';

type Parts = Record<string | number, unknown>;

/** The model of one .rol file as it is put together. Paths start with `artifact` or `msgs`. */
export class NodeDraft {
  readonly places = new Places();
  readonly #parts: Parts = { artifact: {} };

  constructor(readonly forms: Forms) {}

  get model(): object {
    const { pkg } = this.forms;
    const { artifact, ...rest } = this.#parts;
    return { name: pkg, ...rest, artifacts: { [pkg]: { node: pkg, ...(artifact as object) } } };
  }

  get(path: Path): unknown {
    return path.reduce<unknown>(
      (parts, step) =>
        typeof parts === 'object' && parts && Object.hasOwn(parts, step) ? (parts as Parts)[step] : undefined,
      this.#parts,
    );
  }

  set(path: Path, value: unknown, from: Span): void {
    if (value === undefined) return;
    let parts = this.#parts;
    for (const [index, step] of path.slice(0, -1).entries()) {
      if (!Object.hasOwn(parts, step)) define(parts, step, typeof path[index + 1] === 'number' ? [] : {});
      parts = parts[step] as Parts;
    }
    define(parts, path.at(-1) ?? '', value);
    for (const each of [path, [...path, KEY]]) this.places.set(this.#inModel(each), this.forms.at(from));
  }

  /** Refuses a second part of that name. */
  add(path: Path, value: unknown, from: Span): void {
    if (this.get(path) !== undefined)
      this.forms.refuse(from, `${String(path.at(-1))} is defined twice`, 'rename one');
    this.set(path, value, from);
  }

  /** Gives the path of the new item. */
  push(path: Path, value: unknown, from: Span): Path {
    const item = [...path, (this.get(path) as unknown[] | undefined)?.length ?? 0];
    this.set(item, value, from);
    return item;
  }

  /** Adds statements to those that are there. */
  append(path: Path, lines: readonly Line[]): void {
    const [first] = lines;
    const earlier = (this.get(path) as string | undefined)?.split('\n') ?? [];
    for (const [index, { from }] of lines.entries())
      this.places.set(this.#inModel([...path, earlier.length + index]), this.forms.at(from));
    if (first) this.set(path, [...earlier, ...lines.map(({ text }) => text)].join('\n'), first.from);
  }

  /** Takes in what a mini-language defines, and gives its statements. */
  embed(form: Form & { kind: 'mini-language' }): string {
    const { forms } = this;
    const { name, text, textStart, start } = form;
    const language = MINI_LANGUAGES.find((each) => each.name === name);
    const known = MINI_LANGUAGES.map((each) => each.name);
    if (!language)
      return forms.refuse(
        { start, end: start + name.length },
        `the mini-language ${name} is not supported`,
        `${suggest(name, known) ?? ''}; a plug-in can add others`,
      );
    const at = (from: number, to = from + 1): ReturnType<Forms['at']> =>
      forms.at({ start: textStart + from, end: textStart + to });
    const {
      artifact = {},
      msgs = {},
      statements = '',
      places = [],
      findings = [],
    } = language.read({ text, package: forms.pkg, at });
    forms.source.findings.push(...findings);
    for (const [path, location] of places) this.places.set(this.#inModel(path), location);
    const sections = [
      [['msgs'], msgs] as const,
      ...Object.entries<unknown>(artifact).map(([key, value]) => [['artifact', key], value] as const),
    ];
    for (const [path, value] of sections)
      if (Array.isArray(value)) for (const item of value) this.push(path, item, form);
      else if (isRecord(value))
        for (const [key, item] of Object.entries(value)) this.add([...path, key], item, form);
      else this.set(path, value, form);
    return statements;
  }

  #inModel([first, ...rest]: Path): Path {
    return first === 'artifact' ? ['artifacts', this.forms.pkg, ...rest] : [first ?? '', ...rest];
  }
}

/** Any name is safe as a key. */
function define(parts: Parts, key: string | number, value: unknown): void {
  Object.defineProperty(parts, key, { value, enumerable: true, writable: true, configurable: true });
}
