import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import extension from '../../apps/vscode/extension/manifest.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import { writeNotices } from './write-notices.ts';

// vsce needs keytar only to publish. package.json overrides it with its types, as installing it downloads a binary.
const root = fileURLToPath(new URL('../../', import.meta.url));
const outdir = mkdtempSync(join(tmpdir(), 'roscatalog-vsix-'));

try {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['apps/vscode/src/extension.ts'],
    outdir,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    minify: true,
    external: ['vscode'],
    metafile: true,
    logLevel: 'warning',
  });
  writeNotices(
    Object.keys(metafile.inputs).map((input) => join(root, input)),
    outdir,
  );
  copyFileSync(join(root, 'LICENSE'), join(outdir, 'LICENSE.txt'));
  cpSync(join(root, 'apps/vscode/extension'), outdir, { recursive: true });
  // The workspace's own package.json cannot be the manifest: an extension's name takes no scope.
  rmSync(join(outdir, 'manifest.json'));
  const { version, license } = manifest;
  const files = readdirSync(outdir);
  writeFileSync(join(outdir, 'package.json'), JSON.stringify({ ...extension, version, license, files }));

  mkdirSync(join(root, 'dist'), { recursive: true });
  await createVSIX({
    cwd: outdir,
    packagePath: join(root, 'dist/roscatalog.vsix'),
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  rmSync(outdir, { recursive: true, force: true });
}
