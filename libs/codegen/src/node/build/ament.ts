import { sortedOnce, when, type Lines } from '../lines.ts';
import type { Build } from './build.ts';
import { command, cppTarget, scriptsOf } from './cmake.ts';

export function amentSteps({ interfaces, language, nodes, dependencies }: Build): Lines[] {
  const { types, dependencies: ofTypes } = interfaces;
  const hasTypes = types.length > 0;
  const found = sortedOnce([
    'ament_cmake',
    ...when(language === 'cpp', ...dependencies),
    ...when(language === 'python', 'ament_cmake_python'),
    ...when(hasTypes, 'rosidl_default_generators', ...ofTypes),
  ]);
  const destination = 'DESTINATION lib/${PROJECT_NAME}';
  const modules = hasTypes
    ? [
        '# rosidl installs the Python package, so the modules of the nodes are added to it.',
        ...command(
          'install',
          'DIRECTORY ${PROJECT_NAME}/',
          'DESTINATION ${PYTHON_INSTALL_DIR}/${PROJECT_NAME}',
          'PATTERN __init__.py EXCLUDE',
          'PATTERN __pycache__ EXCLUDE',
        ),
      ]
    : ['ament_python_install_package(${PROJECT_NAME})'];
  return [
    found.map((name) => `find_package(${name} REQUIRED)`),
    when(
      hasTypes,
      ...command(
        'rosidl_generate_interfaces',
        '${PROJECT_NAME}',
        ...types.map(({ kind, name }) => `${kind}/${name}.${kind}`),
        ...when(ofTypes.length > 0, `DEPENDENCIES ${ofTypes.join(' ')}`),
      ),
      'ament_export_dependencies(rosidl_default_runtime)',
      ...when(
        language === 'cpp',
        'rosidl_get_typesupport_target(own_types ${PROJECT_NAME} rosidl_typesupport_cpp)',
      ),
    ),
    ...(language === 'cpp' ? nodes : []).map((node) =>
      cppTarget(node, destination, (target) => [
        ...command('ament_target_dependencies', target, ...dependencies),
        ...when(hasTypes, `target_link_libraries(${target} \${own_types})`),
      ]),
    ),
    when(
      language === 'python',
      ...modules,
      ...command('install', 'PROGRAMS', ...scriptsOf(nodes), destination),
    ),
  ];
}
