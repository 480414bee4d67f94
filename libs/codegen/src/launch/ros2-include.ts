import { substitutionsIn, type Template } from '@roscatalog/models';
import { joined } from '../plan/holes.ts';
import { namedBy, type Include, type Remapping } from '../plan/plan.ts';

/** A remapping as plain rules. A rule for an action's own name does nothing, so each of its five parts gets one. */
export function rulesOf({ from, to, isAction }: Remapping): [Template, Template][] {
  const parts = ['send_goal', 'cancel_goal', 'get_result', 'feedback', 'status'];
  return isAction
    ? parts.map((part) => [joined([...from, `/_action/${part}`]), joined([...to, `/_action/${part}`])])
    : [[from, to]];
}

/**
 * An include sets its arguments one by one among our own, so a value that uses one of ours may find it replaced
 * or unset. Each such argument is first saved under another name.
 */
export function savedArguments(include: Include): {
  saved: [string, Template][];
  values: [string, Template][];
} {
  const gone = new Set(include.shadowing);
  const names = new Set<string>();
  const rename = (template: Template): Template =>
    template.map((part) => {
      if (typeof part === 'string') return part;
      const [name = ''] = part.name === 'var' ? namedBy('var', [part]) : [];
      if (!gone.has(name)) return { ...part, args: part.args.map(rename) };
      names.add(name);
      return { ...part, args: [[`outer_${name}`]] };
    });
  const values = include.arguments.map(([name, value]): [string, Template] => {
    const renamed = rename(value);
    const isPassedOn =
      value.length === 1 && substitutionsIn(value).length === 1 && namedBy('var', value)[0] === name;
    if (!isPassedOn) gone.add(name);
    return [name, renamed];
  });
  return { saved: [...names].map((name) => [`outer_${name}`, [{ name: 'var', args: [[name]] }]]), values };
}
