import {
  TYPE_KINDS,
  groupBy,
  isSameValue,
  parseTypeName,
  showList,
  showTypeName,
  showValue,
  type Body,
  type NamedType,
  type Path,
  type Value,
} from '@roscatalog/models';
import { pairBy } from './compare-versions.ts';
import type { Comparison, DiffRule, Found } from './rule.ts';
import { pairParts, wireChange } from './wire-changes.ts';

function about({ kind, name }: NamedType, message: string, inner: Path = []): Found {
  return { subject: `${kind}/${name}`, message, path: [TYPE_KINDS[kind].section, name, ...inner] };
}

function changedTypes({ types, before, after }: Comparison, isNested: boolean): Found[] {
  return types.pairs.flatMap((pair) => {
    const change = wireChange(showTypeName(pair[1]), before, after);
    return change?.isNested === isNested ? about(pair[1], change.text, firstChangedField(pair)) : [];
  });
}

function firstChangedField(pair: [NamedType, NamedType]): Path | undefined {
  return pairParts(pair).flatMap(([part, { fields: before = [] }, { fields = [] }]) => {
    const index = fields.findIndex(
      ({ name, type }, at) => name !== before[at]?.name || type !== before[at].type,
    );
    return index < 0 ? [] : [[part, 'fields', index]];
  })[0];
}

function foreignTypes({ nodes, before, after }: Comparison): Found[] {
  const uses = nodes.flatMap(({ after: node, ports }) =>
    ports.pairs.flatMap(([first, { types, name, path }]) =>
      types
        .filter((type) => first.types.includes(type) && parseTypeName(type)?.package !== after.entry.name)
        .map((type) => ({ type, port: `${node.name}'s ${name}`, path })),
    ),
  );
  return [...groupBy(uses, ({ type }) => type)].flatMap(([type, users]) => {
    const change = wireChange(type, before, after);
    const ports = showList([...new Set(users.map(({ port }) => port))], 3);
    return change
      ? { subject: type, message: `${change.text}; it is the type of ${ports}`, path: users[0].path }
      : [];
  });
}

/** `find` gets each part of each type that both versions have. */
function inBodies(find: (before: Body, after: Body) => [message: string, inner?: Path][]): DiffRule['find'] {
  return ({ types }) =>
    types.pairs.flatMap((pair) =>
      pairParts(pair).flatMap(([part, before, after]) =>
        find(before, after).map(([message, inner = []]) =>
          about(pair[1], part === 'message' ? message : `${message} in its ${part}`, [part, ...inner]),
        ),
      ),
    );
}

function constantsOf(
  { constants: before = [] }: Body,
  { constants: after = [] }: Body,
): ReturnType<typeof pairBy<(typeof before)[number]>> {
  return pairBy(before, after, ({ name }) => name);
}

function listed(verb: string, constants: NonNullable<Body['constants']>, home?: Body): [string, Path][] {
  const [first, second] = constants;
  if (!first) return [];
  const text = `${verb} the constant${second ? 's' : ''} ${showList(constants.map(({ name }) => name))}`;
  return [[text, home ? ['constants', home.constants?.indexOf(first) ?? 0] : []]];
}

function showDefault(value: Value | undefined): string {
  return value === undefined ? 'none' : showValue(value);
}

export const TYPE_RULES: DiffRule[] = [
  {
    name: 'type-changed',
    class: 'wire',
    purpose: "A type's hash changed, because its own fields did. In ROS 1, constants count too.",
    find: (comparison) => changedTypes(comparison, false),
  },
  {
    name: 'nested-type-changed',
    class: 'wire',
    purpose: "A type's hash changed through a type nested in it, of any package.",
    find: (comparison) => changedTypes(comparison, true),
  },
  {
    name: 'port-type-changed',
    class: 'wire',
    purpose: "A port keeps another package's type, and that type's hash changed.",
    find: foreignTypes,
  },
  {
    name: 'type-removed',
    class: 'wire',
    purpose: 'A message, service or action is gone.',
    find: ({ types }) => types.removed.map((type) => about(type, 'is removed')),
  },
  {
    name: 'constant-changed',
    class: 'behaviour',
    purpose: 'A constant has another value or type.',
    find: inBodies((before, after) =>
      constantsOf(before, after).pairs.flatMap(([first, second]): [string, Path][] => {
        const path = ['constants', after.constants?.indexOf(second) ?? 0];
        if (!isSameValue(first.value, second.value))
          return [
            [`changes ${first.name} from ${showValue(first.value)} to ${showValue(second.value)}`, path],
          ];
        return first.type === second.type
          ? []
          : [[`retypes ${first.name} from ${first.type} to ${second.type}`, path]];
      }),
    ),
  },
  {
    name: 'constant-removed',
    class: 'behaviour',
    purpose: 'A constant is gone, so code that uses it no longer builds.',
    find: inBodies((before, after) => listed('loses', constantsOf(before, after).removed)),
  },
  {
    name: 'field-default-changed',
    class: 'behaviour',
    purpose: 'A field starts with another value.',
    find: inBodies(({ fields: before = [] }, { fields: after = [] }) =>
      pairBy(before, after, ({ name, type }) => `${type} ${name}`).pairs.flatMap(
        ([first, second]): [string, Path][] => {
          const [from, to] = [showDefault(first.default), showDefault(second.default)];
          return from === to
            ? []
            : [
                [
                  `changes the default of ${first.name} from ${from} to ${to}`,
                  ['fields', after.indexOf(second)],
                ],
              ];
        },
      ),
    ),
  },
  {
    name: 'type-added',
    class: 'addition',
    purpose: 'A message, service or action is new.',
    find: ({ types }) => types.added.map((type) => about(type, 'is new')),
  },
  {
    name: 'constant-added',
    class: 'addition',
    purpose: 'A constant of a ROS 2 type is new.',
    find: (comparison) =>
      comparison.after.entry.ros === 1
        ? []
        : inBodies((before, after) => listed('gains', constantsOf(before, after).added, after))(comparison),
  },
];
