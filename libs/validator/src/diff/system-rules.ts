import {
  argumentsOf,
  asText,
  gapsOf,
  isUnknown,
  numberOf,
  own,
  parseScalar,
  showList,
  type FoundSystem,
  type GraphNode,
  type Path,
  type System,
  type Value,
} from '@roscatalog/models';
import type { Comparison, DiffRule, Found } from './rule.ts';

type Argument = NonNullable<System['arguments']>[string];

function about({ name, system }: FoundSystem, message: string, inner: Path = []): Found {
  return { subject: (system.launchFile && system.at) || name, message, path: ['systems', name, ...inner] };
}

/**
 * `find` gets each argument that a version of a system declares. One that has only moved into an included launch
 * file is still there.
 */
function inArguments(
  find: (
    before: Argument | undefined,
    after: Argument | undefined,
    isDeclared: boolean,
  ) => string | false | undefined,
): DiffRule['find'] {
  return ({ systems, before, after }) =>
    systems.pairs.flatMap(([first, second]) => {
      const [taken, takes] = [argumentsOf(first, before.catalog), argumentsOf(second, after.catalog)];
      return Object.keys({ ...first.system.arguments, ...second.system.arguments }).flatMap((name) => {
        const text = find(
          own(taken, name),
          own(takes, name),
          own(second.system.arguments, name) !== undefined,
        );
        return text ? about(second, `the argument ${name} ${text}`, ['arguments', name]) : [];
      });
    });
}

/** An argument has no type but that of its default. One that is empty or substituted may be anything. */
function typeOf(value: Value | undefined): string | undefined {
  const text = value === undefined ? '' : asText(value);
  if (text === '' || text.includes('$(') || isUnknown(text)) return undefined;
  return /^(true|false)$/i.test(text)
    ? 'a Boolean'
    : numberOf(parseScalar(text)) === undefined
      ? 'text'
      : 'a number';
}

function retyping(before: Argument | undefined, after: Argument | undefined): string | undefined {
  const [from, to] = [typeOf(before?.default), typeOf(after?.default)];
  return from && to && from !== to ? `is retyped from ${from} to ${to}` : undefined;
}

/** The nodes that one version of a system starts by default, and the other does not. */
function nodesOnlyIn(side: 'before' | 'after', comparison: Comparison, verb: string): Found[] {
  return comparison.systems.pairs.flatMap(([first, second]) => {
    const graphs = [
      comparison.graphs(first, comparison.before),
      comparison.graphs(second, comparison.after),
    ] as const;
    const [has, lacks] = side === 'before' ? graphs : [graphs[1], graphs[0]];
    const nameOf = ({ namespace, name }: GraphNode): string => `${namespace.replace(/\/$/, '')}/${name}`;
    const isSame = (a: GraphNode, b: GraphNode): boolean =>
      isUnknown(nameOf(a)) || isUnknown(nameOf(b))
        ? a.written.from === b.written.from
        : nameOf(a) === nameOf(b);
    // The further nodes of a process come and go with its own package.
    const names = has.nodes
      .filter(({ role }) => role !== 'companion')
      .filter((node) => node.within.length === 0 && !lacks.nodes.some((other) => isSame(node, other)))
      .map((node) => (isUnknown(nameOf(node)) ? node.written.from : nameOf(node)));
    const isUncertain = gapsOf(lacks).some(({ kind }) => kind === 'subsystem');
    const unless = isUncertain && side === 'before' ? ', unless an include that the catalog lacks does' : '';
    return names.length > 0
      ? { ...about(second, `${verb} ${showList([...new Set(names)])}${unless}`), isUncertain }
      : [];
  });
}

export const SYSTEM_RULES: DiffRule[] = [
  {
    name: 'system-removed',
    class: 'graph',
    purpose: 'A system or launch file is gone.',
    find: ({ systems }) => systems.removed.map((system) => about(system, 'is removed')),
  },
  {
    name: 'launched-node-removed',
    class: 'graph',
    purpose: 'At its default arguments, a system no longer starts a node of that name.',
    find: (comparison) => nodesOnlyIn('before', comparison, 'no longer starts'),
  },
  {
    name: 'argument-removed',
    class: 'configuration',
    purpose: 'A launch argument is gone, or has another name.',
    find: inArguments((_, after) => !after && 'is removed'),
  },
  {
    name: 'argument-retyped',
    class: 'configuration',
    purpose: "A launch argument's default is another kind of value, or it has lost some of its choices.",
    find: inArguments((before, after) => {
      const isNarrower =
        before && after?.choices && !before.choices?.every((each) => after.choices?.includes(each));
      return (
        retyping(before, after) ??
        (isNarrower ? `now allows only ${showList(after.choices ?? [])}` : undefined)
      );
    }),
  },
  {
    name: 'argument-required',
    class: 'configuration',
    purpose: 'A launch argument has lost its default, or is new and has none.',
    find: inArguments((before, after, isDeclared) => {
      if (!isDeclared || after?.default !== undefined) return undefined;
      return before
        ? before.default !== undefined && 'has lost its default, and is now required'
        : 'is new, and has no default';
    }),
  },
  {
    name: 'argument-default-changed',
    class: 'behaviour',
    purpose: 'A launch argument has another default.',
    find: inArguments((before, after) => {
      if (before?.default === undefined || after?.default === undefined || retyping(before, after))
        return undefined;
      const [from, to] = [asText(before.default), asText(after.default)];
      return from !== to && `changes its default from ${JSON.stringify(from)} to ${JSON.stringify(to)}`;
    }),
  },
  {
    name: 'system-added',
    class: 'addition',
    purpose: 'A system or launch file is new, or starts more nodes.',
    find: (comparison) => [
      ...comparison.systems.added.map((system) => about(system, 'is new')),
      ...nodesOnlyIn('after', comparison, 'now also starts'),
    ],
  },
  {
    name: 'argument-added',
    class: 'addition',
    purpose: 'A launch argument is new, and has a default.',
    find: inArguments((before, after) => !before && after?.default !== undefined && 'is new'),
  },
];
