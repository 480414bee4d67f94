import type { RosVersion } from '@roscatalog/models';
import type { Library } from '../ros/library.ts';
import { baseClassRows } from './base-class-rows.ts';
import { filters } from './filters/index.ts';
import type { Framework, PluginKind } from './framework.ts';
import { moveit } from './moveit/index.ts';
import { nav2 } from './nav2/index.ts';
import { pointCloudTransport } from './point-cloud-transport/index.ts';
import { rosControl } from './ros-control/index.ts';
import { ros1Navigation } from './ros1-navigation/index.ts';
import { ros2Control } from './ros2-control/index.ts';
import { dottedName, wordsOf } from './row-helpers.ts';
import { rviz } from './rviz/index.ts';

const FRAMEWORKS: readonly Framework[] = [
  filters,
  moveit,
  nav2,
  pointCloudTransport,
  rosControl,
  ros1Navigation,
  ros2Control,
  rviz,
].flat();

export const FRAMEWORK_LIBRARIES: Library[] = FRAMEWORKS.flatMap(
  ({ ros, baseClasses = [], libraries = [] }) =>
    [{ isStandIn: true, rows: baseClasses.flatMap(baseClassRows) }, ...libraries].map((library): Library => ({
      ros,
      language: 'cpp',
      ...library,
    })),
);

const isAmong = (names: string, type: string): boolean =>
  wordsOf(names).some((each) => dottedName(each) === dottedName(type));

/** Undefined for a base class of no known framework. */
export function kindOf(base: string, ros: RosVersion): PluginKind | undefined {
  return FRAMEWORKS.filter((each) => each.ros === ros)
    .flatMap(({ kinds }) => kinds)
    .find(({ bases }) => isAmong(bases, base));
}

/** Whether rows say all that this class does for a plugin that derives from it. */
export function isDescribedBase(type: string, ros: RosVersion): boolean {
  return (
    kindOf(type, ros) !== undefined ||
    FRAMEWORKS.some(
      (each) => each.ros === ros && each.baseClasses?.some(({ classes }) => isAmong(classes, type)),
    )
  );
}
