import { describe, expect, it } from 'vitest';
import { user } from './support/catalog.ts';

const MODEL = `name: patrol
version: 0.1.0
dependencies: { far: '*' }
artifacts:
  lidar:
    publishers:
      scan: { type: sensor_msgs/msg/LaserScan, qos: { profile: sensor_qos } }
    serviceservers:
      ~/reset: { type: std_srvs/srv/Empty }
    parameters:
      frame_id: { type: String, default: laser }
      rate: { type: Double, default: 10.0 }
  guard:
    subscribers:
      ranges: { type: sensor_msgs/msg/LaserScan }
systems:
  robot:
    arguments:
      side: { default: front, choices: [front, rear] }
      viewer: { default: 'false' }
    nodes:
      lidar: { from: patrol.lidar, namespace: $(var side), parameters: { rate: 5 } }
      guard: { from: patrol.guard, remap: { ranges: $(var side)/scan } }
      viewer: { from: far.viewer, if: $(var viewer) }
`;

const inspecting = () => user({ 'patrol.yaml': MODEL });

describe('inspect of a model', () => {
  it('gives the names and values that the arguments lead to', async () => {
    const running = await inspecting().json('inspect', 'patrol.yaml', 'side:=rear');
    expect(running.arguments).toEqual({ side: 'rear', viewer: 'false' });
    expect(running.topics).toEqual([
      {
        name: '/rear/scan',
        types: ['sensor_msgs/msg/LaserScan'],
        publishers: ['/rear/lidar'],
        subscribers: ['/guard'],
      },
    ]);
    expect(running.services).toMatchObject([{ name: '/rear/lidar/reset', serviceclients: [] }]);
    expect(running.nodes.find(({ name }) => name === '/rear/lidar').parameters).toEqual({
      frame_id: { value: 'laser', from: 'default' },
      rate: { value: 5, from: 'system' },
    });
    expect(running.unknown).toEqual([]);
  });

  it('shows one node of a stored system, and says what is not known', async () => {
    const { catalog } = inspecting();
    await catalog('add', 'patrol.yaml');
    const { stdout, code } = await catalog('inspect', 'patrol/robot', 'viewer:=true', '--node', 'guard');
    expect(code).toBe(0);
    expect(stdout).toMatch(/subscriber +\/guard +remapped from ranges/);
    expect(stdout).toMatch(/far\/viewer +has no model/);
    expect(stdout).not.toContain('reset');
  });

  it.each(['mermaid', 'plantuml'])('draws it in %s', async (language) => {
    const { stdout } = await inspecting().catalog('inspect', 'patrol.yaml', 'side:=rear', '--draw', language);
    expect(stdout).toContain('rear');
    expect(stdout).not.toContain('front');
  });

  it.each([
    [['patrol.yaml', 'sid:=rear'], 'did you mean side?'],
    [['patrol.yaml', 'side:=starboard'], 'choose from front, rear'],
    [['patrol.yaml', '--node', 'gaurd'], 'did you mean /guard?'],
    [['patrol.yaml', '--system', 'robt'], 'did you mean robot?'],
    [['std_msgs/msg/String'], 'not a system'],
    [['gone.launch.py'], 'does not exist'],
    [['side:=rear'], 'no system to read'],
  ])('refuses %j', async (words, message) => {
    expect(await inspecting().catalog('inspect', ...words)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
