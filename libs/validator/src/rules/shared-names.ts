import {
  PORT_KINDS,
  groupBy,
  isUnknown,
  joinNames,
  mayShareType,
  misfit,
  portsAt,
  typesOfPort,
  type Channel,
  type GraphPort,
} from '@roscatalog/models';
import { showNode, showPort } from '../systems/wording.ts';
import { inside, type Rule, type Spot, type SystemContext } from './rule.ts';

export function spotOf({ node, kind, key }: GraphPort): Spot {
  return inside(node, kind, key);
}

/** The ports that are certain to meet under each name. Those of ROS 1 never meet those of ROS 2. */
export function settledChannels({ graph, known }: SystemContext): Channel[] {
  return graph.channels
    .filter(({ ports }) => ports.length > 1)
    .flatMap((channel) =>
      [...groupBy(channel.ports.filter(known.isSettled), ({ node }) => String(node.ros)).values()].map(
        (ports) => ({ ...channel, ports }),
      ),
    );
}

export const typeClash: Rule = {
  name: 'type-clash',
  severity: 'error',
  purpose: 'All ports that share a name have the same type.',
  checkSystem(context, report) {
    // A declared connection has a rule of its own.
    const declared = new Set(
      context.graph.connections
        .map(portsAt)
        .flatMap((ports) => (ports && misfit(...ports) === 'type' ? ports : [])),
    );
    const describe = (port: GraphPort): string =>
      `${showPort(port)} ${PORT_KINDS[port.kind].verb} ${typesOfPort(port).join(' or ')}`;
    for (const { name, ports } of settledChannels(context)) {
      const byType = groupBy(ports, (port) => `${typesOfPort(port).join()} ${String(port.conditional)}`);
      const kinds = [...byType.values()].map(([first]) => first);
      const clashes = kinds.flatMap((a, index) =>
        kinds
          .slice(index + 1)
          .filter((b) => !mayShareType(a, b) && !(declared.has(a) && declared.has(b)))
          // What a node's own code gives one name is a choice between types, and no system can change it.
          .filter((b) => a.node !== b.node || (a.name !== b.name && !(a.conditional ?? b.conditional)))
          .map((b) => ({ a, b, isSure: !a.conditional && !b.conditional })),
      );
      const { a, b, isSure } = clashes.find((each) => each.isSure) ?? clashes[0] ?? {};
      if (!a || !b) continue;
      const [source, sink] = PORT_KINDS[a.kind].end === 'to' && a.kind !== b.kind ? [b, a] : [a, b];
      report(
        spotOf(sink),
        `${name} has two types: ${describe(source)}, but ${describe(sink)}`,
        `remap one of them to another name${isSure ? '' : ', if the node makes that conditional port'}`,
        isSure ? 'error' : 'warning',
      );
    }
  },
};

export const duplicateNode: Rule = {
  name: 'duplicate-node',
  severity: 'warning',
  purpose: 'No two nodes run with one name.',
  checkSystem({ graph }, report) {
    const running = graph.nodes.filter(({ isUncertain, exits }) => !isUncertain && !exits);
    const byName = groupBy(running, ({ ros, namespace, name }) => `${ros} ${joinNames(namespace, name)}`);
    for (const [key, [first, second, ...more]] of byName) {
      if (!second || isUnknown(key)) continue;
      report(
        second,
        `${more.length + 2} nodes are called ${key.slice(2)}: ${[first, second].map(({ written, id, isFromLaunchFile }) => (isFromLaunchFile ? `${written.from} at ${written.at ?? ''}` : id)).join(' and ')}`,
        `give each its own name or namespace, or ${first.ros === 1 ? 'roslaunch refuses to start' : 'their parameters and services get mixed up'}`,
      );
    }
  },
};

export const duplicateServer: Rule = {
  name: 'duplicate-server',
  severity: 'warning',
  purpose: 'No service or action has two servers.',
  checkSystem(context, report) {
    for (const { name, pattern, ports } of settledChannels(context)) {
      const [first, ...rest] = ports.filter(
        ({ kind, conditional }) => pattern !== 'topic' && PORT_KINDS[kind].end === 'from' && !conditional,
      );
      // Two nodes of one name, and two types on one name, are reported as that.
      const second = rest.find(
        (port) =>
          first &&
          mayShareType(first, port) &&
          (port.node.name !== first.node.name || port.node.namespace !== first.node.namespace),
      );
      if (first && second)
        report(
          spotOf(second),
          `${showNode(first.node)} and ${showNode(second.node)} both serve ${name}`,
          'a client cannot choose between them: remap one, or give it another namespace',
        );
    }
  },
};
