import { mapValues } from '../records.ts';
import { isRecord } from '../value.ts';
import { artifact, load, parameter, port } from './artifact.ts';
import { catalogIndex, distroTag, lock, settings, sourceRecord } from './catalog.ts';
import { entry, modelFile } from './entry.ts';
import { action, body, message, service } from './message.ts';
import { bodyEdit, overlay, portEdit } from './overlay.ts';
import { $defs } from './parts.ts';
import { qos } from './qos.ts';
import { system } from './system.ts';

/** Each is shipped as schemas/<name>.schema.json. */
export const SCHEMAS = {
  entry,
  model: modelFile,
  catalog: settings,
  lock,
  source: sourceRecord,
  tag: distroTag,
  index: catalogIndex,
  overlay,
  message,
  service,
  action,
  artifact,
  system,
};

/** Parts that occur many times. Written once, they keep the files and the validators compiled from them small. */
const SHARED = { body, qos, port, parameter, load, bodyEdit, portEdit };

/** A schema that stands alone. */
export function jsonSchema(name: keyof typeof SCHEMAS): Record<string, unknown> {
  const definitions: Record<string, unknown> = { ...$defs };
  const withReferences = (schema: object): Record<string, unknown> =>
    mapValues({ ...schema }, (part: unknown) => {
      if (!isRecord(part)) return part;
      const [key] =
        Object.entries(SHARED).find(([, shared]) => shared.description === part.description) ?? [];
      if (key === undefined) return withReferences(part);
      definitions[key] = withReferences(part);
      return { $ref: `#/$defs/${key}` };
    });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `roscatalog ${name}`,
    ...withReferences(SCHEMAS[name]),
    $defs: definitions,
  };
}
