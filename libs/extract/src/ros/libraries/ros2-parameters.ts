import { hasAny, nodeTemplate, numberOf, type Parameter, type Value as ModelValue } from '@roscatalog/models';
import { itemAt, itemsOf, pairsOf } from '../../evaluate/collections.ts';
import { ALWAYS, RUNTIME } from '../../evaluate/condition.ts';
import { argumentOf, exactFrom, templateOf, trueWhere } from '../../evaluate/configured.ts';
import {
  fieldOf,
  isConfigured,
  isScalar,
  knownNumber,
  knownText,
  settingOf,
  soften,
  truthOf,
} from '../../evaluate/inspect.ts';
import { isBlank } from '../../evaluate/join.ts';
import { concat } from '../../evaluate/text.ts';
import { UNKNOWN, bool, external, int, list, text, type Unknown, type Value } from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';
import {
  asParameter,
  codeTypeOf,
  defaultOf,
  parameterTypeNamed,
  parameterTypeOf,
  typeConstantFor,
  typeConstantOf,
  typeOfDefault,
} from '../parameter-values.ts';
import { RANKS, findParameter, isLeftToCode, noteParameter, whereSet } from '../parameters.ts';
import type { FoundParameter } from '../process.ts';
import { reaching } from '../situations.ts';

// A Parameter or ParameterValue is not told apart from the value that it holds.

const TYPES = 'bool int integer double string byte_array bool_array integer_array double_array string_array';
const RANGES = { integer_range: 'IntegerRange', floating_point_range: 'FloatingPointRange' };

function isDescriptor(value: Value | undefined): boolean {
  return (
    value?.kind === 'object' && value.externals.some(({ path }) => path.endsWith('.ParameterDescriptor'))
  );
}

export function declare(use: Use, { name = UNKNOWN, value, descriptor }: Use['args']): Value {
  const [initial, details] = isDescriptor(value) ? [undefined, value] : [value, descriptor];
  const constant = typeConstantOf(initial);
  const described = typeConstantOf(fieldOf(details, 'type'));
  const isEmptyList = typeOfDefault(initial) === 'Array[*]';
  const type =
    parameterTypeOf(use.call.typeArgs?.[0]) ??
    constant ??
    (isEmptyList ? described : undefined) ??
    typeOfDefault(initial) ??
    parameterTypeOf(use.cells.value?.type) ??
    described;
  // With neither a type nor a default, a parameter is just not set.
  const hasNoDefault =
    constant !== undefined || (initial === undefined && use.call.typeArgs?.[0] !== undefined);
  return noteParameter(use, {
    name,
    rank: RANKS.declared,
    type,
    value: constant ? undefined : initial,
    facts: { ...factsIn(details, type), required: (hasNoDefault && type !== '*') || undefined },
  });
}

/** A range needs both bounds, so the furthest number stands for none. */
function isLimitOfType(bound: ModelValue, type: string | undefined): boolean {
  return Math.abs(numberOf(bound) ?? 0) >= (type === 'Integer' ? 2 ** 63 : Number.MAX_VALUE);
}

function factsIn(descriptor: Value | undefined, type = ''): Omit<Parameter, 'type'> {
  const number = /Integer|Double/.exec(type)?.[0];
  const bounds = Object.keys(RANGES)
    .map((name) => itemAt(fieldOf(descriptor, name) ?? UNKNOWN, int(0)))
    .find(({ kind }) => kind === 'object');
  const bound = (key: string, field: string): [string, unknown][] => {
    const value = fieldOf(bounds, field);
    const known =
      number && value && (key !== 'step' || knownNumber(value))
        ? defaultOf(asParameter(value, number), number)
        : undefined;
    return known === undefined || isLimitOfType(known, number) ? [] : [[key, known]];
  };
  const range = Object.fromEntries([
    ...bound('min', 'from_value'),
    ...bound('max', 'to_value'),
    ...bound('step', 'step'),
  ]);
  return {
    description: knownText(fieldOf(descriptor, 'description'))?.trim() || undefined,
    dynamic: truthOf(fieldOf(descriptor, 'dynamic_typing') ?? UNKNOWN) || undefined,
    readOnly: truthOf(fieldOf(descriptor, 'read_only') ?? UNKNOWN) || undefined,
    range: hasAny(range) ? range : undefined,
  };
}

