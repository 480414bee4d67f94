import { isUnknown } from '../../names.ts';
import { groupBy } from '../../records.ts';
import type { GraphNode, GraphPort } from '../../resolve/graph.ts';
import { graphName } from '../../resolve/remapping.ts';

const INFO = 'nav2_msgs/msg/CostmapFilterInfo';
const MASK = 'nav_msgs/msg/OccupancyGrid';

/** A costmap filter learns the topic of its mask from a message, in which a server sends its own `mask_topic`. */
export function nameFilterMasks(nodes: readonly GraphNode[]): void {
  const servers = groupBy(
    nodes.flatMap(({ ports }) => ports.filter(({ kind, type }) => kind === 'publishers' && type === INFO)),
    graphName,
  );
  for (const { ports } of nodes) {
    const inputs = ports.filter(({ kind, via }) => kind === 'subscribers' && via);
    const filters = inputs.filter(({ type }) => type === INFO);
    // The filters of one node share the port that stands for any mask.
    const unknown = inputs.find(({ type, name }) => type === MASK && name === '*');
    if (!unknown || filters.length === 0) continue;
    const named = filters.flatMap((filter): GraphPort[] => {
      const [server, rival] = servers.get(graphName(filter)) ?? [];
      const name = server && !rival ? maskTopicOf(server.node) : undefined;
      const conditional = filter.conditional ?? server?.conditional;
      return name === undefined ? [] : [{ ...unknown, key: name, name, conditional, interfaces: [] }];
    });
    ports.splice(ports.indexOf(unknown), named.length === filters.length ? 1 : 0, ...named);
  }
}

function maskTopicOf({ parameters, model, hasUnknownValues }: GraphNode): string | undefined {
  const given = parameters.get('mask_topic');
  const topic = given ?? (hasUnknownValues ? undefined : model?.parameters?.mask_topic?.default);
  return typeof topic === 'string' && topic !== '' && !isUnknown(topic) ? topic : undefined;
}
