import {
  artifactsOf,
  executableOf,
  isExtracted,
  isUnknown,
  type Entry,
  type FoundArtifact,
} from '@roscatalog/models';
import type { DiffRule, Found } from './rule.ts';

function about({ name }: FoundArtifact, message: string): Found {
  return { subject: name, message, path: ['artifacts', name] };
}

function executablesOf(entry: Entry): string[] {
  const ofNodes = artifactsOf(entry).flatMap(({ name, artifact }) => executableOf(name, artifact) ?? []);
  return [...new Set([...ofNodes, ...(entry.otherExecutables ?? [])])];
}

/** `find` gets each node that both versions have. */
function inNodes(
  find: (before: FoundArtifact, after: FoundArtifact) => string | false | null | undefined,
): DiffRule['find'] {
  return ({ nodes }) =>
    nodes.flatMap(({ before, after }) => {
      const message = find(before, after);
      return message ? about(after, message) : [];
    });
}

function isKnown(name: string | null | undefined): name is string {
  return typeof name === 'string' && !isUnknown(name);
}

export const NODE_RULES: DiffRule[] = [
  {
    name: 'node-removed',
    class: 'graph',
    purpose: 'A node is gone.',
    find: ({ artifacts, after }) =>
      artifacts.removed.map((node) =>
        after.entry.otherExecutables?.includes(node.name)
          ? { ...about(node, 'is still built, but no node is found in it'), isUncertain: true }
          : about(node, 'is removed'),
      ),
  },
  {
    name: 'node-renamed',
    class: 'graph',
    purpose:
      'A node runs under another name, which moves its private ports and its section of a parameter file.',
    find: inNodes(
      ({ artifact: { node: from } }, { artifact: { node: to } }) =>
        isKnown(from) && isKnown(to) && from !== to && `runs as ${to}, where it ran as ${from}`,
    ),
  },
  {
    name: 'executable-renamed',
    class: 'graph',
    purpose: "A node's executable has another name.",
    find: (comparison) =>
      inNodes((before, after) => {
        const [from, to] = [
          executableOf(before.name, before.artifact),
          executableOf(after.name, after.artifact),
        ];
        return (
          from &&
          to &&
          from !== to &&
          !executablesOf(comparison.after.entry).includes(from) &&
          `is the new name of the executable ${from}`
        );
      })(comparison),
  },
  {
    name: 'executable-removed',
    class: 'graph',
    purpose: 'A program is gone: one with no node, or that of a node which is now only a component.',
    find: ({ before, after, nodes }) => {
      const ofComponents = nodes.flatMap((node) =>
        node.after.artifact.executable === null
          ? (executableOf(node.before.name, node.before.artifact) ?? [])
          : [],
      );
      return [...ofComponents, ...(before.entry.otherExecutables ?? [])]
        .filter((name) => !executablesOf(after.entry).includes(name))
        .map((name) => ({
          subject: name,
          message: 'is no longer an executable',
          path: ['otherExecutables'],
        }));
    },
  },
  {
    name: 'plugin-changed',
    class: 'graph',
    purpose: "A component's or nodelet's class has another name, or can no longer be loaded.",
    find: inNodes(({ artifact: { plugin: from } }, { artifact }) => {
      if (!isKnown(from) || from === artifact.plugin) return undefined;
      if (artifact.plugin === undefined) return `can no longer be loaded as ${from}`;
      return isKnown(artifact.plugin) && `is loaded as ${artifact.plugin}, where it was ${from}`;
    }),
  },
  {
    name: 'lifecycle-changed',
    class: 'graph',
    purpose: 'A node has become a lifecycle node, or has stopped being one.',
    find: inNodes(({ artifact: before }, { artifact: after }) => {
      if (isExtracted(before) !== isExtracted(after) || !before.lifecycle === !after.lifecycle)
        return undefined;
      return after.lifecycle
        ? 'is now a lifecycle node, and waits to be activated'
        : 'is no longer a lifecycle node';
    }),
  },
  {
    name: 'node-added',
    class: 'addition',
    purpose: 'A node is new, or can now be loaded as a component.',
    find: (comparison) => [
      ...comparison.artifacts.added.map((node) => about(node, 'is new')),
      ...inNodes(
        ({ artifact: before }, { artifact: { plugin } }) =>
          before.plugin === undefined && plugin && `can now be loaded as ${plugin}`,
      )(comparison),
    ],
  },
];
