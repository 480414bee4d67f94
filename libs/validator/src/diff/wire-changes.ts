import {
  findType,
  nestedType,
  partsOf,
  showList,
  showTypeName,
  showValue,
  typeHash,
  type Body,
  type FoundType,
  type PartName,
} from '@roscatalog/models';
import { pairBy } from './compare-versions.ts';
import type { Side } from './rule.ts';

export interface WireChange {
  /** Whether its own definition is as it was. */
  isNested: boolean;
  /** What has changed, such as "gains range (float32)". */
  text: string;
}

type Pair = readonly [before: FoundType, after: FoundType];

/** The parts of two versions of a type, side by side. */
export function pairParts([before, after]: readonly [
  Pick<FoundType, 'kind' | 'definition'>,
  Pick<FoundType, 'kind' | 'definition'>,
]): [PartName, Body, Body][] {
  return partsOf(before).map(([part, body]) => [part, body, after.definition[part] ?? {}]);
}

/**
 * Why two versions of a type no longer talk to each other. Their hashes decide that. Where the catalog lacks a
 * nested type there is no hash, and the fields that are known decide.
 */
export function wireChange(reference: string, before: Side, after: Side): WireChange | undefined {
  const lookUp = (name: string, oldUser = before.entry, newUser = after.entry): Pair | undefined => {
    const [first, second] = [findType(name, oldUser, before.catalog), findType(name, newUser, after.catalog)];
    return first && second && [first, second];
  };
  const root = lookUp(reference);
  if (!root) return undefined;
  const hashes = [
    typeHash(root[0], root[0].entry, before.catalog),
    typeHash(root[1], root[1].entry, after.catalog),
  ];
  if (hashes[0] !== undefined && hashes[0] === hashes[1]) return undefined;
  const own = ownChanges(root);
  if (own) return { isNested: false, text: own };

  const reached = new Map([[reference, root]]);
  const causes: string[] = [];
  for (const [, [type]] of reached)
    for (const name of partsOf(type).flatMap(([, { fields = [] }]) =>
      fields.flatMap((field) => nestedType(field.type) ?? []),
    )) {
      const pair = reached.has(name) ? undefined : lookUp(name, root[0].entry, root[1].entry);
      if (!pair) continue;
      reached.set(name, pair);
      const text = ownChanges(pair);
      if (text) causes.push(`${showTypeName(pair[1])}, which ${text}`);
    }
  if (causes.length > 0) return { isNested: true, text: `holds ${causes.join(', and ')}` };
  return hashes.includes(undefined) ? undefined : { isNested: false, text: 'has another hash' };
}

function ownChanges(pair: Pair): string {
  return pairParts(pair)
    .flatMap(([part, before, after]) => {
      // ROS 1's MD5 sum covers constants. RIHS01 does not.
      const changes = [
        ...fieldChanges(before, after),
        ...(pair[1].entry.ros === 1 ? constantChanges(before, after) : []),
      ];
      return changes.length > 0 ? `${changes.join(', ')}${part === 'message' ? '' : ` in its ${part}`}` : [];
    })
    .join('; ');
}

function fieldChanges({ fields: before = [] }: Body, { fields: after = [] }: Body): string[] {
  const { pairs, removed, added } = pairBy(before, after, ({ name }) => name);
  const renamed = removed.flatMap((field) => {
    const successor = after[before.indexOf(field)];
    return successor?.type === field.type && added.includes(successor) ? [[field, successor] as const] : [];
  });
  const listed = (verb: string, fields: typeof before): string[] => {
    const rest = fields.filter((field) => !renamed.flat().includes(field));
    return rest.length > 0 ? [`${verb} ${showList(rest.map(({ name, type }) => `${name} (${type})`))}`] : [];
  };
  const order = pairs.map(([, field]) => after.indexOf(field));
  return [
    ...listed('loses', removed),
    ...listed('gains', added),
    ...renamed.map(([first, second]) => `renames ${first.name} to ${second.name}`),
    ...pairs.flatMap(([first, second]) =>
      first.type === second.type ? [] : `retypes ${first.name} from ${first.type} to ${second.type}`,
    ),
    ...(order.some((position, index) => position < (order[index - 1] ?? 0)) ? ['reorders its fields'] : []),
  ];
}

function constantChanges(before: Body, after: Body): string[] {
  const textOf = ({ constants = [] }: Body): string =>
    constants
      .map(({ type, name, value, spelling }) => `${type} ${name}=${spelling ?? showValue(value)}`)
      .join('\n');
  return textOf(before) === textOf(after) ? [] : ['changes its constants'];
}
