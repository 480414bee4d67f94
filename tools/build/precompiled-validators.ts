import { dirname } from 'node:path';
import { jsonSchema } from '@roscatalog/models';
import { AJV_OPTIONS, CHECKED_SCHEMAS } from '@roscatalog/validator/validators';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import type { Plugin } from 'esbuild';

/** Replaces the module that compiles the schemas at run time with the code that Ajv compiles them to. */
export const precompiledValidators: Plugin = {
  name: 'precompiled-validators',
  setup(bundler) {
    bundler.onLoad({ filter: /validator[\\/]src[\\/]schema[\\/]validators\.ts$/ }, ({ path }) => {
      const ajv = new Ajv({ ...AJV_OPTIONS, code: { source: true, esm: true } });
      for (const name of CHECKED_SCHEMAS) ajv.addSchema(jsonSchema(name), name);
      const validators = standaloneCode(ajv, Object.fromEntries(CHECKED_SCHEMAS.map((name) => [name, name])));
      const lookUp = `export const validatorFor = (name) => ({ ${CHECKED_SCHEMAS.join(', ')} })[name];`;
      return { contents: `${validators}\n${lookUp}`, resolveDir: dirname(path) };
    });
  },
};
