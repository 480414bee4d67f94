import { isUnknown } from '../../names.ts';
import { groupBy } from '../../records.ts';
import type { GraphNode } from '../../resolve/graph.ts';
import { graphName } from '../../resolve/remapping.ts';

const INFO = 'nav2_msgs/msg/CostmapFilterInfo';
const MASK = 'nav_msgs/msg/OccupancyGrid';

/** A costmap filter learns the topic of its mask from a message, in which a server sends its own `mask_topic`. */
export function nameFilterMasks(nodes: readonly GraphNode[]): void {
  const servers = groupBy(
    nodes.flatMap(({ ports }) => ports.filter(({ kind, type }) => kind === 'publishers' && type === INFO)),
    graphName,
  );
  for (const { ports } of nodes)
    for (const filter of ports.filter(
      ({ kind, type, via }) => kind === 'subscribers' && type === INFO && via,
    )) {
      const mask = ports.find(({ via, type, name }) => via === filter.via && type === MASK && name === '*');
      const [server, rival] = servers.get(graphName(filter)) ?? [];
      const name = server && !rival ? maskTopicOf(server.node) : undefined;
      if (mask && name !== undefined)
        Object.assign(mask, { key: name, name, conditional: filter.conditional ?? server?.conditional });
    }
}

function maskTopicOf({ parameters, model, hasUnknownValues }: GraphNode): string | undefined {
  const given = parameters.get('mask_topic');
  const topic = given ?? (hasUnknownValues ? undefined : model?.parameters?.mask_topic?.default);
  return typeof topic === 'string' && topic !== '' && !isUnknown(topic) ? topic : undefined;
}
