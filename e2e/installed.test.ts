import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { ROOT, execute, user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { DOCKING } from './support/samples.ts';
import { scratch, snapshot, writeFiles } from './support/scratch.ts';

it('works from the packed files alone, and writes nothing among them', async () => {
  const prefix = scratch();
  const listing = await execute('npm', ['pack', '--dry-run', '--ignore-scripts', '--json'], ROOT);
  const [{ files }] = JSON.parse(listing.stdout);
  const installed = join(prefix, 'lib/node_modules/roscatalog');
  for (const { path } of files) cpSync(join(ROOT, path), join(installed, path));
  for (const name of Object.keys(manifest.dependencies))
    symlinkSync(join(ROOT, 'node_modules', name), join(prefix, 'lib/node_modules', name));
  const before = snapshot(installed);
  expect(before).toHaveProperty(['schemas/model.schema.json']);
  expect(before).toHaveProperty(['dist/cli/probe/probe.py']);

  const { url } = await gitServer(repository(DOCKING).folder);
  const { catalog, cwd } = user({}, { git: false, cli: join(installed, manifest.bin.catalog) });
  expect((await catalog('add', url)).code).toBe(0);
  expect((await catalog('site', '--out', 'site')).code).toBe(0);
  expect(existsSync(join(cwd, 'site/ros2/dock_finder/1.4.0/node/finder/index.html'))).toBe(true);

  // The README's tutorial as it is typed, with a repository of the test's behind its URL.
  const tutorial = readFileSync(join(ROOT, 'README.md'), 'utf8').split('## Use it')[1];
  const lines = [...tutorial.matchAll(/```sh\n([^`]*(?:`[^`]+`[^`]*)*?)```/g)].flatMap(([, block]) =>
    block.trim().split('\n'),
  );
  const reader = user({}, { cli: join(installed, manifest.bin.catalog), env: { npm_config_prefix: prefix } });
  writeFiles(reader.home, {
    '.gitconfig': `[url "${url}"]\n\tinsteadOf = https://github.com/ros2/example_interfaces\n`,
  });
  expect(lines.length).toBeGreaterThan(15);
  for (const line of lines) {
    const { code, all } = await reader.script(line);
    // Jazzy has changes that break Humble's users.
    expect(code, `${line}\n${all}`).toBe(line.startsWith('catalog diff') ? 1 : 0);
  }

  for (const args of [
    ['add', url],
    ['remove', 'std_srvs'],
  ]) {
    expect((await catalog(...args, '--catalog', join(installed, 'catalog'))).stderr).toContain(
      'inside the installed roscatalog package',
    );
  }
  expect(snapshot(installed)).toEqual(before);
});
