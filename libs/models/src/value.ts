/**
 * A floating-point value. JavaScript has one number type and ROS has two: a node that declares a double
 * throws when it is given the integer 3. So a bare number in a model is an integer, and a double is boxed.
 */
export class Double {
  constructor(readonly value: number) {}

  /** Always has a point, because YAML 1.1 readers take `1e-3` for a string. */
  toString(): string {
    if (Number.isNaN(this.value)) return 'nan';
    if (!Number.isFinite(this.value)) return this.value > 0 ? 'inf' : '-inf';
    const digits = Object.is(this.value, -0) ? '-0' : String(this.value);
    return digits.includes('.') ? digits : digits.replace(/(?=e)|$/, '.0');
  }
}

/** A bigint only where a number would lose digits. */
export type Integer = number | bigint;
export type Scalar = boolean | Integer | Double | string;
export type Value = Scalar | Value[] | Struct;
export interface Struct {
  [member: string]: Value;
}

export function integer(digits: bigint): Integer {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : digits;
}

export function isInteger(value: unknown): value is Integer {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Double);
}

export function isScalar(value: Value | undefined): value is Scalar {
  return value !== undefined && !Array.isArray(value) && !isRecord(value);
}

export function isStruct(value: Value): value is Struct {
  return isRecord(value);
}

export function numberOf(value: Value | undefined): number | undefined {
  return value instanceof Double ? value.value : isInteger(value) ? Number(value) : undefined;
}

/** Equal as a node would find them: `3` is `3.0`, and a double need only match as far as a float holds it. */
export function isSameValue(a: Value, b: Value): boolean {
  if (isInteger(a) && isInteger(b)) return a === b;
  const [x, y] = [numberOf(a), numberOf(b)];
  if (x !== undefined && y !== undefined)
    return Object.is(x, y) || Math.abs(x - y) <= 1e-7 * Math.min(Math.abs(x), Math.abs(y), Number.MAX_VALUE);
  if (typeof a !== 'object' || typeof b !== 'object' || x !== y) return a === b;
  const [first, second] = [Object.entries<Value>(a as Struct), new Map(Object.entries<Value>(b as Struct))];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    first.length === second.size &&
    first.every(([key, item]) => second.has(key) && isSameValue(item, second.get(key) ?? item))
  );
}

export function parseInteger(text: string): Integer | undefined {
  const [, sign, digits] = /^([-+]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text) ?? [];
  return digits === undefined ? undefined : integer(sign === '-' ? -BigInt(digits) : BigInt(digits));
}

export function parseDouble(text: string): Double | undefined {
  if (/^[-+]?\.?nan$/i.test(text)) return new Double(NaN);
  if (/^[-+]?\.?inf(inity)?$/i.test(text)) return new Double(text.startsWith('-') ? -Infinity : Infinity);
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? new Double(Number(text)) : undefined;
}

/** Reads untyped text, such as a launch argument, as the scalar that it looks like. */
export function parseScalar(text: string): Scalar {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return parseInteger(text) ?? parseDouble(text) ?? text;
}

/** A value on one line, for people to read. */
export function showValue(value: Value): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(showValue).join(', ')}]`;
  if (!isStruct(value)) return String(value);
  const members = Object.entries(value).map(([name, member]) => `${name}: ${showValue(member)}`);
  return `{${members.join(', ')}}`;
}

/** Changes every text of a value, the names in it too. */
export function mapTexts(value: Struct, change: (text: string) => string): Struct;
export function mapTexts(value: Value, change: (text: string) => string): Value;
export function mapTexts(value: Value, change: (text: string) => string): Value {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change));
  if (!isStruct(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [change(key), mapTexts(item, change)]),
  );
}
