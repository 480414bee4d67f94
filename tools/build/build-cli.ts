import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { precompiledValidators } from './precompiled-validators.ts';
import { writeNotices } from './write-notices.ts';

const root = fileURLToPath(new URL('../../', import.meta.url));
const outdir = join(root, 'dist/cli');
const PARSER_FILES = [
  'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  'node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm',
  'node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm',
];

rmSync(outdir, { recursive: true, force: true });
// Libraries that every command needs are bundled, because loading their many files would triple the start-up
// time. The package's `dependencies` stay outside, and are loaded by the commands that use them.
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: ['apps/cli/src/catalog.ts'],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  minifySyntax: true,
  minifyWhitespace: true,
  external: Object.keys(manifest.dependencies),
  // yaml's other build is made of ES modules, which load faster, and does not read the environment at every token.
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  // Bundled CommonJS libraries call `require` for Node's own modules.
  banner: {
    js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
  },
  plugins: [precompiledValidators],
  metafile: true,
  logLevel: 'warning',
});
chmodSync(join(root, manifest.bin.catalog), 0o755);
for (const file of PARSER_FILES) copyFileSync(join(root, file), join(outdir, basename(file)));
writeNotices(
  [...Object.keys(metafile.inputs), ...PARSER_FILES].map((input) => join(root, input)),
  outdir,
);
