import { orderOf } from '@roscatalog/models';
import { boundedList, itemsOf } from '../../evaluate/collections.ts';
import { truthOf } from '../../evaluate/inspect.ts';
import { NONE, UNKNOWN, list, type Call, type List, type Value } from '../../evaluate/values.ts';
import { callValue } from '../../python/calls.ts';
import type { Implementation } from './files.ts';
import { toPlain } from './plain.ts';
import type { Run } from './run.ts';
import { settled, tested } from './symbols.ts';

// Python's functions that go through a sequence, whose items may be any objects. An iterator is a list.

const itemsIn = (value: Value | undefined, run: Run): List => itemsOf(settled(value ?? UNKNOWN, run));

/** Items that cannot be ordered stay as they are, in a list that says that it is not exact. */
export function inOrder(whole: List, { named, site }: Call, run: Run): List {
  const key = named?.get('key') ?? NONE;
  const rows = whole.items.map((item) => ({
    item,
    rank: toPlain(key.kind === 'none' ? item : callValue(key, { args: [item], site }, run.interpreter), run),
  }));
  const sign = truthOf(tested(named?.get('reverse') ?? NONE, run)) ? -1 : 1;
  if (rows.slice(1).some(({ rank }) => Number.isNaN(orderOf(rank, rows[0]?.rank))))
    return { ...whole, isOpen: true };
  return { ...whole, items: rows.sort((a, b) => sign * orderOf(a.rank, b.rank)).map(({ item }) => item) };
}

function chained(parts: readonly Value[], run: Run): List {
  const lists = parts.map((part) => itemsIn(part, run));
  const whole = boundedList(lists.flatMap(({ items }) => items));
  run.machine.tick(whole.items.length >> 2);
  return lists.some(({ isOpen }) => isOpen) ? { ...whole, isOpen: true } : whole;
}

export const SEQUENCE_FUNCTIONS: Readonly<Record<string, Implementation>> = {
  sorted: (call, run) => inOrder(itemsIn(call.args[0], run), call, run),
  filter({ args: [test = UNKNOWN, given], site }, run) {
    const { items, isOpen } = itemsIn(given, run);
    const truths = items.map((item) =>
      truthOf(
        tested(test.kind === 'none' ? item : callValue(test, { args: [item], site }, run.interpreter), run),
      ),
    );
    const kept = items.filter((_, index) => truths[index] !== false);
    for (const [index, item] of items.entries())
      if (truths[index] === undefined) run.objects.uncertain.add(item);
    return { ...list(kept), isOpen: isOpen === true || truths.includes(undefined) };
  },
  iter: ({ args }, run) => itemsIn(args[0], run),
  next: ({ args: [iterator, fallback = UNKNOWN] }) =>
    iterator?.kind !== 'list' || iterator.isOpen ? UNKNOWN : (iterator.items.shift() ?? fallback),
  'itertools.chain': ({ args }, run) => chained(args, run),
  'itertools.chain.from_iterable'({ args }, run) {
    const { items, isOpen } = itemsIn(args[0], run);
    return chained(isOpen ? [...items, UNKNOWN] : items, run);
  },
};
