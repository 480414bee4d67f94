import type { Command, Commands } from '../state.ts';
import { isUnknown, itemsOf, splitAtKeywords } from '../values.ts';

const isClassName = (text: string): boolean => !isUnknown(text) && /^(::)?[A-Za-z_]/.test(text);
const withoutRoot = (className: string): string => className.replace(/^::/, '');

export const registerNode: Command = ([library = '', ...args], { components }) => {
  const given = splitAtKeywords(args, ['PLUGIN', 'EXECUTABLE']);
  const [[className = ''], [executable]] = [given.after('PLUGIN'), given.after('EXECUTABLE')];
  if (isClassName(className)) components.push({ className: withoutRoot(className), library, executable });
};

export const registerNodes: Command = ([library = '', ...args], { components }) => {
  const given = splitAtKeywords(
    args.flatMap((arg) => itemsOf(arg)),
    ['RESOURCE_INDEX'],
  );
  for (const className of [...given.leading, ...given.after('RESOURCE_INDEX').slice(1)].filter(isClassName))
    components.push({ className: withoutRoot(className), library });
};

const generateParameters: Command = ([name = '', yaml = ''], state) => {
  const path = state.fileAt(yaml);
  if (path) state.parameterLibraries.push({ name, path });
};

const registerDescription: Command = ([executable, ...args], state) => {
  const path = state.fileAt(splitAtKeywords(args, ['FILE']).after('FILE')[0] ?? '');
  if (path) state.descriptions.push({ path, executable });
};

export const ROS_COMMANDS: Commands = {
  rclcpp_components_register_node: registerNode,
  rclcpp_components_register_nodes: registerNodes,
  generate_parameter_library: generateParameters,
  generate_parameter_module: generateParameters,
  ament_nodl_register: registerDescription,
  ament_nodl_register_node: registerDescription,
  pluginlib_export_plugin_description_file([, file = ''], state) {
    const path = state.fileAt(file);
    if (path) state.pluginFiles.push(path);
  },
  generate_dynamic_reconfigure_options(args, state) {
    for (const path of args.flatMap((arg) => state.fileAt(arg) ?? [])) state.reconfigureFiles.push(path);
  },
  // catkin_simple generates every .cfg file in cfg/ without being asked.
  catkin_simple(_, state) {
    for (const path of state.filesUnder('cfg')) if (path.endsWith('.cfg')) state.reconfigureFiles.push(path);
  },
};
