import { KindGuard, type TSchema } from '@sinclair/typebox';
import { compareText, memoize } from '../records.ts';
import { isRecord } from '../value.ts';
import { entry as entrySchema } from './entry.ts';
import type { Entry } from './types.ts';

/**
 * The one form of an entry that is stored and compared: fixed keys in the schema's order, names sorted,
 * and no empty lists or maps. `without` names fixed keys to leave out wherever they occur.
 */
export function canonical(
  entry: Entry,
  without: readonly string[] = [],
  order: 'sorted' | 'as written' = 'sorted',
): Entry {
  const arrange = (schema: TSchema, data: unknown): unknown => {
    if (typeof data !== 'object') return data;
    if (Array.isArray(data) && KindGuard.IsArray(schema))
      return data.map((item) => arrange(schema.items, item));
    if (!isRecord(data)) return data;
    const keys = fixedKeysOf(schema);
    if (keys) {
      const arranged: Record<string, unknown> = {};
      for (const { key, inner, isDroppedIfEmpty } of keys) {
        if (data[key] === undefined || without.includes(key)) continue;
        const item = arrange(inner, data[key]);
        if (!isDroppedIfEmpty || Object.keys(item ?? {}).length > 0) arranged[key] = item;
      }
      return arranged;
    }
    // A struct value has no schema for its members, and is sorted all the way down.
    const itemSchema = KindGuard.IsSchema(schema.additionalProperties) ? schema.additionalProperties : schema;
    const names = order === 'sorted' ? Object.keys(data).sort(compareText) : Object.keys(data);
    return Object.fromEntries(names.map((name) => [name, arrange(itemSchema, data[name])]));
  };
  return arrange(entrySchema, entry) as Entry;
}

interface FixedKey {
  key: string;
  inner: TSchema;
  isDroppedIfEmpty: boolean;
}

/** Undefined for a schema whose keys are names. */
const fixedKeysOf = memoize((schema: TSchema): FixedKey[] | undefined =>
  KindGuard.IsObject(schema)
    ? Object.entries(schema.properties).map(([key, inner]) => ({
        key,
        inner,
        isDroppedIfEmpty: (inner.type === 'object' || inner.type === 'array') && KindGuard.IsOptional(inner),
      }))
    : undefined,
);
