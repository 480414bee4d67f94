import { artifact } from './artifact.ts';
import { entry, modelFile, settings } from './entry.ts';
import { action, message, service } from './message.ts';
import { $defs } from './parts.ts';
import { system } from './system.ts';

/** Each is shipped as schemas/<name>.schema.json. */
export const SCHEMAS = {
  entry,
  model: modelFile,
  catalog: settings,
  message,
  service,
  action,
  artifact,
  system,
};

/** A schema that stands alone. */
export function jsonSchema(name: keyof typeof SCHEMAS): Record<string, unknown> {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `roscatalog ${name}`,
    ...SCHEMAS[name],
    $defs,
  };
}
