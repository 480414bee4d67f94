import { isRecord, own, type Entry } from '@roscatalog/models';
import format1 from './format-1.json' with { type: 'json' };

/** The keys and choices that a part of an entry may have. `$ref` names another shape. */
interface Shape {
  $ref?: string;
  enum?: unknown[];
  keys?: Record<string, Shape>;
  items?: Shape;
}

/** Format 1 as it was released. That file never changes. */
const SHAPES: Record<string, Shape> = format1;

function fits(data: unknown, shape: Shape | undefined): boolean {
  if (!shape) return false;
  if (shape.$ref !== undefined) return fits(data, SHAPES[shape.$ref]);
  if (shape.enum) return shape.enum.includes(data);
  const { keys, items } = shape;
  if (!(keys ?? items) || !(isRecord(data) || Array.isArray(data))) return true;
  return Object.entries(data).every(([key, inner]) => fits(inner, items ?? own(keys, key)));
}

/** The oldest format that holds a canonical entry, so that older releases can read all that they are able to. */
export function oldestFormat(entry: Entry): Entry['format'] {
  // Format 1 takes a system with an `at` for a launch file.
  const isAmbiguous = Object.values(entry.systems ?? {}).some(({ at }) => at !== undefined);
  return !isAmbiguous && fits({ ...entry, format: 1 }, SHAPES.entry) ? 1 : 2;
}
