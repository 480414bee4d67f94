import { showAllowed } from './allowed-values.ts';
import { parametersIn } from './configuration/node-template.ts';
import {
  showCondition,
  showEach,
  showTemplate,
  soleParameter,
  type Declared,
} from './configuration/template-wording.ts';
import { showPolicy } from './qos.ts';
import { isUnknown } from './names.ts';
import type { NamedPort } from './ports.ts';
import type { Parameter, Port, Qos } from './schemas/types.ts';
import { isNamedByConfiguration } from './unknown.ts';

// How the command line, the site and generated docs all put these things.

const POLICIES = [
  'profile',
  'reliability',
  'durability',
  'history',
  'depth',
  'deadline',
  'liveliness',
  'lease',
] as const;

export function showQos(qos: Qos = {}): string {
  return POLICIES.flatMap((policy) => showPolicy(policy, qos) ?? []).join(', ');
}

/** When a port, parameter, node or plugin exists, and how many of it. */
export function existenceNotes(part: Pick<Port, 'if' | 'each'>, declared: Declared): string[] {
  return [
    ...(part.each?.length ? [showEach(part.each)] : []),
    ...(part.if === undefined ? [] : [`only if ${showCondition(part.if, declared)}`]),
  ];
}

/** Its key, unless a `*` in that only stands for what a system gives: then such as `<item>/image`. */
export function showPortName({ name, nameFrom = '' }: Pick<NamedPort, 'name' | 'nameFrom'>): string {
  return isUnknown(name) && isNamedByConfiguration({ nameFrom }) ? showTemplate(nameFrom) : name;
}

/** A port's pattern, where its name comes from, whether it is always there, and what parameters choose for it. */
export function portNotes(port: Omit<Port, 'type'>, declared?: Declared): string[] {
  const { nameFrom, conditional, pattern, filter, cases = [] } = port;
  const parameters = [...new Set(parametersIn(nameFrom))];
  const sole = soleParameter(nameFrom ?? '');
  const naming = isNamedByConfiguration(port)
    ? `named ${sole === undefined ? showTemplate(nameFrom ?? '') : `by the parameter ${sole}`}`
    : parameters.length > 0 &&
      `named by the parameter${parameters.length > 1 ? 's' : ''} ${parameters.join(', ')}`;
  return [
    ...(pattern ? [`${pattern} pattern`] : []),
    ...(filter ? [`only if ${filter.trim().replace(/\s*\n\s*/g, ' ')}`] : []),
    ...(naming ? [naming] : []),
    ...existenceNotes(port, declared),
    ...(conditional && port.if === undefined && !port.each ? ['conditional'] : []),
    ...cases.map((each) => {
      const chosen = [showTemplate(each.type ?? ''), showQos(each.qos)].filter(Boolean).join(', ');
      return `${chosen} if ${showCondition(each.if, declared)}`;
    }),
  ];
}

/** A full name that its key already tells. */
const USUAL_NAME = /^(\$\(instance\)\.)?\$\(item\)\./;

/** A parameter's unit, what restricts its value, and when it exists. */
export function parameterNotes(parameter: Parameter, declared?: Declared): string[] {
  const { unit, choices, required, readOnly, nameFrom, defaultFrom } = parameter;
  const allowed = showAllowed(parameter);
  return [
    ...(unit ? [`in ${unit}`] : []),
    ...(allowed ? [choices?.length ? `one of ${allowed}` : allowed] : []),
    ...(required ? ['required'] : []),
    ...(readOnly ? ['read-only'] : []),
    ...(nameFrom === undefined || USUAL_NAME.test(nameFrom) ? [] : [`in full ${showTemplate(nameFrom)}`]),
    ...(defaultFrom === undefined ? [] : [`by default ${showTemplate(defaultFrom)}`]),
    ...existenceNotes(parameter, declared),
  ];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
