import { Double } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { readCommandLine } from './read-command-line.ts';
import { readLiveGraph } from './read-live-graph.ts';

const port = (name: string, type: unknown = 'p/T') => ({ kind: 'publishers', name, type, qos: {} });
const node = (name: string, ports = []) => ({ name, status: 'answered', ports });

it('leaves out names that would not stay names, and keeps values exact', () => {
  const nodes = [
    node('/n', [port('/a', '../x'), port('/$(env X)'), port('/b/goal', 'p/GoActionGoal')]),
    node('/../up'),
  ];
  const values = [
    ['d', { double: '3.0' }],
    ['i', { integer: '9007199254740993' }],
    ['a.b', true],
  ];
  const server = {
    struct: [
      ['n', { struct: values }],
      ['run_id', 'x'],
      ['g', { double: 'inf' }],
    ],
  };
  const { graph, findings } = readLiveGraph(JSON.stringify({ nodes, server }), 1);
  expect(graph.nodes.map(({ ports }) => ports.map(({ name, type }) => `${name} ${type}`))).toEqual([
    ['/a *', '/b/goal p/msg/GoActionGoal'],
  ]);
  expect([...graph.nodes[0].parameters].map(([name, { value }]) => [name, value])).toEqual([
    ['d', new Double(3)],
    ['i', 9007199254740993n],
  ]);
  expect([...graph.globalParameters]).toEqual([['/g', new Double(Infinity)]]);
  expect(findings.map(({ rule }) => rule)).toEqual(['live-name', 'live-name', 'live-name']);
});

it("reads ROS 2's command line", () => {
  const words =
    '-v --ros-args -r n:__node:=m -r a:=b -r a:=c -r rostopic://t:=u -p x.y:=1 --params-file f -- 2'.split(
      ' ',
    );
  expect(readCommandLine({ package: '../p', executable: 'e', words }, 2)).toMatchObject({
    package: undefined,
    name: 'm',
    remap: new Map([
      ['a', 'b'],
      ['t', 'u'],
    ]),
    given: new Set(['x.y']),
    args: ['-v', '2'],
  });
});
