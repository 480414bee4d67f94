import {
  hasAny,
  isFromSource,
  isSameValue,
  isUnknown,
  nodeNameOf,
  ownersIn,
  pairOwners,
  plainParameterName,
  portKinds,
  portOwnersOf,
  type Entry,
  type PortOwner,
  type Value,
} from '@roscatalog/models';
import { nodeItem, parameterItems, portItems, type Item } from './items.ts';
import { matchItems, mayShareType, type Leftover } from './match-items.ts';

export type Part = Pick<Item, 'noun' | 'name' | 'types' | 'path' | 'at'>;

/** One way in which two accounts of a package's nodes differ. */
export type Difference = {
  /** The artifact, by its name in the first account if it is there. */
  node: string;
} & (
  | {
      change: 'added' | 'removed';
      part: Part;
      /** False where an unknown name may hide that nothing has changed. */
      isCertain: boolean;
      /** The part of the other account that may be this one. */
      perhaps?: Part | undefined;
    }
  | {
      change: 'changed';
      before: Part;
      after: Part;
      /** `name`, `type`, or the keys that lead to what differs, such as `qos.depth`. */
      aspect: string;
      values: [before: Value, after: Value];
    }
);

/**
 * How the nodes, plugins, ports and parameters of one entry differ from another's. What only one of them states is no
 * difference, nor are descriptions, source lines, or what ROS gives every node.
 */
export function compareNodes(before: Entry, after: Entry): Difference[] {
  // A model that describes no plugin says nothing of them, and nor does an entry of format 1.
  const sections = (['artifacts', 'plugins', 'treeNodes'] as const).filter(
    (section) =>
      hasAny(before[section]) ||
      (section === 'artifacts'
        ? isFromSource(before) || portOwnersOf(before).length === 0
        : isFromSource(before) && before.format !== 1),
  );
  return sections.flatMap((section) => compareOwners(ownersIn(before, section), ownersIn(after, section)));
}

function compareOwners(oldNodes: PortOwner[], newNodes: PortOwner[]): Difference[] {
  const pairs = pairOwners(oldNodes, newNodes);
  const paired = new Set([...pairs].flat());
  const alone = (change: 'added' | 'removed', nodes: PortOwner[]): Difference[] =>
    nodes
      .filter((found) => !paired.has(found))
      .map((found) => ({ node: found.name, change, part: nodeItem(found), isCertain: true }));
  return [
    ...alone('removed', oldNodes),
    ...alone('added', newNodes),
    ...[...pairs].flatMap(([first, second]) => compareNode(first, second)),
  ];
}

function compareNode(before: PortOwner, after: PortOwner): Difference[] {
  const node = before.name;
  const running = {
    name: nodeNameOf(nodeNameOf(node, before.artifact), after.artifact),
    lifecycle: [before, after].some(({ artifact }) => artifact.lifecycle),
  };
  const declares = ({ entry, artifact }: PortOwner): ((name: string) => boolean) => {
    const names = new Set(
      Object.keys(artifact.parameters ?? {}).map((each) => plainParameterName(each, entry.ros)),
    );
    return (name) => names.has(name);
  };
  const matchings = [
    ...portKinds.map((kind) => matchItems(portItems(before, kind, running), portItems(after, kind, running))),
    matchItems(parameterItems(before, declares(after)), parameterItems(after, declares(before))),
  ];
  const alone = (change: 'added' | 'removed', { item, perhaps }: Leftover): Difference => ({
    node,
    change,
    part: item,
    isCertain: !perhaps && !isUnknown(item.name),
    perhaps,
  });
  return [
    ...changesOf(node, nodeItem(before), {
      ...nodeItem(after),
      ...(after.section === 'artifacts' && { fullName: node }),
    }),
    ...matchings.flatMap(({ pairs, removed, added }) => {
      const standIns = new Set([...removed, ...added].map(({ perhaps }) => perhaps));
      const isUnexplained = ({ item }: Leftover): boolean => !standIns.has(item);
      return [
        ...pairs.flatMap(([first, second]) => changesOf(node, first, second)),
        ...removed.filter(isUnexplained).map((leftover) => alone('removed', leftover)),
        ...added.filter(isUnexplained).map((leftover) => alone('added', leftover)),
      ];
    }),
  ];
}

function changesOf(node: string, before: Item, after: Item): Difference[] {
  const changed = (aspect: string, ...values: [Value, Value]): Difference[] => [
    { node, change: 'changed', before, after, aspect, values },
  ];
  const isRetyped = before.types.length > 0 && !mayShareType(before, after);
  return [
    ...(before.fullName === after.fullName ? [] : changed('name', before.name, after.name)),
    ...(isRetyped ? changed('type', before.types.join(' or '), after.types.join(' or ')) : []),
    ...Object.entries(before.facts).flatMap(([aspect, value]) => {
      const other = after.facts[aspect];
      return value === undefined || other === undefined || isSameValue(value, other)
        ? []
        : changed(aspect, value, other);
    }),
  ];
}
