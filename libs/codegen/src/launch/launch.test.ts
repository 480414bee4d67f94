import { catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { generate } from '../generate.ts';

// Nodes as they are read from code. e2e/real-tools.test.ts runs such files on the real ROS.

const type = 'std_msgs/msg/String';
const artifacts = {
  vague: {
    node: '*',
    publishers: { '* (2)': { type }, '*/image': { type: '*' }, out: { type } },
    parameters: {
      '*.gain': { type: 'Integer', default: 1 },
      'map\n--': { type: 'String' },
      port: { type: 'String', default: 'usb', readOnly: true },
    },
  },
  sink: { subscribers: { in: { type } } },
  twins: { node: '*' },
  twin: { node: 'twin', executable: 'twins', lifecycle: true },
  Filter: { node: '*', executable: null, plugin: 'p/Filter' },
  server: { node: 'server', lifecycle: true },
  manager: { serviceclients: { '*/change_state': { type: 'lifecycle_msgs/srv/ChangeState' } } },
};

function generated(subject, ros = 2, target = 'launch') {
  const entry = { name: 'p', version: '1.0.0', ros, artifacts };
  const { files, findings } = generate(target, { entry, ...subject }, catalogOf([]));
  return { text: files[0].content, warnings: findings.map(({ message }) => message) };
}
const node = (name, ...rest) => generated({ kind: 'node', name, artifact: artifacts[name] }, ...rest);
const system = (body, ros) => generated({ kind: 'system', name: 's', system: body }, ros);

it.each([1, 2])("a node's ROS %i file has no unknown name, and says what it leaves out", (ros) => {
  const { text, warnings } = node('vague', ros);
  expect([text.includes('*'), warnings]).toEqual([false, []]);
  expect(text).toMatch(
    /no default is known:\n[ #]+map --? \(String\)\n[ #]+Not listed: 3 ports or parameters/,
  );
  expect(text).toMatch(/['"]port['"].*['"]usb['"]/);
});

it('a node of unknown name keeps it in ROS 2, and takes that of its artifact in ROS 1', () => {
  expect(node('twins').text).not.toMatch(/name=|__node/);
  expect(node('Filter', 1).text).toContain('args="standalone p/Filter" name="Filter"');
});

it("a system's file leaves out each unknown name, with a warning", () => {
  const { text, warnings } = system({
    nodes: {
      v: { from: 'p.vague', remap: { '*/image': 'image' }, parameters: { '*.gain': 2 } },
      s: { from: 'p.sink' },
      t: { from: 'p.twins' },
      lost: { from: 'p.sink', namespace: '*' },
    },
    connections: [{ from: 'v/* (2)', to: 's/in' }],
  });
  expect(text).not.toContain('*');
  expect(warnings).toEqual([
    'lost is left out, because its name or namespace is not known',
    'v/* (2) is not connected to s/in: the name of one is not known',
    "v's parameter *.gain is left out",
    "v's remapping of */image to image is left out",
    expect.stringContaining('t keeps the name that its code gives it'),
  ]);
});

it('a lifecycle node is brought up, unless the system has a manager for that', () => {
  const autostart = ({ text }) => /'autostart',\s+default_value='(\w+)'/.exec(text)?.[1];
  const nodes = { a: { from: 'p.server' } };
  expect(node('server').text).toContain('*bring_up(LifecycleNode(');
  expect(autostart(system({ nodes }))).toBe('true');
  expect(autostart(system({ nodes: { ...nodes, m: { from: 'p.manager' } } }))).toBe('false');
  expect(node('twin').warnings).toEqual([expect.stringContaining('starts unconfigured')]);
});

it('a diagram says what is unknown, and marks a lifecycle node', () => {
  const { text } = node('vague', 2, 'plantuml');
  expect(text).toContain('component "<b>vague</b>');
  expect(text).toContain('"<b><i>unknown name</i></b>');
  expect(text).toContain('<U+002A>/image</b>\\n<size:11><i>unknown type</i>');
  expect(node('server', 2, 'plantuml').text).toContain('as self <<lifecycle>>');
});
