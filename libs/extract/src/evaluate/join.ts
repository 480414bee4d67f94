import { chosen, presenceOf } from './configured.ts';
import { isSame, isScalar, isSoft, optionsOf, settingOf, soften, typeOf } from './inspect.ts';
import { UNKNOWN, unknownOf, type Value } from './values.ts';

const MAX_OPTIONS = 12;

/**
 * The value of a variable where paths meet. `usual` are its values on the paths that a run with default
 * parameters may take, and `other` those on the rest. Of the rest only objects are kept, since calls on
 * them may make ports.
 */
export function join(usual: readonly Value[], other: readonly Value[] = []): Value {
  if (usual.length === 0) return other.length > 0 ? soften(join(other)) : UNKNOWN;
  const only = usual[0];
  if (only && usual.length === 1 && other.length === 0 && isScalar(only)) return only;
  const options = distinct(usual);
  const [first = UNKNOWN] = options;
  const objects = options.filter(isObject);
  if (objects.length > 0 || options.every(({ kind }) => kind === 'unknown' || kind === 'none')) {
    const others = distinct(other).filter(
      (value) => isObject(value) && (objects.length === 0 || value.kind !== 'object' || value.class),
    );
    if (objects.length + others.length > 0) {
      const all = either(distinct([...objects, ...others]));
      const isLikely = (each: Value): boolean =>
        usual.some((value) => optionsOf(value).includes(each) && !unusualIn(value).includes(each));
      if (all.kind === 'either' && objects.length > 0)
        all.unusual = all.options.filter((each) => !isLikely(each));
      return all;
    }
  }
  if (options.length === 1) {
    const withDefault = other.map((value) => settingOf(value)?.fallsBackOn(first)).find(Boolean);
    if (withDefault) return withDefault;
    const isSure = [...usual, ...other].every(
      (value) => value === first || (isSame(value, first) && !isSoft(value)),
    );
    return isSure ? first : soften(first);
  }
  const collection = options.findLast(({ kind }) => kind === 'list' || kind === 'map');
  if (collection) return soften(options.findLast(hasItems) ?? collection);
  return options.some(isNameLike) && options.length <= MAX_OPTIONS
    ? either(options.filter(({ kind }) => kind !== 'none'))
    : unknownOf(options.map(typeOf).find(Boolean));
}

/** Applies an operation to each value that `value` may be. */
export function mapOptions(value: Value, operate: (option: Value) => Value): Value {
  if (value.kind !== 'either') return operate(value);
  const results = value.options.map((option) => ({ option, result: operate(option) }));
  const where = (isUnusual: boolean): Value[] =>
    results
      .filter(({ option }) => unusualIn(value).includes(option) === isUnusual)
      .map(({ result }) => result);
  const joined = join(where(false), where(true));
  if (!results.some(({ option }) => presenceOf(option).isConfigured)) return joined;
  // The first object stands wherever none of the others is made.
  return results
    .slice(1)
    .reduce(
      (earlier, { option, result }) => chosen(joined, presenceOf(option), result, earlier),
      results[0]?.result ?? joined,
    );
}

function unusualIn(value: Value): readonly Value[] {
  return (value.kind === 'either' && value.unusual) || [];
}

/** Whether it holds nothing that is worth keeping. */
export function isBlank(value: Value): boolean {
  if (value.kind === 'list' || value.kind === 'map') return !hasItems(value) && !value.from;
  if (value.kind === 'text') return value.value === '' && !value.from;
  return value.kind === 'none' || (value.kind === 'unknown' && !value.from);
}

function either(options: Value[]): Value {
  const [first = UNKNOWN] = options;
  return options.length > 1 ? { kind: 'either', options: options.slice(0, MAX_OPTIONS) } : soften(first);
}

function distinct(values: readonly Value[]): Value[] {
  const kept: Value[] = [];
  for (const whole of values)
    for (const value of optionsOf(whole)) if (!kept.some((each) => isSame(each, value))) kept.push(value);
  return kept;
}

function isObject({ kind }: Value): boolean {
  return kind === 'object' || kind === 'function';
}

function isNameLike({ kind }: Value): boolean {
  return kind === 'text' || kind === 'class' || kind === 'external';
}

function hasItems(value: Value): boolean {
  return (
    (value.kind === 'list' && value.items.length > 0) || (value.kind === 'map' && value.entries.size > 0)
  );
}
