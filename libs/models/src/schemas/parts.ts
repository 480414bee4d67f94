import {
  Type,
  type TBoolean,
  type TObject,
  type TOptional,
  type TProperties,
  type Static,
  type TSchema,
  type TString,
  type TUnsafe,
} from '@sinclair/typebox';
import { SAFE_NAMES } from '../names.ts';
import type { Value } from '../value.ts';

/** An object that refuses unknown keys. Entries are written with their keys in the order given here. */
export function object<Keys extends TProperties>(description: string, keys: Keys): TObject<Keys> {
  return Type.Object(keys, { description, additionalProperties: false });
}

/** A string of a set form. The description completes the sentence "expected …" in a finding. */
export function form(description: string, pattern: RegExp): TString {
  return Type.String({ description, pattern: pattern.source });
}

/** A map from names to items. Entries are written with the names sorted. */
export function named<Item extends TSchema>(
  name: TString,
  item: Item,
): TOptional<TUnsafe<Record<string, Static<Item>>>> {
  return Type.Optional(
    Type.Unsafe<Record<string, Static<Item>>>({
      type: 'object',
      propertyNames: name,
      additionalProperties: item,
    }),
  );
}

export function oneOf<const Choice extends string | number>(
  description: string,
  choices: readonly Choice[],
): TUnsafe<Choice> {
  return Type.Unsafe<Choice>({ description, enum: choices });
}

export function text(description: string): TOptional<TString> {
  return Type.Optional(Type.String({ description }));
}

export function flag(description: string): TOptional<TBoolean> {
  return Type.Optional(Type.Boolean({ description }));
}

export function value(description: string): TUnsafe<Value> {
  return Type.Unsafe<Value>({ description, $ref: '#/$defs/value' });
}

/** Every root schema carries these. */
export const $defs = {
  value: {
    type: ['boolean', 'number', 'string', 'array', 'object'],
    items: { $ref: '#/$defs/value' },
    additionalProperties: { $ref: '#/$defs/value' },
  },
};

export const anyName = form('a name on one line', /^[^\x00-\x1f]+$/); // eslint-disable-line no-control-regex

export const packageName = form('a package name: letters, digits, _ and -', SAFE_NAMES.package);
export const typeName = form('a type name: a letter, then letters, digits and _', SAFE_NAMES.type);
export const fileName = form('a name of letters, digits, _ . + and -', SAFE_NAMES.file);

export const description = text('What it is for.');
export const evidence = text('The file, and perhaps the line, that defines it, relative to the package.');
export const unit = text('The unit of measure, such as m/s.');
