import {
  KEY,
  PORT_KINDS,
  graphName,
  isConfigured,
  mayShareType,
  showValue,
  type GraphNode,
  type GraphPort,
  type LiveGraph,
  isDefinitePolicy,
  type LiveNode,
  type LivePort,
  type Qos,
} from '@roscatalog/models';
import { qosFacts } from '../compare/items.ts';
import { CHOOSES_QOS } from '../rules/qos.ts';
import { hasKnownPorts, type Knowledge } from '../systems/knowledge.ts';
import { guessRemaps, matchPorts } from './match-ports.ts';
import { isManagerService } from './nodelets.ts';
import { departureAt, type Departure } from './rules.ts';

/** There are several nodes for a nodelet manager, to which ROS 1 gives the ports of all that it has loaded. */
export function comparePorts(
  nodes: readonly GraphNode[],
  live: LiveNode,
  graph: LiveGraph,
  known: Knowledge,
): Departure[] {
  const match = matchPorts(
    nodes.flatMap(({ ports }) => ports),
    live.ports,
    known.isSettled,
  );
  const moved = guessRemaps(match);
  const departures: Departure[] = [];
  for (const [port, found] of match.named) {
    const what = `${live.fullName}'s ${PORT_KINDS[port.kind].noun} ${graphName(port)}`;
    const report = (rule: Departure['rule'], message: string, steps: string[], hint?: string): void => {
      const basis = { node: port.node, path: [port.kind, port.key, ...steps] };
      departures.push(departureAt(port.node, rule, message, { basis, hint }));
    };
    const fitting = found.filter((each) => mayShareType(port, each));
    const [first] = found;
    if (!first) {
      const instead = moved.get(port);
      if (isConfigured(live) && mustBeSeen(port, graph))
        report(
          'live-missing-port',
          `${what} is in the model, but not in the graph`,
          [KEY],
          instead
            ? `it has ${instead.name} instead: is that a remapping?`
            : 'if the node makes it only at times, mark it "conditional: true"',
        );
    } else if (fitting.length === 0)
      report('live-type', `${what} is ${port.type} in the model, but ${first.type} in the graph`, ['type']);
    else if (!mayChooseQos(port)) {
      const differences = fitting.map((each) => qosDifferences(port, each));
      if (differences.every(({ length }) => length > 0))
        for (const difference of differences[0] ?? [])
          report('live-qos', `${what} has ${difference}`, ['qos']);
    }
  }

  const [owner] = nodes;
  if (owner && nodes.every(hasKnownPorts))
    for (const [{ kind, name, type }, candidates] of match.others)
      if (candidates.length === 0 && !isManagerService({ kind, type }))
        departures.push(
          departureAt(
            owner,
            'live-extra-port',
            `${live.fullName} has the ${PORT_KINDS[kind].noun} ${name} (${type}), which its model lacks`,
            {
              hint: 'add it to the model, or mark the node "partial: true"',
              basis: { node: owner, path: [KEY] },
            },
          ),
        );
  return departures;
}

function mustBeSeen(port: GraphPort, { ros, borrowed }: LiveGraph): boolean {
  const name = graphName(port);
  // ROS 1's master is not told of service clients.
  const isVisible = !name.includes('/_') && !(ros === 1 && port.kind === 'serviceclients');
  return (
    isVisible && !port.conditional && !borrowed.some((each) => each.kind === port.kind && each.name === name)
  );
}

function mayChooseQos({ node, at }: GraphPort): boolean {
  const declared = node.hasUnknownValues ? Object.keys(node.model?.parameters ?? {}) : [];
  const isRead = (at ?? node.model?.at) !== undefined;
  return [...node.parameters.keys(), ...declared].some(
    (name) => name.startsWith('qos_overrides.') || (isRead && CHOOSES_QOS.test(name)),
  );
}

function qosDifferences(port: GraphPort, live: LivePort): string[] {
  // Code for ROS 1 may latch by a value that was not known, so there only what is stated counts.
  const facts = qosFacts(port.node.ros === 1 ? { ...port, at: undefined } : port);
  const keys: (keyof Qos)[] = ['reliability', 'durability', 'history', 'depth'];
  return keys.flatMap((key) => {
    const [expected, seen] = [facts[`qos.${key}`], live.qos[key]];
    if (expected === undefined || !isDefinitePolicy(expected) || seen === undefined || expected === seen)
      return [];
    const shown = typeof expected === 'string' ? expected : showValue(expected);
    return [`the ${key} ${shown} in the model, but ${seen} in the graph`];
  });
}
