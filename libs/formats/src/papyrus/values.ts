import { isText, parseScalar, type Value } from '@roscatalog/models';
import type { Element } from './xmi.ts';

export interface Quantity {
  value: Value;
  unit?: string | undefined;
}

/** UML leaves out a literal's value where that is the default. */
const UNWRITTEN = new Map([
  ['LiteralInteger', '0'],
  ['LiteralUnlimitedNatural', '0'],
  ['LiteralReal', '0.0'],
  ['LiteralBoolean', 'false'],
  ['LiteralString', ''],
]);

/** A literal's own number, or else its position. */
export function numberOfLiteral(literal: Element): Value {
  const [specification] = literal.all('specification');
  const written = specification && textOf(specification);
  return written ? parseScalar(written) : (literal.owner?.all('ownedLiteral').indexOf(literal) ?? 0);
}

export function textOf(specification: Element): string | undefined {
  return specification.text('value') ?? specification.text('body') ?? UNWRITTEN.get(specification.kind);
}

/** Reads a value specification as one of a field's type, such as `string` or `float64[]`. */
export function quantityOf(
  specification: Element | undefined,
  type: string,
  enumeration?: Element,
): Quantity | undefined {
  const text = specification && textOf(specification);
  const literal =
    specification?.element('instance') ??
    enumeration?.all('ownedLiteral').find(({ name }) => name === text?.trim());
  if (literal?.owner?.kind === 'Enumeration')
    return { value: isText(type) ? literal.name : numberOfLiteral(literal) };
  if (text === undefined) return undefined;
  if (isText(type)) return { value: unquoted(text) };
  return text.trim() === '' ? undefined : parseQuantity(text, isText(type.replace(/\[.*/, '')));
}

/** MARTE's VSL: `0.5`, `(0.5, m)`, `(value = 0.5, unit = m)` or `{1, 2}`. Also `50 ms` and `[1, 2]`. */
export function parseQuantity(written: string, holdsTexts = false): Quantity {
  const text = written.trim();
  if (/^(\{.*\}|\[.*\])$/s.test(text))
    return {
      value: itemsOf(text).map((item) => (holdsTexts ? unquoted(item) : parseScalar(item))),
    };
  if (/^\(.*\)$/s.test(text)) {
    const items = itemsOf(text).map((item) => item.split('=').map((each) => each.trim()));
    const part = (name: string, index: number): string | undefined =>
      items.find(([key]) => key === name)?.[1] ?? (items[index]?.length === 1 ? items[index][0] : undefined);
    const value = part('value', 0);
    if (value !== undefined) return { value: parseScalar(value), unit: part('unit', 1) };
  }
  const scalar = parseScalar(text);
  const [, number, unit] =
    (typeof scalar === 'string' && /^([-+]?[\d.]+(?:e[-+]?\d+)?) ?([a-zµ°%]\S*)$/i.exec(text)) || [];
  return number === undefined ? { value: scalar } : { value: parseScalar(number), unit };
}

function itemsOf(bracketed: string): string[] {
  const items = bracketed.slice(1, -1).match(/(?:"[^"]*"|'[^']*'|[^,])+/g) ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}

function unquoted(text: string): string {
  return /^(["'])(.*)\1$/s.exec(text)?.[2] ?? text;
}
