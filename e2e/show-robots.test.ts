import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, user } from './support/catalog.ts';

it('shows and finds robots and tasks', async () => {
  const { catalog } = user({});
  await catalog('add', join(ROOT, 'docs/examples/fleet.yaml'), '--catalog', 'catalog');
  const [fleet, scout, deliver, json, found, launch] = await Promise.all([
    catalog('show', 'fleet'),
    catalog('show', 'fleet/scout'),
    catalog('show', 'fleet/deliver'),
    catalog('show', 'fleet/task/inspect', '--json'),
    catalog('search', 'open_door', '--json'),
    catalog('generate', 'launch', 'fleet/deliver'),
  ]);
  expect(fleet.stdout).toMatch(/Robots\n +porter[^]*Tasks\n +deliver +2 parts, 4 steps/);
  expect(scout.stdout).toMatch(/ROS 2 robot[^]*radius +18 cm[^]*go_to\(room\)[^]*data of charge/);
  expect(deliver.stdout).toMatch(/Requirements of carry\n +payload +at least 5000 g[^]*after opened/);
  expect(JSON.parse(json.stdout)).toMatchObject({ kind: 'task', steps: [{ action: 'go_to' }] });
  expect(JSON.parse(found.stdout).results).toMatchObject([
    { kind: 'robot', name: 'fleet/scout' },
    { kind: 'task', name: 'fleet/deliver' },
  ]);
  expect(launch.stderr).toContain('fleet/deliver is a task');
});
