import {
  PORT_KINDS,
  isUnknown,
  typesOfPort,
  type Channel,
  type Graph,
  type GraphNode,
} from '@roscatalog/models';

/** `joined` is what links the nodes; `usual` adds the loose topics and actions that matter most; `all` hides nothing. */
export type Detail = 'joined' | 'usual' | 'all';

/** What nearly every node has, and says nothing of how a system works. */
const NOISE =
  /\/(tf|tf_static|rosout|parameter_events|diagnostics|clock|bond|transition_event|(change|get)_state|\w+_parameters)$/;

/** ROS's standard types for what a robot senses, and for what moves it. */
const SENSED = /^(sensor_msgs\/|nav_msgs\/msg\/Odometry$)/;
const COMMANDED = /^(geometry_msgs\/msg\/Twist(Stamped)?|(ackermann_msgs|trajectory_msgs)\/.*)$/;

export function nodesAt(end: 'from' | 'to', { ports }: Channel): GraphNode[] {
  return [...new Set(ports.filter(({ kind }) => PORT_KINDS[kind].end === end).map(({ node }) => node))];
}

function joinsNodes(channel: Channel): boolean {
  const receivers = nodesAt('to', channel);
  return nodesAt('from', channel).some((sender) => receivers.some((receiver) => receiver !== sender));
}

function hasType(pattern: RegExp, { ports }: Channel): boolean {
  return ports.flatMap(typesOfPort).some((type) => pattern.test(type));
}

/** A topic that nothing here publishes, or an action that is offered to others. */
function isInput(channel: Channel): boolean {
  return (channel.pattern === 'topic') === (nodesAt('from', channel).length === 0);
}

function isSensedOrCommanded(channel: Channel): boolean {
  return hasType(COMMANDED, channel) || (isInput(channel) && hasType(SENSED, channel));
}

/** Ever fewer of the channels with one end. Most of what is published and not used is there for debugging. */
const LOOSE_CHOICES: { most: number; isShown: (channel: Channel) => boolean }[] = [
  { most: 20, isShown: () => true },
  { most: 40, isShown: (channel) => isInput(channel) || isSensedOrCommanded(channel) },
  { most: 40, isShown: isSensedOrCommanded },
];

export function channelsIn({ channels }: Graph, detail: Detail): Channel[] {
  if (detail === 'all') return channels;
  const telling = channels.filter(({ name }) => !NOISE.test(name) && !isUnknown(name));
  const loose =
    detail === 'usual'
      ? telling.filter((channel) => channel.pattern !== 'service' && !joinsNodes(channel))
      : [];
  const choice = LOOSE_CHOICES.find(({ most, isShown }) => loose.filter(isShown).length <= most);
  return [...telling.filter(joinsNodes), ...(choice ? loose.filter(choice.isShown) : [])];
}

/** A node that exits, such as a spawner, is no part of the running system. */
export function nodesIn({ nodes }: Graph, detail: Detail): GraphNode[] {
  return nodes.filter(({ exits }) => detail === 'all' || !exits);
}

export function hiddenIn(graph: Graph): number {
  const shown = channelsIn(graph, 'usual').length + nodesIn(graph, 'usual').length;
  return graph.channels.length + graph.nodes.length - shown;
}
