import { compareText } from '@roscatalog/models';
import type { BUILD_TYPES, GeneratedFile } from '../generator.ts';
import { xml } from '../quote/roslaunch-xml.ts';
import type { PlannedPackage } from './plan-package.ts';

export type BuildType = (typeof BUILD_TYPES)[number] | 'catkin';

export function versionOf({ entry }: PlannedPackage): string {
  return entry.version.replace(/\+.*/, '').replace(/\b0+(?=\d)/g, '');
}

export function summaryOf({ entry, systems }: PlannedPackage): string {
  const [only, more] = systems;
  const written = (more ? undefined : only?.subject.system.description) ?? '';
  const names = systems.map(({ subject }) => subject.name).join(', ');
  return (
    written.replace(/[\s\p{C}]+/gu, ' ').trim() ||
    `Launches ${names}, as ${entry.name} models ${more ? 'them' : 'it'}.`
  );
}

export function licenseOf({ entry }: PlannedPackage): string {
  return entry.license?.replace(/[\s\p{C}]+/gu, ' ').trim() || 'TODO';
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
  const dependencies = [...new Set([...launchersOf(planned, launchFiles), ...planned.launched])].sort(
    compareText,
  );
  const content = `<?xml version="1.0"?>
<!-- ${xml(provenance, 'comment')} -->
<package format="3">
  <name>${planned.name}</name>
  <version>${versionOf(planned)}</version>
  <description>${xml(summaryOf(planned), 'element')}</description>
  <maintainer email="todo@example.com">TODO</maintainer>
  <license>${xml(licenseOf(planned), 'element')}</license>
${buildType === 'ament_python' ? '' : `\n  <buildtool_depend>${buildType}</buildtool_depend>\n`}
${dependencies.map((name) => `  <exec_depend>${name}</exec_depend>\n`).join('')}
  <export>
    <build_type>${buildType}</build_type>
  </export>
</package>
`;
  return { path: 'package.xml', content };
}
