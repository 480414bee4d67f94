import { splitAtKeywords } from './values.ts';
import type { Variables } from './variables.ts';

/** The values that each round of a `foreach` gives to its variables. */
export function* loopRounds(
  args: readonly string[],
  variables: Variables,
): Generator<[name: string, value: string | undefined][]> {
  const [name = '', form, ...rest] = args;
  const zip = args.indexOf('ZIP_LISTS');
  if (zip > 1 && args[zip - 1] === 'IN') {
    const lists = args.slice(zip + 1).map((list) => variables.items(list));
    const nameOf = (index: number): string => (zip > 2 ? (args[index] ?? '') : `${name}_${index}`);
    for (let round = 0; lists.some((list) => round < list.length); round++)
      yield lists.map((list, index) => [nameOf(index), list[round]]);
  } else if (form === 'RANGE') {
    const [start = 0, stop = NaN, step = 1] = (rest.length === 1 ? ['0', ...rest] : rest).map(Number);
    const stride = (Math.abs(step) || 1) * (stop < start ? -1 : 1);
    for (let value = start; (stop - value) * stride >= 0; value += stride) yield [[name, String(value)]];
  } else if (form === 'IN') {
    const given = splitAtKeywords(rest, ['LISTS', 'ITEMS']);
    const listed = given.after('LISTS').flatMap((list) => variables.items(list));
    for (const item of [...listed, ...given.after('ITEMS')]) yield [[name, item]];
  } else for (const item of args.slice(1)) yield [[name, item]];
}
