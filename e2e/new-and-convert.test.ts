import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, user } from './support/catalog.ts';

test('new writes valid models, and never over a file', async () => {
  const { catalog, json, read, cwd } = user();
  for (const ros of ['1', '2']) {
    const paths = [];
    for (const [kind, name] of [
      ['message', 'dock_pose'],
      ['node', 'no'],
      ['system', 'robot'],
    ])
      paths.push((await json('new', kind, name, '--ros', ros, '--out', ros)).files[0].path);
    expect(await json('validate', ...paths)).toEqual({ findings: [] });
  }
  expect(read('2/dock_pose.yaml')).toContain('name: dock_pose_msgs\nros: 2\n\nmsgs:\n  DockPose:');
  const schema = /^# yaml-language-server: \$schema=(.*)/.exec(read('2/robot.yaml'))[1];
  expect(resolve(cwd, '2', schema)).toBe(join(ROOT, 'schemas/model.schema.json'));
  expect(await catalog('new', 'node', 'robot', '--out', '2')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is there already'),
  });
  expect(await catalog('new', 'node', '../x')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('cannot be the name'),
  });
});

test('convert goes to RosTooling and back to the same entry', async () => {
  const patrol = readFileSync(join(ROOT, 'docs/examples/patrol.yaml'), 'utf8');
  const { catalog, json, read } = user({
    'patrol.yaml': `${patrol}# Mine.\n`,
    'alone.rossystem': 's:\n  nodes:\n    t:\n      from: "turtlesim.turtlesim"\n',
    'bad.ros2': 'x:\n  artefacts:\n',
  });
  const there = await json('convert', 'patrol.yaml', '--out', 'there');
  expect(there.findings).toMatchObject([{ rule: 'convert', line: 37 }]);
  expect(await json('convert', ...there.files.map(({ path }) => path), '--out', 'back')).toEqual({
    files: [{ path: 'back/patrol.yaml' }],
    findings: [],
  });
  await catalog('add', 'patrol.yaml', '--catalog', 'a');
  await catalog('add', 'back/patrol.yaml', '--catalog', 'b');
  expect(read('b/ros2/patrol/0.1.0.yaml')).toBe(read('a/ros2/patrol/0.1.0.yaml'));
  expect((await catalog('convert', 'alone.rossystem')).stdout).toContain('from: turtlesim.turtlesim }');
  expect(await catalog('convert', 'bad.ros2')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('bad.ros2:2:3'),
  });
});
