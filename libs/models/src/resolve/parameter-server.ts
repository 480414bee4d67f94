import { joinNames } from '../names.ts';
import type { Graph, GraphNode } from './graph.ts';
import type { Setting } from './parameter-sources.ts';

/** The lines that lead to a place, through the launch files that include it. */
export type Position = readonly number[];

export function lineOf(at: string | undefined): number {
  return Number(/:(\d+)$/.exec(at ?? '')?.[1] ?? 0);
}

/** A value that is put on ROS 1's parameter server. Its name is a full one. */
export interface ServerSetting extends Setting {
  position: Position;
}

/** What lands below a node's name is that node's, wherever it is written. The last to be set wins. */
export function distribute(
  settings: readonly ServerSetting[],
  positions: ReadonlyMap<GraphNode, Position>,
  graph: Graph,
): void {
  const nodes = new Map(
    graph.nodes.filter(({ ros }) => ros === 1).map((node) => [joinNames(node.namespace, node.name), node]),
  );
  const placed = new Set<string>();
  for (const { name, value, file, isShared, position } of settings.toSorted((a, b) =>
    compare(a.position, b.position),
  )) {
    const steps = name.split(/[/.]/);
    const depth = steps.findLastIndex((_, index) => nodes.has(steps.slice(0, index).join('/')));
    const node = depth < 0 ? undefined : nodes.get(steps.slice(0, depth).join('/'));
    const own = steps.slice(depth).join('.');
    if (!node) graph.globalParameters.set(steps.join('/'), value);
    else if (
      !node.parameters.has(own) ||
      placed.has(name) ||
      compare(position, positions.get(node) ?? []) > 0
    ) {
      node.parameters.set(own, value);
      node.origins.set(own, { file, isShared });
      placed.add(name);
    }
  }
}

function compare(a: Position, b: Position): number {
  return a.map((line, index) => line - (b[index] ?? 0)).find(Boolean) ?? 0;
}
