import { Double, isRecord } from '@roscatalog/models';

/**
 * JSON that keeps `3.0` apart from `3` and all the digits of a 64-bit integer. JSON has no word for the
 * doubles nan, inf and -inf, so they are written as those strings.
 */
export function writeJson(data: unknown): string {
  return `${write(data, '')}\n`;
}

function write(data: unknown, indent: string): string {
  const inner = `${indent}  `;
  const block = (open: string, items: string[], close: string): string =>
    items.length === 0 ? open + close : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;

  if (data instanceof Double)
    return Number.isFinite(data.value) ? String(data) : JSON.stringify(String(data));
  if (typeof data === 'bigint') return String(data);
  if (Array.isArray(data))
    return block(
      '[',
      data.map((item) => write(item, inner)),
      ']',
    );
  if (!isRecord(data)) return JSON.stringify(data ?? null);
  const members = Object.entries(data).filter(([, item]) => item !== undefined);
  return block(
    '{',
    members.map(([key, item]) => `${JSON.stringify(key)}: ${write(item, inner)}`),
    '}',
  );
}
