import {
  asText,
  isUnknown,
  plainClassName,
  pluginsOf,
  portsOf,
  showCondition,
  unmetPolicies,
  withoutCount,
  type Qos,
  type Value,
} from '@roscatalog/models';
import { NO_PERIOD, type Item } from '../compare/items.ts';
import { mayShareType, type Leftover } from '../compare/match-items.ts';
import type { DiffRule, Found, NodePair } from './rule.ts';

export function aboutItem({ after }: NodePair, { noun, name, path }: Item, text: string): Found {
  return { subject: after.name, message: `the ${noun} ${name} ${text}`, path };
}

/** Nothing is said of an item of which not even a part of the name is known. */
export function removedItem(node: NodePair, { item, perhaps }: Leftover): Found[] {
  if (withoutCount(item.name) === '*' && item.noun === 'parameter') return [];
  const doubt = perhaps ? `it is ${perhaps.name}` : otherHome(node, item);
  const text = doubt === undefined ? 'is removed' : `is removed, unless ${doubt}`;
  return [{ ...aboutItem(node, item, text), isUncertain: doubt !== undefined || isUnknown(item.name) }];
}

/** Where the whole file that made an item has left a partial node, the item may now come from elsewhere. */
function otherHome({ after: { entry, artifact } }: NodePair, { at, name, path }: Item): string | undefined {
  const heir = pluginsOf(entry).find(
    ({ plugin }) =>
      artifact.loads?.some(({ base }) => plainClassName(base) === plainClassName(plugin.base)) &&
      portsOf(plugin).some((port) => port.kind === path[2] && port.name === name),
  );
  if (heir) return `the plugin ${heir.name} is loaded, which now has it`;
  const fileOf = (evidence = ''): string => evidence.replace(/^.*\/|:\d+$/g, '');
  const parts = [artifact, ...portsOf(artifact), ...Object.values(artifact.parameters ?? {})];
  if (!artifact.partial || at === undefined || parts.some((part) => fileOf(part.at) === fileOf(at)))
    return undefined;
  return artifact.unread && !artifact.loads ? 'code that was not read now has it' : 'a plugin now has it';
}

export function retypedItems(node: NodePair, pairs: readonly [Item, Item][]): Found[] {
  return pairs
    .filter(([before, after]) => !mayShareType(before, after))
    .map(([before, after]) =>
      aboutItem(node, after, `is retyped from ${before.types.join(' or ')} to ${after.types.join(' or ')}`),
    );
}

/**
 * A port that is gone was renamed if a new one takes its name from the same parameter, or if the two are the only
 * ones of their kind and type.
 */
function renames({ ports: { removed, added } }: NodePair): [Item, Item][] {
  const alike = (item: Item, leftovers: readonly Leftover[], markOf: (each: Item) => unknown): Item[] =>
    leftovers
      .map((each) => each.item)
      .filter((each) => each.noun === item.noun && markOf(each) === markOf(item));
  const marks = [
    ({ facts }: Item): unknown => facts.nameFrom,
    ({ types }: Item): unknown => (types.some(isUnknown) ? undefined : String(types)),
  ];
  return removed.flatMap(({ item, perhaps }) =>
    marks
      .filter((markOf) => !perhaps && markOf(item) !== undefined && alike(item, removed, markOf).length === 1)
      .flatMap((markOf): [Item, Item][] => {
        const [successor, rival] = alike(item, added, markOf);
        return successor &&
          !rival &&
          mayShareType(item, successor) &&
          ![item.name, successor.name].some(isUnknown)
          ? [[item, successor]]
          : [];
      })
      .slice(0, 1),
  );
}

function notRenamed(node: NodePair, leftovers: readonly Leftover[]): Leftover[] {
  const renamed = renames(node).flat();
  return leftovers.filter(({ item }) => !renamed.includes(item));
}

/** ROS's default for each policy. */
const POLICIES: Record<string, string | undefined> = {
  reliability: 'reliable',
  durability: 'volatile',
  history: 'keep_last',
  depth: undefined,
  deadline: NO_PERIOD,
  liveliness: 'automatic',
  lease: NO_PERIOD,
};

