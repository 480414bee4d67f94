import { Double } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { readNodl } from './read-nodl.ts';

const read = (text) => readNodl(text, 'dock.nodl');

it('reads version 2', () => {
  const text = `nodl_version: 2
include: [{ ref: local://base.nodl.yaml }]
parameters:
  range: { type: double, default_value: 3 }
  key: { type: byte_array, default_value: [104, 105] }
subscriptions:
  - name: scan
    type: sensor_msgs/LaserScan
    qos: { history: KEEP_LAST, depth: 5, reliability: BEST_EFFORT, durability: SYSTEM_DEFAULT }
action_servers:
  - { name: ~/dock, type: dock/action/Dock, description: Docks. }`;
  const qos = { history: 'keep_last', depth: 5, reliability: 'best_effort', durability: 'system_default' };
  const artifact = {
    at: '1',
    parameters: {
      range: { type: 'Double', default: new Double(3), at: '4' },
      key: { type: 'Base64', default: 'aGk=', at: '5' },
    },
    subscribers: { scan: { type: 'sensor_msgs/msg/LaserScan', qos, at: '7' } },
    actionservers: { '~/dock': { type: 'dock/action/Dock', description: 'Docks.', at: '11' } },
  };
  expect(read(text)).toEqual({ nodes: [{ artifact, includes: ['local://base.nodl.yaml'] }], findings: [] });
});

it('reads version 2 as JSON', () => {
  const { nodes } = read('{"nodl_version":2,\n\t"service_clients":[{"name":"a","type":"b/C"}]}');
  expect(nodes[0].artifact.serviceclients).toEqual({ a: { type: 'b/srv/C', at: '2' } });
});

it('reads both spellings of version 1', () => {
  const text = `<interface version="1">
    <node name="finder" executable="find">
      <parameter name="rate" type="int"/>
      <service name="reset" type="std_srvs/srv/Empty" role="both"/>
      <topic name="pose" type="dock/Pose" publisher="true"><qos depth="1" reliability=""/></topic>
    </node>
  </interface>`;
  const reset = { type: 'std_srvs/srv/Empty', at: '4' };
  const artifact = {
    node: 'finder',
    at: '2',
    parameters: { rate: { type: 'Integer', at: '3' } },
    serviceservers: { reset },
    serviceclients: { reset },
    publishers: { pose: { type: 'dock/msg/Pose', qos: { depth: 1 }, at: '5' } },
  };
  expect(read(text)).toEqual({ nodes: [{ executable: 'find', artifact, includes: [] }], findings: [] });
});

it.each([
  ['nodl_version: 3', 1, 'expected nodl_version: 2'],
  ['nodl_version: 2\nsubscribers: []', 2, 'no key subscribers'],
  ['nodl_version: 2\npublishers: { a: b }', 2, 'not a list'],
  ['nodl_version: 2\npublishers:\n  - { name: a, type: b/srv/C }', 3, 'no valid type'],
  ['<interface>\n<node><topic name="a" type="b/C"/></node></interface>', 2, 'no valid role'],
  ['<launch/>', 1, 'expected an <interface>'],
  ['<interface>\n<node></interface>', 2, 'not valid XML'],
])('explains %j', (text, line, message) => {
  expect(read(text).findings).toMatchObject([
    { at: { line }, message: expect.stringContaining(message), hint: expect.any(String) },
  ]);
});
