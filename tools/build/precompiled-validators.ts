import { dirname } from 'node:path';
import { CHECKED_SCHEMAS, createAjv } from '@roscatalog/validator/validators';
import standaloneCode from 'ajv/dist/standalone/index.js';
import type { Plugin } from 'esbuild';

/** Replaces the module that compiles the schemas at run time with the code that Ajv compiles them to. */
export const precompiledValidators: Plugin = {
  name: 'precompiled-validators',
  setup(bundler) {
    bundler.onLoad({ filter: /validator[\\/]src[\\/]schema[\\/]validators\.ts$/ }, ({ path }) => {
      const ajv = createAjv({ source: true, esm: true });
      const validators = standaloneCode(ajv, Object.fromEntries(CHECKED_SCHEMAS.map((name) => [name, name])));
      const lookUp = `export const validatorFor = (name) => ({ ${CHECKED_SCHEMAS.join(', ')} })[name];`;
      return { contents: `${validators}\n${lookUp}`, resolveDir: dirname(path) };
    });
  },
};
