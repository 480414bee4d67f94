import {
  Double,
  asDeclared,
  declaredType,
  isInteger,
  isUnknown,
  parseLaunchValue,
  showValue,
  substitutionsIn,
  UNKNOWN_TEXT,
  type ParameterType,
  type Value,
} from '@roscatalog/models';
import { isRetypedInline } from '../quote/ros2-scalars.ts';
import { survivesAttribute } from '../quote/roslaunch-xml.ts';
import { fixedText, type ComputedParameter, type PlannedParameters } from './plan.ts';
import type { Planning } from './planning.ts';
import { atDefaults } from './writable.ts';

type Type = ComputedParameter['type'];

const TYPES: Partial<Record<string, Type>> = {
  String: 'str',
  Integer: 'int',
  Double: 'float',
  Boolean: 'bool',
  str: 'str',
  int: 'int',
  double: 'float',
  bool: 'bool',
};

/** The texts that every launch notation reads as `resolve()` does. */
const READABLE = {
  int: /^-?(0|[1-9]\d*)$/,
  float: /^-?\d+(\.\d*)?(e[-+]?\d+)?$/,
  bool: /^(true|false|True|False)$/,
};

/** Parts the values that are known now from those that are put together at launch. */
export function planParameters(
  owner: Pick<PlannedParameters, 'id' | 'found' | 'when'>,
  values: Iterable<[string, Value]>,
  planning: Planning,
): PlannedParameters {
  const { holes, warn } = planning;
  const { id, found, when } = owner;
  const planned: PlannedParameters = { id, found, when, parameters: [], computed: [] };
  const fixed = (item: Value): Value =>
    typeof item === 'string' ? (fixedText(holes.templateOf(item)) ?? item) : item;
  for (const [name, value] of values) {
    const open = [value]
      .flat()
      .filter(
        (item): item is string => typeof item === 'string' && fixedText(holes.templateOf(item)) === undefined,
      );
    const leaveOut = (reason: string): void => {
      warn(`${id}'s ${name} is left out: ${reason}`, 'set it in the generated file');
    };
    if (isUnknown(name))
      warn(`${id}'s parameter ${name} is left out`, 'a launch file needs the name in full');
    else if (open.length === 0)
      planned.parameters.push([name, Array.isArray(value) ? value.map(fixed) : fixed(value)]);
    else if (
      open.some((text) => substitutionsIn(holes.templateOf(text)).some((each) => each.name === 'unknown'))
    )
      leaveOut('its value is not known');
    else if (typeof value === 'string')
      planned.computed.push(
        computed(name, value, declaredType(found?.artifact, name, found?.entry.ros), planning),
      );
    else {
      open.forEach(planning.fix);
      leaveOut("it is a list with a package's folder in it");
    }
  }
  return planned;
}

function computed(
  name: string,
  value: string,
  declared: ParameterType | undefined,
  planning: Planning,
): ComputedParameter {
  const text = planning.template(value);
  const usual = atDefaults(text, planning.defaults);
  const type = TYPES[planning.holes.holeOf(value)?.name ?? ''] ?? TYPES[declared?.kind ?? ''];
  if (usual.includes(UNKNOWN_TEXT))
    return { name, text, type: type ?? (text.length > 1 ? 'str' : undefined) };
  const parsed = parseLaunchValue(usual);
  const result = { name, text, type: type ?? typeOf(parsed) };
  const arrives =
    result.type === 'str'
      ? (type !== undefined || parsed === usual) &&
        (planning.ros === 1
          ? survivesAttribute(usual.replace(/\$\(find-pkg-share /g, ''))
          : !isRetypedInline(usual))
      : result.type
        ? READABLE[result.type].test(usual)
        : isPlainList(usual, asDeclared(declared, parsed));
  if (!arrives) planning.fix(value);
  return result;
}

function typeOf(value: Value): Type {
  if (typeof value === 'string') return 'str';
  if (typeof value === 'boolean') return 'bool';
  return isInteger(value) ? 'int' : value instanceof Double ? 'float' : undefined;
}

/** Whether YAML reads the text as this list, and ROS takes it. */
function isPlainList(text: string, value: Value): boolean {
  return (
    Array.isArray(value) &&
    new Set(value.map(typeOf)).size === 1 &&
    showValue(value).replaceAll(' ', '') === text.replaceAll(' ', '') &&
    !value.some((item) => typeof item === 'string' && isRetypedInline(item))
  );
}
