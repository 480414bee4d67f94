import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findTargets } from '../tools/ecosystem/clones.ts';
import { compare } from '../tools/ecosystem/compare.ts';
import { ROOT, execute } from './support/catalog.ts';
import { repository } from './support/git.ts';
import { scratch } from './support/scratch.ts';

const CLI = join(ROOT, 'dist/cli/catalog.js');
const PACKAGE = {
  'package.xml':
    '<package format="3"><name>dock</name><version>1.0.0</version><export><build_type>ament_python</build_type></export></package>',
  'setup.py': `from setuptools import setup\nsetup(entry_points={'console_scripts': ['dock = dock.main:main']})`,
  'dock/__init__.py': '',
  'dock/main.py': `import rclpy
from std_msgs.msg import String
def main():
    node = rclpy.create_node('dock')
    node.create_publisher(String, 'state', 1)
`,
};

function clonesOf(repositories) {
  const folder = scratch();
  for (const [name, files] of Object.entries(repositories)) repository(files, join(folder, name));
  return folder;
}

/** Another build: a script in a folder like dist/cli. */
const buildOf = (code) => join(scratch({ 'dist/cli/catalog.cjs': code }), 'dist/cli/catalog.cjs');

/** The real command, with its output edited. Each run is logged. */
const edited = (edit, log = join(scratch(), 'log')) =>
  buildOf(`const args = process.argv.slice(2);
    require('fs').appendFileSync(${JSON.stringify(log)}, args[0] + ' ');
    const run = require('child_process').spawnSync(process.execPath, [${JSON.stringify(CLI)}, ...args]);
    process.stdout.write(String(run.stdout)${edit});
    process.exitCode = run.status;`);

const ecosystem = (...args) =>
  execute(join(ROOT, 'node_modules/.bin/tsx'), ['tools/ecosystem/ecosystem.ts', ...args], ROOT, {
    ...process.env,
    XDG_CACHE_HOME: scratch(),
  });

describe('npm run ecosystem', () => {
  test('finds no change between equal builds, and runs the base once for a commit', async () => {
    const log = join(scratch(), 'log');
    const clones = clonesOf({ dock: PACKAGE, notes: { 'README.md': '' } });
    const args = ['--clones', clones, '--base-cli', edited('', log), '--cache', scratch()];
    const { code, stdout } = await ecosystem(...args);
    expect(stdout).toContain('Total: 0 changed, 1 unchanged, 0 failed, 1 empty, 0 skipped');
    expect(code).toBe(0);
    expect((await ecosystem(...args, '--only', 'dock')).code).toBe(0);
    expect(readFileSync(log, 'utf8')).toBe('add export validate add ');
  });

  test('lists what changed, as text', async () => {
    const base = edited(String.raw`.replace('"state"', '"old\\u001b[2J"')`);
    const clones = clonesOf({ dock: PACKAGE });
    const { code, stdout } = await ecosystem('--clones', clones, '--base-cli', base, '--details');
    expect(stdout).toContain(
      '  ports       1 added, 1 removed\n    - dock/dock publishers old\uFFFD[2J\n    + dock/dock publishers state\n',
    );
    expect(code).toBe(1);
  });

  test.each([
    ['throw new TypeError("boom")', 'add exited with 1: TypeError: boom'],
    ['', 'add exited with 0 and no answer'],
    ['process.kill(process.pid, "SIGKILL")', 'add was stopped by SIGKILL'],
  ])('two builds that fail alike are not "unchanged": %s', async (script, reason) => {
    const [cli, clones] = [buildOf(script), clonesOf({ dock: PACKAGE })];
    const { code, stdout } = await ecosystem('--clones', clones, '--base-cli', cli, '--cli', cli);
    expect(stdout).toContain(`dock@HEAD: FAILED (base: ${reason}`);
    expect(code).toBe(2);
  });

  test.each([[{}], [{ notes: { 'README.md': '' } }]])('fails when nothing is compared', async (clones) => {
    const { code, stdout } = await ecosystem('--clones', clonesOf(clones), '--base-cli', CLI);
    expect(stdout).toContain('Nothing was compared.');
    expect(code).toBe(2);
  });

  test('refuses a base that is no commit', async () => {
    const { code, stderr } = await ecosystem('--clones', scratch(), '--base', 'no-such-branch');
    expect(stderr).toMatch(/^error: no-such-branch is no commit/);
    expect(code).toBe(2);
  });
});

test('clones are found in every layout, at the first ref that they have', () => {
  const folder = scratch({ 'plain/file': '' });
  const { git, first } = repository(PACKAGE, join(folder, 'a'));
  git('branch', 'humble');
  git('clone', '.', '../b/repo');
  git('clone', '--bare', '.', '../c/repo');
  git('clone', '--bare', '--single-branch', '.', '../d.git');
  const { targets, skipped } = findTargets(folder, /./, ['humble,main']);
  expect(targets.map(({ name }) => name)).toEqual(['a@humble', 'b@humble', 'c@humble', 'd.git@main']);
  expect(new Set(targets.map(({ commit }) => commit))).toEqual(new Set([first]));
  expect(skipped).toEqual(['plain is not a Git repository']);
  expect(findTargets(folder, /^a$/, ['jazzy'])).toEqual({ targets: [], skipped: ['a has no jazzy'] });
});

describe('compare', () => {
  const changes = (before, after) =>
    compare({ entries: [], findings: [], ...before }, { entries: [], findings: [], ...after }).map(
      ({ how, kind, name, differences }) => [how, kind, name, ...differences].join(' | '),
    );
  const entry = (keys) => ({ entries: [{ name: 'p', ...keys }] });
  const findings = (...all) => ({ findings: all.map((keys) => ({ rule: 'r', message: 'm', ...keys })) });

  test('sees a change in any key, and in their order', () => {
    const plugin = (value) => entry({ plugins: { A: { parameters: { r: { default: value } } } } });
    expect(changes(plugin(1), plugin(2))).toEqual([
      'changed | parameters | p/A parameters r | default: 1 -> 2',
    ]);
    expect(changes(entry({}), entry({ novel: [1] }))).toEqual([
      'changed | entries | p | novel: nothing -> [1]',
    ]);
    expect(changes(entry({ a: 1, b: 2 }), entry({ b: 2, a: 1 }))).toHaveLength(1);
  });

  test("sees a finding's severity and repeats, but not its line in a stored entry", () => {
    expect(changes(findings({ severity: 'error' }), findings({ severity: 'warning' }))).toEqual([
      'changed | findings | r : m | severity: "error" -> "warning"',
    ]);
    expect(changes(findings({}), findings({}, {}))).toHaveLength(1);
    const at = (file, line) => findings({ file, line });
    expect(changes(at('a.py', 1), at('a.py', 2))).toHaveLength(1);
    expect(changes(at('<catalog>/p.yaml', 1), at('<catalog>/p.yaml', 2))).toEqual([]);
  });
});
