import { SCHEMAS, jsonSchema } from '@roscatalog/models';
import { Ajv, type Options, type ValidateFunction } from 'ajv';

// Loading Ajv and compiling would cost each command 200 ms, so the command's build replaces this file
// with the code that Ajv generates from the same schemas.

export const CHECKED_SCHEMAS = [
  'entry',
  'model',
  'catalog',
  'overlay',
  'lock',
  'source',
  'tag',
  'index',
] as const;

export function createAjv(code: Options['code'] = {}): Ajv {
  const { required, properties } = SCHEMAS.entry;
  const more = required.filter((key) => key !== 'name');
  const moreProperties = Object.fromEntries(
    more.map((key) => [key, { description: properties[key].description }]),
  );
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    inlineRefs: false,
    allowUnionTypes: true,
    ownProperties: true,
    messages: false,
    code,
  });
  for (const name of CHECKED_SCHEMAS.filter((each) => each !== 'entry'))
    ajv.addSchema(inSections(jsonSchema(name)), name);
  // An entry is a model with more keys required. Saying so halves the generated code.
  ajv.addSchema({ $ref: 'model', type: 'object', required: more, properties: moreProperties }, 'entry');
  return ajv;
}

/** Gives each large section a function of its own, which the engine compiles only if a file has that section. */
function inSections(schema: Record<string, unknown>): Record<string, unknown> {
  const { properties, $defs } = schema as Record<'properties' | '$defs', Record<string, object>>;
  const large = Object.entries(properties).filter(([, section]) => JSON.stringify(section).length > 1000);
  return {
    ...schema,
    properties: {
      ...properties,
      ...Object.fromEntries(large.map(([key]) => [key, { $ref: `#/$defs/${key}-section` }])),
    },
    $defs: { ...$defs, ...Object.fromEntries(large.map(([key, section]) => [`${key}-section`, section])) },
  };
}

let ajv: Ajv | undefined;

export function validatorFor(name: (typeof CHECKED_SCHEMAS)[number]): ValidateFunction {
  return (ajv ??= createAjv()).getSchema(name) as ValidateFunction;
}
