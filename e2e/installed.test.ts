import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { ROOT, execute, user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { DOCKING } from './support/samples.ts';
import { scratch, snapshot } from './support/scratch.ts';

it('works from the packed files alone, and writes nothing among them', async () => {
  const prefix = scratch();
  const listing = await execute('npm', ['pack', '--dry-run', '--ignore-scripts', '--json'], ROOT);
  const [{ files }] = JSON.parse(listing.stdout);
  const installed = join(prefix, 'node_modules/roscatalog');
  for (const { path } of files) cpSync(join(ROOT, path), join(installed, path));
  for (const name of Object.keys(manifest.dependencies))
    symlinkSync(join(ROOT, 'node_modules', name), join(prefix, 'node_modules', name));
  const before = snapshot(installed);
  expect(before).toHaveProperty(['schemas/model.schema.json']);
  expect(before).toHaveProperty(['dist/cli/probe/probe.py']);

  const { url } = await gitServer(repository(DOCKING).folder);
  const { catalog, cwd } = user({}, { git: false, cli: join(installed, manifest.bin.catalog) });
  expect((await catalog('add', url)).code).toBe(0);
  expect((await catalog('site', '--out', 'site')).code).toBe(0);
  expect(existsSync(join(cwd, 'site/ros2/dock_finder/1.4.0/node/finder/index.html'))).toBe(true);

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
