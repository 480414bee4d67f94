import { SAFE_NAMES, isRobot, parseTypeName, portsOf } from '@roscatalog/models';
import type { PlannedPackage } from '../package/plan-package.ts';
import { hasRobots } from './programs.ts';

const RUNTIME_NEEDS = {
  1: ['genpy', 'rosgraph', 'rospy', 'std_msgs'],
  2: ['rclpy', 'rosidl_runtime_py', 'std_msgs'],
};

/** Only these imports are sure to name a ROS package. */
const INTERFACE_IMPORT = /^[ \t]*(?:from|import)[ \t]+(\w+)\.(?:msg|srv|action)\b/gm;

/** The packages that the executor and the model's code need. */
export function dependenciesOfRobots({ name, entry, systems, programs }: PlannedPackage): string[] {
  if (!hasRobots(systems)) return [];
  const robots = systems.map(({ subject }) => subject.system).filter(isRobot);
  const code = [
    ...programs.map(({ script }) => script),
    ...robots.flatMap(({ setup = '', simpleActions = {} }) => [
      setup,
      ...Object.values(simpleActions).map((action) => action.code),
    ]),
  ];
  const types = [
    ...programs.flatMap(({ found }) => portsOf(found.artifact).map(({ type }) => type)),
    ...robots.flatMap(({ publishedData = {} }) =>
      Object.values(publishedData).flatMap(({ type }) => type ?? []),
    ),
  ];
  return [
    ...RUNTIME_NEEDS[entry.ros],
    ...code.flatMap((text) => [...text.matchAll(INTERFACE_IMPORT)].map(([, each = '']) => each)),
    ...types.flatMap((type) => parseTypeName(type)?.package ?? []),
  ].filter((each) => each !== name && SAFE_NAMES.package.test(each));
}
