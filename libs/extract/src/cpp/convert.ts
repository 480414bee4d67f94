import { dictionaryOf, pairsOf } from '../evaluate/collections.ts';
import { isScalar, shortNameOf } from '../evaluate/inspect.ts';
import { cast } from '../evaluate/operators.ts';
import {
  NONE,
  UNKNOWN,
  copyWith,
  list,
  unknownOf,
  type BasicType,
  type Call,
  type Cell,
  type Instance,
  type List,
  type Site,
  type Value,
} from '../evaluate/values.ts';
import { CppClass } from './classes.ts';
import { construct } from './construct.ts';
import type { Context } from './context.ts';
import { pointee } from './overloads.ts';

interface Conversion {
  context: Context;
  site: Site | undefined;
  /** A container is copied unless it is bound to a reference. */
  isReference?: boolean | undefined;
}

/** The value as a variable of the type would hold it. */
export function convert(value: Value, type: Value | undefined, how: Conversion): Value {
  if (!type || type.kind === 'unknown') return value;
  if (value.kind === 'unknown')
    return copyWith(value, { type: pointee(type).kind === 'unknown' ? value.type : pointee(type) });
  if (value.kind === 'list' && value.braces) return fromBraces(value, type, how);
  if (type.kind === 'class' && isScalar(value) && value.kind !== 'none')
    return construct(type, callOf([value], how), how.context);
  if (value.kind === 'object' && value.class === type && !how.isReference) return copyIfPlain(value, how);
  if (type.kind !== 'type') return value;
  switch (type.of) {
    case 'list':
    case 'map':
      if (value.kind === 'list')
        return how.isReference
          ? Object.assign(value, { itemType: value.itemType ?? type.args[0] })
          : { ...value, items: [...value.items], itemType: type.args[0] };
      if (value.kind === 'map')
        return how.isReference ? value : { ...value, entries: dictionaryOf(pairsOf(value).items).entries };
      return value.kind === 'either' ? value : unknownOf(type);
    case 'pointer':
      return value.kind === 'int' && !value.value && !value.from ? NONE : value;
    case 'tuple':
    case 'function':
      return value;
    default:
      // A character is a text of one letter.
      if (type.name === 'char' && value.kind === 'text') return value;
      // A constant from outside keeps its name, by which it may be recognised.
      if (value.kind === 'external') return copyWith(value, { type });
      return value.kind === 'none' && type.of === 'text' ? value : cast(value, type);
  }
}

/** A cast. A C library hands its callback a `void *`, which is the program's object of that class if it has just one. */
export function convertExplicitly(value: Value, type: Value | undefined, how: Conversion): Value {
  const { objects, isInCallback } = how.context.program.machine;
  const isUserData = isInCallback && value.kind === 'unknown' && shortNameOf(value.type) === 'void';
  const [only, other] = isUserData && type ? objects.filter((each) => each.class === pointee(type)) : [];
  return only && !other ? only : convert(value, type, how);
}

/** A struct of plain data is copied, so that one variable can fill several entries of a table. Other objects are shared. */
function copyIfPlain(original: Instance, how: Conversion): Instance {
  const type = original.class;
  const isPlain = type instanceof CppClass && type.declaration.methods.length + type.bases.length === 0;
  if (!isPlain) return original;
  how.context.program.machine.tick(original.fields.size >> 2);
  const fields = [...original.fields].map(([name, cell]): [string, Cell] => [
    name,
    {
      type: cell.type,
      value:
        cell.value?.kind === 'object' && cell.value.class === cell.type
          ? copyIfPlain(cell.value, how)
          : cell.value,
    },
  ]);
  return copyWith(original, { fields: new Map(fields) });
}

function fromBraces({ items, braces = [] }: List, type: Value, how: Conversion): Value {
  if (type.kind === 'type' && (type.of === 'list' || type.of === 'map')) {
    const [first] = items;
    const isCopy =
      items.length === 1 &&
      first?.kind === type.of &&
      (first.kind !== 'list' || !first.braces || !holdsCompounds(type) || isDoublyBraced(first, type));
    if (type.of === 'map' && items.length === 1 && first?.kind === 'list' && isDoublyBraced(first, type))
      return containerOf(first.items, type, how);
    return isCopy ? convert(first, type, how) : containerOf(items, type, how);
  }
  const named = new Map(
    braces.flatMap((name, index) => (name ? [[name, items[index] ?? UNKNOWN] as const] : [])),
  );
  return construct(type, named.size > 0 ? { ...callOf([], how), named } : callOf(items, how), how.context);
}

/** `{{"a", "b"}}` is one item only where an item can have parts. */
function holdsCompounds({ of, args: [item] }: BasicType): boolean {
  return of === 'map' || item?.kind !== 'type' || /^(list|map|tuple)$/.test(item.of);
}

/** `std::array<Pair, 2>{{{"a", 1}, {"b", 2}}}` has braces of its own around those of its items, and so may a map. */
function isDoublyBraced({ items }: List, { name, of, args: [key] }: BasicType): boolean {
  const mayBe = name === 'std.array' || (of === 'map' && key?.kind === 'type' && key.of !== 'tuple');
  return mayBe && items.every((item) => (of === 'map' ? item.kind === 'list' : !isScalar(item)));
}

function containerOf(items: readonly Value[], { of, args }: BasicType, how: Conversion): Value {
  const [first, second] = args;
  if (of === 'list') return { ...list(items.map((item) => convert(item, first, how))), itemType: first };
  const pairs = items.map((pair) =>
    pair.kind === 'list' ? list(pair.items.map((part, index) => convert(part, args[index], how))) : pair,
  );
  return { ...dictionaryOf(pairs), itemType: second };
}

function callOf(args: readonly Value[], { site, context }: Conversion): Call {
  return { args, site: site ?? { path: context.file, line: 1 } };
}
