import type { Substitution, Template } from '@roscatalog/models';
import { allOf, withoutNegation } from '../plan/merge-cases.ts';
import { ros2Xml, xml } from '../quote/roslaunch-xml.ts';
import { hasOpenStep } from './name-steps.ts';

/** A template as an attribute of a ROS 2 launch file. */
export function text(template: Template): string {
  return template.map((part) => (typeof part === 'string' ? ros2Xml(part) : call(part))).join('');
}

function call({ name, args }: Substitution): string {
  const words = args.map((arg) =>
    name === 'eval' ? `${xml('"')}${text(arg)}${xml('"')}` : text(arg) || "''",
  );
  return `$(${[name, ...words].join(' ')})`;
}

/** A namespace or a full name, without the double slash that an empty or absolute argument would leave. */
export function nameOf(name: Template): string {
  const isSimple = name.every((part) =>
    typeof part === 'string' ? /^[\w/~{}:]*$/.test(part) : part.name === 'var',
  );
  if (!isSimple || !hasOpenStep(name)) return text(name);
  return call({ name: 'eval', args: [["'", ...name, "'.replace('//', '/').replace('//', '/')"]] });
}

/** One side of a remapping. */
export function portOf(name: Template): string {
  const [first] = name;
  return typeof first === 'string' && first.startsWith('/') ? nameOf(name) : text(name);
}

export function conditionOf(when: Template[]): string {
  if (when.length === 0) return '';
  const [condition, isNegated] = withoutNegation(allOf(when));
  return ` ${isNegated ? 'unless' : 'if'}="${text(condition)}"`;
}
