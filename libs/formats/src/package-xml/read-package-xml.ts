import {
  FORMAT,
  NO_VERSION,
  Places,
  SAFE_NAMES,
  rosOfDistro,
  type Entry,
  type Finding,
  type Placed,
  type RosVersion,
} from '@roscatalog/models';
import { SourceText, SyntaxFault } from '../text/source-text.ts';
import { evaluateCondition } from './evaluate-condition.ts';
import { readXml, type XmlElement } from './read-xml.ts';

export interface Manifest {
  /** The versions of ROS that it builds for: both if its conditions say so, none for plain CMake. */
  ros: RosVersion[];
  /** The package as it is under one version of ROS, with no types or nodes yet. */
  entryFor(ros: RosVersion): Placed<Entry>;
}

/** What is needed to use the package. Build tools and test and documentation dependencies are not. */
const DEPENDENCY_TAGS = ['depend', 'build_depend', 'build_export_depend', 'exec_depend', 'run_depend'];
const BOUNDS = { version_eq: '=', version_gt: '>', version_gte: '>=', version_lt: '<', version_lte: '<=' };

const BUILD_SIGNS: Record<RosVersion, RegExp> = { 1: /^catkin/, 2: /^(ament_|rosidl_)/ };
const LIBRARY_SIGNS: Record<RosVersion, RegExp> = {
  1: /^(catkin|roscpp|rospy|roslaunch|message_generation|message_runtime)$/,
  2: /^(rcl|ament_|rosidl_|launch_ros$|ros2)/,
};

const NEWEST: Record<RosVersion, string> = { 1: 'noetic', 2: 'rolling' };

/** Reads a package.xml of format 1, 2 or 3. Its conditions are those of `distro`, or else of the newest. */
export function readPackageXml(
  text: string,
  file: string,
  distro = '',
): { manifest?: Manifest; findings: Finding[] } {
  const source = new SourceText(file, text);
  const manifest = source.attempt((): Manifest => {
    const root = readXml(source);
    const name = root.children.find((child) => child.name === 'name');
    if (root.name !== 'package' || !name) {
      throw new SyntaxFault(root.at, 'expected a <package> with a <name>', 'REP 149 describes package.xml');
    }
    if (!SAFE_NAMES.package.test(name.text.trim())) {
      throw new SyntaxFault(
        name.at,
        `"${name.text.trim()}" cannot name a package`,
        'use lower-case letters, digits and _',
      );
    }
    const version = readVersion(root, source);
    const elements = [
      ...root.children,
      ...root.children.filter((child) => child.name === 'export').flatMap((child) => child.children),
    ];
    for (const element of elements.filter((each) => holds(each, 2, distro) === undefined)) {
      const hint = 'conditions look like $ROS_VERSION == 2 and $ROS_DISTRO != foxy';
      source.warn('condition', element.at, 'this condition cannot be read, so it counts as true', hint);
    }
    const under = (ros: RosVersion): XmlElement[] =>
      elements.filter((element) => holds(element, ros, distro) ?? true);
    return { ros: rosVersionsOf(under), entryFor: (ros) => entryOf(name, version, ros, under(ros)) };
  });
  return { manifest, findings: source.findings };
}

function holds(
  { attributes: { condition } }: XmlElement,
  ros: RosVersion,
  distro: string,
): boolean | undefined {
  if (!condition?.trim()) return true;
  return evaluateCondition(
    condition,
    new Map(
      Object.entries({
        ROS_VERSION: String(ros),
        ROS_DISTRO: rosOfDistro(distro) === ros ? distro : NEWEST[ros],
        ROS_PYTHON_VERSION: '3',
      }),
    ),
  );
}

function readVersion(root: XmlElement, source: SourceText): string {
  const element = root.children.find((child) => child.name === 'version');
  const written = element?.text.trim() ?? '';
  const [, major, minor = 0, patch = 0] = /^v?(\d{1,9})(?:\.(\d{1,9}))?(?:\.(\d{1,9}))?/.exec(written) ?? [];
  const version = major ? [major, minor, patch].map(Number).join('.') : NO_VERSION;
  if (version !== written) {
    const fault = written ? `"${written}" is not a ROS version` : 'the package has no version';
    source.warn(
      'version',
      (element ?? root).at,
      `${fault}, so ${version} is used`,
      'write three numbers, such as <version>1.4.0</version>',
    );
  }
  return version;
}

function textsOf(elements: readonly XmlElement[], ...tags: string[]): string[] {
  return elements
    .filter(({ name }) => tags.includes(name))
    .map(({ text }) => text.replace(/\s+/g, ' ').trim());
}

/** The strongest evidence decides: the declared build type, then the build tools, then the libraries used. */
function rosVersionsOf(under: (ros: RosVersion) => XmlElement[]): RosVersion[] {
  const shownBy = (signs: Record<RosVersion, RegExp>, ...tags: string[]): RosVersion[] =>
    ([1, 2] as const).filter((ros) => textsOf(under(ros), ...tags).some((text) => signs[ros].test(text)));
  const byBuildType = shownBy(BUILD_SIGNS, 'build_type');
  const byTools = shownBy(BUILD_SIGNS, 'build_type', 'buildtool_depend');
  // A package for both may declare only ament's build type, since catkin is the default.
  const isSettled =
    byBuildType.length === 1 &&
    textsOf(under(1), 'build_type').join() === textsOf(under(2), 'build_type').join();
  if (isSettled) return byBuildType;
  return byTools.length > 0 ? byTools : shownBy(LIBRARY_SIGNS, ...DEPENDENCY_TAGS);
}

function entryOf(name: XmlElement, version: string, ros: RosVersion, elements: XmlElement[]): Placed<Entry> {
  const places = new Places();
  places.set([], name.at);
  const dependencies = new Map<string, string[]>();
  for (const { text, attributes, at } of elements.filter((element) =>
    DEPENDENCY_TAGS.includes(element.name),
  )) {
    const dependency = text.replace(/\s+/g, ' ').trim();
    const bounds = Object.entries(BOUNDS).flatMap(([key, sign]) =>
      attributes[key] ? [sign + attributes[key]] : [],
    );
    if (dependency)
      dependencies.set(dependency, [...new Set([...(dependencies.get(dependency) ?? []), ...bounds])]);
    places.set(['dependencies', dependency], at);
  }
  const model: Entry = {
    format: FORMAT,
    name: name.text.trim(),
    version,
    ros,
    license: textsOf(elements, 'license').join(', ') || undefined,
    buildType: textsOf(elements, 'build_type').at(-1) ?? (ros === 1 ? 'catkin' : 'ament_cmake'),
    description: textsOf(elements, 'description').join(' ') || undefined,
    dependencies: Object.fromEntries(
      [...dependencies].map(([name, bounds]) => [name, bounds.join(' ') || '*']),
    ),
  };
  return { model, places };
}
