import { PORT_KINDS, count, portKinds, showQos, type Gap } from '@roscatalog/models';
import { marked } from './describe-node.ts';
import { assignment, section } from './layout.ts';
import type { RunningChannel, RunningNode, RunningPort, RunningSystem } from './running-system.ts';
import { styled, table, type Line, type Span } from './terminal.ts';

const GAPS: Record<Gap['kind'], string> = {
  node: 'has no model, so its ports and defaults are missing',
  subsystem: 'is not followed, so its nodes are missing',
  'parameter file': 'is not in the catalog, so its values are missing',
};

export function describeRunning(running: RunningSystem): Line[] {
  const { nodes, topics, services, actions } = running;
  const sizes = Object.entries({ node: nodes, topic: topics, service: services, action: actions }).map(
    ([noun, list]) => count(list.length, noun),
  );
  return [
    [styled('bold', running.system), `  ROS ${running.ros}  ${sizes.join(', ')}`],
    ...section(
      'Arguments',
      Object.entries(running.arguments).map(([name, value]) => [
        name,
        value === null ? styled('yellow', `has no value: add ${name}:=value`) : assignment(value),
      ]),
    ),
    ...section('Nodes', nodes.map(nodeRow)),
    ...describeChannels('Topics', topics, nodes),
    ...describeChannels('Services', services, nodes),
    ...describeChannels('Actions', actions, nodes),
    ...nodes.flatMap(({ name, parameters }) =>
      section(
        `Parameters of ${name}`,
        Object.entries(parameters).map(([key, { value, from }]) => [
          marked(key),
          assignment(value),
          styled('dim', from === 'system' ? '' : value === undefined ? 'not set' : from),
        ]),
      ),
    ),
    ...section(
      'Other parameters',
      Object.entries(running.globalParameters).map(([name, value]) => [marked(name), assignment(value)]),
    ),
    ...section(
      'Unknown',
      running.unknown.map(({ kind, name }) => [kind, styled('yellow', name), GAPS[kind]]),
    ),
  ];
}

function nodeRow({
  name,
  package: pkg,
  executable,
  plugin,
  container,
  conditional,
  partial,
}: RunningNode): Span[] {
  const notes = [
    container && `in ${container}`,
    conditional && 'under a condition that cannot be decided',
    partial && 'may have more ports, as from plugins',
  ];
  return [
    marked(name),
    `${pkg}/${plugin ?? executable ?? '*'}`,
    styled('dim', notes.filter(Boolean).join('; ')),
  ];
}

function describeChannels(
  title: string,
  channels: readonly RunningChannel[],
  nodes: readonly RunningNode[],
): Line[] {
  if (channels.length === 0) return [];
  const ports = new Map(
    nodes.flatMap((node) =>
      portKinds.flatMap((kind) => node[kind].map((port) => [`${node.name} ${kind} ${port.name}`, port])),
    ),
  );
  return [
    '',
    styled('bold', title),
    ...channels.flatMap((channel): Line[] => [
      ['  ', marked(channel.name), '  ', marked(channel.types.join(' or '))],
      ...table(
        portKinds.flatMap((kind) =>
          (channel[kind] ?? []).map((node) => [
            styled('dim', PORT_KINDS[kind].noun.padEnd('subscriber'.length)),
            node,
            styled('dim', portNote(ports.get(`${node} ${kind} ${channel.name}`))),
          ]),
        ),
        '    ',
      ),
    ]),
  ];
}

function portNote(port: RunningPort | undefined): string {
  if (!port) return '';
  const isRenamed = !port.name.endsWith(`/${port.port.replace(/^~?\/?/, '')}`);
  return [isRenamed && `remapped from ${port.port}`, showQos(port.qos), port.conditional && 'conditional']
    .filter(Boolean)
    .join('; ');
}
