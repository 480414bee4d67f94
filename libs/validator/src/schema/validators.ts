import { jsonSchema } from '@roscatalog/models';
import { Ajv, type Options, type ValidateFunction } from 'ajv';

// Loading Ajv and compiling would cost each command 200 ms, so the command's build replaces this file
// with the code that Ajv generates from the same schemas and options.

export const AJV_OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  allowUnionTypes: true,
  ownProperties: true,
  messages: false,
};
export const CHECKED_SCHEMAS = ['entry', 'model', 'catalog'] as const;

const ajv = new Ajv(AJV_OPTIONS);

export function validatorFor(name: (typeof CHECKED_SCHEMAS)[number]): ValidateFunction {
  if (!ajv.getSchema(name)) ajv.addSchema(jsonSchema(name), name);
  return ajv.getSchema(name) as ValidateFunction;
}
