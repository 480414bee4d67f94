import { groupBy, isPrimitive, isText, parseFieldType } from '@roscatalog/models';
import type { FormField, Reading, Source } from './plan.ts';

/** Lines in one plot, and so the items that are shown of an array. */
const MOST_LINES = 8;
const BYTES = ['uint8', 'int8', 'byte', 'char'];

function holdsBytes({ type }: FormField): boolean {
  const { base = '', array } = parseFieldType(type) ?? {};
  return BYTES.includes(base) && array?.shape === 'unbounded';
}

/** A long array of a fixed size is a matrix or an identifier, whose first items tell nothing. */
function itemsOf(leaf: FormField): FormField[] {
  const { base = '', array } = parseFieldType(leaf.type) ?? {};
  if (!isPrimitive(base)) return [];
  if (!array) return [{ ...leaf, type: base }];
  // rosbridge sends an array of uint8 or char as Base64.
  if (isText(base) || base === 'bool' || BYTES.includes(base)) return [];
  if (array.shape === 'fixed' && array.size > MOST_LINES) return [];
  const length = Math.min(array.shape === 'unbounded' ? Infinity : array.size, MOST_LINES);
  return Array.from({ length }, (_, index) => ({ ...leaf, type: base, path: [...leaf.path, `${index}`] }));
}

/** What to draw of a message, or of the part of it that lies at `root`. */
export function drawingsOf(
  leaves: readonly FormField[],
  title: string,
  root: readonly string[] = [],
  unit?: string,
): Pick<Source, 'title' | 'isBulky' | 'plots' | 'lanes'> {
  const shown = leaves
    .flatMap(itemsOf)
    .filter(({ path }) => root.every((step, index) => path[index] === step))
    .filter(({ path }) => path.length === root.length || path.slice(-2).join() !== 'header,frame_id');
  const nameOf = (path: string[]): string => [title, ...path.slice(root.length)].join('.');
  const isLane = ({ type }: FormField): boolean => type === 'bool' || isText(type);
  const readingOf = ({ path }: FormField): Reading => ({
    label: path.slice(root.length).at(-1)?.replace(/^\d+$/, '[$&]') ?? '',
    path,
  });
  const groups = groupBy(
    shown.filter((leaf) => !isLane(leaf)),
    ({ path, unit }) => JSON.stringify([path.slice(0, -1), unit]),
  );
  return {
    title,
    isBulky: leaves.some(holdsBytes),
    plots: [...groups.values()].flatMap((group) =>
      Array.from({ length: Math.ceil(group.length / MOST_LINES) }, (_, index) => ({
        title: nameOf(group[0].path.slice(0, -1)),
        unit: unit ?? group[0].unit,
        readings: group.slice(index * MOST_LINES, (index + 1) * MOST_LINES).map(readingOf),
      })),
    ),
    lanes: shown.filter(isLane).map(({ path }) => ({ label: nameOf(path), path })),
  };
}
