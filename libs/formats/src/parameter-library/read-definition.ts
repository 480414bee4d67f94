import { Buffer } from 'node:buffer';
import {
  Double,
  integer,
  isInteger,
  own,
  parseDouble,
  parseInteger,
  type Parameter,
  type Scalar,
} from '@roscatalog/models';
import type { YamlNode } from '../lenient-yaml/read-lenient-yaml.ts';
import type { SourceText } from '../text/source-text.ts';

interface ScalarType {
  name: string;
  parse(text: string): Scalar | undefined;
}

/** The generator reads YAML 1.1, which has more words for a Boolean and lets `_` part digits. */
const parseBoolean = (text: string): boolean | undefined =>
  /^(true|yes|on)$/i.test(text) || (/^(false|no|off)$/i.test(text) ? false : undefined);

const INTEGER: ScalarType = { name: 'Integer', parse: (text) => parseInteger(text.replaceAll('_', '')) };
const SCALAR_TYPES: Record<string, ScalarType> = {
  bool: { name: 'Boolean', parse: parseBoolean },
  int: INTEGER,
  integer: INTEGER,
  byte: INTEGER,
  double: { name: 'Double', parse: (text) => parseDouble(text.replaceAll('_', '')) },
  string: { name: 'String', parse: (text) => text },
};

/** Which bounds a validator's arguments are, and which way an argument lies from the nearest allowed value. */
const BOUNDS: Record<string, { keys: ('min' | 'max')[]; inward?: 1 | -1 }> = {
  bounds: { keys: ['min', 'max'] },
  element_bounds: { keys: ['min', 'max'] },
  gt_eq: { keys: ['min'] },
  lower_bounds: { keys: ['min'] },
  lower_element_bounds: { keys: ['min'] },
  lt_eq: { keys: ['max'] },
  upper_bounds: { keys: ['max'] },
  upper_element_bounds: { keys: ['max'] },
  gt: { keys: ['min'], inward: 1 },
  lt: { keys: ['max'], inward: -1 },
};

/** One parameter in generate_parameter_library's form, which NoDL shares. The type `none` declares nothing. */
export function readDefinition({ members, at }: YamlNode, source: SourceText): Parameter | undefined {
  const written = members?.get('type')?.text;
  if (written === 'none') return undefined;
  const [, base = '', arraySuffix] = /^([a-z]+)(_array)?(?:_fixed_\d+)?$/.exec(written ?? '') ?? [];
  const scalar = own(SCALAR_TYPES, base);
  const description = members?.get('description')?.text?.replace(/\s+/g, ' ').trim() || undefined;
  const readOnly = parseBoolean(members?.get('read_only')?.text ?? '') || undefined;
  if (!scalar) {
    source.warn(
      'parameter-type',
      members?.get('type')?.at ?? at,
      written ? `"${written}" is not a parameter type` : 'this parameter has no type',
      'give it the type bool, int, double or string, or one such as double_array',
    );
    return { type: '*', description, readOnly };
  }

  const given = members?.get('default_value');
  const value = arraySuffix ? valuesOf(given?.items, scalar) : valueOf(given, scalar);
  if (value === undefined && (given?.text ?? given?.items ?? given?.members) !== undefined) {
    const hint = 'change the default or the type';
    source.warn(
      'parameter-type',
      given?.at ?? at,
      `this default is no ${written ?? ''}, so it is left out`,
      hint,
    );
  }
  if (written === 'byte_array') {
    const bytes = Array.isArray(value) ? Buffer.from(value.map(Number)).toString('base64') : undefined;
    return { type: 'Base64', default: bytes, description, readOnly };
  }
  const type = arraySuffix ? `Array[${scalar.name}]` : scalar.name;
  return {
    type,
    default: value,
    ...readValidation(members?.get('validation'), scalar),
    description,
    readOnly,
  };
}

function valueOf(node: YamlNode | undefined, type: ScalarType): Scalar | undefined {
  return node?.text === undefined ? undefined : type.parse(node.text);
}

function valuesOf(nodes: readonly YamlNode[] | undefined, type: ScalarType): Scalar[] | undefined {
  const values = nodes?.map((node) => valueOf(node, type));
  return values?.every((value) => value !== undefined) ? values : undefined;
}

function readValidation(
  validation: YamlNode | undefined,
  type: ScalarType,
): Pick<Parameter, 'range' | 'choices'> {
  const limits: Pick<Parameter, 'range' | 'choices'> = {};
  for (const [written, node] of validation?.members ?? []) {
    const name = written.replace(/<.*/, '');
    const args = node.items ?? [node];
    if (name === 'one_of') limits.choices = valuesOf(args[0]?.items ?? args, type);
    const { keys = [], inward } = own(BOUNDS, name) ?? {};
    for (const [index, key] of keys.entries()) {
      const bound = valueOf(args[index], type);
      if (isInteger(bound) || (bound instanceof Double && Number.isFinite(bound.value)))
        limits.range = { ...limits.range, [key]: inward ? nextTo(bound, inward) : bound };
    }
  }
  return limits;
}

/** A range includes its ends, so a strict bound moves to the next value, as in the node's own descriptor. */
function nextTo(bound: number | bigint | Double, direction: 1 | -1): Scalar {
  if (isInteger(bound)) return integer(BigInt(bound) + BigInt(direction));
  if (bound.value === 0) return new Double(direction * Number.MIN_VALUE);
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, bound.value);
  bits.setBigInt64(0, bits.getBigInt64(0) + BigInt(direction * Math.sign(bound.value)));
  return new Double(bits.getFloat64(0));
}
