// What has to hold for some code to run, in terms of a node's parameters.

/** A template that is true or false, such as `$(param publish_tf)`. */
export interface Atom {
  op: 'atom';
  template: string;
  /** Of the atoms with one subject, at most one is true. */
  subject?: string | undefined;
  /** The template of an atom that is true whenever this one is. */
  implies?: string | undefined;
}

export type Condition = (
  | Atom
  | { op: 'true' | 'false' | 'runtime' | 'inexact' }
  | { op: 'not' | 'and' | 'or'; parts: readonly Condition[] }
) & {
  size: number;
  /** Whether parameters have a say in it. */
  isConfigured: boolean;
};

export const ALWAYS: Condition = { op: 'true', size: 1, isConfigured: false };
export const NEVER: Condition = { op: 'false', size: 1, isConfigured: false };
/** Decided by something other than parameters, such as a device or a message. */
export const RUNTIME: Condition = { op: 'runtime', size: 1, isConfigured: false };
/** Decided by parameters, in a way that no template expresses. */
export const INEXACT: Condition = { op: 'inexact', size: 1, isConfigured: true };

/** A larger condition would take long to simplify, and give a template that nobody can read. */
const MAX_SIZE = 400;

export function atom(template: string, relations?: Pick<Atom, 'subject' | 'implies'>): Condition {
  return { op: 'atom', template, ...relations, size: 1, isConfigured: true };
}

export function opposite(condition: Condition): Condition {
  if (condition === ALWAYS) return NEVER;
  if (condition === NEVER) return ALWAYS;
  if (condition === RUNTIME || condition === INEXACT) return condition;
  if (condition.op === 'not') return condition.parts[0] ?? INEXACT;
  return { op: 'not', parts: [condition], size: condition.size + 1, isConfigured: condition.isConfigured };
}

export function allOf(conditions: readonly Condition[]): Condition {
  return combined('and', conditions, ALWAYS, NEVER);
}

export function anyOf(conditions: readonly Condition[]): Condition {
  return combined('or', conditions, NEVER, ALWAYS);
}

function combined(
  op: 'and' | 'or',
  conditions: readonly Condition[],
  neutral: Condition,
  decisive: Condition,
): Condition {
  if (conditions.includes(decisive)) return decisive;
  const parts = [...new Set(conditions)].filter((part) => part !== neutral);
  if (parts.length <= 1) return parts[0] ?? neutral;
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  return size > MAX_SIZE
    ? INEXACT
    : { op, parts, size, isConfigured: parts.some((part) => part.isConfigured) };
}

export function ifThenElse(condition: Condition, yes: Condition, no: Condition): Condition {
  if (yes === no) return yes;
  if (yes === ALWAYS) return anyOf([condition, no]);
  if (no === ALWAYS) return anyOf([opposite(condition), yes]);
  return anyOf([allOf([condition, yes]), allOf([opposite(condition), no])]);
}

/** Replaces the conditions that have no parts. `isNegated` tells whether one stands under a `not`. */
export function rewritten(
  condition: Condition,
  replace: (leaf: Condition, isNegated: boolean) => Condition,
  isNegated = false,
): Condition {
  if (!('parts' in condition)) return replace(condition, isNegated);
  const { op } = condition;
  const parts = condition.parts.map((part) => rewritten(part, replace, isNegated !== (op === 'not')));
  if (parts.every((part, index) => part === condition.parts[index])) return condition;
  return op === 'not' ? opposite(allOf(parts)) : op === 'and' ? allOf(parts) : anyOf(parts);
}

/** The condition, supposing that the chosen leaves go whichever way makes it true. */
export function granting(condition: Condition, isGranted: (leaf: Condition) => boolean): Condition {
  return rewritten(condition, (leaf, isNegated) => (isGranted(leaf) ? (isNegated ? NEVER : ALWAYS) : leaf));
}

/** What the condition asks of the parameters. */
export function configuredPart(condition: Condition): Condition {
  return condition.isConfigured ? granting(condition, (leaf) => leaf === RUNTIME) : ALWAYS;
}

export function leavesOf(condition: Condition): Condition[] {
  return 'parts' in condition ? condition.parts.flatMap(leavesOf) : [condition];
}

export function isUnknown(leaf: Condition): boolean {
  return leaf === RUNTIME || leaf === INEXACT;
}
