import { treeOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { Files } from '../files.ts';
import { findPackages } from '../packages/find-packages.ts';
import { readBuilds, readEntryPoint } from './read-build.ts';

const manifest = (name, tool = 'ament_cmake', exports = '') =>
  `<package><name>${name}</name><version>1.0.0</version><buildtool_depend>${tool}</buildtool_depend><export>${exports}</export></package>`;
const ROS1 = { 'package.xml': manifest('dock', 'catkin', '<nodelet plugin="${prefix}/nodelets.xml"/>') };
const SOURCES = { 'a.cpp': '', 'b.cpp': '', 'src/c.cc': '', 'test/t.cpp': '' };
const PYTHON = '#!/usr/bin/env python3\n';

async function read(cmake, others = {}) {
  const tree = treeOf({ 'package.xml': manifest('dock'), 'CMakeLists.txt': cmake, ...SOURCES, ...others });
  const files = new Files(tree);
  const { packages } = await findPackages(files, tree.paths);
  const builds = await readBuilds(files, packages);
  return { ...builds.get(packages.find(({ model }) => model.name === 'dock')), findings: files.findings };
}

it('leaves out the nodelets of a package that is built for ROS 2', async () => {
  const { components, plugins } = await read('add_library(l a.cpp)', {
    'package.xml': manifest('dock', 'ament_cmake', '<nodelet plugin="${prefix}/nodelets.xml"/>'),
    'nodelets.xml':
      '<library path="lib/libl"><class name="dock/finder" type="dock::Finder" base_class_type="nodelet::Nodelet"/></library>',
  });
  expect([components, plugins]).toEqual([[], []]);
});

describe('executables', () => {
  it.each([
    [
      'add_executable(${PROJECT_NAME}_n a.cpp a.hpp gone.cpp ${CMAKE_CURRENT_BINARY_DIR}/b.cpp)',
      'dock_n: a.cpp',
    ],
    ['add_executable(n ../a.cpp /etc/b.cpp ${PROJECT_SOURCE_DIR}/x/../src/c)', 'n: src/c.cc'],
    ['add_executable(n a.cpp)\nset_target_properties(n PROPERTIES OUTPUT_NAME m PREFIX "")', 'm: a.cpp'],
    ['add_executable(n a.cpp)\nset_property(TARGET n PROPERTY RUNTIME_OUTPUT_NAME m)', 'm: a.cpp'],
    [
      'add_executable(n)\ntarget_sources(n PRIVATE $<BUILD_INTERFACE:a.cpp> $<$<PLATFORM_ID:Windows>:b.cpp>)',
      'n: a.cpp',
    ],
    ['add_library(o OBJECT b.cpp)\nadd_executable(n $<TARGET_OBJECTS:o> a.cpp)', 'n: a.cpp b.cpp'],
    [
      `add_executable(n a.cpp)\ntarget_link_libraries(n PUBLIC dock::l rclcpp::rclcpp)
       add_library(l b.cpp)\nadd_library(dock::l ALIAS l)\nadd_library(m src/c.cc)
       target_link_libraries(l m)\ntarget_link_libraries(m l)`,
      'n: a.cpp b.cpp src/c.cc',
    ],
    [
      'ament_auto_add_library(l SHARED DIRECTORY src)\nament_auto_add_executable(n a.cpp)',
      'n: a.cpp src/c.cc',
    ],
    [
      'ament_auto_add_library(l b.cpp)\nament_auto_add_executable(n a.cpp NO_TARGET_LINK_LIBRARIES)',
      'n: a.cpp',
    ],
    ['cuda_add_library(l b.cpp)\ncs_add_executable(n a.cpp)\ntarget_link_libraries(n l)', 'n: a.cpp b.cpp'],
    ['aux_source_directory(src all)\nadd_executable(n ${all})', 'n: src/c.cc'],
    ['add_subdirectory(src)\nadd_subdirectory(test)', 'inner: src/c.cc'],
    ['include(cmake/nodes.cmake)\nadd_node(a)', 'a: a.cpp'],
    ['list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)\ninclude(nodes)\nadd_node(b)', 'b: b.cpp'],
    ['find_package(shared)\nshared_node(a)', 'a_node: a.cpp'],
    ['add_executable(t test/t.cpp a.cpp)\nament_add_gtest(g a.cpp)\nadd_executable(i IMPORTED)', ''],
  ])('%j', async (cmake, expected) => {
    const { executables, findings } = await read(cmake, {
      'src/CMakeLists.txt': 'add_executable(inner c.cc)',
      'test/CMakeLists.txt': 'add_executable(t ../a.cpp)',
      'cmake/nodes.cmake': 'macro(add_node n)\nadd_executable(${n} ${n}.cpp)\nendmacro()',
      'shared/package.xml': manifest('shared'),
      'shared/extras.cmake.in':
        '@PACKAGE_INIT@\nfunction(shared_node n)\nadd_executable(${n}_node ${n}.cpp)\nendfunction()',
    });
    expect(executables.map(({ name, sources }) => `${name}: ${sources.join(' ')}`).join()).toBe(expected);
    expect(findings).toEqual([]);
  });
});

describe('components', () => {
  it('are listed once each, with their executable if they have one', async () => {
    const { components } = await read(`add_library(l a.cpp)
      rclcpp_components_register_nodes(l "dock::A" "::dock::B")
      rclcpp_components_register_node(l PLUGIN "dock::A" EXECUTABLE a EXECUTOR MultiThreadedExecutor)`);
    expect(components).toEqual([
      { className: 'dock::B', sources: ['a.cpp'] },
      { className: 'dock::A', executable: 'a', sources: ['a.cpp'] },
    ]);
  });

  it.each([
    ['', undefined],
    ['acme_nodelet_add_node(finder dock Finder)', 'finder'],
    ['acme_node_from_nodelet(l dock::Finder)', 'l_node'],
    ['acme_node_from_nodelet(l finder.h dock::Finder OUTPUT_NAME f ANONYMOUS)', 'f'],
    [
      'macro(wrap n c)\nconfigure_file(main.in ${n}.cpp)\nadd_executable(${n} ${n}.cpp)\nendmacro()\nwrap(f dock/finder)',
      'f',
    ],
  ])('include nodelets: %j', async (cmake, executable) => {
    const { components, executables } = await read(`add_library(l a.cpp)\n${cmake}`, {
      ...ROS1,
      'nodelets.xml': `<?xml version="1.0"?>
        <library path="lib/libl"><class name="dock/finder" type="dock::Finder" base_class_type="nodelet::Nodelet">A & B</class></library>
        <library path="lib/libl"><class type="dock::Layer" base_class_type="map::Layer"/></library>`,
    });
    expect(components).toEqual([
      { className: 'dock::Finder', lookupName: 'dock/finder', executable, sources: ['a.cpp'] },
    ]);
    expect(executables).toEqual([]);
  });
});

describe('scripts', () => {
  const TOOLS = {
    'tools/a.py': PYTHON,
    'tools/b': PYTHON,
    'tools/module.py': '',
    'tools/__init__.py': PYTHON,
  };

  it.each([
    ['install(PROGRAMS tools/a.py tools/gone DESTINATION lib/${PROJECT_NAME})', ['a.py']],
    ['install(PROGRAMS tools/a.py DESTINATION lib/dock RENAME c)', ['c']],
    ['install(PROGRAMS tools/b TYPE BIN)', ['b']],
    ['install(PROGRAMS tools/b DESTINATION share/dock)', []],
    ['install(FILES tools/b DESTINATION lib/dock)', []],
    ['install(DIRECTORY tools/ DESTINATION lib/dock USE_SOURCE_PERMISSIONS)', ['a.py', 'b']],
    ['install(DIRECTORY tools/ DESTINATION lib/dock USE_SOURCE_PERMISSIONS PATTERN "*.py" EXCLUDE)', ['b']],
    [
      'install(DIRECTORY tools DESTINATION lib/dock USE_SOURCE_PERMISSIONS FILES_MATCHING PATTERN *.py)',
      ['a.py'],
    ],
    ['install(DIRECTORY tools DESTINATION lib/dock)', []],
    ['catkin_install_python(PROGRAMS tools/b DESTINATION ${CATKIN_PACKAGE_BIN_DESTINATION})', ['b']],
    ['cs_install_scripts(tools/b)', ['b']],
  ])('%s', async (cmake, names) => {
    expect((await read(cmake, TOOLS)).scripts.map(({ name }) => name)).toEqual(names);
  });

  it('need no installing in ROS 1', async () => {
    const files = {
      'scripts/a': PYTHON,
      'src/module.py': '',
      'nodes/shell': '#!/bin/sh',
      'bin/b': new Uint8Array([1, 2, 0, 0]),
    };
    expect(await read('', { ...files, ...ROS1 })).toMatchObject({
      scripts: [{ name: 'a', path: 'scripts/a' }],
      findings: [],
    });
    expect((await read('', files)).scripts).toEqual([]);
  });

  it.each([
    [
      'setup.cfg',
      '[options.entry_points]\nconsole_scripts =\n  # old = a:b\n\tfind = dock.finder:main\nother = x = y:z',
    ],
    ['setup.cfg', '[options.entry_points]\ngui_scripts = find=dock.finder:main'],
    ['pyproject.toml', '[project.scripts]\nfind = "dock.finder:main"'],
    ['pyproject.toml', '[tool.poetry.scripts]\nfind = { reference = "dock.finder:main", type = "console" }'],
  ])('come from %s: %j', async (file, text) => {
    expect((await read('', { [file]: text })).scripts).toEqual([
      { name: 'find', module: 'dock.finder', function: 'main' },
    ]);
  });

  it.each([
    ['a = b.c:d', { name: 'a', module: 'b.c', function: 'd' }],
    [' a-1=b : C.run [gui] ', { name: 'a-1', module: 'b', function: 'C.run' }],
    ['a = b', undefined],
  ])('are entry points such as %j', (text, script) => {
    expect(readEntryPoint(text)).toEqual(script);
  });
});

describe('definitions', () => {
  it.each([
    ['add_definitions(-Wall -DA -DB="b c" "-DC=1 -DD=2")', { A: '1', B: '"b c"', C: '1', D: '2' }],
    ['add_definitions(-DA=\\"${PROJECT_NAME}\\" -DB)\nremove_definitions(-DB)', { A: '"dock"' }],
    ['add_compile_definitions(A=2 B="${CMAKE_SOURCE_DIR}" C=$ENV{C})', { A: '2' }],
    ['target_compile_definitions(n PRIVATE "A=\\"a\\"" $<$<CONFIG:Debug>:B>)', { A: '"a"' }],
    [
      'set_target_properties(n PROPERTIES COMPILE_DEFINITIONS "A;B=2" COMPILE_FLAGS "-O2 -DC")',
      { A: '1', B: '2', C: '1' },
    ],
    [`set(CMAKE_CXX_FLAGS "\${CMAKE_CXX_FLAGS} -DA='\\"a\\"' -DB=\\"b\\"")`, { A: '"a"', B: 'b' }],
    ['add_executable(t test/t.cpp)\ntarget_compile_definitions(t PRIVATE A)', {}],
    [
      'if($ENV{ROS_DISTRO} STREQUAL foxy)\nadd_definitions(-DOLD)\nelseif($ENV{ROS_DISTRO} STREQUAL jazzy)\nadd_definitions(-DNEW)\nelse()\nmessage(FATAL_ERROR no)\nendif()',
      { NEW: '1' },
    ],
  ])('%j', async (cmake, expected) => {
    expect(Object.fromEntries((await read(`add_executable(n a.cpp)\n${cmake}`)).definitions)).toEqual({
      ROS_PACKAGE_NAME: '"dock"',
      ...expected,
    });
  });
});

it('lists the files that describe parameters and nodes', async () => {
  const cmake = `generate_parameter_library(p p.yaml check.hpp)\ngenerate_parameter_module(q gone.yaml)
    generate_dynamic_reconfigure_options(cfg/Dock.cfg)\nament_nodl_register(finder FILE f.yaml)`;
  const files = {
    'p.yaml': '',
    'cfg/Dock.cfg': '',
    'f.yaml': '',
    'dock.nodl.xml': '',
    'test/t.nodl.yaml': '',
  };
  expect(await read(cmake, files)).toMatchObject({
    parameterLibraries: [{ name: 'p', path: 'p.yaml' }],
    reconfigureFiles: ['cfg/Dock.cfg'],
    descriptions: [{ path: 'f.yaml', executable: 'finder' }, { path: 'dock.nodl.xml' }],
  });
});

it.each([
  ['pyproject.toml', '[project]\nname = \n'],
  ['nodelets.xml', '<library>\n<class></library>'],
])('warns of a broken %s at its line, and keeps the rest', async (file, text) => {
  expect(await read('add_executable(n a.cpp)', { ...ROS1, [file]: text })).toMatchObject({
    executables: [{ name: 'n' }],
    findings: [{ severity: 'warning', at: { file, line: 2 } }],
  });
});
