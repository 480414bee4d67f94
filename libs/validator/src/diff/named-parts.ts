import { isRecord, isSameValue, own, type Value } from '@roscatalog/models';

type Parts<Part> = Readonly<Record<string, Part>> | undefined;

/** Each name that either version has, with its part in each. */
export function byName<Part>(
  before: Parts<Part>,
  after: Parts<Part>,
): [name: string, before: Part | undefined, after: Part | undefined][] {
  return Object.keys({ ...before, ...after }).map((name) => [name, own(before, name), own(after, name)]);
}

/** Whether two parts of a model differ in more than their descriptions. */
export function differs(before: unknown, after: unknown): boolean {
  return !isSameValue(withoutDescriptions(before), withoutDescriptions(after));
}

/** A key that is left out says the same as one that is empty. */
function withoutDescriptions(part: unknown = {}): Value {
  // A model's `null`, as in `name: null`, is no value.
  if (part === null) return [[]];
  if (Array.isArray(part)) return part.length === 0 ? {} : part.map((each) => withoutDescriptions(each));
  if (!isRecord(part)) return part as Value;
  return Object.fromEntries(
    Object.entries(part)
      .filter(([key, value]) => value !== undefined && !(key === 'description' && typeof value === 'string'))
      .map(([key, value]) => [key, withoutDescriptions(value)]),
  );
}
