import { KindGuard, type TSchema } from '@sinclair/typebox';
import { compareText } from '../records.ts';
import { isRecord } from '../value.ts';
import { entry as entrySchema } from './entry.ts';
import type { Entry } from './types.ts';

/**
 * The one form of an entry that is stored and compared: fixed keys in the schema's order, names sorted,
 * and no empty lists or maps. `without` names fixed keys to leave out wherever they occur.
 */
export function canonical(entry: Entry, without: readonly string[] = [], order: 'sorted' | 'as written' = 'sorted'): Entry {
  const arrange = (schema: TSchema, data: unknown): unknown => {
    if (KindGuard.IsArray(schema) && Array.isArray(data))
      return data.map((item) => arrange(schema.items, item));
    if (!isRecord(data)) return data;
    if (KindGuard.IsObject(schema)) {
      const keys = Object.entries(schema.properties).filter(([key]) => !without.includes(key));
      const arranged = keys.map(([key, inner]) => [key, arrange(inner, data[key]), inner] as const);
      return Object.fromEntries(
        arranged.filter(([, item, inner]) => !isAbsent(inner, item)).map(([key, item]) => [key, item]),
      );
    }
    // A struct value has no schema for its members, and is sorted all the way down.
    const itemSchema = KindGuard.IsSchema(schema.additionalProperties) ? schema.additionalProperties : schema;
    const names = order === 'sorted' ? Object.keys(data).sort(compareText) : Object.keys(data);
    return Object.fromEntries(names.map((name) => [name, arrange(itemSchema, data[name])]));
  };
  return arrange(entrySchema, entry) as Entry;
}

function isAbsent(schema: TSchema, data: unknown): boolean {
  if (data === undefined) return true;
  const isContainer = schema.type === 'object' || schema.type === 'array';
  return isContainer && KindGuard.IsOptional(schema) && Object.keys(data ?? {}).length === 0;
}
