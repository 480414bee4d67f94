import { asText, isUnknown, type Value } from '@roscatalog/models';
import type { Item } from '../compare/items.ts';
import { mayShareType, type Leftover } from '../compare/match-items.ts';
import type { DiffRule, Found, NodePair } from './rule.ts';

export function aboutItem({ after }: NodePair, { noun, name, path }: Item, text: string): Found {
  return { subject: after.name, message: `the ${noun} ${name} ${text}`, path };
}

export function removedItem(node: NodePair, { item, perhaps }: Leftover): Found {
  if (perhaps)
    return { ...aboutItem(node, item, `is removed, unless it is ${perhaps.name}`), isUncertain: true };
  return { ...aboutItem(node, item, 'is removed'), isUncertain: isUnknown(item.name) };
}

export function retypedItems(node: NodePair, pairs: readonly [Item, Item][]): Found[] {
  return pairs
    .filter(([before, after]) => !mayShareType(before, after))
    .map(([before, after]) =>
      aboutItem(node, after, `is retyped from ${before.types.join(' or ')} to ${after.types.join(' or ')}`),
    );
}

/** A port that is gone was renamed if it and one new port are the only ones of their kind and type. */
function renames({ ports: { removed, added } }: NodePair): [Item, Item][] {
  const alike = (item: Item, leftovers: readonly Leftover[]): Item[] =>
    leftovers
      .map((each) => each.item)
      .filter(({ noun, types }) => noun === item.noun && String(types) === String(item.types));
  return removed.flatMap(({ item, perhaps }): [Item, Item][] => {
    const [successor, rival] = alike(item, added);
    const isSure = !perhaps && !rival && alike(item, removed).length === 1;
    return successor && isSure && ![item.name, successor.name, ...item.types].some(isUnknown)
      ? [[item, successor]]
      : [];
  });
}

function notRenamed(node: NodePair, leftovers: readonly Leftover[]): Leftover[] {
  const renamed = renames(node).flat();
  return leftovers.filter(({ item }) => !renamed.includes(item));
}

/** ROS's default for each policy, and the value with which a publisher offers, or a subscriber asks for, more. */
const POLICIES: Record<string, { usual?: string; strong?: string }> = {
  reliability: { usual: 'reliable', strong: 'reliable' },
  durability: { usual: 'volatile', strong: 'transient_local' },
  history: { usual: 'keep_last' },
  depth: {},
};

function qosChanges(node: NodePair, isBreaking: boolean): Found[] {
  return node.ports.pairs.flatMap(([before, after]) =>
    Object.entries(POLICIES).flatMap(([policy, { usual, strong }]) => {
      // What a written model leaves out is the default. What was read from code and is left out is not known.
      const valueOf = ({ facts, at }: Item): Value | undefined =>
        facts[`qos.${policy}`] ?? (at === undefined ? usual : undefined);
      const [from, to] = [valueOf(before), valueOf(after)];
      if (from === undefined || to === undefined || from === to) return [];
      const peers =
        after.noun === 'publisher' && from === strong
          ? 'subscribers'
          : after.noun === 'subscriber' && to === strong
            ? 'publishers'
            : undefined;
      const breaks = peers !== undefined && node.after.entry.ros === 2;
      const text = `changes its ${policy} from ${asText(from)} to ${asText(to)}`;
      return breaks === isBreaking
        ? aboutItem(node, after, breaks ? `${text}, which cuts off ${asText(from)} ${peers}` : text)
        : [];
    }),
  );
}

export const PORT_RULES: DiffRule[] = [
  {
    name: 'port-removed',
    class: 'graph',
    purpose: 'A port is gone.',
    find: ({ nodes }) =>
      nodes.flatMap((node) => notRenamed(node, node.ports.removed).map((each) => removedItem(node, each))),
  },
  {
    name: 'port-renamed',
    class: 'graph',
    purpose: 'A port is gone, and one of the same kind and type has come.',
    find: ({ nodes }) =>
      nodes.flatMap((node) =>
        [
          ...renames(node),
          ...node.ports.pairs.filter(
            ([before, after]) => before.fullName !== after.fullName && before.name !== after.name,
          ),
        ].map(([before, after]) => ({
          ...aboutItem(node, before, `is renamed to ${after.name}`),
          path: after.path,
        })),
      ),
  },
  {
    name: 'port-retyped',
    class: 'graph',
    purpose: 'A port has another type, or can no longer be made to have one that it had.',
    find: ({ nodes }) =>
      nodes.flatMap((node) => [
        ...retypedItems(node, node.ports.pairs),
        ...node.ports.pairs.flatMap(([before, after]) => {
          const [[from = ''], [to = '']] = [before.types, after.types];
          if (!mayShareType(before, after) || [...before.types, ...after.types].some(isUnknown)) return [];
          if (from !== to)
            return aboutItem(node, after, `has the type ${to} by default, where it had ${from}`);
          const lost = before.types.filter((type) => !after.types.includes(type));
          return lost.length > 0
            ? aboutItem(node, after, `can no longer have the type ${lost.join(' or ')}`)
            : [];
        }),
      ]),
  },
  {
    name: 'qos-incompatible',
    class: 'graph',
    purpose:
      'A publisher offers less, or a subscriber asks for more, so peers that matched it get no messages.',
    find: ({ nodes }) => nodes.flatMap((node) => qosChanges(node, true)),
  },
  {
    name: 'qos-changed',
    class: 'behaviour',
    purpose: "A port's QoS changed, and still matches its former peers.",
    find: ({ nodes }) => nodes.flatMap((node) => qosChanges(node, false)),
  },
  {
    name: 'port-added',
    class: 'addition',
    purpose: 'A port is new.',
    find: ({ nodes }) =>
      nodes.flatMap((node) =>
        notRenamed(node, node.ports.added).flatMap(({ item, perhaps }) =>
          perhaps ? [] : aboutItem(node, item, `(${item.types.join(' or ')}) is new`),
        ),
      ),
  },
];
