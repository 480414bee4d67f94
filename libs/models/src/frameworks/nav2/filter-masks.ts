import { isUnknown } from '../../names.ts';
import type { GraphNode, GraphPort } from '../../resolve/graph.ts';
import { graphName } from '../../resolve/remapping.ts';

const INFO = 'nav2_msgs/msg/CostmapFilterInfo';
const MASK = 'nav_msgs/msg/OccupancyGrid';

/** A costmap filter learns the topic of its mask from a message, in which a server sends its own `mask_topic`. */
export function nameFilterMasks(nodes: readonly GraphNode[]): void {
  const infos = nodes.flatMap(({ ports }) => ports.filter(({ type }) => type === INFO));
  for (const filter of infos.filter(({ kind, via }) => kind === 'subscribers' && via)) {
    const servers = infos.filter((each) => each.kind === 'publishers' && graphName(each) === graphName(filter));
    const topic = servers.length === 1 && servers[0] ? maskTopicOf(servers[0].node) : undefined;
    const { ports } = filter.node;
    const isMask = ({ kind, type, via, name }: GraphPort): boolean =>
      kind === 'subscribers' && type === MASK && via?.name === filter.via?.name && isUnknown(name);
    const mask = ports.find(isMask);
    if (!mask || topic === undefined) continue;
    const named = { ...mask, key: topic, name: topic, conditional: filter.conditional, interfaces: [] };
    // Two filters of one class share the port that stands for any mask, until the last of them has its own.
    const waiting = infos.slice(infos.indexOf(filter) + 1);
    const isShared = waiting.some(({ node, via }) => node === filter.node && via?.name === filter.via?.name);
    ports.splice(ports.indexOf(mask), isShared ? 0 : 1, named);
  }
}

function maskTopicOf({ parameters, model, hasUnknownValues }: GraphNode): string | undefined {
  const given = parameters.get('mask_topic');
  const topic = given ?? (hasUnknownValues ? undefined : model?.parameters?.mask_topic?.default);
  return typeof topic === 'string' && topic !== '' && !isUnknown(topic) ? topic : undefined;
}
