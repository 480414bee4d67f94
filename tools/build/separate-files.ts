import { basename } from 'node:path';
import type { Plugin } from 'esbuild';
import { PRECOMPILED, PRECOMPILED_WHEN_TUNED, loaderOf } from './bytecode.ts';

/** Leaves the imports that match, in files under `folder`, to bundles of their own, which lie beside this one under the same names. */
export function separateFiles(folder: string, filter: RegExp): Plugin {
  return {
    name: 'separate-files',
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\//, namespace: 'separate' }, ({ path }) => ({ path, external: true }));
      bundler.onResolve({ filter }, ({ path, importer }) =>
        importer.startsWith(folder) ? { path: basename(path, '.ts'), namespace: 'separate' } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'separate' }, ({ path }) => ({
        contents: [...PRECOMPILED, ...PRECOMPILED_WHEN_TUNED].includes(path)
          ? loaderOf(path)
          : `module.exports = require('./${path}.js');`,
        resolveDir: folder,
      }));
    },
  };
}
