import { showAllowed } from './allowed-values.ts';
import type { NamedPort } from './ports.ts';
import { parametersIn } from './configuration/node-template.ts';
import type { Parameter, Qos } from './schemas/types.ts';

// How the command line, the site and generated docs all put these things.

export function showQos({ profile, reliability, durability, history, depth }: Qos = {}): string {
  return [profile, reliability, durability, history, depth === undefined ? undefined : `depth ${depth}`]
    .filter(Boolean)
    .join(', ');
}

/** A port's pattern, where its name comes from, and whether it is always there. */
export function portNotes({
  nameFrom,
  conditional,
  pattern,
  filter,
}: Pick<NamedPort, 'nameFrom' | 'conditional' | 'pattern' | 'filter'>): string[] {
  const parameters = [...new Set(parametersIn(nameFrom))];
  return [
    ...(pattern ? [`${pattern} pattern`] : []),
    ...(filter ? [`only if ${filter.trim().replace(/\s*\n\s*/g, ' ')}`] : []),
    ...(parameters.length > 0
      ? [`named by the parameter${parameters.length > 1 ? 's' : ''} ${parameters.join(', ')}`]
      : []),
    ...(conditional ? ['conditional'] : []),
  ];
}

/** A parameter's unit, and what restricts its value. */
export function parameterNotes(parameter: Parameter): string[] {
  const allowed = showAllowed(parameter);
  return [
    ...(parameter.unit ? [`in ${parameter.unit}`] : []),
    ...(allowed ? [parameter.choices?.length ? `one of ${allowed}` : allowed] : []),
    ...(parameter.required ? ['required'] : []),
    ...(parameter.readOnly ? ['read-only'] : []),
  ];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
