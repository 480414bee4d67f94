import { catalogOf, stack, type Catalog, type Finding } from '@roscatalog/models';
import { validateEntry } from '@roscatalog/validator';
import type { Reading } from './read-files.ts';

/** The faults of reading, and those of the models, which may refer to one another. */
export function checkReadings(readings: readonly Reading[], catalog: Catalog): Finding[] {
  const drafts = readings.flatMap((reading) => reading.drafts);
  const together = stack(catalogOf(drafts.map(({ model }) => model)), catalog);
  return [
    ...readings.flatMap(({ findings }) => findings),
    ...drafts.flatMap(({ model, places }) => validateEntry(model, together, places)),
  ];
}
