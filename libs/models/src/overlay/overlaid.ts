import type { Path } from '../places.ts';
import { compareText, own } from '../records.ts';
import type { Entry } from '../schemas/types.ts';
import { isRecord, showValue, type Value } from '../value.ts';

// An entry records what its overlay replaced. So the overlay can be changed or dropped later, with no need of
// the source, which may be far away or gone.

type Change = NonNullable<Entry['overlaid']>[number];

/** The places at which two canonical entries differ, each with what the first has there. */
export function changesBetween(before: unknown, after: unknown, key: Path = []): Change[] {
  if (isRecord(before) && isRecord(after)) {
    const steps = [...new Set([...Object.keys(before), ...Object.keys(after)])].sort(compareText);
    return steps.flatMap((step) => changesBetween(own(before, step), own(after, step), [...key, step]));
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length)
    return before.flatMap((item, index) => changesBetween(item, after[index], [...key, index]));
  const show = (data: unknown): string => (data === undefined ? '' : showValue(data as Value));
  return show(before) === show(after) ? [] : [{ key: key.map(String), was: before }];
}

/** The entry as it was before its overlay. The record is the file's own word, so check the result before storing it. */
export function withoutOverlay({ overlaid = [], ...entry }: Entry): Entry {
  return overlaid.reduce<unknown>((data, { key, was }) => replaced(data, key, was), entry) as Entry;
}

function replaced(data: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  if (Array.isArray(data))
    return data.map((item: unknown, index) => (String(index) === step ? replaced(item, rest, value) : item));
  if (!isRecord(data)) return data;
  const members = Object.entries({ ...data, [step]: replaced(own(data, step), rest, value) });
  return Object.fromEntries(members.filter(([, member]) => member !== undefined));
}

/** Whether the entry's overlay has changed anything at or below this place. */
export function isOverlaid({ overlaid = [] }: Entry, path: readonly string[] = []): boolean {
  return overlaid.some(({ key }) => path.every((step, index) => key[index] === step));
}
