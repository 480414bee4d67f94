import { LIMITS } from '@roscatalog/models';
import { isSame } from '../evaluate/inspect.ts';
import {
  UNKNOWN,
  instanceOf,
  lastStep,
  type Callable,
  type Class,
  type External,
  type Instance,
  type Value,
} from '../evaluate/values.ts';
import type { Context } from './context.ts';
import type { ClassDeclaration, FunctionDeclaration } from './declarations.ts';
import { functionNamed } from './functions.ts';
import { resolveType, typed } from './lookup.ts';
import { scopeOf, within } from './names.ts';
import { bindTemplate } from './templates.ts';

/** A class of the repository, with its template's arguments. */
export class CppClass implements Class {
  readonly kind = 'class';
  readonly ownName: string;
  readonly fields: ReadonlyMap<string, ClassDeclaration['fields'][number]>;
  #externalBases: External[] | undefined;
  #context: Context | undefined;
  #bases: Value[] | undefined;
  #lineage: CppClass[] | undefined;
  #standIn: Instance | undefined;

  /** `home` is where it is declared. */
  constructor(
    readonly declaration: ClassDeclaration,
    readonly name: string,
    readonly args: readonly Value[],
    readonly home: Context,
  ) {
    this.ownName = lastStep(name);
    this.fields = new Map(declaration.fields.map((field) => [field.name, field]));
  }

  /** That of its members. */
  get context(): Context {
    if (!this.#context) {
      const { file, template } = this.declaration;
      this.#context = { ...this.home, file, scope: this.name, self: undefined, owner: this };
      this.#context.locals = bindTemplate(template, this.args, { ...this.home, file });
    }
    return this.#context;
  }

  get outer(): CppClass | undefined {
    return this.home.owner;
  }

  get bases(): Value[] {
    const { resolving } = this.home.program;
    if (!this.#bases) {
      this.#bases = [];
      const context = { ...this.context, scope: scopeOf(this.name), owner: this.outer };
      resolving.add(this);
      if (resolving.size <= LIMITS.nesting)
        this.#bases = this.declaration.bases.map((base) => resolveType(base, context));
      resolving.delete(this);
    }
    return this.#bases;
  }

  /** Itself, then the classes that it derives from. */
  get lineage(): CppClass[] {
    if (this.#lineage) return this.#lineage;
    const lineage = new Set<CppClass>([this]);
    for (const { bases } of lineage)
      for (const base of bases)
        if (base instanceof CppClass && lineage.size < LIMITS.nesting) lineage.add(base);
    // While the bases are being resolved, they are not all there.
    if ([...lineage].every((each) => !this.home.program.resolving.has(each))) this.#lineage = [...lineage];
    return [...lineage];
  }

  get externalBases(): External[] {
    const found =
      this.#externalBases ??
      this.lineage.flatMap(({ bases }) => bases.filter((base) => base.kind === 'external'));
    if (this.#lineage) this.#externalBases = found;
    return found;
  }

  /** An object of the class that was made out of sight. */
  get standIn(): Instance {
    if (!this.#standIn) {
      this.#standIn = { ...instanceOf(this), externals: [...this.externalBases] };
      for (const { declaration, context } of this.lineage)
        for (const { name, type } of declaration.fields)
          this.#standIn.fields.set(name, typed(resolveType(type, context)));
    }
    return this.#standIn;
  }

  overloads(name: string): FunctionDeclaration[] {
    const { symbols } = this.home.program;
    if (!symbols.scopesWith(name)?.has(this.name)) return [];
    return symbols.find(within(this.name, name))?.filter((each) => each.kind === 'function') ?? [];
  }

  isVirtual(name: string): boolean {
    return this.lineage.some((each) => each.overloads(name).some(({ isVirtual }) => isVirtual));
  }

  /** Its own, or the nearest inherited one. */
  method(name: string): Callable | undefined {
    const owner = this.lineage.find((each) => each.overloads(name).length > 0);
    return owner && functionNamed(within(owner.name, name), owner.context);
  }

  /** Those that override a method, since only they can be called by code that does not know the class. */
  methodsOf(self: Instance): Callable[] {
    const names = new Set(this.lineage.flatMap(({ declaration }) => declaration.methods));
    return [...names]
      .filter(
        (name) => !name.startsWith('~') && (this.isVirtual(name) || /^(on[_A-Z]|subscribe$)/.test(name)),
      )
      .flatMap((name) => this.method(name)?.bind?.(self) ?? []);
  }
}

export function classOf(
  declaration: ClassDeclaration,
  name: string,
  args: readonly Value[],
  home: Context,
): CppClass {
  const { classes, machine } = home.program;
  const made = classes.get(declaration) ?? [];
  classes.set(declaration, made);
  machine.tick(made.length >> 2);
  const same = made.find(
    (each) =>
      each.name === name &&
      each.outer === home.owner &&
      each.args.length === args.length &&
      each.args.every((arg, index) => isSame(arg, args[index] ?? UNKNOWN)),
  );
  if (same) return same;
  const type = new CppClass(declaration, name, args, home);
  made.push(type);
  return type;
}
