import { own } from '@roscatalog/models';
import { isSame, truthOf } from '../../evaluate/inspect.ts';
import { UNKNOWN, basicType, bool, type BasicType, type Value } from '../../evaluate/values.ts';

// <type_traits>, by which a template picks its branch. Constness and references are no part of a type here.

type Trait = (args: readonly Value[]) => Value;

const itself: Trait = ([type = UNKNOWN]) => type;

const isOf =
  (...kinds: BasicType['of'][]): Trait =>
  ([type]) =>
    type?.kind === 'type' ? bool(kinds.includes(type.of)) : type?.kind === 'class' ? bool(false) : UNKNOWN;

const TRAITS: Readonly<Record<string, Trait>> = {
  decay: itself,
  remove_const: itself,
  remove_cv: itself,
  remove_cvref: itself,
  remove_reference: itself,
  type_identity: itself,
  underlying_type: () => basicType('int'),
  conditional([test = UNKNOWN, yes = UNKNOWN, no = UNKNOWN]) {
    const truth = truthOf(test);
    return truth === undefined ? UNKNOWN : truth ? yes : no;
  },
  is_same([a = UNKNOWN, b = UNKNOWN]) {
    const same = isSameType(a, b);
    return same === undefined ? UNKNOWN : bool(same);
  },
  is_integral: isOf('int', 'bool'),
  is_floating_point: isOf('float'),
  is_arithmetic: isOf('int', 'bool', 'float'),
};

/** The result of a trait, in either spelling: `std::is_same_v<A, B>` or `std::is_same<A, B>::value`. */
export function traitOf(path: string, args: readonly Value[]): Value | undefined {
  const name = args.length > 0 ? /^std\.(\w+?)(?:_[tv]|\.type|\.value)$/.exec(path)?.[1] : undefined;
  return name === undefined ? undefined : own(TRAITS, name)?.(args);
}

/** Undefined if that cannot be told. A type that is deduced from a value has no width, and so fits any. */
export function isSameType(a: Value, b: Value): boolean | undefined {
  if (a.kind === 'unknown' || b.kind === 'unknown') return undefined;
  if (a === b) return true;
  if (a.kind !== 'type' || b.kind !== 'type') {
    if (isSame(a, b)) return true;
    // An outside name may be an alias, unless it is a message's.
    return [a, b].some((each) => each.kind === 'external' && !/\.(msg|srv|action)\.\w+$/.test(each.path))
      ? undefined
      : false;
  }
  if (a.of !== b.of) return false;
  if (a.of === 'int' || a.of === 'float')
    return a.name && b.name ? widthOf(a.name) === widthOf(b.name) : undefined;
  // One of them may leave out an allocator.
  const parts = a.args.slice(0, b.args.length).map((arg, index) => isSameType(arg, b.args[index] ?? UNKNOWN));
  return parts.includes(false) ? false : parts.includes(undefined) ? undefined : true;
}

const WIDTHS = { int: 'int32_t', uint: 'uint32_t', size_t: 'uint64_t', ssize_t: 'int64_t' };

function widthOf(name: string): string {
  const bare = name.replace(/^(std|boost)\./, '');
  return own(WIDTHS, bare) ?? bare;
}
