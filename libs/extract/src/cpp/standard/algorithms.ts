import { append, contains, openIfEmpty, pairsOf, sizeOf } from '../../evaluate/collections.ts';
import { choose } from '../../evaluate/control.ts';
import { knownText } from '../../evaluate/inspect.ts';
import { forEach } from '../../evaluate/loops.ts';
import { Syntax } from '../../evaluate/syntax.ts';
import { changeText } from '../../evaluate/text.ts';
import { NONE, UNKNOWN, type Value } from '../../evaluate/values.ts';
import { callValue } from '../calls.ts';
import type { Context } from '../context.ts';
import { convert } from '../convert.ts';
import type { Implementation } from './functions.ts';
import { startOf, variableBehind } from './methods.ts';

/** Writes a text where an iterator points, which is taken to be the start of a variable. */
function writeTo(iterator: Value | undefined, value: Value, { program }: Context): void {
  const cell = iterator && variableBehind(iterator);
  if (cell) program.machine.assign(cell, value);
}

/** `how` is `::tolower` or `::toupper`, or a lambda that calls one of them. */
function inCase(whole: Value, how: Value | undefined): Value | undefined {
  const written =
    how?.kind === 'external'
      ? how.path
      : how?.kind === 'function' && how.code instanceof Syntax
        ? how.code.text
        : '';
  const [, to] = /\bto(lower|upper)\b/.exec(written) ?? [];
  return to
    ? changeText(whole, (value) => (to === 'lower' ? value.toLowerCase() : value.toUpperCase()))
    : undefined;
}

/** A range is its container, so the first argument holds all the items. */
const forEachIn =
  (visitorAt: number): Implementation =>
  ({ args, site }, context) => {
    const [items = UNKNOWN, visit = UNKNOWN] = [args[0], args[visitorAt]];
    const whole = items.kind === 'map' ? pairsOf(items) : items;
    forEach(context.program.machine, whole, (item) => void callValue(visit, { args: [item], site }, context));
    return UNKNOWN;
  };

/** The result of an algorithm whose output is not worked out. */
function leaveOpen(target: Value | undefined): Value {
  openIfEmpty(target);
  return UNKNOWN;
}

/** An algorithm that writes some of its items to the iterator at this position. */
const selectInto =
  (targetAt: number): Implementation =>
  ({ args }) =>
    leaveOpen(args[targetAt]);

/** From one list to the end of another, or of a text to one case. */
const transform: Implementation = ({ args: [items, , target, change], site }, context) => {
  const changed = items?.kind === 'text' && inCase(items, change);
  if (changed) writeTo(target, changed, context);
  if (target === items) return UNKNOWN;
  if (items?.kind !== 'list' || change?.kind !== 'function' || change.isDeadEnd?.()) return leaveOpen(target);
  const { machine } = context.program;
  forEach(machine, items, (item) => {
    const result = change.run({ args: [item], site });
    if (target?.kind === 'list') append(target, result, machine.path.conditionAtBest);
    return undefined;
  });
  return UNKNOWN;
};

/** By their names without `std::`. */
export const ALGORITHMS: Readonly<Record<string, Implementation>> = {
  find: ({ args: [items = UNKNOWN, , item = UNKNOWN] }, { program }) =>
    choose(
      program.machine,
      contains(items, item),
      () => item,
      () => NONE,
    ),
  for_each: forEachIn(2),
  'ranges.for_each': forEachIn(1),
  transform,
  copy: selectInto(2),
  copy_if: selectInto(2),
  set_difference: selectInto(4),
  set_intersection: selectInto(4),
  set_union: selectInto(4),
  inserter: ({ args }) => args[0] ?? UNKNOWN,
  replace({ args: [range = UNKNOWN, , from, to] }, context) {
    const [old, replacement] = [knownText(from), knownText(to)];
    if (old && replacement)
      writeTo(
        range,
        changeText(range, (value) => value.replaceAll(old, () => replacement)),
        context,
      );
    return UNKNOWN;
  },
  fill({ args: [items, , item = UNKNOWN], site }, context) {
    if (items?.kind === 'list') items.items.fill(convert(item, items.itemType, { context, site }));
    return UNKNOWN;
  },
  size: ({ args }) => sizeOf(args[0] ?? UNKNOWN),
  back_inserter: ({ args: [whole = UNKNOWN], cells }) =>
    whole.kind === 'text' && cells?.[0] ? startOf(cells[0], whole) : whole,
};
