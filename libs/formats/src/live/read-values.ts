import {
  Double,
  LIMITS,
  isInteger,
  parseDouble,
  parseInteger,
  type LiveParameter,
  type Value,
} from '@roscatalog/models';

/** As the probe's values.py writes it. Null stands for what has no value, or none that a model can hold. */
export type ProbedValue =
  | null
  | boolean
  | string
  | ProbedValue[]
  | { integer: string }
  | { double: string }
  | { bytes: string }
  | { struct: [string, ProbedValue][] };

export interface ProbedParameter {
  name: string;
  type: string;
  value: ProbedValue;
  description?: string;
  readOnly?: boolean;
  isDynamic?: boolean;
  range?: ProbedValue[];
}

/** Leaves room for the levels of the model around a value. */
const DEEPEST = LIMITS.nesting - 8;

function readValue(probed: ProbedValue, depth = 0): Value | undefined {
  if (probed === null || depth > DEEPEST) return undefined;
  if (typeof probed !== 'object') return probed;
  if (Array.isArray(probed)) {
    const items = probed.map((item) => readValue(item, depth + 1));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if ('integer' in probed) return parseInteger(probed.integer);
  if ('double' in probed) return parseDouble(probed.double);
  if ('bytes' in probed) return probed.bytes;
  const members = probed.struct.map(([name, item]) => [name, readValue(item, depth + 1)] as const);
  return members.every((member): member is [string, Value] => member[1] !== undefined)
    ? Object.fromEntries(members)
    : undefined;
}

export function readParameter(probed: ProbedParameter): LiveParameter {
  const [min, max, step] = probed.range?.map((bound) => readValue(bound)) ?? [];
  return {
    type: probed.type,
    value: readValue(probed.value),
    isDynamic: probed.isDynamic ?? false,
    range: min === undefined ? undefined : { min, max, step },
    readOnly: probed.readOnly === true ? true : undefined,
    description: probed.description === '' ? undefined : probed.description,
  };
}

/** The leaves of ROS 1's parameter server, by their full names. */
export function readServer(probed: ProbedValue, name = ''): [string, LiveParameter][] {
  const isTagged = typeof probed === 'object' && probed !== null && !Array.isArray(probed);
  if (isTagged && 'struct' in probed)
    return probed.struct.flatMap(([step, item]) => readServer(item, `${name}/${step}`));
  const value = readValue(probed);
  return [
    [name, { type: isTagged && 'bytes' in probed ? 'Base64' : typeOf(value), value, isDynamic: false }],
  ];
}

function typeOf(value: Value | undefined): string {
  if (typeof value === 'boolean') return 'Boolean';
  if (typeof value === 'string') return 'String';
  if (value instanceof Double) return 'Double';
  if (isInteger(value)) return 'Integer';
  if (!Array.isArray(value)) return '*';
  const [only = '*', other] = new Set(value.map(typeOf));
  return `Array[${other === undefined ? only : '*'}]`;
}
