import { groupBy, isUnknown, mayBe } from '@roscatalog/models';
import type { Item } from './items.ts';

export interface Matching {
  pairs: [before: Item, after: Item][];
  removed: Leftover[];
  added: Leftover[];
}

export interface Leftover {
  item: Item;
  /** An item of the other account, of which too little is known to tell that it is not this one. */
  perhaps: Item | undefined;
}

export function mayShareType(a: Item, b: Item): boolean {
  return [...a.types, ...b.types].some(isUnknown) || a.types.some((type) => b.types.includes(type));
}

/** Pairs two accounts' ports of one kind, or their parameters. */
export function matchItems(before: readonly Item[], after: readonly Item[]): Matching {
  const [oldItems, newItems] = [new Set(before), new Set(after)];
  const pairs: Matching['pairs'] = [];
  for (const spelling of ['name', 'fullName', 'nameAtRoot'] as const) {
    const bySpelling = groupBy(newItems, (item) => item[spelling]);
    for (const item of oldItems) {
      // The count in `* (2)` may change with any edit, so unknown names go by their type as well.
      const match = bySpelling
        .get(item[spelling])
        ?.find((other) => newItems.has(other) && (!isUnknown(item.name) || mayShareType(item, other)));
      if (match && oldItems.delete(item) && newItems.delete(match)) pairs.push([item, match]);
    }
  }
  const leftovers = (items: Set<Item>, others: readonly Item[]): Leftover[] => {
    const vague = others.filter((other) => isUnknown(other.name) || isOpen(other));
    return [...items]
      .filter(({ isBuiltIn }) => !isBuiltIn)
      .map((item) => ({ item, perhaps: vague.find((other) => mayStandFor(other, item)) }));
  };
  // One line of code can make many names, so nothing is surely gone while an unknown name fits it.
  return { pairs, removed: leftovers(oldItems, after), added: leftovers(newItems, [...oldItems]) };
}

/** A parameter of unknown type may be a whole tree of them. */
function isOpen({ noun, types }: Item): boolean {
  return noun === 'parameter' && types.includes('*');
}

function mayStandFor(vague: Item, item: Item): boolean {
  if (isOpen(vague) && ['.', '/'].some((step) => mayBe(`${vague.fullName}${step}*`, item.fullName)))
    return true;
  return (
    (mayBe(vague.name, item.name) || mayBe(vague.nameAtRoot, item.nameAtRoot)) && mayShareType(vague, item)
  );
}
