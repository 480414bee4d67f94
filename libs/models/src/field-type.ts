import type { RosVersion } from './schemas/types.ts';
import { Double, isInteger, type Value } from './value.ts';

const INTEGERS = ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64', 'byte', 'char'];
const SHARED = ['bool', ...INTEGERS, 'float32', 'float64', 'string'];

export const PRIMITIVES: Record<RosVersion, readonly string[]> = {
  1: [...SHARED, 'time', 'duration'],
  2: [...SHARED, 'wstring'],
};

export function isPrimitive(base: string): boolean {
  return PRIMITIVES[1].includes(base) || PRIMITIVES[2].includes(base);
}

export interface FieldType {
  /** A primitive or the name of a message. */
  base: string;
  stringBound?: number;
  /** What follows the base: its bound and its brackets. */
  suffix: string;
  array?: { shape: 'fixed' | 'bounded' | 'unbounded'; size: number };
}

export function parseFieldType(text: string): FieldType | undefined {
  const match = /^([\w/-]+)(?:<=([1-9]\d{0,14}))?(\[(?:(<=)?(\d{1,15}))?\])?$/.exec(text);
  const [, base, stringBound, brackets, bounded, size] = match ?? [];
  if (!base || (stringBound && !isText(base))) return undefined;
  const type: FieldType = { base, suffix: text.slice(base.length) };
  if (stringBound) type.stringBound = Number(stringBound);
  if (brackets)
    type.array = { shape: bounded ? 'bounded' : size ? 'fixed' : 'unbounded', size: Number(size ?? 0) };
  return type;
}

/** The message that a field holds, if it is not a primitive. */
export function nestedType(fieldType: string): string | undefined {
  const base = parseFieldType(fieldType)?.base;
  return base === undefined || isPrimitive(base) ? undefined : base;
}

export function isText(base: string): boolean {
  return base === 'string' || base === 'wstring';
}

export function isFloat(base: string): boolean {
  return base === 'float32' || base === 'float64';
}

/** Why a default or a constant does not fit its type, as the end of the sentence "expected …". */
export function expectedFieldValue(type: FieldType, value: Value, ros: RosVersion): string | undefined {
  if (!type.array) return expectedScalar(type, value, ros);
  const { shape, size } = type.array;
  if (!Array.isArray(value)) return 'a list in [ ]';
  if (shape === 'fixed' && value.length !== size) return `exactly ${size} items`;
  if (shape === 'bounded' && value.length > size) return `at most ${size} items`;
  return value.map((item) => expectedScalar(type, item, ros)).find(Boolean);
}

function expectedScalar(
  { base, stringBound = Infinity }: FieldType,
  value: Value,
  ros: RosVersion,
): string | undefined {
  if (base === 'bool') return typeof value === 'boolean' ? undefined : 'true or false';
  if (isFloat(base)) return value instanceof Double || isInteger(value) ? undefined : 'a number';
  if (isText(base)) {
    if (typeof value !== 'string') return 'a string';
    return Array.from(value).length > stringBound ? `at most ${stringBound} characters` : undefined;
  }
  if (!INTEGERS.includes(base)) return `no value: a ${base} cannot have one`;
  const [lowest, highest] = integerRange(base, ros);
  return isInteger(value) && value >= lowest && value <= highest
    ? undefined
    : `an integer from ${lowest} to ${highest}`;
}

function integerRange(base: string, ros: RosVersion): [bigint, bigint] {
  // `byte` is signed in ROS 1 and unsigned in ROS 2.
  const signed = base.startsWith('int') || (base === 'byte' && ros === 1);
  const span = 2n ** BigInt(/\d+/.exec(base)?.[0] ?? 8);
  return signed ? [-span / 2n, span / 2n - 1n] : [0n, span - 1n];
}
