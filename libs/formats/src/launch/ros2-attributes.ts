import { nearest, own, type UnreadAttribute } from '@roscatalog/models';
import type { Element } from './element.ts';

const CONDITIONS = 'if unless';
const PROCESS = `${CONDITIONS} name cwd launch-prefix output respawn respawn_delay shell`;
const NODE = `${PROCESS} pkg exec exec_name node-name namespace args ros_args`;

/** The attributes that launch reads of each tag. It refuses a file that has any other. */
const OF_ACTIONS: Readonly<Record<string, string>> = {
  arg: `${CONDITIONS} name default description choices`,
  let: `${CONDITIONS} name value`,
  group: `${CONDITIONS} scoped forwarding`,
  include: `${CONDITIONS} file`,
  executable: `${PROCESS} cmd`,
  node: NODE,
  node_container: NODE,
  lifecycle_node: `${NODE} autostart`,
  load_composable_node: `${CONDITIONS} target`,
  timer: `${CONDITIONS} period cancel_on_shutdown`,
  push_ros_namespace: `${CONDITIONS} namespace`,
  'push-ros-namespace': `${CONDITIONS} namespace`,
  set_remap: `${CONDITIONS} from to`,
  set_parameter: `${CONDITIONS} name value`,
  set_parameters_from_file: `${CONDITIONS} filename`,
  set_env: `${CONDITIONS} name value`,
};

/** The same for the tags inside those, which are no actions and so take no condition. */
const OF_PARTS: Readonly<Record<string, string>> = {
  arg: 'name value',
  env: 'name value',
  extra_arg: 'name value',
  remap: 'from to',
  param: 'name value type from allow_substs',
  composable_node: `${CONDITIONS} pkg plugin name namespace`,
};

const HOLDS_ACTIONS = /^(launch|group|timer|ros_timer|for|for_each)$/;

/** The attributes of a process that Humble lacks. */
const SINCE: Readonly<Record<string, string>> = {
  on_exit: 'iron',
  sigkill_timeout: 'iron',
  sigterm_timeout: 'iron',
  emulate_tty: 'iron',
  respawn_max_retries: 'jazzy',
};

/** What people bring from roslaunch and from Python, with ROS 2's attribute of that meaning. */
const FOREIGN: Readonly<Record<string, string>> = {
  ns: 'namespace',
  type: 'exec',
  package: 'pkg',
  executable: 'exec',
  arguments: 'args',
  required: 'on_exit',
  doc: 'description',
  value: 'default',
  default: 'value',
  default_value: 'default',
  file: 'from',
  ...Object.fromEntries(
    `${CONDITIONS} clear_params machine pass_all_args command textfile binfile`
      .split(' ')
      .map((name) => [name, '']),
  ),
};

export type Unread = Omit<UnreadAttribute, 'at'> & { line: number };

/** Tags that other packages add are not checked. */
export function unreadAttributesIn(parent: Element): Unread[] {
  const table = HOLDS_ACTIONS.test(parent.name) ? OF_ACTIONS : OF_PARTS;
  return parent.children.flatMap((element) => {
    const taken = own(table, element.name)?.split(' ');
    if (!taken) return HOLDS_ACTIONS.test(element.name) ? unreadAttributesIn(element) : [];
    const isProcess = taken.includes('respawn');
    const unread = Object.keys(element.attributes)
      .filter((name) => !taken.includes(name.replace(/-sep$/, '')))
      .map((attribute): Unread => {
        const since = isProcess ? own(SINCE, attribute) : undefined;
        const other = own(FOREIGN, attribute);
        const isTaken = (name: string): boolean => taken.includes(name) || (isProcess && name in SINCE);
        const meant = other === undefined ? nearest(attribute, taken) : isTaken(other) ? other : '';
        return { tag: element.name, attribute, ...(since ? { since } : { meant }), line: element.at.line };
      });
    return [...unread, ...unreadAttributesIn(element)];
  });
}
