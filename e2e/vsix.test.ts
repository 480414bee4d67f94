import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { ROOT, execute } from './support/catalog.ts';

it('packs an extension that holds all it names, and keeps it out of the npm package', async () => {
  const built = await execute(process.execPath, ['--import=tsx', 'tools/build/build-vsix.ts'], ROOT);
  expect(built.stdout).toContain('roscatalog.vsix');
  const files = unzipSync(readFileSync(join(ROOT, 'dist/roscatalog.vsix')));
  const read = (path) => strFromU8(files[join('extension', path)]);
  const { version, main, contributes } = JSON.parse(read('package.json'));

  expect(version).toBe(manifest.version);
  const named = [main, contributes.grammars[0].path, contributes.languages[0].configuration];
  expect(
    Object.keys(files)
      .filter((path) => path.startsWith('extension/'))
      .sort(),
  ).toEqual(
    [...named, 'package.json', 'readme.md', 'LICENSE.txt', 'THIRD-PARTY-NOTICES.txt']
      .map((path) => join('extension', path))
      .sort(),
  );
  for (const { command } of contributes.commands)
    expect(read(main)).toContain(`registerCommand("${command}"`);
  expect(read('THIRD-PARTY-NOTICES.txt')).toContain('vscode-languageclient');

  const packed = await execute('npm', ['pack', '--dry-run', '--ignore-scripts', '--json'], ROOT);
  const paths = JSON.parse(packed.stdout)[0].files.map(({ path }) => path);
  expect(paths).toContain('package.json');
  expect(paths.filter((path) => /\.vsix$|extension\.js$/.test(path))).toEqual([]);
});
