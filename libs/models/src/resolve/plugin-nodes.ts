import { groupBy } from '../records.ts';
import type { GraphNode } from './graph.ts';
import { hostedNode, nameInProcess } from './hosted-node.ts';

/** Takes from a node the ports that its plugins make on nodes of their own, and gives those nodes. */
export function splitPluginNodes(host: GraphNode): GraphNode[] {
  const own = host.plugins.flatMap(({ found }) =>
    found?.plugin.node === undefined ? [] : [{ ...found, node: found.plugin.node }],
  );
  return [...groupBy(own, ({ name }) => name).values()].map(([{ name, node: wanted }]) => {
    const node = hostedNode(host, 'companion', {
      found: undefined,
      model: {},
      name: nameInProcess(wanted, host.process),
      namespace: host.process?.launchNamespace ?? '/',
      argumentsFrom: host.process,
    });
    const moved = host.ports.filter(({ via, onHelper }) => onHelper && via?.name === name);
    node.ports = moved.map((port) => ({ ...port, node, onHelper: undefined }));
    host.ports = host.ports.filter((port) => !moved.includes(port));
    return node;
  });
}
