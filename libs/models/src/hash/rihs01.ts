import { createHash } from 'node:crypto';
import { isPrimitive, parseFieldType } from '../field-type.ts';
import { compareText } from '../records.ts';
import type { Body, Field } from '../schemas/types.ts';

/** The numbers of type_description_interfaces/msg/FieldType. A .msg file's `char` is a uint8 on the wire. */
const TYPE_IDS = new Map(
  Object.entries({
    int8: 2, uint8: 3, char: 3, int16: 4, uint16: 5, int32: 6, uint32: 7, int64: 8, uint64: 9,
    float32: 10, float64: 11, bool: 15, byte: 16, string: 17, wstring: 18,
  }), // prettier-ignore
);
const NESTED_ID = 1;
const BOUNDED_STRING_OFFSET = 4;
const ARRAY_OFFSETS = { fixed: 48, bounded: 96, unbounded: 144 };

/** IDL has no empty structures, so rosidl adds this field to an empty message. */
const PLACEHOLDER: Field = { name: 'structure_needs_at_least_one_member', type: 'uint8' };

/** The ROS Interface Hashing Standard, version 1: SHA-256 of the type's description as JSON. */
export function rihs01(name: string, body: Body, nested: ReadonlyMap<string, Body>): string | undefined {
  const references = [...nested].sort(([a], [b]) => compareText(a, b));
  const descriptions = [[name, body] as const, ...references].map(([each, { fields = [] }]) => ({
    type_name: each,
    fields: (fields.length > 0 ? fields : [PLACEHOLDER]).map(describeField),
  }));
  if (nested.has(name) || descriptions.some(({ fields }) => fields.includes(undefined))) return undefined;

  const [description, ...referenced] = descriptions;
  // The standard puts a space after each separator. No name contains one.
  const json = JSON.stringify({ type_description: description, referenced_type_descriptions: referenced });
  return `RIHS01_${createHash('sha256').update(json.replace(/[,:]/g, '$& ')).digest('hex')}`;
}

function describeField(field: Field): object | undefined {
  const type = parseFieldType(field.type);
  const baseId = type && (isPrimitive(type.base) ? TYPE_IDS.get(type.base) : NESTED_ID);
  if (!type || baseId === undefined) return undefined;
  const { base, stringBound, array } = type;
  return {
    name: field.name,
    type: {
      type_id: baseId + (stringBound ? BOUNDED_STRING_OFFSET : 0) + (array ? ARRAY_OFFSETS[array.shape] : 0),
      capacity: array?.size ?? 0,
      string_capacity: stringBound ?? 0,
      nested_type_name: baseId === NESTED_ID ? base : '',
    },
  };
}
