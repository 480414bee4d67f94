import type { Context, GeneratedFile } from '../../generator.ts';
import { writeTypes } from '../../msg.ts';
import { manifestOf, oneLine } from '../../package/manifest.ts';
import { paragraphs, sortedOnce, textOf, when } from '../lines.ts';
import { amentSteps } from './ament.ts';
import { GENERATED_CMAKE, KEPT_IF_CHANGED, type Build } from './build.ts';
import { catkinSteps } from './catkin.ts';
import { writePythonFiles } from './python-files.ts';

/** Everything of a package but the code of its nodes. */
export function writeBuild(build: Build, context: Context): GeneratedFile[] {
  const { entry, nodes } = build;
  const summary =
    oneLine(entry.description) || `The ${nodes.length > 0 ? 'nodes' : 'interfaces'} of ${entry.name}.`;
  return [
    writeManifest(build, summary),
    ...(build.buildType === 'ament_python' ? [] : writeCmake(build)),
    ...(build.language === 'python' ? writePythonFiles(build, summary) : []),
    ...writeTypes(build.interfaces.types, entry.ros, context),
  ];
}

function writeManifest(build: Build, summary: string): GeneratedFile {
  const { entry, interfaces, buildType, language } = build;
  const hasTypes = interfaces.types.length > 0;
  const isRos2 = entry.ros === 2;
  const built = sortedOnce([...interfaces.dependencies, ...when(language === 'cpp', ...build.dependencies)]);
  const tags = {
    buildtool_depend: [
      ...when(buildType !== 'ament_python', buildType),
      ...when(buildType === 'ament_cmake' && language === 'python', 'ament_cmake_python'),
      ...when(buildType === 'catkin' && language === 'python', 'python3-setuptools'),
      ...when(hasTypes && isRos2, 'rosidl_default_generators'),
    ],
    build_depend: when(hasTypes && !isRos2, 'message_generation'),
    depend: built,
    exec_depend: [
      ...when(hasTypes, isRos2 ? 'rosidl_default_runtime' : 'message_runtime'),
      ...build.dependencies.filter((name) => !built.includes(name)),
    ],
    member_of_group: when(hasTypes && isRos2, 'rosidl_interface_packages'),
  };
  const groups = Object.entries(tags).map(([tag, names]) =>
    names.map((name) => ({ word: name, line: `<${tag}>${name}</${tag}>` })),
  );
  const blocks = groups.map((group) => group.map(({ line }) => line));
  return {
    ...manifestOf({ entry, name: interfaces.name, summary, buildType, remark: KEPT_IF_CHANGED, blocks }),
    keep: 'ifChanged',
    needs: [
      ...groups.flat(),
      ...(isRos2
        ? [{ word: `<build_type>${buildType}`, line: `<build_type>${buildType}</build_type>` }]
        : []),
    ],
  };
}

function writeCmake(build: Build): GeneratedFile[] {
  const isCatkin = build.buildType === 'catkin';
  const include = `include(${GENERATED_CMAKE})`;
  const own = paragraphs([
    [`# ${KEPT_IF_CHANGED}`, 'cmake_minimum_required(VERSION 3.10)', `project(${build.interfaces.name})`],
    ['# What the model needs. Put your own libraries and rules below it.', include],
    when(!isCatkin, 'ament_package()'),
  ]);
  const generated = paragraphs([
    [`# ${build.provenance}`, '# It is written anew each time, so put your own rules in CMakeLists.txt.'],
    ...(isCatkin ? catkinSteps(build) : amentSteps(build)),
  ]);
  return [
    {
      path: 'CMakeLists.txt',
      content: textOf(own),
      keep: 'ifChanged',
      needs: [{ word: GENERATED_CMAKE, line: include }],
    },
    { path: GENERATED_CMAKE, content: textOf(generated) },
  ];
}
