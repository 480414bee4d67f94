import { ALIAS_DEPTH } from '../evaluate/pruning.ts';
import { remembered } from '../evaluate/remembered.ts';
import { lastStep } from '../evaluate/values.ts';
import type { Declaration, Declarations } from './declarations.ts';
import { dotted, scopeOf, scopesAround, within, type Name } from './names.ts';
import type { Units } from './units.ts';

/** The declarations that one program sees. Like a linker, it takes in a source only for a definition that it needs. */
export class Symbols {
  /** The namespaces of every `using namespace` so far. */
  readonly #usings = new Set<string>();

  /** By the scope that a name is used in. It is emptied whenever a header or a `using` may change them. */
  readonly #homes = new Map<string, Map<Name, string>>();
  /** The scopes that declare each bare name. */
  readonly #scopes = new Map<string, Set<string>>();
  readonly #named = new Map<string, Declaration[]>();
  readonly #loaded = new Set<string>();
  readonly #sought = new Set<string>();
  readonly #foreignHeaders = new Set<string>();

  constructor(
    private readonly units: Units,
    private readonly ownSources: readonly string[],
  ) {}

  load(path: string): void {
    const pending = [path];
    const members: Declarations['qualified'][] = [];
    for (const file of pending) {
      if (this.#loaded.has(file)) continue;
      this.#loaded.add(file);
      this.#homes.clear();
      const { named, qualified, usings, includes, foreignHeaders } = this.units.get(file);
      for (const each of named) this.add(each[0], each[1]);
      for (const name of usings) this.use(name);
      for (const name of foreignHeaders) this.#foreignHeaders.add(spellingOfHeader(name));
      members.unshift(qualified);
      pending.push(...includes);
    }
    for (const [namespace, name, declaration] of members.flat())
      this.add(this.#qualify(namespace, name, 0) ?? within(namespace, name), declaration);
  }

  /** The full name of `Finder::scan`, whose class may be known through a `using` or an alias. */
  #qualify(namespace: string, name: string, depth: number): string | undefined {
    const [first = '', ...rest] = name.split('.');
    for (const scope of [...scopesAround(namespace), ...this.#usings]) {
      const meanings = this.find(within(scope, first)) ?? [];
      if (meanings.some(({ kind }) => kind === 'class' || kind === 'namespace')) return within(scope, name);
      const alias = meanings.find((each) => each.kind === 'alias');
      if (alias && depth < ALIAS_DEPTH)
        return this.#qualify(scope, [dotted(alias.target), ...rest].join('.'), depth + 1);
    }
    return undefined;
  }

  add(path: string, declaration: Declaration): void {
    const others = this.#named.get(path);
    if (others) {
      others.push(declaration);
      return;
    }
    this.#named.set(path, [declaration]);
    const name = lastStep(path);
    const scopes = this.#scopes.get(name);
    if (scopes) scopes.add(scopeOf(path));
    else this.#scopes.set(name, new Set<string>().add(scopeOf(path)));
  }

  get usings(): ReadonlySet<string> {
    return this.#usings;
  }

  use(namespace: string): void {
    if (!this.#usings.has(namespace)) this.#homes.clear();
    this.#usings.add(namespace);
  }

  /** Undefined if no scope declares the bare name, as holds for most. */
  scopesWith(name: string): ReadonlySet<string> | undefined {
    return this.#scopes.get(name);
  }

  /** The namespace outside the repository that a name is from. `guess` is asked once. */
  homeOf(name: Name, scope: string, guess: () => string): string {
    const homes = this.#homes.get(scope) ?? new Map<Name, string>();
    let home = homes.get(name);
    if (home === undefined) this.#homes.set(scope, homes.set(name, (home = guess())));
    return home;
  }

  find(path: string): readonly Declaration[] | undefined {
    return this.#named.get(path);
  }

  isEnum(path: string): boolean {
    return this.find(path)?.some(({ kind }) => kind === 'enum') ?? false;
  }

  /** Loads the sources that look as if they define a name which `header` declares. */
  seekDefinition(path: string, header: string): void {
    if (this.#sought.has(path)) return;
    this.#sought.add(path);
    const ownerClass = this.find(scopeOf(path))?.find(({ kind }) => kind === 'class');
    const owner = ownerClass ? lastStep(scopeOf(path)) : '';
    const before = this.find(path)?.length;
    for (const sources of [this.ownSources, this.units.surroundingsOf(header).librarySources]) {
      for (const source of sources)
        if (!this.#loaded.has(source) && this.units.mayDefine(source, owner, lastStep(path)))
          this.load(source);
      if (this.find(path)?.length !== before) return;
    }
    if (ownerClass?.template.length) this.#loadInstantiations(owner, header);
  }

  /** A template's methods may be in a header that only the source with its `template class Driver<Node>;` includes. */
  #loadInstantiations(owner: string, header: string): void {
    if (this.#sought.has(`template ${owner}`) || !/^\w+$/.test(owner)) return;
    this.#sought.add(`template ${owner}`);
    const instantiation = new RegExp(String.raw`\btemplate\s+(?:class|struct)\s[\w:\s]*\b${owner}\s*<`);
    for (const source of [...this.ownSources, ...this.units.surroundingsOf(header).librarySources])
      if (instantiation.test(this.units.sources.texts.get(source) ?? '')) this.load(source);
  }

  /** Whether an included header is named after this type, as those of messages are. */
  hasHeaderFor(path: string): boolean {
    return headersFor(path).some((header) => this.#foreignHeaders.has(header));
  }
}

const headersFor = remembered((path: string): readonly string[] =>
  path.includes('.')
    ? [
        spelling(path),
        spelling(path.replace(/(Request|Response)?(Const)?(Ptr)?$/, '')),
        ...headersFor(scopeOf(path)),
      ]
    : [],
);

/** The same for `LaserScan` and `laser_scan`. */
function spelling(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

const spellingOfHeader = remembered((name: string) =>
  spelling(name.replace(/\.\w+$/, '').replaceAll('/', '.')),
);
