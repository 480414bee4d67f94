import {
  PORT_KINDS,
  isBuiltInPort,
  isUnknown,
  mayShareType,
  portKinds,
  type Channel,
  type GraphNode,
  type GraphPort,
  type PortKind,
} from '@roscatalog/models';
import { isMistyped, lastStep } from '../systems/near-names.ts';
import { showNode } from '../systems/wording.ts';
import type { Rule, SystemContext } from './rule.ts';
import { spotOf } from './shared-names.ts';

// Most inputs without a source are meant to be so: a person, or another launch file, supplies them.

interface End {
  port: GraphPort;
  name: string;
  /** Whether a port at the other end shares its name. */
  isMet: boolean;
}

function endsOf(channels: readonly Channel[], kind: PortKind): End[] {
  const ends: End[] = [];
  for (const { name, ports } of channels) {
    const isMet = ports.some((port) => port.kind !== kind);
    for (const port of ports) if (port.kind === kind) ends.push({ port, name, isMet });
  }
  return ends;
}

/** The ports of a kind that nothing in the system meets, or might. Of those that share a name, the first. */
function looseEnds({ graph, known }: SystemContext, kind: PortKind, facing: PortKind): End[] {
  // A connection that cannot be made is reported as that.
  const declared = new Set(graph.connections.flatMap(({ from, to }) => [...from.ports, ...to.ports]));
  const mentioned = new Set(graph.nodes.flatMap((node) => (node.model ? [] : namesGivenTo(node))));
  const names = new Set<string>();
  return endsOf(graph.channels, kind).filter(
    ({ port, name, isMet }) =>
      !isMet &&
      known.isSettled(port) &&
      !declared.has(port) &&
      !mentioned.has(lastStep(name)) &&
      !isBuiltInPort({ kind: facing, name }, true) &&
      !known.mayMeet(port, facing) &&
      !names.has(name) &&
      names.add(name),
  );
}

/** What a node without a model is told is likely to be the name of one of its ports. */
function namesGivenTo({ remap, parameters }: GraphNode): string[] {
  return [...remap.values(), ...parameters.values()]
    .flat()
    .filter((each) => typeof each === 'string')
    .map(lastStep);
}

/** The nodes that get, at first hand or not, what this one publishes. Feeding it from them would make a loop. */
function downstreamOf(node: GraphNode, topics: ReadonlyMap<GraphPort, Channel>): Set<GraphNode> {
  const [reached, followed] = [new Set([node]), new Set<Channel>()];
  for (const { ports } of reached)
    for (const topic of ports.map((port) => (port.kind === 'publishers' ? topics.get(port) : undefined))) {
      if (!topic || followed.has(topic)) continue;
      followed.add(topic);
      for (const port of topic.ports) if (port.kind === 'subscribers') reached.add(port.node);
    }
  return reached;
}

/** Comparing each loose end with each output is slow in a huge system, whose first findings say enough. */
const MOST_COMPARISONS = 1_000_000;

function affordable(ends: End[], others: readonly End[]): End[] {
  return ends.slice(0, Math.ceil(MOST_COMPARISONS / (others.length + 1)));
}

/** Those of the ends that have its type, and belong to other nodes. */
function rivalsOf({ port }: End, ends: readonly End[]): End[] {
  return (isUnknown(port.type) ? [] : ends).filter(
    ({ port: other, name }) =>
      mayShareType(port, other) &&
      !isUnknown(other.type) &&
      other.node !== port.node &&
      other.node.ros === port.node.ros &&
      !isUnknown(name),
  );
}

export const unconnectedInput: Rule = {
  name: 'unconnected-input',
  severity: 'warning',
  purpose: 'A subscriber has a publisher, where one of a near name or of the same type is at hand.',
  checkSystem(context, report) {
    const { graph, known, isPart } = context;
    const topics = new Map<GraphPort, Channel>();
    for (const channel of graph.channels) for (const port of channel.ports) topics.set(port, channel);
    const publishers = endsOf(graph.channels, 'publishers');
    for (const input of affordable(looseEnds(context, 'subscribers', 'publishers'), publishers)) {
      const { port, name } = input;
      const outputs = rivalsOf(input, publishers);
      const unused = outputs.filter(({ isMet }) => !isMet || !port.node.isFromLaunchFile);
      const byType = (): End | undefined => {
        if (!known.isClosed || isPart() || port.conditional || unused.length === 0) return undefined;
        // Such a plugin's input is often optional, and the output at hand is of its host's own kind.
        if (
          port.via &&
          publishers.some((each) => each.port.node === port.node && each.port.type === port.type)
        )
          return undefined;
        const downstream = downstreamOf(port.node, topics);
        const upstream = unused.filter((output) => !downstream.has(output.port.node));
        return upstream.find((output) => lastStep(output.name) === lastStep(name)) ?? upstream[0];
      };
      const meant = outputs.find((output) => isMistyped(name, output.name)) ?? byType();
      if (meant)
        report(
          spotOf(port),
          `nothing here publishes ${name}, which ${showNode(port.node)} subscribes to`,
          `${showNode(meant.port.node)} publishes ${meant.name}, of the same type: if that is meant, remap one to the other`,
        );
    }
  },
};

const CLIENTS = portKinds.filter((kind) => kind !== 'subscribers' && PORT_KINDS[kind].end === 'to');

export const noServer: Rule = {
  name: 'no-server',
  severity: 'warning',
  purpose: 'A service or action client has a server.',
  checkSystem(context, report) {
    const { graph, known, isPart } = context;
    for (const kind of CLIENTS) {
      const facing = kind === 'serviceclients' ? 'serviceservers' : 'actionservers';
      const servers = endsOf(graph.channels, facing);
      for (const client of affordable(looseEnds(context, kind, facing), servers)) {
        const { port, name } = client;
        const others = rivalsOf(client, servers);
        const near = others.find((server) => isMistyped(name, server.name));
        if (!near && (!known.isClosed || isPart() || port.conditional)) continue;
        const meant = near ?? others.find(({ isMet }) => !isMet);
        report(
          spotOf(port),
          `nothing here serves ${name}, which ${showNode(port.node)} calls`,
          meant
            ? `${showNode(meant.port.node)} serves ${meant.name}, of the same type: if that is meant, remap one to the other`
            : `start a server of ${port.type}`,
        );
      }
    }
  },
};
