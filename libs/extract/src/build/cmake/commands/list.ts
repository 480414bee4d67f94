import { own } from '@roscatalog/models';
import { firstMatch } from '../patterns.ts';
import type { State } from '../state.ts';
import { join, splitAtKeywords } from '../values.ts';
import { replaceMatches } from './string.ts';

type Operation<Result> = (items: string[], args: string[], state: State) => Result;

/** These give the list's new items. */
const CHANGES: Record<string, Operation<string[]>> = {
  APPEND: (items, args) => items.concat(args),
  PREPEND: (items, args) => args.concat(items),
  INSERT: (items, [index, ...added]) =>
    items.slice(0, Number(index)).concat(added, items.slice(Number(index))),
  REMOVE_DUPLICATES: (items) => [...new Set(items)],
  REVERSE: (items) => items.reverse(),
  SORT: (items, args) => (args.includes('DESCENDING') ? items.sort().reverse() : items.sort()),
  REMOVE_ITEM(items, args) {
    const removed = new Set(args);
    return items.filter((item) => !removed.has(item));
  },
  REMOVE_AT(items, args) {
    const removed = new Set(args.map((index) => (Number(index) + items.length) % items.length));
    return items.filter((_, index) => !removed.has(index));
  },
  FILTER: (items, [mode, , pattern = ''], { budget }) =>
    items.filter((item) => !firstMatch(pattern, item, budget) === (mode === 'EXCLUDE')),
  POP_FRONT(items, names, { variables }) {
    for (const [index, name] of names.entries()) variables.set(name, items[index]);
    return items.slice(names.length || 1);
  },
  POP_BACK(items, names, { variables }) {
    for (const [index, name] of names.entries()) variables.set(name, items.at(-1 - index));
    return items.slice(0, -(names.length || 1));
  },
};

/** These give a value for the variable that comes last. */
const QUERIES: Record<string, Operation<string>> = {
  LENGTH: (items) => String(items.length),
  FIND: (items, [item = '']) => String(items.indexOf(item)),
  GET: (items, indexes) =>
    join(
      indexes.map((index) => items.at(Number(index)) ?? ''),
      ';',
    ),
  JOIN: (items, [glue = '']) => join(items, glue),
  SUBLIST: (items, [start, length]) =>
    items.slice(Number(start), Number(length) < 0 ? undefined : Number(start) + Number(length)).join(';'),
};

const TRANSFORMS: Record<string, (item: string, args: string[], state: State) => string> = {
  APPEND: (item, [suffix = '']) => item + suffix,
  PREPEND: (item, [prefix = '']) => prefix + item,
  TOLOWER: (item) => item.toLowerCase(),
  TOUPPER: (item) => item.toUpperCase(),
  STRIP: (item) => item.trim(),
  REPLACE: (item, [pattern = '', replacement = ''], state) =>
    replaceMatches(pattern, replacement, item, state),
};

export function list([operation = '', name = '', ...args]: string[], state: State): void {
  const { variables } = state;
  const items = variables.items(name);
  const [change, query] = [own(CHANGES, operation), own(QUERIES, operation)];
  if (change) variables.set(name, change(items, args, state).join(';'));
  else if (query) variables.set(args.at(-1) ?? '', query(items, args.slice(0, -1), state));
  else if (operation === 'TRANSFORM') {
    const given = splitAtKeywords(args.slice(1), ['OUTPUT_VARIABLE', 'REGEX', 'AT']);
    const transform = own(TRANSFORMS, args[0] ?? '');
    const chosen = new Set(given.after('AT').map((index) => (Number(index) + items.length) % items.length));
    const changed = items.map((item, index) => {
      const isChosen = given.has('REGEX')
        ? firstMatch(given.after('REGEX')[0] ?? '', item, state.budget)
        : !given.has('AT') || chosen.has(index);
      return transform && isChosen ? transform(item, given.leading, state) : item;
    });
    variables.set(given.after('OUTPUT_VARIABLE')[0] ?? name, join(changed, ';'));
  }
}
