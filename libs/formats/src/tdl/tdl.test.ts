import { Double } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { readTdl } from './read-tdl.ts';

const TEXT = `compositeTask Water(lat,lng):   // in the greenhouse
\ttask hold():
\t\tgoTo(lat,lng):
\t\tgrip(id="held", sync(1), args=("a, b)", "2")):
\ttask pour():
\t\ttilt(after("held")):

 robot Can:
\tPublishedData:
\t\tlevel: "tank/level"
\tsetup:
\t\timport time
\tsimpleAction tilt(degrees, slowly):

\t\tif slowly:
# not too fast
\t\t\ttime.sleep(1)  
\trosNode tank():
\t\timport rospy
\trosNode pumps("pump_node", "left", "--port 'a b'"):
\t\tParameters:
\t\t\tlimits:
\t\t\t flow: 2.0
`;

it('reads robots and composite tasks', () => {
  const { models, findings } = readTdl(TEXT, 'garden/Green House.tdl');
  const [can, tasks] = models.map(({ model }) => model);
  expect(findings).toEqual([]);
  expect(can).toMatchObject({
    name: 'can',
    dependencies: { pumps: '*' },
    artifacts: { tank: { script: 'import rospy\n' } },
    systems: {
      Can: {
        setup: 'import time\n',
        publishedData: { level: { topic: 'tank/level' } },
        simpleActions: {
          tilt: { arguments: ['degrees', 'slowly'], code: 'if slowly:\n# not too fast\n\ttime.sleep(1)\n' },
        },
        nodes: {
          tank: { from: 'can.tank' },
          left: {
            from: 'pumps.pump_node',
            args: ['--port', 'a b'],
            parameters: { limits: { flow: new Double(2) } },
          },
        },
      },
    },
  });
  expect(tasks).toEqual({
    name: 'green_house',
    tasks: {
      Water: {
        arguments: { lat: {}, lng: {} },
        parts: {
          hold: {
            steps: [
              { action: 'goTo', arguments: ['$(var lat)', '$(var lng)'] },
              { action: 'grip', id: 'held', sync: '1', arguments: ['a, b)', '2'] },
            ],
          },
          pour: { steps: [{ action: 'tilt', after: ['held'] }] },
        },
      },
    },
  });
  expect(
    models[0].places.find(['systems', 'Can', 'nodes', 'left', 'parameters', 'limits', 'flow']),
  ).toMatchObject({ line: 23, column: 11 });
});

it.each([
  ['after("held")', 'after(held)', 6, 'after takes text in quotes'],
  ['task pour()', 'task hold()', 5, 'hold is defined twice'],
  ['simpleAction tilt', 'simpleActoin tilt', 13, 'a robot has no simpleActoin'],
  ['"pump_node", "left", "--port \'a b\'"', '"pump_node"', 20, 'cannot read rosNode'],
  ['flow: 2.0', 'flow: [2.0', 23, 'not valid YAML'],
])('with %s as %s, has one fault', (right, wrong, line, words) => {
  expect(readTdl(TEXT.replace(right, wrong), 'a.tdl').findings).toMatchObject([
    { message: expect.stringContaining(words), at: { line: expect.closeTo(line, -0.4) } },
  ]);
});
