import { LIMITS } from '../limits.ts';
import type { ParameterType } from '../parameter-type.ts';
import { mapValues } from '../records.ts';
import type { System } from '../schemas/types.ts';
import { Double, isStruct, numberOf, parseScalar, showValue, type Value } from '../value.ts';
import { yamlScalar, type YamlReader } from '../yaml-scalars.ts';
import { withoutEdits } from './edited-path.ts';
import { UNKNOWN_TEXT, UNSET_TEXT, expand, truthOfText, type Variables } from './substitutions.ts';
import { hasSubstitutions, parseTemplate, substitutionsIn } from './template.ts';

export type Arguments = ReadonlyMap<string, Value>;

/** The arguments that a text cannot do without. */
export function variablesIn(text: string): string[] {
  return substitutionsIn(parseTemplate(text)).flatMap(({ name, args }) =>
    name === 'var' && args.length === 1 && args[0]?.length === 1 && typeof args[0][0] === 'string'
      ? args[0][0]
      : [],
  );
}

/** The values given, and the defaults for the rest. A default may use other arguments. */
export function bindArguments(system: Pick<System, 'arguments'>, given: Arguments): Arguments {
  const bound = new Map(given);
  const waiting = new Map(Object.entries(system.arguments ?? {}).filter(([name]) => !bound.has(name)));
  const variablesAt =
    (depth: number): Variables =>
    (name) => {
      const value = waiting.get(name)?.default;
      if (depth > LIMITS.nesting * 4) return undefined;
      waiting.delete(name);
      if (value !== undefined)
        bound.set(name, typeof value === 'string' ? expand(value, variablesAt(depth + 1)) : value);
      return variablesOf(bound)(name);
    };
  for (const name of waiting.keys()) variablesAt(0)(name);
  return bound;
}

function variablesOf(values: Arguments): Variables {
  return (name) => {
    const value = values.get(name);
    const text = value === undefined ? undefined : asText(value);
    return text === UNSET_TEXT ? undefined : text;
  };
}

/** For a value that becomes another system's argument. What is not known keeps its own mark. */
export function expandWith(text: string, values: Arguments): string {
  return expand(text, variablesOf(values));
}

/** An argument with no value is unknown, and so becomes `*`. */
export function substitute(text: string, values: Arguments): string {
  return shown(expandWith(text, values));
}

export function shown(text: string): string {
  return withoutEdits(text)
    .replace(/\uE000+/g, '*')
    .replaceAll(UNSET_TEXT, '');
}

/** Undefined if it cannot be decided. */
export function holds(condition: string | undefined, values: Arguments): boolean | undefined {
  return condition === undefined || truthOfText(expandWith(condition, values));
}

export function asText(value: Value): string {
  return typeof value === 'string' ? value : showValue(value);
}

export function isUnset(value: Value, values: Arguments): boolean {
  return typeof value === 'string' && value.includes('$(') && expandWith(value, values) === UNSET_TEXT;
}

/** Arguments are text, so the result takes the type that it looks like, unless a string is wanted. */
export function substituteValue(
  value: Value,
  type: ParameterType | undefined,
  values: Arguments,
  reader?: YamlReader,
): Value {
  if (Array.isArray(value)) {
    return value.map((item) =>
      substituteValue(item, type?.kind === 'Array' ? type.item : undefined, values, reader),
    );
  }
  if (isStruct(value))
    return mapValues(value, (member) => substituteValue(member, undefined, values, reader));
  if (typeof value !== 'string') return value;
  if (!hasSubstitutions(value)) return substitute(value, values);
  const template = parseTemplate(value);
  const [only] = template.length === 1 ? substitutionsIn(template) : [];
  const text = withoutEdits(expandWith(value, values));
  if (type?.kind === 'String' || only?.name === 'str' || text.includes(UNKNOWN_TEXT)) return shown(text);
  const whole = only?.name === 'var' ? values.get(variablesIn(value)[0] ?? '') : undefined;
  const isNumber = only?.name === 'int' || only?.name === 'double';
  const result =
    whole === undefined || typeof whole === 'string'
      ? parseLaunchValue(text, isNumber ? undefined : reader)
      : whole;
  if (only?.name === 'bool') return truthOfText(text) ?? result;
  const number = numberOf(result);
  return only?.name === 'double' && number !== undefined ? new Double(number) : result;
}

/**
 * Launch reads a value as YAML, of which people use scalars, quotes and flat lists. With no `reader`, as in ROS 1
 * and in written systems, a scalar has the type that it looks like.
 */
export function parseLaunchValue(text: string, reader?: YamlReader): Value {
  const [, inner] = /^\s*\[([^[\]{}]*)\]\s*$/.exec(text) ?? [];
  const scalar = (written: string): Value => {
    const [, quote, quoted] = /^(['"])(.*)\1$/s.exec(written) ?? [];
    if (quoted !== undefined) return quote === "'" ? quoted.replaceAll("''", "'") : quoted;
    if (!reader) return parseScalar(written);
    const [bare = ''] = written.split(' #', 1);
    return yamlScalar(bare.trim(), reader) ?? written;
  };
  if (inner === undefined) return scalar(reader ? text.trim() : text);
  return (inner.match(/'[^']*'|"[^"]*"|[^,\s][^,]*/g) ?? []).map((item) => scalar(item.trim()));
}
