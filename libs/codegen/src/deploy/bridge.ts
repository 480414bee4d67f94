import { writeInlineYaml } from '@roscatalog/formats';
import {
  PORT_KINDS,
  bindArguments,
  isUnknown,
  resolve,
  type Channel,
  type GraphPort,
  type RosVersion,
} from '@roscatalog/models';
import {
  provenanceOf,
  systemsIn,
  type Context,
  type GeneratedFile,
  type Generator,
  type SystemSubject,
} from '../generator.ts';
import { writeLaunch } from '../launch/launch.ts';
import { planSystem } from '../plan/plan-system.ts';

export const bridge: Generator = {
  purpose: "ros1_bridge's settings for a system with ROS 1 and ROS 2 nodes, and a launch file for each side",
  startsSystem: true,
  generate: (subject, context) => systemsIn(subject).flatMap((system) => bridgeFiles(system, context)),
};

/** parameter_bridge names a list of services after the way that a request takes. */
type List = 'topics' | 'services_1_to_2' | 'services_2_to_1';

type Row = [List, Record<string, unknown>];

function bridgeFiles(subject: SystemSubject, context: Context): GeneratedFile[] {
  const graph = resolve(subject, context.arguments, context.catalog);
  if (new Set(graph.nodes.map(({ ros }) => ros)).size < 2) {
    context.warn(`${subject.name} needs no bridge, since it does not have nodes of both ROS 1 and ROS 2`);
    return [];
  }
  const rows = graph.channels.flatMap((channel) => rowsFor(channel, context));
  const lists = (['topics', 'services_1_to_2', 'services_2_to_1'] as const).flatMap((list) => {
    const items = rows.filter(([each]) => each === list).map(([, item]) => `  - ${writeInlineYaml(item)}`);
    return items.length > 0 ? [`${list}:`, ...items] : [`${list}: []`];
  });
  const provenance = provenanceOf(subject);
  const path = `${subject.name}.bridge.yaml`;
  const usage = [
    `# With ROS 1 running:   rosparam load ${path}`,
    '# With both sourced:    ros2 run ros1_bridge parameter_bridge',
  ];
  // The bridge has its names written out, so no argument may change them at launch.
  const values = bindArguments(subject.system, context.arguments);
  const sides = ([1, 2] as const).flatMap((ros) =>
    writeLaunch(
      planSystem(subject, { ...context, arguments: values }, { ros, isBridged: true }),
      { stem: `${subject.name}.ros${ros}`, provenance },
      context,
    ),
  );
  return [{ path, content: [`# ${provenance}`, ...usage, ...lists, ''].join('\n') }, ...sides];
}

function rowsFor({ pattern, name, ports }: Channel, { warn }: Context): Row[] {
  const at = (ros: RosVersion, end: 'from' | 'to'): GraphPort[] =>
    ports.filter(({ node, kind }) => node.ros === ros && PORT_KINDS[kind].end === end);
  const crosses = (from: RosVersion, to: RosVersion): boolean =>
    at(from, 'from').length > 0 && at(to, 'to').length > 0;
  if (!crosses(1, 2) && !crosses(2, 1)) return [];
  const type = ports.toSorted((a, b) => b.node.ros - a.node.ros).find((port) => !isUnknown(port.type))?.type;
  if (pattern === 'action' || type === undefined) {
    warn(
      `${name} is not bridged, since ${type ? 'ros1_bridge carries no actions' : 'its type is not known'}`,
    );
    return [];
  }
  if (pattern === 'service')
    // The type is looked up on the server's side, and ROS 1 has no `srv` in a type's name.
    return [
      crosses(2, 1)
        ? ['services_1_to_2', { service: name, type }]
        : ['services_2_to_1', { service: name, type: type.replace('/srv/', '/') }],
    ];
  const depth = Math.min(Math.max(...ports.map(({ qos }) => qos?.depth ?? 0)) || 10, 2 ** 31 - 1);
  // `qos` is that of the bridge's ROS 2 publisher, which is otherwise reliable and volatile.
  const isLatched = [...at(1, 'from'), ...at(2, 'to')].some(
    ({ qos }) => qos?.durability === 'transient_local',
  );
  const qos =
    isLatched && crosses(1, 2) ? { qos: { history: 'keep_last', depth, durability: 'transient_local' } } : {};
  return [['topics', { topic: name, type, queue_size: depth, ...qos }]];
}
