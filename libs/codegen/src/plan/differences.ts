import { expandName, graphName, joinNames, showValue, type Graph, type GraphNode } from '@roscatalog/models';
import { hasHoles } from './holes.ts';

/**
 * Counts the nodes that, with markers filled in at their defaults, are not as they are without markers. A value
 * can decide more than a marker shows: an absolute name leaves its namespace, and a node's name picks its section
 * of a parameter file.
 */
export function countDifferences(
  marked: GraphNode[],
  real: GraphNode[],
  graphs: Graph[],
  fill: (text: string) => string,
): number {
  const connected = new Set(
    graphs.flatMap(({ connections }) => connections.flatMap(({ from, to }) => [...from.ports, ...to.ports])),
  );
  const outlineOf = (node: GraphNode): string => {
    const at = { name: fill(node.name), namespace: joinNames('/', fill(node.namespace)) };
    const rules = [...node.remap].map((rule) =>
      rule.map((name) => (fill(name) ? expandName(fill(name), at) : '')),
    );
    return JSON.stringify([
      at,
      joinNames('/', fill(node.container ?? '')),
      rules.filter(([from, to]) => from !== to),
      [...node.parameters.keys()].sort(),
      node.ports.filter((port) => connected.has(port)).map((port) => joinNames('/', fill(graphName(port)))),
    ]);
  };
  const reals = new Map(real.map((node) => [node.id, node]));
  const alike = marked.filter((node) => {
    const other = reals.get(node.id);
    return (
      other !== undefined &&
      outlineOf(node) === outlineOf(other) &&
      [...node.parameters].every(
        ([name, value]) =>
          [value].flat().some((item) => typeof item === 'string' && hasHoles(item)) ||
          showValue(value) === showValue(other.parameters.get(name) ?? []),
      )
    );
  });
  return marked.length + real.length - 2 * alike.length;
}
