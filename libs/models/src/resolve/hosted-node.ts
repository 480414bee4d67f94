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

/** rcl renames every node of a process. A written system names one, and its launch file has a rule for that. */
export function nameInProcess(own: string, process: GraphNode | undefined): string {
  return process?.isNamed && process.isFromLaunchFile ? process.name : own;
}
