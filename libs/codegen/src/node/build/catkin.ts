import { typeKinds } from '@roscatalog/models';
import { sortedOnce, when, type Lines } from '../lines.ts';
import type { Build } from './build.ts';
import { command, cppTarget, scriptsOf } from './cmake.ts';

const ADDERS = { msg: 'add_message_files', srv: 'add_service_files', action: 'add_action_files' };

/** In the order that catkin asks for. */
export function catkinSteps({ interfaces, language, nodes, dependencies }: Build): Lines[] {
  const { types, dependencies: ofTypes } = interfaces;
  const hasTypes = types.length > 0;
  const components = sortedOnce([
    ...when(language === 'cpp', ...dependencies),
    ...ofTypes,
    ...when(hasTypes, 'message_generation'),
  ]);
  const destination = 'DESTINATION ${CATKIN_PACKAGE_BIN_DESTINATION}';
  return [
    command(
      'find_package',
      'catkin REQUIRED',
      ...when(components.length > 0, `COMPONENTS ${components.join(' ')}`),
    ),
    when(language === 'python', 'catkin_python_setup()'),
    typeKinds.flatMap((kind) => {
      const files = types.filter((type) => type.kind === kind).map(({ name }) => `${name}.${kind}`);
      return when(files.length > 0, ...command(ADDERS[kind], `DIRECTORY ${kind} FILES`, ...files));
    }),
    when(hasTypes, ...command('generate_messages', ...when(ofTypes.length > 0, 'DEPENDENCIES', ...ofTypes))),
    command('catkin_package', ...when(hasTypes, 'CATKIN_DEPENDS message_runtime', ...ofTypes)),
    ...(language === 'cpp' ? nodes : []).map((node) =>
      cppTarget(node, destination, (target) => [
        `target_include_directories(${target} SYSTEM PRIVATE \${catkin_INCLUDE_DIRS})`,
        `target_link_libraries(${target} \${catkin_LIBRARIES})`,
        ...command(
          'add_dependencies',
          target,
          '${${PROJECT_NAME}_EXPORTED_TARGETS}',
          '${catkin_EXPORTED_TARGETS}',
        ),
      ]),
    ),
    when(
      language === 'python',
      ...command('catkin_install_python', 'PROGRAMS', ...scriptsOf(nodes), destination),
    ),
  ];
}
