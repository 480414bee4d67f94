import { describe, expect, it } from 'vitest';
import { Company } from '../company.ts';
import { isIec61499, readIec61499 } from './read-iec61499.ts';

const fb = (name, type, values = {}) =>
  `<FB Name="${name}" Type="${type}">${Object.entries(values)
    .map(([pin, value]) => `<Parameter Name="${pin}" Value="${value.replaceAll('"', '&quot;')}"/>`)
    .join('')}</FB>`;
const wire = (from, to) =>
  `<DataConnections><Connection Source="${from}" Destination="${to}"/></DataConnections>`;
const system = (...lines) =>
  `<System Name="Press Line"><Application Name="A"><SubAppNetwork>\n${lines.join('\n')}\n</SubAppNetwork></Application></System>`;
const composite = (name, inside, inputs = '') =>
  `<FBType Name="${name}"><InterfaceList><InputVars>${inputs}</InputVars></InterfaceList><FBNetwork>${inside}</FBNetwork></FBType>`;

/** Reads the first file. */
function read(files) {
  const texts = Object.entries(files).map(([path, text]) => ({
    file: path,
    path,
    text,
    packageName: () => undefined,
  }));
  const reading = readIec61499(texts[0].text, texts[0].file, new Company(texts));
  const { node, ...ports } = Object.values(reading.models[0]?.model.artifacts ?? {})[0] ?? {};
  return {
    ...reading,
    node,
    ports,
    said: reading.findings.map(({ at, message }) => `${at.line}: ${message}`),
  };
}
const FORCE = { '/force': { type: 'std_msgs/msg/Float64' } };
const ID = '"ros[/force:std_msgs/Float64]"';

describe('a block', () => {
  it.each([
    ['PUBLISH_1', { ID }, { publishers: FORCE }],
    ['iec61499::net::subscribe_1', { id: `WSTRING#${ID}` }, { subscribers: FORCE }],
    ['SUBSCRIBE_1', { ID: 'ros[/force:std_msgs/Float64]' }, { subscribers: FORCE }],
    ['PUBLISH_0', { ID: '"ros[tick]"' }, { publishers: { tick: { type: 'std_msgs/msg/Empty' } } }],
    ['ROS_SUB_force', { ID }, { subscribers: FORCE }],
    [
      'TRIGGER_SERVICE_SERVER',
      { NAMESPACE: "'/press'", SRVNAME: "'stop'" },
      { serviceservers: { '/press/stop': { type: 'std_srvs/srv/Trigger' } } },
    ],
    [
      'EXECUTE_ACTION_CLIENT',
      { ACTIONMSGNAME: "'lift'" },
      { actionclients: { lift: { type: 'reapp_msgs/action/Execute' } } },
    ],
  ])('%s with %o is a port', (type, values, ports) => {
    expect(read({ 'a.sys': system(fb('B', type, values)) })).toMatchObject({ ports, said: [] });
  });

  it.each([
    ['PUBLISH_1', { ID: '"ros[/a:Float64]"' }, 'has an ID with no valid type'],
    ['PUBLISH_1', { ID: '"ros[/a:std_msgs/Bool"' }, 'has an ID that names no topic'],
    ['PUBLISH_2', { ID }, 'has more values than FORTE carries to ROS'],
    ['CLIENT_1', { ID }, 'is of a type that FORTE does not connect to ROS'],
    ['Sender', { ID }, 'is a Sender, which is not known'],
    ['ROS_CLIENT_press_Lift', { SRVNAME: "'lift'" }, 'has no known ROS type'],
  ])('%s with %o is a warning', (type, values, fault) => {
    const { said } = read({ 'a.sys': system(fb('Good', 'PUBLISH_1', { ID }), fb('B', type, values)) });
    expect(said).toEqual([`3: the block B ${fault}`]);
  });

  it('leaves the node partial if its ID is computed', () => {
    const text = system(fb('A', 'PUBLISH_1', { ID }), fb('B', 'PUBLISH_1', { ID }), wire('Join.OUT', 'B.ID'));
    expect(read({ 'a.sys': text }).ports).toEqual({ publishers: FORCE, partial: true });
  });
});

describe('a composite', () => {
  const sender = (topic) =>
    composite(
      'Sender',
      fb('P', 'PUBLISH_1') + wire('Topic', 'P.ID'),
      `<VarDeclaration Name="TOPIC" InitialValue="&quot;ros[${topic}:std_msgs/Bool]&quot;"/>`,
    );
  const files = {
    'cell/a.sys': system(fb('One', 'SENDER'), fb('Two', 'Sender', { TOPIC: ID })),
    'other/Sender.fbt': sender('/far'),
    'cell/lib/Sender.fbt': sender('/near'),
  };

  it("hands its inputs on, and is the nearest project's", () => {
    const { ports, models } = read(files);
    expect(ports).toEqual({ publishers: { '/near': { type: 'std_msgs/msg/Bool' }, ...FORCE } });
    expect(models[0].model).toMatchObject({ name: 'press_line', ros: 1 });
    expect(models[0].places.find(['artifacts', 'press_line', 'publishers', '/force']).line).toBe(3);
  });

  it('is a node only if no other file uses it', () => {
    expect(read({ 'cell/lib/Sender.fbt': '', ...files })).toMatchObject({ models: [], isPart: true });
    expect(Object.keys(read({ 'other/Sender.fbt': '', ...files }).ports.publishers)).toEqual(['/far']);
  });

  it('may not hold itself, or multiply without end', () => {
    expect(read({ 'A.fbt': composite('A', fb('X', 'A')) }).said).toEqual(['1: A holds itself']);
    const doubling = Array.from({ length: 40 }, (_, level) => [
      `T${level}.fbt`,
      composite(`T${level}`, fb('X', `T${level + 1}`) + fb('Y', `T${level + 1}`)),
    ]);
    expect(read(Object.fromEntries(doubling)).said[0]).toContain('more than 100000 blocks');
  });
});

it('takes a file without ROS for no model, and says why to whoever names it', () => {
  const text = system(fb('B', 'PUBLISH_1', { ID: '"239.0.0.1:61000"' }));
  expect([text, 'FILES=40', system(fb('B', 'PUBLISH_1', { ID }))].map(isIec61499)).toEqual([
    'maybe',
    false,
    true,
  ]);
  expect(read({ 'a.sys': text }).said).toEqual(['1: this has no block that talks to ROS']);
  expect(read({ 'a.sys': system('<FB>') }).said[0]).toMatch(/^3: not valid XML/);
});
