import { fullNameOf } from '../names.ts';
import type { Graph, GraphNode, GraphProgram } from './graph.ts';
import { wordsOfVerb } from './programs.ts';

/** Something that a system uses and that was not read, so that its graph is not the whole truth. */
export interface Gap {
  kind:
    | 'node'
    | 'subsystem'
    | 'parameter file'
    | 'partial node'
    | 'controller manager'
    | 'program'
    | 'environment variable';
  name: string;
  /** Why a node is partial. */
  reasons?: string[];
}

/** Completes a sentence that starts with the gap's name. */
export const GAP_EFFECTS: Readonly<Record<Gap['kind'], string>> = {
  node: 'has no model, so its ports and defaults are missing',
  subsystem: 'is not followed, so its nodes are missing',
  'parameter file': 'is not in the catalog, so its values are missing',
  'partial node': 'may have more ports and parameters',
  'controller manager':
    'is not started here, so the types and values that it gives its controllers are missing',
  program: 'is not followed, so any nodes that it starts are missing',
  'environment variable': 'is not looked up, and its value may start other nodes or change their settings',
};

/** Commands that start no lasting node. */
const NO_NODE = /^(.*\/)?(cat|chmod|cp|echo|ln|mkdir|mv|rm|sleep|touch)$/;

function isFollowed(program: GraphProgram, nodes: readonly GraphNode[]): boolean {
  return (
    NO_NODE.test(program.words[0] ?? '') ||
    ['control', 'lifecycle', 'param', 'service'].some((verb) => wordsOfVerb(program, verb)) ||
    nodes.some(({ id, role }) => role === 'command' && id === program.id)
  );
}

/** The parts that the catalog lacks. Adding their packages closes these gaps. */
export function missingParts({ nodes, subsystems, includes, parameterFiles }: Graph): Gap[] {
  return [
    ...gaps(
      'node',
      nodes
        .filter(
          ({ model, exits, role, plugin }) => !model && !exits && !(role === 'controller' && plugin === '*'),
        )
        .map(
          (node) =>
            (node.role === 'controller' ? '' : `${node.package}/`) + (node.plugin ?? node.executable ?? '*'),
        ),
    ),
    ...gaps('subsystem', [
      ...subsystems.filter(({ found, skipped }) => !found || skipped).map(({ file, from }) => file ?? from),
      ...includes.map(({ fromFile }) => fromFile),
    ]),
    ...gaps(
      'parameter file',
      parameterFiles.filter(({ isFound }) => !isFound).map(({ file }) => file),
    ),
  ];
}

/** All that keeps a graph from being the whole truth. */
export function gapsOf(graph: Graph): Gap[] {
  const { nodes, controllers, programs } = graph;
  return [
    ...missingParts(graph),
    ...gaps(
      'controller manager',
      controllers.filter(({ manager }) => !manager).map(({ managerName }) => managerName),
    ),
    ...nodes
      .filter(({ unread }) => unread.length > 0)
      .map((node): Gap => ({
        kind: 'partial node',
        name: fullNameOf(node),
        reasons: [...new Set(node.unread)],
      })),
    ...gaps(
      'program',
      programs.filter((program) => !isFollowed(program, nodes)).map(({ words }) => words.join(' ')),
    ),
    ...gaps('environment variable', graph.environment),
  ];
}

function gaps(kind: Gap['kind'], names: string[]): Gap[] {
  return [...new Set(names)].map((name) => ({ kind, name }));
}
