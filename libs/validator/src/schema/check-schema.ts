import {
  Double,
  isRecord,
  type CatalogIndex,
  type DistroTag,
  type Entry,
  type Lock,
  type SourceRecord,
  type Finding,
  type ModelFile,
  type Overlay,
  type Placed,
  type Settings,
} from '@roscatalog/models';
import type { ErrorObject } from 'ajv';
import { explain, pathOf, valueAt } from './explain.ts';
import { validatorFor } from './validators.ts';

export interface Checked {
  entry: Entry;
  model: ModelFile;
  catalog: Settings;
  overlay: Overlay;
  lock: Lock;
  source: SourceRecord;
  tag: DistroTag;
  index: CatalogIndex;
}

export function fitsSchema<Name extends keyof Checked>(name: Name, data: unknown): data is Checked[Name] {
  return errorsIn(name, data).length === 0;
}

/**
 * Explains where the data departs from a schema. The parts at fault are taken out of it, so that the
 * rules can still check the rest in the same run. There is no model if nothing sound remains.
 */
export function checkSchema<Name extends keyof Checked>(
  name: Name,
  { model, places }: Placed<unknown>,
): { model?: Checked[Name]; findings: Finding[] } {
  let errors = errorsIn(name, model);
  fillEmptyKeys(model, errors);
  if (errors.length > 0) errors = errorsIn(name, model);
  const findings = explain(errors, model).map(({ path, ...words }): Finding => ({
    rule: 'schema',
    severity: 'error',
    ...words,
    at: places.find(path),
  }));
  while (errors.length > 0) {
    if (!removeFaults(model, errors)) return { findings };
    errors = errorsIn(name, model);
  }
  return { model: model as Checked[Name], findings };
}

function errorsIn(name: keyof Checked, data: unknown): ErrorObject[] {
  const validate = validatorFor(name);
  return validate(asJson(data)) ? [] : (validate.errors ?? []);
}

/**
 * JSON Schema tells a double from an integer only by its fraction, and no schema of ours bounds a double. A map
 * with no such number and no list in it is not copied.
 */
function asJson(data: unknown): unknown {
  if (typeof data === 'bigint') return Number(data);
  if (typeof data !== 'object' || data === null) return data;
  if (data instanceof Double) return 0.5;
  if (Array.isArray(data)) return data.map(asJson);
  let copy: Record<string, unknown> | undefined;
  for (const key of Object.keys(data)) {
    const item = (data as Record<string, unknown>)[key];
    const json = asJson(item);
    if (json !== item) (copy ??= { ...data })[key] = json;
  }
  return copy ?? data;
}

/** In YAML, `publishers:` with nothing under it is null, but its author means an empty map. */
function fillEmptyKeys(model: unknown, errors: readonly ErrorObject[]): void {
  for (const error of errors.filter(({ keyword, data }) => keyword === 'type' && data === null)) {
    const path = pathOf(error);
    const parent = valueAt(model, path.slice(0, -1));
    const empty = error.schema === 'object' ? {} : error.schema === 'array' ? [] : undefined;
    if (empty && isRecord(parent)) parent[String(path.at(-1))] = empty;
  }
}

/** A list goes whole, since taking out one item would give the others the wrong lines. */
function removeFaults(model: unknown, errors: readonly ErrorObject[]): boolean {
  const removals = errors.map((error) => {
    const path = pathOf(error);
    while (path.length > 0 && Array.isArray(valueAt(model, path.slice(0, -1)))) path.pop();
    const parent = valueAt(model, path.slice(0, -1));
    return path.length > 0 && (!isRecord(parent) || Reflect.deleteProperty(parent, String(path.at(-1))));
  });
  return removals.every(Boolean);
}
