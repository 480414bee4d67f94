import { LIMITS } from '../limits.ts';
import { expect } from './check-expression.ts';
import type { Formula, Term } from './program.ts';
import type { Scope } from './scope.ts';
import { BehaviourFault, type Expression } from './syntax.ts';

type Temporal = Expression & { kind: 'temporal' };

/** Ten years: far less than fits in 64 bits of nanoseconds. */
const LONGEST_WINDOW = 10 * 365 * 86_400;

/** Gives the formula a monitor, which runs from the start of the node whether or not the formula is asked for. */
export function checkFormula(whole: Temporal, scope: Scope): Term {
  const inputs = new Map<string, Term>();
  const isTimed = (written: Expression): boolean =>
    written.kind === 'temporal' ||
    (written.kind === 'unary' && isTimed(written.of)) ||
    (written.kind === 'binary' && (isTimed(written.left) || isTimed(written.right)));

  const formulaOf = (written: Expression): Formula => {
    if (written.kind === 'temporal')
      return { kind: written.operator, ...windowOf(written), of: formulaOf(written.of) };
    if (written.kind === 'unary' && written.operator === 'not')
      return { kind: 'not', of: formulaOf(written.of) };
    if (
      written.kind === 'binary' &&
      (written.operator === 'and' || written.operator === 'or') &&
      isTimed(written)
    )
      return { kind: written.operator, left: formulaOf(written.left), right: formulaOf(written.right) };
    // It is evaluated apart from the statement around it, and so cannot see that statement's own names.
    const inner: Scope = { ...scope, locals: new Map(), monitors: [] };
    inputs.set(written.text, expect('bool', written, inner));
    if (inner.monitors.length > 0)
      throw new BehaviourFault(
        written.line,
        `${written.text} has a formula inside it`,
        'inside a formula, join others only with and, or and not',
      );
    return { kind: 'input', index: [...inputs.keys()].indexOf(written.text) };
  };

  const formula = formulaOf(whole);
  const known = scope.monitors.findIndex(({ text }) => text === whole.text);
  const index =
    known >= 0
      ? known
      : scope.monitors.push({
          text: whole.text,
          formula,
          inputs: [...inputs].map(([text, term]) => ({ text, term })),
        }) - 1;
  return { kind: 'monitor', index, type: 'bool' };
}

/** A monitor keeps one span for each width of the window that fits between the window and now, so that is limited. */
function windowOf({ operator, window, line }: Temporal): { from: bigint | undefined; to: bigint } {
  if (!window) return { from: undefined, to: 0n };
  const [from, to] = window;
  const refuse = (reason: string, hint: string): never => {
    throw new BehaviourFault(line, `${operator}[${from}, ${to}] ${reason}`, hint, 'interval');
  };
  if (from < 0 || to < 0) refuse('looks into the future', 'give both ends in seconds ago');
  if (from < to)
    refuse(
      'ends before it begins',
      `a window runs from its first number of seconds ago to its second: write [${to}, ${from}]`,
    );
  if (!(from <= LONGEST_WINDOW))
    refuse('is longer than ten years', 'leave the window out to look back to the start');
  const [far, near] = [Math.round(from * 1e9), Math.round(to * 1e9)];
  if (far === near || near / (far - near) > LIMITS.spans)
    refuse(
      from === to ? 'is an empty window' : 'is too narrow for how far back it lies',
      'widen it, so that its monitor needs only bounded memory',
    );
  return { from: BigInt(far), to: BigInt(near) };
}
