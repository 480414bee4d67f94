import { Buffer } from 'node:buffer';
import {
  asDeclared,
  expectedName,
  fitsParameterType,
  isBuiltInParameter,
  isInteger,
  isScalar,
  isStruct,
  isUnknown,
  numberOf,
  own,
  parseParameterType,
  plainParameterName,
  showAllowed,
  showParameterType,
  Double,
  type Artifact,
  type Parameter,
  type ParameterType,
  type RosVersion,
  type Scalar,
  type Value,
} from '@roscatalog/models';
import { identifierOf, type Claim } from '../identifiers.ts';
import type { PlannedParameter, ValueKind, Warn } from './plan.ts';

export function planParameters(
  artifact: Artifact,
  ros: RosVersion,
  claim: Claim,
  warn: Warn,
): PlannedParameter[] {
  const flat = Object.entries(artifact.parameters ?? {}).flatMap(([name, each]) => spread(name, each));
  const byName = new Map(flat.map(([name, parameter]) => [plainParameterName(name, ros), parameter]));
  return [...byName].flatMap(([name, parameter]) => {
    if (!isUnknown(name) && !expectedName('parameter', name, ros))
      return [planParameter(name, parameter, ros, claim, warn)];
    warn(`the parameter ${name} is left out, since its name is ${isUnknown(name) ? 'unknown' : 'not valid'}`);
    return [];
  });
}

/** Each member of a struct is a parameter of its own. */
function spread(name: string, parameter: Parameter): [string, Parameter][] {
  const type = parseParameterType(parameter.type);
  if (type?.kind !== 'Struct') return [[name, parameter]];
  const { default: given } = parameter;
  return [...type.members].flatMap(([member, inner]) =>
    spread(`${name}.${member}`, {
      ...parameter,
      type: showParameterType(inner),
      default: given !== undefined && isStruct(given) ? own(given, member) : undefined,
    }),
  );
}

function shapeOf(type: ParameterType | undefined, ros: RosVersion): { kind?: ValueKind; isArray: boolean } {
  if (type?.kind === 'Base64') return ros === 2 ? { kind: 'Byte', isArray: true } : { isArray: false };
  const items = type?.kind === 'Array' ? [type.item] : type?.kind === 'List' ? type.items : undefined;
  const kind = (['Boolean', 'Integer', 'Double', 'String'] as const).find((each) =>
    (items ?? [type]).every((item) => item?.kind === each),
  );
  return { kind, isArray: !!kind && !!items };
}

/** The value, if both client libraries can hold it as a parameter of this shape. */
function held(value: Value, type: ParameterType | undefined, ros: RosVersion): Scalar | Scalar[] | undefined {
  const { kind } = shapeOf(type, ros);
  if (!kind || !fitsParameterType(type, value)) return undefined;
  if (kind === 'Byte' && typeof value === 'string') return [...Buffer.from(value, 'base64')];
  const declared = asDeclared(type, value);
  const items = [declared].flat().filter(isScalar);
  // XML-RPC has 32 bits.
  if (ros === 1 && items.some((item) => isInteger(item) && (item < -(2 ** 31) || item >= 2 ** 31)))
    return undefined;
  return Array.isArray(declared) ? items : items[0];
}

function planParameter(
  name: string,
  parameter: Parameter,
  ros: RosVersion,
  claim: Claim,
  warn: Warn,
): PlannedParameter {
  const type = parseParameterType(parameter.type);
  const { kind, isArray } = shapeOf(type, ros);
  const value = parameter.default === undefined ? undefined : held(parameter.default, type, ros);
  if (value === undefined && parameter.default !== undefined)
    warn(`the parameter ${name} gets no default, since ROS ${ros} cannot hold it as ${parameter.type}`);

  const item = (given: Value | undefined): Scalar | undefined =>
    given === undefined || !kind || kind === 'Byte' ? undefined : [held(given, { kind }, ros)].flat()[0];
  const bound = (given: Value | undefined): Scalar | undefined =>
    Number.isFinite(numberOf(given)) ? item(given) : undefined;
  const [min, max, step] = [parameter.range?.min, parameter.range?.max, parameter.range?.step].map(bound);
  const unit = parameter.unit === undefined ? '' : `[${parameter.unit}]`;
  return {
    name,
    member: claim(`${identifierOf(name, 'the')}_parameter`, 'value'),
    kind,
    isArray,
    default: value,
    isRequired: value === undefined && !!parameter.required,
    isReadOnly: !!parameter.readOnly,
    isBuiltIn: ros === 2 && isBuiltInParameter(name),
    // A step is counted from the least value.
    range: (min ?? max) === undefined ? undefined : { min, max, step: min === undefined ? undefined : step },
    choices: (parameter.choices ?? []).flatMap((choice) => item(choice) ?? []),
    allowed: showAllowed(parameter),
    description: [parameter.description?.trim(), unit].filter(Boolean).join(' '),
  };
}

/** What a parameter that is not set reads as. */
export function zeroOf({ kind, isArray }: PlannedParameter): Scalar | Scalar[] | undefined {
  if (isArray) return [];
  return kind && { Boolean: false, Integer: 0, Byte: 0, Double: new Double(0), String: '' }[kind];
}

/** ROS 2's name for the type of a parameter whose kind is known, such as DOUBLE_ARRAY. */
export function typeConstantOf({ kind = 'String', isArray }: PlannedParameter): string {
  return (kind === 'Boolean' ? 'BOOL' : kind.toUpperCase()) + (isArray ? '_ARRAY' : '');
}

/** ROS 2 holds a single number to its range. It knows no choices, and does not look into an array. */
export function needsOwnCheck({ choices, range, isArray }: PlannedParameter): boolean {
  return choices.length > 0 || (isArray && range !== undefined);
}
