import { chmodSync, copyFileSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { tuneEngine } from '../../apps/cli/src/tune-engine.ts';
import manifest from '../../package.json' with { type: 'json' };
import { buildDashboard } from './build-dashboard.ts';
import { PRECOMPILED, PRECOMPILED_WHEN_TUNED, writeBytecode } from './bytecode.ts';
import { precompiledValidators } from './precompiled-validators.ts';
import { separateFiles } from './separate-files.ts';
import { writeNotices } from './write-notices.ts';

const root = fileURLToPath(new URL('../../', import.meta.url));
const outdir = join(root, 'dist/cli');
const PARSER_FILES = [
  'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  'node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm',
  'node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm',
];

rmSync(outdir, { recursive: true, force: true });
// Libraries are bundled, because loading their many files would triple the start-up time. Each command is a
// CommonJS bundle with just the code that it uses, which Node loads a third faster than shared ES modules. The
// package's `dependencies` stay outside.
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: [
    'apps/cli/src/catalog.ts',
    'apps/cli/src/commands/*.ts',
    'apps/cli/src/output/failure.ts',
    'apps/cli/src/fetch-extended.ts',
    'apps/cli/src/thread.ts',
    'apps/cli/src/read-packages.ts',
    'commander',
  ],
  entryNames: '[name]',
  outdir,
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  minify: true,
  external: Object.keys(manifest.dependencies),
  alias: {
    // yaml's other build is made of ES modules, of which the unused ones drop out, and does not read the environment at every token.
    yaml: './node_modules/yaml/browser/index.js',
    // Its ES module has a variable called `require`, which would hide the one that `import()` becomes.
    'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs',
  },
  define: { 'import.meta.url': '__url' },
  banner: { js: '"use strict";const __url=require("node:url").pathToFileURL(__filename).href;' },
  plugins: [
    precompiledValidators,
    separateFiles(
      join(root, 'apps/cli'),
      /^commander$|\/import-module\.ts$|^\.\/(commands\/\w+|output\/failure|fetch-extended|read-packages)\.ts$/,
    ),
  ],
  metafile: true,
  logLevel: 'warning',
});
await build({
  absWorkingDir: root,
  entryPoints: ['apps/cli/src/import-module.ts'],
  outdir,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
});
await buildDashboard(root, join(outdir, 'dashboard'));
writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
for (const name of PRECOMPILED) writeBytecode(join(outdir, `${name}.js`));
tuneEngine();
for (const name of PRECOMPILED_WHEN_TUNED) writeBytecode(join(outdir, `${name}.js`));
chmodSync(join(root, manifest.bin.catalog), 0o755);
for (const file of PARSER_FILES) copyFileSync(join(root, file), join(outdir, basename(file)));
cpSync(join(root, 'apps/cli/probe'), join(outdir, 'probe'), { recursive: true });
writeNotices(
  [...Object.keys(metafile.inputs), ...PARSER_FILES].map((input) => join(root, input)),
  outdir,
);
