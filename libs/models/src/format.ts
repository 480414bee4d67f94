import { mapValues } from './records.ts';
import type { ModelFile } from './schemas/types.ts';

/** The version of the file formats. Every file is written in this one unless it needs a later one. */
export const FORMAT = 1;

/** Format 2 adds plugins and what configuration decides. An entry is stored in the oldest format that holds it. */
export const ENTRY_FORMATS = [1, 2] as const;

/** The newest format that this release reads, for the kind of file that a schema names. */
export function newestFormat(schema: string): number {
  return ['entry', 'model'].includes(schema) ? Math.max(...ENTRY_FORMATS) : FORMAT;
}

/** A model of any format, with today's keys. Format 1 has no `launchFile`: a system's `at` stands for it. */
export function migrated<Model extends ModelFile>(model: Model): Model {
  if (model.format !== 1 || !model.systems) return model;
  const systems = mapValues(model.systems, (system) =>
    system.at === undefined ? system : { ...system, launchFile: true },
  );
  return { ...model, systems };
}
