import {
  Double,
  asDeclared,
  fitsParameterType,
  integer,
  isInteger,
  own,
  parseParameterType,
  type Value as ModelValue,
} from '@roscatalog/models';
import { isScalar, knownText, typeOf } from '../evaluate/inspect.ts';
import { cast } from '../evaluate/operators.ts';
import {
  basicType,
  bool,
  external,
  float,
  int,
  list,
  text,
  type BasicType,
  type Value,
} from '../evaluate/values.ts';
import { unmarked } from './names.ts';

const SCALARS = [
  ['bool', 'Boolean'],
  ['int', 'Integer'],
  ['float', 'Double'],
  ['text', 'String'],
] as const satisfies [BasicType['of'], string][];

const OF_WORDS: Readonly<Record<string, string>> = {
  bool: 'Boolean',
  int: 'Integer',
  integer: 'Integer',
  double: 'Double',
  str: 'String',
  string: 'String',
};

/** A model's name for a type of the code. Undefined if a parameter cannot have it, or it is not known. */
export function parameterTypeOf(type: Value | undefined): string | undefined {
  if (type?.kind !== 'type') return undefined;
  if (type.of === 'pointer') return parameterTypeOf(type.args[0]);
  if (type.of === 'list') return `Array[${parameterTypeOf(type.args[0]) ?? '*'}]`;
  return SCALARS.find(([of]) => of === type.of)?.[1];
}

/** Reads ROS's own words for a type, such as `double` and `STRING_ARRAY`. */
export function parameterTypeNamed(words: string): string | undefined {
  const [, word = '', isArray] = /^(\w+?)(_array)?$/.exec(words.toLowerCase()) ?? [];
  if (word === 'byte' && isArray) return 'Base64';
  const type = own(OF_WORDS, word);
  return type && isArray ? `Array[${type}]` : type;
}

/** The type that a constant such as `PARAMETER_DOUBLE` or `Parameter.Type.DOUBLE` stands for. */
export function typeConstantOf(value: Value | undefined): string | undefined {
  const words =
    value?.kind === 'external' ? /(?:PARAMETER_|\.Type\.)(\w+)(?:\.value)?$/.exec(value.path)?.[1] : '';
  return words ? parameterTypeNamed(words) : undefined;
}

/** The reverse of `typeConstantOf`. */
export function typeConstantFor(type = ''): Value {
  const words = type.replace(/^Array\[(.*)\]$/, '$1_array').replace('Boolean', 'bool');
  return external(`rclcpp.PARAMETER_${words.toUpperCase()}`);
}

export function codeTypeOf(type: string): BasicType | undefined {
  const item = /^Array\[(.*)\]$/.exec(type)?.[1];
  if (item) return basicType('list', [codeTypeOf(item) ?? []].flat());
  const of = SCALARS.find(([, name]) => name === type)?.[0];
  return of && basicType(of);
}

/** The value as a parameter of the type would hold it. */
export function asParameter(value: Value, type: string): Value {
  const wanted = codeTypeOf(type);
  if (value.kind === 'list' && value.braces && wanted && wanted.of !== 'list')
    return asParameter(value.items[0] ?? (wanted.of === 'text' ? text('') : int(0)), type);
  return wanted && wanted.of !== 'list' && isScalar(value) && value.kind !== 'none'
    ? cast(value, wanted)
    : value;
}

/** Undefined unless all of the value is known, and fits the type. */
export function defaultOf(value: Value | undefined, type: string): ModelValue | undefined {
  const [known, declared] = [value && toModel(value), parseParameterType(type)];
  return known !== undefined && fitsParameterType(declared, known) ? asDeclared(declared, known) : undefined;
}

export function typeOfDefault(value: Value | undefined): string | undefined {
  return value && parameterTypeOf(typeOf(value));
}

function toModel(value: Value): ModelValue | undefined {
  switch (value.kind) {
    case 'bool':
      return value.value;
    case 'int':
      return integer(value.value);
    case 'float':
      return new Double(value.value);
    case 'list': {
      const items = value.items.map((item) => (item.kind === 'list' ? undefined : toModel(item)));
      return !value.isOpen && items.every((item) => item !== undefined) ? items : undefined;
    }
    default: {
      const known = knownText(value);
      return known && unmarked(known);
    }
  }
}

export function fromModel(value: ModelValue | undefined): Value | undefined {
  if (typeof value === 'string') return text(value);
  if (typeof value === 'boolean') return bool(value);
  if (isInteger(value)) return int(value);
  if (value instanceof Double) return float(value.value);
  return Array.isArray(value) ? list(value.flatMap((item) => fromModel(item) ?? [])) : undefined;
}
