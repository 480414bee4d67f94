import {
  isFloat,
  isText,
  parseDouble,
  parseInteger,
  ros1Spelling,
  showValue,
  type FieldType,
  type RosVersion,
  type Value,
} from '@roscatalog/models';

const BOOLEANS = new Map(Object.entries({ true: true, '1': true, false: false, '0': false }));
const LIST_ITEM = /\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^,]*)\s*(?:,|$)/gy;

/** Reads a default or a constant. Text that is no value of the type comes back as it is, to be refused. */
export function readLiteral(
  text: string,
  { base, array }: Pick<FieldType, 'base' | 'array'>,
  ros: RosVersion,
): Value {
  if (array) {
    if (!text.startsWith('[') || !text.endsWith(']')) return text;
    const items = [...text.slice(1, -1).trim().matchAll(LIST_ITEM)].filter(([whole]) => whole !== '');
    return items.map(([, item = '']) => readLiteral(item.trim(), { base }, ros));
  }
  if (isText(base)) return ros === 1 ? text : unquote(text);
  if (base === 'bool') return BOOLEANS.get(text.toLowerCase()) ?? text;
  // Both generators hand the text to Python, which allows 1_000.
  const digits = text.replace(/(?<=\d)_(?=\d)/g, '');
  return (isFloat(base) ? parseDouble(digits) : parseInteger(digits)) ?? text;
}

function unquote(text: string): string {
  const quote = ['"', "'"].find((each) => text.length > 1 && text.startsWith(each) && text.endsWith(each));
  return quote ? text.slice(1, -1).replaceAll(`\\${quote}`, quote) : text;
}

export function writeLiteral(value: Value, ros: RosVersion): string {
  if (ros === 1) return ros1Spelling(value);
  if (Array.isArray(value)) return `[${value.map((item) => writeLiteral(item, ros)).join(', ')}]`;
  return typeof value === 'string' ? `"${value.replaceAll('"', '\\"')}"` : showValue(value);
}
