import {
  Double,
  expectedFieldValue,
  isFloat,
  isPrimitive,
  isRecord,
  isText,
  parseFieldType,
  parseScalar,
  type FieldType,
  type RosVersion,
  type Value,
} from '@roscatalog/models';

type Read = { value: unknown } | { expected: string };

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** As a model would hold it, so that it is checked as a model's is. */
function asValue(item: unknown): Value {
  if (Array.isArray(item)) return item.map(asValue);
  if (typeof item === 'number') return Number.isSafeInteger(item) ? item : new Double(item);
  return typeof item === 'string' || typeof item === 'boolean' ? item : {};
}

/** Only the list and its items are checked. Their fields are left to rosbridge. */
function readMessages(text: string, type: FieldType | undefined): Read {
  const value = parseJson(text);
  if (!type?.array) return isRecord(value) ? { value } : { expected: 'JSON such as {"name": 1}' };
  return Array.isArray(value) && value.every(isRecord)
    ? { value }
    : { expected: 'JSON such as [{"name": 1}]' };
}

/** What was typed for a field, as rosbridge takes it. Left empty, it is undefined, and the field has its default. */
export function readField(text: string, fieldType: string, ros: RosVersion): Read {
  const type = parseFieldType(fieldType);
  const isPlainText = type !== undefined && !type.array && isText(type.base);
  if (!isPlainText && text.trim() === '') return { value: undefined };
  if (!type || !isPrimitive(type.base) || ['time', 'duration'].includes(type.base))
    return readMessages(text, type);
  const list = type.array && parseJson(text);
  const value = isPlainText ? text : type.array ? asValue(list) : parseScalar(text.trim());
  const expected = expectedFieldValue(type, value, ros);
  if (expected !== undefined) return { expected };
  if (type.array) return { value: list };
  if (typeof value === 'bigint')
    return isFloat(type.base)
      ? { value: Number(value) }
      : { expected: 'an integer below 2^53, which JSON can carry' };
  if (!(value instanceof Double)) return { value };
  return Number.isFinite(value.value) ? { value: value.value } : { expected: 'a finite number' };
}
