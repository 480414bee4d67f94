import { DOCKING, packageXml } from './samples.ts';

/** The files that make DOCKING a release, perhaps with more lines in its message. */
export function release(version: string, moreFields = '') {
  return {
    ...DOCKING,
    'dock_msgs/package.xml': packageXml('dock_msgs', version, 'ament_cmake', ['std_msgs']),
    'dock_msgs/msg/Dock.msg': DOCKING['dock_msgs/msg/Dock.msg'] + moreFields,
    'dock_finder/package.xml': packageXml('dock_finder', version, 'ament_cmake', [
      'dock_msgs',
      'sensor_msgs',
    ]),
  };
}

/** A repository's files, for one package with one message. */
export function messages(name: string, version = '1.0.0', fields = 'bool on\n') {
  return { [`${name}/package.xml`]: packageXml(name, version), [`${name}/msg/State.msg`]: fields };
}

export function listing(...sources: object[]) {
  return {
    'catalog/catalog.yaml': `format: 1\nsources:\n${sources.map((each) => `  - ${JSON.stringify(each)}\n`).join('')}`,
  };
}

/** A user's own package, whose node listens to DOCKING's. */
export const ROBOT = `name: robot
version: 0.1.0
ros: 2
artifacts:
  driver:
    subscribers:
      goal: { type: dock_msgs/msg/Dock }
systems:
  docking:
    nodes:
      finder: { from: dock_finder.finder }
      driver: { from: robot.driver }
    connections:
      - { from: finder/dock, to: driver/goal }
`;
