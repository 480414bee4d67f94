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

/** A file is `path`, or `base:path`. */
const generateInterfaces: Command = ([, ...args], state) => {
  const keywords = [
    'DEPENDENCIES',
    'LIBRARY_NAME',
    'SKIP_INSTALL',
    'SKIP_GROUP_MEMBERSHIP_CHECK',
    'ADD_LINTER_TESTS',
  ];
  for (const file of splitAtKeywords(args, keywords).leading)
    state.interfaceFiles.push(state.fileAt(file.replace(':', '/')));
};

/** Without FILES, catkin takes all that are in the folder. */
const addInterfaces =
  (kind: string): Command =>
  (args, state) => {
    const given = splitAtKeywords(args, ['DIRECTORY', 'FILES', 'BASE_DIR', 'PACKAGE', 'NOINSTALL']);
    const [folder = kind] = given.after('DIRECTORY');
    const files = given.after('FILES').map((file) => state.fileAt(`${folder}/${file}`));
    for (const path of files.length > 0 ? files : state.filesUnder(folder)) state.interfaceFiles.push(path);
  };

export const ROS_COMMANDS: Commands = {
  rosidl_generate_interfaces: generateInterfaces,
  add_message_files: addInterfaces('msg'),
  add_service_files: addInterfaces('srv'),
  add_action_files: addInterfaces('action'),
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
