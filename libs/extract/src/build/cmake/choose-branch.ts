import { evaluateCondition } from './evaluate-condition.ts';
import type { Statement } from './parse-cmake.ts';
import type { State } from './state.ts';

const BUILDS = /add_(executable|library|subdirectory)$|register_node|nodelet|^catkin_install_python$/;
const NAMES_CODE = /\.(c|cc|cpp|cxx|cu|py)$|^PROGRAMS$/;

export function isTestCommand(name: string): boolean {
  return /(^|_)((g|ros|py|nose|unit)?tests?|gmock|google_benchmark)(_|$)/.test(name);
}

/**
 * The body of an `if` to carry out. Of the branches that might be taken it is the one that builds the most,
 * and of equals the likeliest.
 */
export function chooseBranch(statement: Statement, state: State): readonly Statement[] {
  const possible: (readonly Statement[])[] = [];
  let likeliest: readonly Statement[] | undefined;
  for (const clause of [statement, ...statement.clauses, undefined]) {
    const body = clause?.body ?? [];
    const { holds, isCertain } =
      clause && clause.name !== 'else'
        ? evaluateCondition(state.variables.expand(clause.args), state)
        : { holds: true, isCertain: true };
    if (holds || !isCertain) possible.push(body);
    if (holds) likeliest ??= body;
    if (holds && isCertain) break;
  }
  return possible.reduce(
    (best, body) => (body !== best && yieldOf(body, state) > yieldOf(best, state) ? body : best),
    likeliest ?? [],
  );
}

/** Roughly how much these statements build. Below zero if they only give up. */
function yieldOf(statements: readonly Statement[], state: State): number {
  let total = 0;
  for (const { name, args, body, clauses } of statements) {
    state.budget.spend(10 + args.length * 10);
    const first = args[0]?.text ?? '';
    if (name === 'message' && /^(FATAL|SEND)_ERROR$/.test(first)) return -2;
    if (name === 'return') return total > 0 ? total : -1;
    if (isTestCommand(name) || args.some(({ text }) => /(^|\/)tests?(\/|$)/.test(text))) continue;
    if (name === 'list' && first.startsWith('REMOVE')) continue;
    if (BUILDS.test(name) || args.some(({ text }) => NAMES_CODE.test(text))) total++;
    total += [body, ...clauses.map((clause) => clause.body)].reduce(
      (most, branch) => Math.max(most, yieldOf(branch, state)),
      0,
    );
  }
  return total;
}