/** Whether a publisher with one value of a policy is cut off from a subscriber with another. */
function isUnmet(policy: string, offered: Value, asked: Value): boolean {
  const qosWith = (value: Value): Qos => (value === NO_PERIOD ? {} : { [policy]: value });
  return unmetPolicies(qosWith(offered), qosWith(asked)).length > 0;
}

function qosChanges(node: NodePair, isBreaking: boolean): Found[] {
  return node.ports.pairs.flatMap(([before, after]) =>
    Object.entries(POLICIES).flatMap(([policy, usual]) => {
      // What a written model leaves out is the default. What was read from code and is left out is not known.
      const valueOf = ({ facts, at }: Item): Value | undefined =>
        facts[`qos.${policy}`] ?? (at === undefined ? usual : undefined);
      const [from, to] = [valueOf(before), valueOf(after)];
      if (from === undefined || to === undefined || from === to) return [];
      const peers =
        after.noun === 'publisher' && isUnmet(policy, to, from)
          ? 'subscribers'
          : after.noun === 'subscriber' && isUnmet(policy, from, to)
            ? 'publishers'
            : undefined;
      const breaks = peers !== undefined && node.after.entry.ros === 2;
      const text = `changes its ${policy} from ${asText(from)} to ${asText(to)}`;
      const cutOff =
        usual === NO_PERIOD ? `${peers ?? ''} with the old ${policy}` : `${asText(from)} ${peers ?? ''}`;
      return breaks === isBreaking
        ? aboutItem(node, after, breaks ? `${text}, which cuts off ${cutOff}` : text)
        : [];
    }),
  );
}

/** A condition that was not read is no change of one that was. */
function conditionChanges(node: NodePair): Found[] {
  return node.ports.pairs.flatMap(([before, after]) => {
    const [from, to] = (
      [
        [node.before, before],
        [node.after, after],
      ] as const
    ).map(([{ artifact }, { path, name }]) => {
      const port = portsOf(artifact).find((each) => each.kind === path[2] && each.name === name);
      if (port?.if === undefined) return port?.conditional ? undefined : 'always';
      return port.if.includes('$(unknown')
        ? undefined
        : `only if ${showCondition(port.if, artifact.parameters)}`;
    });
    return from && to && from !== to ? aboutItem(node, after, `now exists ${to}, where it did ${from}`) : [];
  });
}

export const PORT_RULES: DiffRule[] = [
  {
    name: 'port-removed',
    class: 'graph',
    purpose: 'A port is gone.',
    find: ({ owners }) =>
      owners.flatMap((node) =>
        notRenamed(node, node.ports.removed).flatMap((each) => removedItem(node, each)),
      ),
  },
  {
    name: 'port-renamed',
    class: 'graph',
    purpose: 'A port is gone, and one of the same kind and type has come.',
    find: ({ owners }) =>
      owners.flatMap((node) =>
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
    find: ({ owners }) =>
      owners.flatMap((node) => [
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
    find: ({ owners }) => owners.flatMap((node) => qosChanges(node, true)),
  },
  {
    name: 'qos-changed',
    class: 'behaviour',
    purpose: "A port's QoS changed, and still matches its former peers.",
    find: ({ owners }) => owners.flatMap((node) => qosChanges(node, false)),
  },
  {
    name: 'port-condition-changed',
    class: 'behaviour',
    purpose: 'Other parameters decide whether a port exists.',
    find: ({ owners }) => owners.flatMap(conditionChanges),
  },
  {
    name: 'port-added',
    class: 'addition',
    purpose: 'A port is new.',
    find: ({ owners }) =>
      owners.flatMap((node) =>
        notRenamed(node, node.ports.added).flatMap(({ item, perhaps }) =>
          perhaps ? [] : aboutItem(node, item, `(${item.types.join(' or ')}) is new`),
        ),
      ),
  },
];
