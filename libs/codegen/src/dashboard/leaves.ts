import {
  LIMITS,
  findType,
  isPrimitive,
  parseFieldType,
  showValue,
  type Catalog,
  type Entry,
} from '@roscatalog/models';
import type { FormField } from './plan.ts';

/** Fields looked at in one message type, nested ones too. */
export const MOST_FIELDS = 500;

/** rosbridge fills these in when it publishes, and as plots they would only be ramps. */
const STAMPS = ['seq', 'stamp'];

/** The fields of a type that hold no further fields, in order. An array is one, whatever it holds. */
export function leavesOf(
  type: string,
  user: Entry,
  catalog: Catalog,
): { leaves: FormField[]; isCut: boolean } {
  let room = MOST_FIELDS;
  function visit(field: FormField, owner: Entry): FormField[] {
    if (room-- <= 0) return [];
    const { path } = field;
    if (field.type === 'time' || field.type === 'duration')
      return ['secs', 'nsecs'].map((name) => ({
        path: [...path, name],
        type: field.type === 'time' ? 'uint32' : 'int32',
      }));
    const { base = '', array } = parseFieldType(field.type) ?? {};
    const isLeaf = array !== undefined || isPrimitive(base) || path.length >= LIMITS.nesting;
    const found = isLeaf ? undefined : findType(base, owner, catalog);
    if (!found) return [field];
    return (found.definition.message?.fields ?? [])
      .filter(({ name }) => base !== 'std_msgs/msg/Header' || !STAMPS.includes(name))
      .flatMap((inner) => {
        const initial =
          typeof inner.default === 'object' ? showValue(inner.default) : inner.default?.toString();
        const unit = inner.unit ?? field.unit;
        return visit({ path: [...path, inner.name], type: inner.type, unit, initial }, found.entry);
      });
  }
  const leaves = visit({ path: [], type }, user);
  return { leaves, isCut: room < 0 };
}
