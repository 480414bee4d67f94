import { memoize } from '../records.ts';
import type { GraphNode, GraphPort } from '../resolve/graph.ts';
import type { Artifact } from '../schemas/types.ts';
import { Double } from '../value.ts';
import type { DeclaredParameters, NodeParameters } from './node-parameters.ts';

// An editor resolves a system at each key, and nearly all of its nodes are then as they were. So the outcome is kept,
// by the model, which never changes, and by all else that its templates can read. Nothing has to be invalidated.

interface Outcome extends Pick<GraphNode, 'model' | 'unread'> {
  /** Without their node, which would keep its whole graph in memory. */
  ports: (Omit<GraphPort, 'node'> & { node: undefined })[];
  parameters: DeclaredParameters;
}

/** For one model. It bounds the memory of a process that runs for long. */
const MOST_OUTCOMES = 256;

/** The substitutions that read more than `inputsOf` has. */
const READS_MORE = /\$\((owner-|remapped|sibling|argument)/;

/** Undefined for a model whose outcome depends on the catalog, on another node, on remappings or on arguments. */
const outcomesOf = memoize((model: Artifact) =>
  model.loads || READS_MORE.test(exactText(model)) ? undefined : new Map<string, Outcome>(),
);

function inputsOf({ name, namespace, ros, distro, parameters, hasUnknownValues, unread }: GraphNode): string {
  return exactText([name, namespace, ros, distro, [...parameters], hasUnknownValues, unread]);
}

/** JSON in which a text, an integer and a double are never alike. */
function exactText(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    typeof value === 'string' || typeof value === 'bigint' || value instanceof Double
      ? `${typeof value} ${String(value)}`
      : value,
  );
}

/** Runs `configure`, or gives the node what that gave an equal one before. It must apply only the node's own model. */
export function configureOnce(node: GraphNode, parameters: NodeParameters, configure: () => void): void {
  const outcomes = node.model && outcomesOf(node.model);
  const inputs = outcomes ? inputsOf(node) : '';
  const known = outcomes?.get(inputs);
  if (known) {
    node.model = known.model;
    node.unread = [...known.unread];
    node.ports = known.ports.map((port) => ({ ...port, node, interfaces: [] }));
    parameters.tables = known.parameters;
    return;
  }
  configure();
  if (outcomes?.size === MOST_OUTCOMES) outcomes.clear();
  outcomes?.set(inputs, {
    model: node.model,
    unread: [...node.unread],
    ports: node.ports.map((port) => ({ ...port, node: undefined })),
    parameters: parameters.tables,
  });
}
