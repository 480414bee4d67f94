import {
  MATCHED_POLICIES,
  graphName,
  groupBy,
  misfit,
  policiesOf,
  portOwnersOf,
  portsAt,
  portsOf,
  showPolicy,
  unmetPolicies,
  type GraphPort,
  type Qos,
} from '@roscatalog/models';
import { showPort } from '../systems/wording.ts';
import type { Rule } from './rule.ts';
import { settledChannels, spotOf } from './shared-names.ts';

export const qosInRos1: Rule = {
  name: 'qos-in-ros1',
  severity: 'warning',
  purpose: 'A ROS 1 port sets only `depth` (its queue size) and `durability` (latching).',
  checkEntry({ entry }, report) {
    for (const { section, name, artifact } of entry.ros === 1 ? portOwnersOf(entry) : []) {
      for (const port of portsOf(artifact)) {
        for (const key of Object.keys(port.qos ?? {}).filter(
          (each) => each !== 'depth' && each !== 'durability',
        )) {
          report(
            [section, name, port.kind, port.name, 'qos', key],
            `ROS 1 has no QoS ${key}`,
            'remove it, or make this a ROS 2 model',
          );
        }
      }
    }
  },
};

/** A model has the QoS at default parameters. By its name, a parameter such as these may choose another. */
export const CHOOSES_QOS = /qos|reliab|durab|transient|volatile|latch|best_effort|sensor_data/i;

/** What is not stated is not known. A stated QoS has ROS's defaults for the rest. */
function knownQos(port: GraphPort): Qos | undefined {
  const { node, qos, kind } = port;
  if (node.ros === 1 || !qos) return undefined;
  const declared = node.model?.parameters ?? {};
  const given = node.hasUnknownValues ? Object.keys(declared) : [...node.parameters.keys()];
  if (given.some((name) => Object.hasOwn(declared, name) && CHOOSES_QOS.test(name))) return undefined;
  if (![...node.parameters.keys()].some((name) => name.startsWith('qos_overrides.'))) return qos;
  // Whether the node lets a policy be overridden is not known either.
  const prefix = `qos_overrides.${graphName(port)}.${kind === 'publishers' ? 'publisher' : 'subscription'}`;
  const overridden = MATCHED_POLICIES.filter((policy) =>
    node.parameters.has(`${prefix}.${policy === 'lease' ? 'liveliness_lease_duration' : policy}`),
  );
  return { ...qos, ...Object.fromEntries(overridden.map((policy) => [policy, '*'])) };
}

/** A publisher has to offer at least what its subscriber asks for. */
function mismatch(source: GraphPort, sink: GraphPort): [message: string, hint: string] | undefined {
  if (source.kind !== 'publishers' || misfit(source, sink)) return undefined;
  const [offered, asked] = [knownQos(source), knownQos(sink)];
  const [policy] = offered && asked ? unmetPolicies(offered, asked) : [];
  if (!policy) return undefined;
  const weak = showPolicy(policy, { liveliness: 'automatic', ...policiesOf(offered) }) ?? `no ${policy}`;
  const strong = showPolicy(policy, policiesOf(asked)) ?? '';
  const isPeriod = policy === 'deadline' || policy === 'lease';
  return [
    `no message arrives on ${graphName(source)}: ${showPort(source)} ${isPeriod ? 'has' : 'is'} ${weak}, but ${showPort(sink)} asks for ${strong}`,
    isPeriod
      ? `give the publisher a ${policy} that is no longer than the subscriber's`
      : `make the publisher ${strong}, or the subscriber ${weak}`,
  ];
}

/** Whether two ports of a graph can be connected with no finding. */
export function portsFit(source: GraphPort, sink: GraphPort): boolean {
  return !misfit(source, sink) && !mismatch(source, sink);
}

export const portQos: Rule = {
  name: 'port-qos',
  severity: 'error',
  purpose:
    "A connection's publisher offers the reliability, durability, deadline and liveliness that its subscriber asks for.",
  checkSystem({ graph }, report) {
    for (const connection of graph.connections) {
      const ports = portsAt(connection);
      const fault = ports && mismatch(...ports);
      if (fault) report(connection, ...fault);
    }
  },
};

export const topicQos: Rule = {
  name: 'topic-qos',
  severity: 'warning',
  purpose: 'The same holds for a publisher and a subscriber that only share a name.',
  checkSystem(context, report) {
    const { graph } = context;
    const declared = graph.connections.map(portsAt);
    for (const { ports } of settledChannels(context)) {
      const sinks = ports.filter(({ kind, qos }) => kind === 'subscribers' && qos);
      if (sinks.length === 0) continue;
      const publishers = groupBy(
        ports.filter(({ kind }) => kind === 'publishers'),
        (port) => JSON.stringify([port.type, knownQos(port)]),
      );
      for (const sink of sinks) {
        const [fault] = [...publishers.values()].flatMap(([source]) => {
          const found = mismatch(source, sink);
          return found && !declared.some((each) => each?.[0] === source && each[1] === sink) ? [found] : [];
        });
        if (fault) report(spotOf(sink), ...fault);
      }
    }
  },
};
