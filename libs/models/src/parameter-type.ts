import { LIMITS } from './limits.ts';
import { mapValues } from './records.ts';
import { Double, isInteger, isStruct, type Value } from './value.ts';

export const SCALAR_PARAMETER_TYPES = ['Boolean', 'Integer', 'Double', 'String', 'Base64', '*'] as const;

export type ParameterType =
  | { kind: (typeof SCALAR_PARAMETER_TYPES)[number] }
  | { kind: 'Array'; item: ParameterType }
  | { kind: 'List'; items: ParameterType[] }
  | { kind: 'Struct'; members: Map<string, ParameterType> };

/** Reads `Double`, `Array[String]`, `List[Integer, String]` or `Struct[x Double, y Double]`. */
export function parseParameterType(text: string): ParameterType | undefined {
  const tokens = (text.match(/[[\],]|[^\s[\],]+/g) ?? []).reverse();
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() === token;

  function readBracketed<Item>(readItem: () => Item | undefined): Item[] | undefined {
    if (!take('[')) return undefined;
    const items: Item[] = [];
    do {
      const item = readItem();
      if (item === undefined) return undefined;
      items.push(item);
    } while (take(','));
    return take(']') ? items : undefined;
  }

  function readType(depth: number): ParameterType | undefined {
    const word = tokens.pop();
    const scalar = SCALAR_PARAMETER_TYPES.find((kind) => kind === word);
    if (scalar) return { kind: scalar };
    if (depth > LIMITS.nesting) return undefined;
    if (word === 'Struct') {
      const members = readBracketed(() => {
        const [name, type] = [tokens.pop(), readType(depth + 1)];
        return name && type ? ([name, type] as const) : undefined;
      });
      return members && { kind: word, members: new Map(members) };
    }
    const items = readBracketed(() => readType(depth + 1));
    if (word === 'List') return items && { kind: word, items };
    return word === 'Array' && items?.[0] && items.length === 1 ? { kind: word, item: items[0] } : undefined;
  }

  const type = readType(0);
  return tokens.length === 0 ? type : undefined;
}

export function showParameterType(type: ParameterType): string {
  switch (type.kind) {
    case 'Array':
      return `Array[${showParameterType(type.item)}]`;
    case 'List':
      return `List[${type.items.map(showParameterType).join(', ')}]`;
    case 'Struct':
      return `Struct[${[...type.members].map(([name, member]) => `${name} ${showParameterType(member)}`).join(', ')}]`;
    default:
      return type.kind;
  }
}

/** An integer fits a Double, because `asDeclared` gives it its point. A struct may leave members out. */
export function fitsParameterType(type: ParameterType | undefined, value: Value): boolean {
  switch (type?.kind) {
    case undefined:
      return false;
    case '*':
      return true;
    case 'Boolean':
      return typeof value === 'boolean';
    case 'Integer':
      return isInteger(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value);
    case 'Double':
      return value instanceof Double || isInteger(value);
    case 'String':
      return typeof value === 'string';
    case 'Base64':
      return typeof value === 'string' && /^[A-Za-z0-9+/]*={0,2}$/.test(value);
    case 'Array':
      return Array.isArray(value) && value.every((item) => fitsParameterType(type.item, item));
    case 'List':
      return (
        Array.isArray(value) &&
        value.length === type.items.length &&
        value.every((item, index) => fitsParameterType(type.items[index], item))
      );
    case 'Struct':
      return (
        isStruct(value) &&
        Object.entries(value).every(([name, item]) => fitsParameterType(type.members.get(name), item))
      );
  }
}

/** The type of one item of an array or list, or of one member of a struct. */
export function innerType(type: ParameterType | undefined, step: string | number): ParameterType | undefined {
  if (type?.kind === '*') return type;
  if (type?.kind === 'Array') return type.item;
  if (type?.kind === 'List') return type.items[Number(step)];
  return type?.kind === 'Struct' ? type.members.get(String(step)) : undefined;
}

/** The value with a double wherever the type has one, so that a node which declares 1.0 is not handed 1. */
export function asDeclared(type: ParameterType | undefined, value: Value): Value {
  if (Array.isArray(value)) return value.map((item, index) => asDeclared(innerType(type, index), item));
  if (isStruct(value)) return mapValues(value, (item, name) => asDeclared(innerType(type, name), item));
  return type?.kind === 'Double' && isInteger(value) ? new Double(Number(value)) : value;
}
