import type { GraphNode } from './graph.ts';

/** A node that runs because `cause` does. It stands at that node's place in the system. */
export function hostedNode(
  cause: GraphNode,
  role: GraphNode['role'],
  facts: Pick<GraphNode, 'name' | 'namespace' | 'argumentsFrom' | 'found' | 'model'> & Partial<GraphNode>,
): GraphNode {
  return {
    ...cause,
    id: `${cause.id}/${facts.name}`,
    role,
    host: cause,
    exits: false,
    isNamed: false,
    args: [],
    remap: new Map(),
    rules: [],
    parameters: new Map(),
    origins: new Map(),
    hasUnknownValues: false,
    plugins: [],
    unread: [],
    ports: [],
    ...facts,
  };
}
