import type { Body, Machine } from '../schemas/types.ts';
import { parseUnit } from '../units.ts';
import { suggest } from '../suggest.ts';
import { isScalar } from '../value.ts';
import type { Monitor, Term, Typed } from './program.ts';
import { BehaviourFault } from './syntax.ts';
import { literalOf, showType, sortOf } from './types.ts';

export interface Signature {
  arguments: (Typed & { name: string; default: Term | undefined })[];
  returns: string[];
}

/** What the names in a statement or condition can mean. */
export interface Scope {
  /** The node's signals, variables and parameters. Undefined for one whose own fault is reported already. */
  globals: ReadonlyMap<string, Term | undefined>;
  locals: ReadonlyMap<string, { term: Term; isAssignable: boolean }>;
  functions: ReadonlyMap<string, Signature>;
  machines: ReadonlyMap<string, Machine>;
  published: ReadonlySet<string>;
  /** Those found so far. */
  monitors: Monitor[];
  /** What `return` has to give, inside a function. */
  returns?: readonly string[];
  bodyOf: (type: string) => Body | undefined;
}

/** Thrown where a name's definition has a fault, so that its uses add no more. */
export class KnownFault extends Error {}

/** A field or constant of a message. */
export function memberOf(of: Term, name: string, line: number, { bodyOf }: Pick<Scope, 'bodyOf'>): Term {
  if (sortOf(of.type) !== 'message')
    throw new BehaviourFault(line, `${showType(of)} has no field ${name}`, `remove .${name}`);
  const body = bodyOf(of.type);
  if (!body)
    throw new BehaviourFault(
      line,
      `${of.type} is not in the catalog, so its field ${name} is not known`,
      'add its repository with `catalog add <url>`',
    );
  const { fields = [], constants = [] } = body;
  const field = fields.find((each) => each.name === name);
  if (field) return { kind: 'member', of, name, type: field.type, unit: parseUnit(field.unit) };
  const value = constants.find((each) => each.name === name)?.value;
  if (isScalar(value)) return literalOf(value);
  throw new BehaviourFault(
    line,
    `${of.type} has no field ${name}`,
    suggest(
      name,
      [...fields, ...constants].map((each) => each.name),
    ) ?? `remove .${name}`,
  );
}

/** What holds the place that a term names. */
export function rootOf(term: Term): Term {
  return term.kind === 'member' ? rootOf(term.of) : term;
}
