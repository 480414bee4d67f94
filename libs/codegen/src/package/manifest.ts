import { compareText, type Entry } from '@roscatalog/models';
import type { BUILD_TYPES, GeneratedFile } from '../generator.ts';
import { xml } from '../quote/roslaunch-xml.ts';
import { dependenciesOfRobots } from '../robot/dependencies.ts';
import type { PlannedPackage } from './plan-package.ts';

export type BuildType = (typeof BUILD_TYPES)[number] | 'catkin';

export function versionOf({ entry }: { entry: Entry }): string {
  return entry.version.replace(/\+.*/, '').replace(/\b0+(?=\d)/g, '');
}

export function oneLine(text = ''): string {
  return text.replace(/[\s\p{C}]+/gu, ' ').trim();
}

export function summaryOf({ entry, systems }: PlannedPackage): string {
  const [only, more] = systems;
  const written = (more ? undefined : only?.subject.system.description) ?? '';
  const names = systems.map(({ subject }) => subject.name).join(', ');
  return oneLine(written) || `Launches ${names}, as ${entry.name} models ${more ? 'them' : 'it'}.`;
}

export function licenseOf({ entry }: { entry: Entry }): string {
  return oneLine(entry.license) || 'TODO';
}

/** What ROS itself has to provide for the launch files. */
function launchersOf({ entry, systems }: PlannedPackage, launchFiles: GeneratedFile[]): string[] {
  const nodes = systems.flatMap(({ plan }) => plan.nodes);
  if (entry.ros === 1) return ['roslaunch', ...(nodes.some(({ host }) => host) ? ['nodelet'] : [])];
  const included = systems.flatMap(({ plan }) => plan.includes.map(({ steps }) => steps.join('/')));
  const paths = [
    ...launchFiles.map(({ path }) => path).filter((path) => path.startsWith('launch/')),
    ...included,
  ];
  return [
    'launch',
    'launch_ros',
    'ros2launch',
    ...(paths.some((path) => /\.(xml|launch)$/.test(path)) ? ['launch_xml'] : []),
    ...(paths.some((path) => /\.ya?ml$/.test(path)) ? ['launch_yaml'] : []),
    ...(nodes.some(({ host }) => host && 'name' in host) ? ['rclcpp_components'] : []),
    ...(launchFiles.some(({ content }) => /^from lifecycle_msgs\b/m.test(content)) ? ['lifecycle_msgs'] : []),
  ];
}

export function writeManifest(
  planned: PlannedPackage,
  buildType: BuildType,
  launchFiles: GeneratedFile[],
  provenance: string,
): GeneratedFile {
  const dependencies = [
    ...new Set([...launchersOf(planned, launchFiles), ...planned.launched, ...dependenciesOfRobots(planned)]),
  ].sort(compareText);
  const blocks = [
    buildType === 'ament_python' ? [] : [`<buildtool_depend>${buildType}</buildtool_depend>`],
    dependencies.map((name) => `<exec_depend>${name}</exec_depend>`),
  ];
  return manifestOf({ ...planned, summary: summaryOf(planned), buildType, remark: provenance, blocks });
}

interface Manifest {
  entry: Entry;
  name: string;
  summary: string;
  buildType: BuildType;
  remark: string;
  /** The elements that name dependencies, in groups. */
  blocks: string[][];
}

export function manifestOf(manifest: Manifest): GeneratedFile {
  const blocks = manifest.blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.map((line) => `  ${line}\n`).join('')}\n`);
  const content = `<?xml version="1.0"?>
<!-- ${xml(manifest.remark, 'comment')} -->
<package format="3">
  <name>${manifest.name}</name>
  <version>${versionOf(manifest)}</version>
  <description>${xml(manifest.summary, 'element')}</description>
  <maintainer email="todo@example.com">TODO</maintainer>
  <license>${xml(licenseOf(manifest), 'element')}</license>

${blocks.join('')}  <export>
    <build_type>${manifest.buildType}</build_type>
  </export>
</package>
`;
  return { path: 'package.xml', content };
}
