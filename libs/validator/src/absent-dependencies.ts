import { packageReferences, showList, type Catalog, type Entry, type Finding } from '@roscatalog/models';
import { withoutLaunchFiles } from './systems/launch-files.ts';

/** ROS's own build tools and client libraries, which nearly every package needs and no model refers to. */
const PLUMBING =
  /^(ament_|rosidl_|rcl(cpp|py|$)|python3?-|(catkin|roscpp|rospy|message_generation|message_runtime|ros_environment)$)/;

export function absentFrom(catalog: Catalog, { dependencies = {}, ros }: Entry): string[] {
  const known = new Set(catalog.names(ros));
  return Object.keys(dependencies).filter((name) => !known.has(name) && !PLUMBING.test(name));
}

/**
 * One warning for all the dependencies that the catalog lacks but nothing in the entries uses. Most are
 * libraries, which have no model. Those that are used each get a warning of their own, from the rules.
 */
export function absentDependencies(entries: readonly Entry[], catalog: Catalog): Finding[] {
  const used = new Set(
    entries
      .map(withoutLaunchFiles)
      .flatMap(packageReferences)
      .map((reference) => reference.package),
  );
  const absent = entries.flatMap((entry) => absentFrom(catalog, entry)).filter((name) => !used.has(name));
  if (absent.length === 0) return [];
  const message = `dependencies that are not in the catalog: ${showList([...new Set(absent)].sort())}`;
  return [
    {
      rule: 'missing-dependency',
      severity: 'warning',
      message,
      hint: 'no model here needs them, so add them only if you want to, or to check the launch files that start their nodes',
    },
  ];
}
