import { isUnknown } from '../../names.ts';
import type { PortKind } from '../../ports.ts';
import { own } from '../../records.ts';
import { applyEdit } from '../../resolve/edit-file.ts';
import { findParameterFile, packagePathOf } from '../../resolve/package-files.ts';
import { isStruct, type Value } from '../../value.ts';
import type { Made, RunningProgram } from '../program-row.ts';

/** What a bridge has on the side of ROS. */
interface Bridge {
  name: string;
  type: string;
  kinds: readonly PortKind[];
}

const BOTH: PortKind[] = ['publishers', 'subscribers'];

/** By the mark before Gazebo's type in a word, or by the `direction` in a file. */
const DIRECTIONS: Readonly<Record<string, PortKind[]>> = {
  '@': BOTH,
  '[': ['publishers'],
  ']': ['subscribers'],
  BIDIRECTIONAL: BOTH,
  GZ_TO_ROS: ['publishers'],
  IGN_TO_ROS: ['publishers'],
  ROS_TO_GZ: ['subscribers'],
  ROS_TO_IGN: ['subscribers'],
};

/** `/scan@sensor_msgs/msg/LaserScan[gz.msgs.LaserScan`, or `/reset@ros_gz_interfaces/srv/ControlWorld`. */
function bridgeOfWord(word: string): Bridge | undefined {
  const [, name, type, mark = ''] = /^([^@]+)@([^@[\]]+)([@[\]])?/.exec(word) ?? [];
  if (name === undefined || type === undefined) return undefined;
  const kinds = type.includes('/srv/') ? (['serviceservers'] as const) : own(DIRECTIONS, mark);
  return kinds && { name, type, kinds };
}

/** One item of the bridge's YAML file, or one group of its parameters. */
function bridgeOfSettings(valueOf: (key: string) => Value | null | undefined): Bridge | undefined {
  const textOf = (...keys: string[]): string | undefined =>
    keys.map(valueOf).find((value): value is string => typeof value === 'string' && value !== '');
  const [service, type] = [textOf('service_name'), textOf('ros_type_name')];
  const name = service ?? textOf('topic_name', 'ros_topic_name', 'gz_topic_name', 'ign_topic_name');
  const kinds = service ? (['serviceservers'] as const) : own(DIRECTIONS, textOf('direction') ?? '@');
  return name !== undefined && type !== undefined && kinds ? { name, type, kinds } : undefined;
}

function made(bridges: readonly Bridge[], unread: string[], { context }: RunningProgram): Made {
  const makers = bridges.flatMap(({ name, type, kinds }) =>
    kinds.map((kind) => ({ model: { [kind]: { [name]: { type } } }, context, isCertain: true })),
  );
  return { makers, unread, isWhole: true };
}

/** The ports that ros_gz_bridge makes from its words, its `config_file` and its `bridges` parameters. */
export function bridgedPorts(running: RunningProgram): Made {
  const { node, root, catalog } = running;
  const unread = node.hasUnknownValues ? ['a file of its parameters was not read'] : [];
  const ofWords = node.args.flatMap((word) => {
    const bridge = bridgeOfWord(word);
    if (!bridge && isUnknown(word)) unread.push('a word of its command line is not known');
    return bridge ?? [];
  });

  const path = node.parameters.get('config_file');
  const file = typeof path === 'string' && path !== '' ? packagePathOf(path) : undefined;
  const stored = file === undefined ? [] : findParameterFile(file, root, catalog)?.content;
  const edits = node.edits?.get('config_file') ?? [];
  const content = stored && edits.reduce<Value>((soFar, edit) => applyEdit(soFar, edit), stored);
  if (!Array.isArray(content)) unread.push(`its file ${file ?? ''} was not read`);
  const ofFile = (Array.isArray(content) ? content : [])
    .filter(isStruct)
    .flatMap((item) => bridgeOfSettings((key) => own(item, key)) ?? []);

  const ofParameters = [node.parameters.get('bridge_names') ?? []]
    .flat()
    .filter((name) => typeof name === 'string')
    .flatMap((name) => bridgeOfSettings((key) => node.parameters.get(`bridges.${name}.${key}`)) ?? []);
  return made([...ofWords, ...ofFile, ...ofParameters], unread, running);
}

/** Each word of ros_gz_image's bridge is a camera's topic. */
export function bridgedImages(running: RunningProgram): Made {
  const type = 'sensor_msgs/msg/Image';
  const bridges = running.node.args.map((name): Bridge => ({ name, type, kinds: ['publishers'] }));
  return made(
    bridges,
    bridges.some(({ name }) => isUnknown(name)) ? ['a word of its command line is not known'] : [],
    running,
  );
}
