import { GAP_EFFECTS, PORT_KINDS, count, portKinds, showQos } from '@roscatalog/models';
import { marked } from './describe-node.ts';
import { assignment, section } from './layout.ts';
import type { RunningChannel, RunningNode, RunningPort, RunningSystem } from './running-system.ts';
import { styled, table, type Line, type Span } from './terminal.ts';

const UNDECIDED = 'under a condition that cannot be decided';

export function describeRunning(running: RunningSystem): Line[] {
  const { nodes, topics, services, actions } = running;
  const sizes = Object.entries({ node: nodes, topic: topics, service: services, action: actions }).map(
    ([noun, list]) => count(list.length, noun),
  );
  return [
    [styled('bold', running.system), `  ROS ${running.ros}  ${sizes.join(', ')}`],
    ...(running.unknown.length > 0
      ? [styled('yellow', 'This graph is not complete: see Unknown, at the end.')]
      : []),
    ...section(
      'Arguments',
      Object.entries(running.arguments).map(([name, value]) => [
        name,
        value === null ? styled('yellow', `has no value: add ${name}:=value`) : assignment(value),
      ]),
    ),
    ...section('Nodes', nodes.map(nodeRow)),
    ...section(
      'Plugins',
      nodes.flatMap((node) =>
        node.plugins
          .filter(({ name }) => name !== node.plugin)
          .map(({ instance, name }, index) => [
            index === 0 ? node.name : '',
            marked(instance === name ? '' : instance),
            marked(name),
          ]),
      ),
    ),
    ...section(
      'Programs',
      running.programs.map(({ command, conditional }) => [
        marked(command.join(' ')),
        styled('dim', conditional ? UNDECIDED : ''),
      ]),
    ),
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
      running.unknown.flatMap(({ kind, name, reasons = [] }) => [
        [kind, styled('yellow', name), GAP_EFFECTS[kind]],
        ...reasons.map((reason) => ['', '', styled('dim', reason)]),
      ]),
    ),
  ];
}

function nodeRow({
  name,
  package: pkg,
  executable,
  plugin,
  container,
  host,
  exits,
  conditional,
  partial,
}: RunningNode): Span[] {
  const notes = [
    host ? `in the process of ${host}` : container && `in ${container}`,
    exits && 'ends by itself',
    conditional && UNDECIDED,
    partial && 'may have more ports',
  ];
  return [
    marked(name),
    plugin?.startsWith(`${pkg}/`) && host ? plugin : `${pkg}/${plugin ?? executable ?? '*'}`,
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
  return [
    isRenamed && `remapped from ${port.port}`,
    port.via && `by ${port.via}`,
    showQos(port.qos),
    port.conditional && 'conditional',
  ]
    .filter(Boolean)
    .join('; ');
}
