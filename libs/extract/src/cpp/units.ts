import { LIMITS, groupBy } from '@roscatalog/models';
import type { Parse } from '../evaluate/parsers.ts';
import { remembered } from '../evaluate/remembered.ts';
import type { Sources } from '../evaluate/sources.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { fileNameOf, folderOf, nearestTo } from '../paths.ts';
import { readDeclarations, type Declarations } from './declarations.ts';
import { cycleThrough } from './include-cycles.ts';
import { CppText } from './text/cpp-text.ts';
import { definitionsIn } from './text/definitions.ts';
import { ExpansionTooLarge, readMacro, type Macros } from './text/macros.ts';
import { Outline, outlineOf } from './text/outline.ts';
import { guardOf, preprocess } from './text/preprocess.ts';

/** One source file or header. It is read once, on its own, for all the programs that use it. */
export interface Unit extends Declarations {
  /** The repository's files that it includes. */
  includes: string[];
  /** The other headers that it includes, as written. */
  foreignHeaders: string[];
  macros: Macros;
}

/** What the build says about the package that a file is in. */
export interface Surroundings {
  definitions: ReadonlyMap<string, string>;
  /** Sources that may define what the package's headers declare. */
  librarySources: readonly string[];
}

export function isCppFile(path: string): boolean {
  return /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inl|ipp|tpp|txx|tcc|impl)$/.test(path);
}

const INCLUDE = /#[ \t]*include[ \t]*["<]([^">\n]+)/g;

export class Units {
  readonly #units = new Map<string, Unit>();
  readonly #open: string[] = [];
  readonly #onCycles = new Set<string>();
  readonly #byFileName: Map<string, string[]>;
  /** The repository's files that a file includes under any condition. */
  readonly #mayInclude = remembered((path: string): string[] =>
    [...(this.sources.texts.get(path) ?? '').matchAll(INCLUDE)].flatMap(
      ([, name = '']) => this.#find(name, path) ?? [],
    ),
  );

  readonly #definitionsIn = remembered((path: string) => definitionsIn(this.sources.texts.get(path) ?? ''));

  constructor(
    readonly sources: Sources,
    private readonly parse: Parse,
    private readonly paths: readonly string[],
    readonly surroundingsOf: (path: string) => Surroundings,
  ) {
    this.#byFileName = groupBy(paths, fileNameOf);
  }

  /** The same files, to be read anew with other macros. */
  compiledWith(definitions: ReadonlyMap<string, string>): Units {
    return new Units(this.sources, this.parse, this.paths, (path) => ({
      ...this.surroundingsOf(path),
      definitions,
    }));
  }

  get(path: string): Unit {
    // What files on a cycle see of each other's macros depends on which is opened first. That must not depend on
    // which programs this thread has followed, so they are opened in a fixed order.
    if (!this.#units.has(path) && !this.#onCycles.has(path)) {
      const cycle = cycleThrough(path, (each) => (this.#units.has(each) ? [] : this.#mayInclude(each)));
      for (const each of cycle) this.#onCycles.add(each);
      for (const each of cycle) this.get(each);
    }
    return this.#units.get(path) ?? this.#read(path);
  }

  #read(path: string): Unit {
    const definitions = [...this.surroundingsOf(path).definitions];
    const macros = new Map(
      definitions.map(([name, value]) => readMacro(`${name} ${value}`)).filter((macro) => !!macro),
    );
    const unit: Unit = { named: [], qualified: [], usings: [], includes: [], foreignHeaders: [], macros };
    this.#units.set(path, unit);
    this.#open.push(path);
    const code = this.#preprocess(path, unit);
    this.#open.pop();
    const root = this.sources.parse(this.parse, outlineOf(path, code));
    return Object.assign(unit, root && readDeclarations(root));
  }

  /** Whether a source looks as if it defines this member of a class, or with no `owner`, this name. */
  mayDefine(source: string, owner: string, name: string): boolean {
    return this.#definitionsIn(source)(owner, name);
  }

  /** The block itself, or the one that was taken out of the outline in its place. */
  bodyOf(block: Syntax): Syntax | undefined {
    const text = block.origin instanceof Outline ? block.origin.bodies.get(block.start) : undefined;
    if (text === undefined) return block;
    const { path, line } = block.site;
    const root = this.sources.parse(this.parse, new CppText(path, `void f()${text}`, line));
    return root?.children.length === 1 ? (root.children[0]?.child('body') ?? root) : root;
  }

  #preprocess(path: string, unit: Unit): string {
    const text = this.sources.text(path) ?? '';
    try {
      const code = preprocess(text, unit.macros, (name, line) => {
        this.#include(unit, name, { path, line });
      });
      unit.macros.delete(guardOf(text) ?? '');
      return code;
    } catch (error) {
      if (!(error instanceof ExpansionTooLarge)) throw error;
      this.sources.warn({ path, line: 1 }, 'the macros of this file expand without end, so it is left out');
      return '';
    }
  }

  #include(unit: Unit, name: string, site: { path: string; line: number }): void {
    const header = this.#find(name, site.path);
    if (header === undefined) {
      unit.foreignHeaders.push(name);
      return;
    }
    const cycle = this.#open.includes(header) ? this.#open.slice(this.#open.indexOf(header)) : [];
    if (cycle.length > 0 && !cycle.some((path) => guardOf(this.sources.texts.get(path) ?? '')))
      this.sources.warn(
        site,
        `${name} ends up including itself, and is read only once`,
        'give it an include guard',
      );
    if (this.#open.length >= LIMITS.nesting && !this.#units.has(header)) {
      this.sources.warn(site, `includes are nested over ${LIMITS.nesting} deep, so ${name} is left out`);
      return;
    }
    unit.includes.push(header);
    for (const [macroName, macro] of this.get(header).macros) unit.macros.set(macroName, macro);
  }

  /** Include paths are not followed: of the files whose path ends so, the nearest is taken. */
  #find(name: string, from: string): string | undefined {
    const ending = `/${name.replace(/^(\.\.?\/)+/, '')}`;
    const candidates = (this.#byFileName.get(fileNameOf(name)) ?? []).filter(
      (path) =>
        `/${path}`.endsWith(ending) && (path !== from || (name === fileNameOf(from) && !/\.h$/.test(name))),
    );
    const sibling = `${folderOf(from)}${ending}`.replace(/^\//, '');
    return candidates.includes(sibling) ? sibling : nearestTo(from, candidates);
  }
}
