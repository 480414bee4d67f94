import { join } from 'node:path';
import { expect, it } from 'vitest';
import { user } from './support/catalog.ts';
import { repository } from './support/git.ts';
import { writeFiles } from './support/scratch.ts';
import { messages, release } from './support/upstream.ts';

it('compares two distros, in which a nested type of another package has changed', async () => {
  const { catalog, json } = user();
  const { code, stdout } = await catalog('diff', 'sensor_msgs@humble', 'sensor_msgs@jazzy');
  expect([code, stdout]).toEqual([1, expect.stringMatching(/wire +msg\/Range +gains variance \(float32\)/)]);
  expect((await json('diff', '@humble', '@jazzy', '--package', 'moveit_msgs')).changes).toContainEqual(
    expect.objectContaining({ rule: 'nested-type-changed', class: 'wire', package: 'moveit_msgs' }),
  );
  expect(await catalog('diff', 'std_srvs@humble', 'std_srvs@jazzy')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('patch'),
  });
});

it('compares a working folder with its last commit, a ref, or a version', async () => {
  const { cwd, catalog, json } = user();
  const repo = repository(release('1.0.0'), join(cwd, 'src'));
  await catalog('add', 'src');
  expect((await catalog('diff', 'src')).stdout).toContain('No change of interface in 2 packages.');
  repo.git('tag', 'v1');
  repo.commit({ 'dock_msgs/msg/Extra.msg': 'bool on\n' });
  writeFiles(repo.folder, release('1.0.0', 'bool free\n'));

  const rulesOf = async (...sides) => (await json('diff', ...sides)).changes.map(({ rule }) => rule);
  expect(await rulesOf('src')).toEqual(['port-type-changed', 'type-changed']);
  expect(await rulesOf('v1', 'src/dock_msgs')).toEqual(['type-changed', 'type-added']);
  expect(await rulesOf('src/dock_msgs', '--ref', 'v1')).toEqual(['type-changed', 'type-added']);
  expect(await rulesOf('src:v1', 'src:main')).toEqual(['type-added']);
  expect(await rulesOf('src:HEAD~1', 'src:main^0')).toEqual(['type-added']);
  expect(await json('diff', 'dock_msgs@1.0.0', 'src')).toMatchObject({
    packages: [{ name: 'dock_msgs', bump: 'major', suggestedVersion: '2.0.0' }],
    changes: [{ file: 'src/dock_msgs/msg/Dock.msg' }, { file: 'src/dock_msgs/msg/Extra.msg' }],
  });
  expect((await catalog('diff', 'src/dock_msgs', '--format', 'github')).stdout).toMatch(
    /^::error file=src\/dock_msgs\/msg\/Dock\.msg,line=6,col=6,endColumn=10,title=type-changed::dock_msgs\/msg\/Dock: gains free \(bool\)\n$/,
  );
});

it('@latest has the latest of what it nests, though its own entry is an old one', async () => {
  const repo = repository({ ...messages('a'), ...messages('b', '1.0.0', 'a/State inner\n') });
  const { catalog, json } = user({}, { git: false });
  await catalog('add', repo.folder);
  await catalog('use', 'b');
  repo.commit(messages('a', '1.1.0', 'int8 on\n'));
  await catalog('sync');
  expect((await json('diff', 'b', 'b@latest')).changes).toMatchObject([{ rule: 'nested-type-changed' }]);
  expect((await json('diff', `${repo.folder}:HEAD^`, repo.folder)).changes).toHaveLength(2);
});

it('prints findings as SARIF and as annotations, in which their text stays text', async () => {
  const file = 'a,b c.yaml';
  const { catalog } = user({ [file]: 'name: a\nros: 2\n"50%\\n::error::x": 1\n' });
  const github = await catalog('validate', file, '--format', 'github');
  expect([github.code, github.stdout]).toEqual([
    1,
    expect.stringMatching(
      /^::error file=a%2Cb c\.yaml,line=3,col=1,[^\n]*50%25%0A::error::x[^\n]*%0Ahint: [^\n]*\n$/,
    ),
  ]);

  const { version, runs } = JSON.parse((await catalog('validate', file, '--format', 'sarif')).stdout);
  expect([version, runs[0].tool.driver.rules[0].id]).toEqual(['2.1.0', 'schema']);
  expect(runs[0].results).toMatchObject([
    {
      ruleId: 'schema',
      level: 'error',
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'a%2Cb%20c.yaml' }, region: { startLine: 3 } } },
      ],
    },
  ]);
});
