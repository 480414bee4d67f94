import { expandWith, shown, type Arguments } from './arguments.ts';
import { UNKNOWN_TEXT, UNSET_TEXT, truthOfText } from './substitutions.ts';
import { parseTemplate, printTemplate } from './template.ts';

/** A text that stands where launch wants true, false, 1 or 0. */
export interface NonTruth {
  text: string;
  /** The argument that gives it, if that is the whole condition. */
  argument: string | undefined;
}

/** The part of a condition that launch would refuse. The conditions of groups are reached one after the other. */
export function nonTruthIn(condition: string, values: Arguments): NonTruth | undefined {
  const [only, more] = parseTemplate(condition);
  const whole = more === undefined && typeof only === 'object' ? only : undefined;
  if (whole && /^(and|all|not)$/.test(whole.name)) {
    const open = whole.args.map(printTemplate).find((each) => truthOfText(expandWith(each, values)) !== true);
    return open === undefined ? undefined : nonTruthIn(open, values);
  }
  const text = expandWith(condition, values);
  const isKnown = !text.includes(UNKNOWN_TEXT) && !text.includes(UNSET_TEXT);
  if (!isKnown || truthOfText(text) !== undefined || whole?.name === 'bool') return undefined;
  return {
    text: shown(text),
    argument: whole?.name === 'var' ? printTemplate(whole.args[0] ?? []) : undefined,
  };
}
