import type { Condition } from './condition.ts';
import { remembered } from './remembered.ts';

/** Stands in a text for a stretch that is not known. */
export const HOLE = '\uE000';

/** A value that is `yes` where the condition holds, and `no` elsewhere. */
export interface Choice {
  condition: Condition;
  yes: Value;
  no: Value;
  /** How many outcomes it has in all. */
  size: number;
}

interface Chosen {
  choice?: Choice | undefined;
  /** Parameters have a say in it that `from` does not express, or only at values near their defaults. */
  isInexact?: boolean | undefined;
}

interface Provenance extends Chosen {
  /** True at every parameter's default and before any callback, but not in every run. */
  isSoft?: boolean | undefined;
  /** The value in terms of parameters, such as `$(param camera)/image`. */
  from?: string | undefined;
  /** It is soft only as a literal in a variable that other code may assign to. */
  isState?: boolean | undefined;
  /** The list or text whose size it is. */
  sizeOf?: Value | undefined;
  /** It is the index of this item in the configured list that has this template. */
  positionOf?: { source: string; item: Value } | undefined;
  setting?: Setting | undefined;
}

/** The parameter that a value was just read from, of which the code's use of the value may tell more. */
export interface Setting {
  /** The code uses `value` where the parameter is not set. Gives what stands for either, if that is its default. */
  fallsBackOn(value: Value): Value | undefined;
  isReadAs(type: BasicType): void;
}

export interface Unknown extends Provenance {
  kind: 'unknown';
  type?: Value | undefined;
  /** The name under which a library made it. */
  label?: Value | undefined;
  /** The key and value that it points to, if it is an iterator that may also be a map's end. */
  entry?: List | undefined;
}

export type Text = { kind: 'text'; value: string } & Provenance;
export type Numeric = ({ kind: 'int'; value: bigint } | { kind: 'float'; value: number }) & Provenance;
export type Scalar = Text | Numeric | (({ kind: 'none' } | { kind: 'bool'; value: boolean }) & Provenance);

interface Collection extends Provenance {
  /** It may hold more than is known. */
  isOpen?: boolean | undefined;
  itemType?: Value | undefined;
}

export interface List extends Collection {
  kind: 'list';
  items: Value[];
  /** What a loop over it is given for each item, if not the item. */
  view?: ((item: Value) => Value) | undefined;
  /** What it holds at indexes that only a template gives, by those templates. */
  slots?: Map<string, Cell> | undefined;
  /** C++'s `{a, b}`, which becomes whatever type it meets. The names are those of `{.a = 1}`. */
  braces?: readonly (string | undefined)[] | undefined;
}

export interface Dictionary extends Collection {
  kind: 'map';
  entries: Map<string, { key: Value; cell: Cell }>;
  /** What it holds under any key, where its keys are the items of the list in `from`. */
  valueAt?: ((key: Value) => Value) | undefined;
}

/** A type that both languages have. */
export interface BasicType {
  kind: 'type';
  of: 'bool' | 'int' | 'float' | 'text' | 'list' | 'map' | 'tuple' | 'pointer' | 'function';
  args: readonly Value[];
  /** As C++ spells it, which tells a number's width. */
  name?: string;
}

/** A name from outside the repository: a module, type, function or constant. Its steps are joined by dots. */
export interface External extends Chosen {
  kind: 'external';
  path: string;
  args: readonly Value[];
  /** What the code has converted it to, if it is a constant. */
  type?: BasicType | undefined;
}

/** A class that the repository defines. */
export interface Class {
  readonly kind: 'class';
  readonly name: string;
  /** Those of the class and its bases, bound to an object. */
  methodsOf(self: Instance): Callable[];
}

export interface Instance extends Chosen {
  kind: 'object';
  /** Only its fields matter, so a copy may stand for it. */
  isData?: boolean | undefined;
  class?: Class | undefined;
  /** The outside types that it is, or derives from. */
  externals: External[];
  fields: Map<string, Cell>;
  /** It is true as a condition, although its class is an outside one. */
  isTrue?: boolean | undefined;
  /** Tells it from other objects as a key of a map. Without this, it is an unknown key. */
  identity?: number | undefined;
  /** The call that made it, in Python. */
  call?: Call | undefined;
}

export interface Callable {
  kind: 'function';
  name: string;
  /** With `self`, tells whether two values are the same function. */
  code: object;
  self?: Value | undefined;
  /** Without a call, it is run as a callback: with arguments that are not known. */
  run(call?: Call): Value;
  parameterTypes?(): Value[];
  /** Whether it is known that nothing of interest can come of calling it. */
  isDeadEnd?: (() => boolean) | undefined;
  /** It carries a text of its own and has yet to run, so another run of the same code does not stand for it. */
  isUntried?: boolean | undefined;
  /** Where it is declared, for the trace. */
  siteOf?: (() => Site | undefined) | undefined;
  /** Only a method has this. */
  bind?: ((self: Value) => Callable) | undefined;
}

/** One of several values, depending on a condition that is not known. */
export interface Either extends Chosen {
  kind: 'either';
  options: Value[];
  /** Those of the objects that no run with default parameters has. */
  unusual?: readonly Value[] | undefined;
}

export type Value =
  Unknown | Scalar | List | Dictionary | BasicType | External | Class | Instance | Callable | Either;

/** A variable or field. Write to it through the machine, which undoes what a branch did. */
export interface Cell {
  value: Value | undefined;
  type?: Value | undefined;
  /** It is a local variable that starts from a literal, and is there to be changed. */
  isScratch?: boolean | undefined;
}

export interface Site {
  path: string;
  line: number;
}

export interface Call {
  args: readonly Value[];
  /** The variables behind the arguments, through which C++ returns values. */
  cells?: readonly (Cell | undefined)[];
  named?: ReadonlyMap<string, Value>;
  typeArgs?: readonly Value[];
  site: Site;
}

export const UNKNOWN: Unknown = { kind: 'unknown' };
export const NONE: Scalar = { kind: 'none' };

export const text = (value: string): Text => ({ kind: 'text', value });
export const bool = (value: boolean): Scalar => ({ kind: 'bool', value });
export const int = (value: bigint | number): Numeric => ({ kind: 'int', value: BigInt(value) });
export const float = (value: number): Numeric => ({ kind: 'float', value });
export const list = (items: Value[]): List => ({ kind: 'list', items });
export const unknownOf = (type: Value | undefined): Unknown => ({ kind: 'unknown', type });

/**
 * A copy that may have further keys. With `{ ...value, key }`, V8 would give each such copy a shape of its own, which
 * slows down all the code that looks at it.
 */
export function copyWith<Kind extends Value>(value: Kind, changes: Partial<NoInfer<Kind>>): Kind {
  return Object.assign({}, value, changes);
}

export function basicType(of: BasicType['of'], args: readonly Value[] = []): BasicType {
  return { kind: 'type', of, args };
}

export function external(path: string, args: readonly Value[] = []): External {
  return { kind: 'external', path, args };
}

export function instanceOf(type?: Class | External, fields: Readonly<Record<string, Value>> = {}): Instance {
  return {
    kind: 'object',
    class: type?.kind === 'class' ? type : undefined,
    externals: type?.kind === 'external' ? [type] : [],
    fields: new Map(Object.entries(fields).map(([name, value]) => [name, { value }])),
  };
}

export const lastStep = remembered((path: string): string => path.slice(path.lastIndexOf('.') + 1));
