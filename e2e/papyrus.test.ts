import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PATHS, SAMPLES } from '../libs/formats/src/papyrus/testing/samples.ts';
import { execute, user } from './support/catalog.ts';
import { needsRos2 } from './support/needs.ts';

const FILES = Object.values(PATHS);
const MANIFEST =
  '<package format="3"><name>irrigation</name><version>1.2.0</version><buildtool_depend>ament_cmake</buildtool_depend></package>';

it('reads the same from a Git repository as from its files', async () => {
  const me = user({ ...SAMPLES, 'Pump/package.xml': MANIFEST });
  const added = await me.script(
    'git init -q . && git add . && git -c user.name=a -c user.email=a@example.org commit -qm a && catalog add .',
  );
  expect(added.code, added.all).toBe(0);
  const { watering, irrigation } = await me.entries();
  expect(irrigation.artifacts.Pump.activities.tick.period).toBe(0.25);
  expect(watering.systems.Watering.nodes.pump.from).toBe('irrigation.Pump');

  const [stored, direct] = await Promise.all([
    me.json('generate', 'launch', 'watering/Watering'),
    me.json('generate', 'launch', ...FILES),
  ]);
  const text = stored.files.map(({ content }) => content).join('');
  expect(text).toContain("('state', 'bed')");
  expect(text).toMatch(/dose'?: 5\.0/);
  expect(direct.files).toContainEqual(stored.files[0]);
});

it('converts to YAML that is valid', async () => {
  const me = user(SAMPLES);
  const converted = await me.catalog('convert', ...FILES, '--out', 'yaml');
  expect([converted.code, converted.stderr]).toEqual([0, '']);
  const checked = await me.catalog('validate', 'yaml');
  expect(checked.code, checked.all).toBe(0);
  expect(me.read('yaml/pump.yaml')).toMatch(/default: 2\.0/);
});

it('opens no file that a model names', async () => {
  const { code, all } = await user(SAMPLES).catalog('generate', 'launch', PATHS.system);
  expect(code).toBe(1);
  expect(all).toMatch(/Watering.system.uml:6:\d+ +error +papyrus +the component of pump is not known/);
});

it('generates a launch file that ROS 2 loads', async (context) => {
  needsRos2(context);
  const me = user(SAMPLES);
  await me.catalog('generate', 'launch', ...FILES, '--out', 'out');
  const file = join(me.cwd, 'out/Watering.launch.py');
  const { code, all } = await execute('ros2', ['launch', '--print', file], me.cwd, {
    ...process.env,
    ROS_LOCALHOST_ONLY: '1',
  });
  expect(code, all).toBe(0);
  expect(all).toMatch(/'Probe'[^]*'Pump'/);
});
