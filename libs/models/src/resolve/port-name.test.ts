import { expect, it } from 'vitest';
import { catalogOf, findArtifacts } from '../catalog.ts';
import { resolve } from './resolve.ts';

const type = 'std_msgs/msg/String';
const artifacts = {
  camera: {
    publishers: {
      'front/image': { type, nameFrom: '$(param camera)/image' },
      '*/info': { type, nameFrom: '$(param rig/name)/info' },
      '*': { type },
      '* (2)': { type },
    },
    parameters: { camera: { type: 'String', default: 'front' }, 'rig/name': { type: 'String' } },
  },
  viewer: { subscribers: { in: { type, otherTypes: ['a/msg/B'] } } },
};

function graphOf(camera, rest = {}, ros = 2) {
  const system = { nodes: { c: { from: 'p.camera', ...camera }, v: { from: 'p.viewer' } }, ...rest };
  const entry = { name: 'p', version: '1.0.0', ros, artifacts };
  return resolve({ entry, name: 's', system }, new Map(), catalogOf([]));
}
const namesIn = (graph) => graph.channels.map(({ name }) => name);

it('names a port by its parameters: as the system sets them, or else their defaults', () => {
  expect(namesIn(graphOf({}))).toEqual(['/*', '/*', '/*/info', '/front/image', '/in']);
  expect(namesIn(graphOf({ parameters: { camera: 'rear', 'rig/name': '/rig' } }))).toEqual([
    '/*',
    '/*',
    '/in',
    '/rear/image',
    '/rig/info',
  ]);
});

it.each([{ '~rig/name': 'a' }, { rig: { name: 'a' } }])('takes %j for a ROS 1 parameter', (parameters) => {
  expect(namesIn(graphOf({ parameters }, {}, 1))).toContain('/a/info');
});

it.each(['front/image', 'rear/image'])('remaps the name that the code uses, when called %s', (port) => {
  const parameters = { camera: 'rear' };
  const renamed = graphOf({ parameters, interfaces: { publishers: { picture: port } } });
  expect([...renamed.nodes[0].remap]).toEqual([['rear/image', 'picture']]);
  const connected = graphOf({ parameters }, { connections: [{ from: `c/${port}`, to: 'v/in' }] });
  expect([...connected.nodes[1].remap]).toEqual([['in', 'rear/image']]);
});

it('remaps no unknown name, but one that an interface spells out', () => {
  const { nodes } = graphOf({ interfaces: { publishers: { a: '* (2)', b: 'depth' } } });
  expect([...nodes[0].remap]).toEqual([['depth', 'b']]);
});

it("prefers a person's model of a node to what was read from its code", () => {
  const source = { name: 'p', version: '1.0.0', ros: 2, buildType: 'ament_cmake' };
  const catalog = catalogOf([
    { ...source, artifacts: { a: { at: 'a.cpp:1' }, b: { at: 'b.cpp:1' } } },
    { name: 'p', version: '0.0.0', ros: 2, artifacts: { a: {} } },
  ]);
  const versionOf = (from) => findArtifacts(from, { name: 'q', ros: 2 }, catalog)[0].entry.version;
  expect([versionOf('p.a'), versionOf('p.b')]).toEqual(['0.0.0', '1.0.0']);
});

it.each([
  [{}, ['/c/cloud', '/c/ping']],
  [{ name: 'eye', namespace: 'head' }, ['/head/eye/cloud', '/head/eye/ping']],
])("names a port by its node's name and namespace, with %j", (node, names) => {
  const publishers = {
    'camera/ping': { type, nameFrom: '$(node)/ping' },
    '/camera/cloud': { type, nameFrom: '$(namespace)/$(node)/cloud' },
  };
  const entry = { name: 'p', version: '1.0.0', ros: 2, artifacts: { camera: { publishers } } };
  const system = { nodes: { c: { from: 'p.camera', ...node } } };
  expect(namesIn(resolve({ entry, name: 's', system }, new Map(), catalogOf([])))).toEqual(names);
});
