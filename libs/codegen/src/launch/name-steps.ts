import type { Substitution, Template } from '@roscatalog/models';

/**
 * Whether one of the steps of a name is a substitution alone. If that is empty or absolute at launch, the name gets
 * a double slash, which ROS 2 refuses.
 */
export function hasOpenStep(name: Template): boolean {
  return name.some((part, index) => typeof part !== 'string' && isStep(name, index) && name.length > 1);
}

function isStep(name: Template, index: number): boolean {
  const [before = '/', after = '/'] = [name[index - 1], name[index + 1]];
  return (
    typeof before === 'string' && before.endsWith('/') && typeof after === 'string' && after.startsWith('/')
  );
}

/** Parts a name into steps to be joined as a path, up to one past its last open step, and what follows them. */
export function splitSteps(name: Template): { steps: (string | Substitution)[]; rest: Template } | undefined {
  const last = name.findLastIndex((part, index) => typeof part !== 'string' && isStep(name, index));
  const head = name.slice(0, last + 1);
  if (!head.every((part, index) => typeof part === 'string' || isStep(name, index))) return undefined;
  const [next, ...rest] = name.slice(last + 1);
  const steps = [...head, ...(next === undefined ? [] : [next])].map((part, index) =>
    typeof part !== 'string'
      ? part
      : index === 0
        ? part.replace(/(?<=.)\/$/, '')
        : part.replace(index > last ? /^\// : /^\/|\/$/g, ''),
  );
  return { steps: steps.filter((step, index) => step !== '' || index > last), rest };
}