function declareAll(use: Use): Value {
  const { namespace = UNKNOWN, parameters = UNKNOWN } = use.args;
  const { items, isOpen } = parameters.kind === 'map' ? pairsOf(parameters) : itemsOf(parameters);
  const prefix =
    truthOf(namespace) === false || namespace.kind === 'none' ? text('') : concat(namespace, text('.'));
  const values = (isOpen && items.length === 0 ? [UNKNOWN] : items).map((item) => {
    const [name = UNKNOWN, second, third] = itemsOf(item).items;
    // C++ pairs a default with its descriptor.
    const [value, descriptor] =
      second?.kind === 'list' && isDescriptor(second.items[1]) ? second.items : [second, third];
    return declare(use, { name: concat(prefix, name), value, descriptor });
  });
  return list(values);
}

/** A parameter that is read but never declared can still be given to a node that allows that. */
export function read(use: Use): Value {
  const { args, cells, call, process } = use;
  const target = args.target && cells.target;
  // A Parameter that is read into has the type of the value that it was made with.
  const preset = target?.value && namesOfValues.has(target.value) ? target.value : undefined;
  const type = parameterTypeOf(call.typeArgs?.[0] ?? target?.type) ?? typeOfDefault(preset);
  const value = noteParameter(use, {
    name: args.name ?? UNKNOWN,
    rank: RANKS.read,
    type,
    value: args.fallback,
  });
  if (!target) return value;
  const found = findParameter(use, args.name ?? UNKNOWN);
  const isUnset = value.kind === 'unknown';
  if (isUnset && found && target.value) notePreset(found, target.value);
  const kept = isUnset && target.value ? keptUnlessSet(target.value, value, found) : value;
  process.machine.assign(target, type ? asParameter(kept, type) : kept);
  if (args.fallback) return isUnset ? UNKNOWN : soften(bool(true));
  const hasDefault = found?.value !== undefined;
  if (found && isLeftToCode(found)) return trueWhere(soften(bool(false)), whereSet(use, 'given', args.name));
  return trueWhere(
    isUnset ? UNKNOWN : soften(bool(true)),
    hasDefault ? ALWAYS : whereSet(use, 'has', args.name),
  );
}

/** What a variable holds when a parameter that is not declared is read into it serves as the default. */
function notePreset(found: FoundParameter, before: Value): void {
  if (!isLeftToCode(found) || isBlank(before) || isConfigured(before)) return;
  const { type } = found.parameter;
  found.parameter.default ??= defaultOf(asParameter(before, type), type);
}

/** A variable keeps what it holds where the parameter that is read into it has no value. */
function keptUnlessSet(before: Value, parameter: Unknown, found: FoundParameter | undefined): Value {
  const name = argumentOf('param', exactFrom(parameter));
  const fallback = isScalar(before) && !isConfigured(before) ? templateOf(before) : undefined;
  // An empty text is no stand-in for a declared parameter, which is meant to be given.
  const isKept = fallback !== undefined && (fallback !== '' || found?.situations.declared.length === 0);
  const from = name !== undefined && isKept ? nodeTemplate('param', name, fallback) : parameter.from;
  return before.kind === 'text' && before.value
    ? { ...text(before.value), isSoft: true, from }
    : { ...parameter, from };
}

function hasParameter(use: Use): Value {
  const { node } = use.handle();
  const found = findParameter(use, use.args.name ?? UNKNOWN);
  const places = found?.situations.declared ?? [];
  // A name that parameters give is a declared one's only at their defaults.
  const isSameName = (found?.from === undefined) === !isConfigured(use.args.name ?? UNKNOWN);
  const declared = reaching(places, { ...node, situation: node.path.situation });
  const condition =
    declared === ALWAYS && isSameName
      ? ALWAYS
      : node.takesUndeclared
        ? whereSet(use, 'given', use.args.name)
        : RUNTIME;
  return trueWhere(soften(bool(places.length > 0)), condition);
}

const namesOfValues = new WeakMap<Value, Value>();

/** The name that a Parameter was made with, or that of the parameter whose value this is. */
export function nameOfParameter(value: Value | undefined): Value | undefined {
  const read = value && settingOf(value) && argumentOf('param', exactFrom(value));
  return (value && namesOfValues.get(value)) ?? (read && /^[\w./]+$/.test(read) ? text(read) : undefined);
}

