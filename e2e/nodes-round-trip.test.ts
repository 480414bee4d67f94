import { join } from 'node:path';
import { generate } from '@roscatalog/codegen';
import { extract } from '@roscatalog/extract';
import { isBuiltInParameter, isUnknown, policiesOf, portsOf, treeOf } from '@roscatalog/models';
import { openCatalog } from '@roscatalog/registry';
import { describe, expect, it } from 'vitest';
import { queueOf } from '../libs/codegen/src/node/qos.ts';
import { GRAMMARS } from '../libs/extract/src/nodes/idioms/sample.ts';
import { ROOT, user } from './support/catalog.ts';
import { writeFiles } from './support/scratch.ts';

const BUNDLED = join(ROOT, 'catalog');
const catalog = openCatalog(BUNDLED, BUNDLED).all;

const ENTRIES = [
  ...'map_server tf2_ros turtlesim rospy_tutorials turtlebot3_example'.split(' ').map((name) => [name, 1]),
  ...[
    'action_tutorials_cpp',
    'apriltag_ros',
    'lifecycle',
    'lifecycle_py',
    'joy',
    'image_tools',
    'nav2_amcl',
    'nav2_map_server',
    'turtlesim',
    'robot_state_publisher',
    'teleop_twist_joy',
    'tf2_ros',
    'diagnostic_aggregator',
    'laser_filters',
    'quality_of_service_demo_cpp',
  ].map((name) => [name, 2]),
];

const knownPartOf = (qos = {}) =>
  Object.fromEntries(Object.entries(qos).filter(([, policy]) => policy !== '*'));

/** What is known of a node. A port that states no QoS has ROS's usual one. */
function factsOf(artifact, ros) {
  const ports = portsOf(artifact)
    .filter(({ name, type }) => !isUnknown(name) && !isUnknown(type))
    .map(({ kind, name, type, nameFrom, qos }) => [
      `${kind} ${name}`,
      {
        type,
        // A generated node names each port by itself, where a library may name one after another's remapping.
        nameFrom: /\$\((remapped|sibling) /.test(nameFrom ?? '') ? undefined : nameFrom,
        qos: ros === 2 ? policiesOf(knownPartOf(qos)) : queueOf(qos).size,
        isLatched: kind === 'publishers' && queueOf(qos).isLatched,
      },
    ]);
  const parameters = Object.entries(artifact.parameters ?? {})
    .filter(([name]) => !isUnknown(name) && !(ros === 2 && isBuiltInParameter(name)))
    .map(([name, { type, default: value, range, readOnly }]) => [
      name,
      { type, value, ...(ros === 2 && { range, readOnly }) },
    ]);
  return {
    lifecycle: artifact.lifecycle,
    ports: Object.fromEntries(ports),
    parameters: Object.fromEntries(parameters),
  };
}

describe.for(['cpp', 'python'])('extracting nodes that were generated in %s', (language) => {
  it.for(ENTRIES)('gives back the ports and parameters of %s for ROS %i', async ([name, ros]) => {
    const [entry] = catalog.versions(name, ros);
    const { files } = generate('node', { kind: 'package', entry }, catalog, new Map(), { language });
    const tree = treeOf(Object.fromEntries(files.map(({ path, content }) => [path, content])));
    const { drafts } = await extract(tree, { grammars: GRAMMARS });
    const all = ({ artifacts = {} }) =>
      Object.fromEntries(Object.entries(artifacts).map(([key, artifact]) => [key, factsOf(artifact, ros)]));
    expect(all(drafts[0].model)).toEqual(all(entry));
  });
});

it.for([
  ['cpp', 'src/n.cpp', 'include/p/n_base.hpp'],
  ['python', 'p/n.py', 'p/n_base.py'],
])(
  "generating again in %s keeps the user's edits, and says what they lack",
  async ([language, subclass, base]) => {
    const model = (ports) =>
      `name: p\nartifacts:\n  n:\n    subscribers: { in: { type: std_msgs/msg/String }${ports} }\n`;
    const { catalog, cwd, read } = user({ 'p.yaml': model('') });
    const again = (...more) =>
      catalog('generate', 'node', 'p.yaml', '--language', language, '--out', 'out', ...more);
    await again();
    const mine = {
      [`out/${subclass}`]: 'mine\n',
      'out/package.xml': read('out/package.xml').replace('TODO', 'Me'),
    };
    writeFiles(cwd, mine);
    expect(await again()).toMatchObject({ code: 0, stderr: '' });

    writeFiles(cwd, { 'p.yaml': model(', scan: { type: sensor_msgs/msg/LaserScan }') });
    expect(await again('--force')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/add <(exec_)?depend>sensor_msgs</),
    });
    expect(Object.keys(mine).map(read)).toEqual(Object.values(mine));
    expect(read(`out/${base}`)).toContain('on_scan');
  },
);