function named({ args: { name, value = UNKNOWN } }: Use): Value {
  if (
    !name ||
    !(isScalar(value) || value.kind === 'unknown' || value.kind === 'external' || value.kind === 'list')
  )
    return value;
  const copy = { ...value };
  namesOfValues.set(copy, name);
  return copy;
}

/** What a node always sets as it starts takes the place of the declared default, if it is known. */
function set(use: Use): undefined {
  const { given = UNKNOWN } = use.args;
  const { node } = use.handle();
  if (reaching([node.path.situation], node) !== ALWAYS) return;
  for (const value of namesOfValues.has(given) ? [given] : itemsOf(given).items) {
    const name = namesOfValues.get(value);
    const found = name && findParameter(use, name);
    if (!found || value.kind === 'unknown' || isConfigured(value)) continue;
    const { type } = found.parameter;
    found.value = asParameter(value, type);
    found.parameter = { ...found.parameter, default: defaultOf(found.value, type), required: undefined };
  }
}

function converted(value: Value, type: string | undefined): Value {
  const codeType = type === undefined ? undefined : codeTypeOf(type);
  if (codeType) settingOf(value)?.isReadAs(codeType);
  return value.kind === 'unknown' && codeType ? { ...value, type: codeType } : value;
}

function isParameter(value: Value | undefined): boolean {
  return value?.kind === 'either' || (value !== undefined && 'from' in value && value.from !== undefined);
}

export const ros2Parameters: Library = {
  ros: 2,
  rows: [
    { calls: '?:declare_parameter', takes: 'name value descriptor', does: (use) => declare(use, use.args) },
    { calls: '?:declare_parameters', takes: 'namespace parameters', does: declareAll },
    { calls: '?:get_parameter', takes: 'name target', does: read },
    {
      calls: '?:get_parameter_or',
      takes: 'name target=alternative_value fallback',
      does: (use) =>
        read(use.args.fallback ? use : { ...use, args: { name: use.args.name, fallback: use.args.target } }),
    },
    { calls: '?:has_parameter', takes: 'name', gives: hasParameter },
    { calls: 'rclcpp.ParameterValue', takes: 'value', gives: ({ args }) => args.value ?? UNKNOWN },
    { calls: 'rclcpp.Parameter', takes: 'name value', gives: named },
    { calls: 'rclpy.Parameter', takes: 'name _ value', gives: named },
    { calls: '?:set_parameter ?:set_parameters', takes: 'given', gives: set },
    {
      calls: '*:get_type',
      when: ({ receiver }) => typeOfDefault(receiver) !== undefined,
      gives: ({ receiver }) => typeConstantFor(typeOfDefault(receiver)),
    },
    {
      calls: '*:get_name',
      when: ({ receiver }) => nameOfParameter(receiver) !== undefined,
      gives: ({ receiver }) => nameOfParameter(receiver),
    },
    {
      calls: '*:value_to_string',
      gives: ({ receiver }) => (receiver?.kind === 'text' ? receiver : undefined),
    },
    { calls: '*:get_parameter_value', gives: ({ receiver }) => receiver },
    {
      calls: TYPES.replace(/\w+/g, '*:as_$&'),
      gives: (use) => converted(use.receiver ?? UNKNOWN, parameterTypeNamed(use.callee.slice('as_'.length))),
    },
    {
      calls: '*:get_value *:get',
      when: ({ receiver, call }) => call.args.length === 0 && isParameter(receiver),
      gives: (use) => converted(use.receiver ?? UNKNOWN, parameterTypeOf(use.typeArgs[0])),
    },
    {
      calls: 'rcl_interfaces.msg.ParameterDescriptor',
      gives({ receiver }) {
        for (const [name, item] of Object.entries(RANGES))
          if (receiver?.kind === 'object' && !receiver.fields.has(name))
            receiver.fields.set(name, {
              value: { ...list([]), itemType: external(`rcl_interfaces.msg.${item}`) },
            });
        return receiver;
      },
    },
  ],
  attribute(owner, name) {
    if (name === 'name') return nameOfParameter(owner);
    const type = /^(\w+)_value$/.exec(name)?.[1];
    if (!isParameter(owner) || !(type ?? /^_?value$/.test(name))) return undefined;
    return converted(owner, type && parameterTypeNamed(type));
  },
};
