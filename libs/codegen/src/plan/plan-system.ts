import { asText, bindArguments, substitute, literally, type FoundSystem } from '@roscatalog/models';
import type { Context } from '../generator.ts';
import type { Plan } from './plan.ts';
import type { Limits } from './planning.ts';
import { isIncluded } from './specialize.ts';
import { tryPlan, type Attempt, type Side } from './try-plan.ts';

/** Past this many placed nodes, the search for the argument that spoils a plan gives up, and fixes them all. */
const MOST_COST = 50_000;

/** Plans a system's launch file, leaving to launch time each argument and condition that can be. */
export function planSystem(
  found: FoundSystem,
  context: Context,
  side: Side = { ros: found.entry.ros, isBridged: false },
): Plan {
  let cost = 0;
  const settle = (limits: Limits): Attempt => {
    const attempt = tryPlan(found, side, limits, context);
    cost += attempt.cost;
    const { fixed, writtenOut } = attempt.limits;
    return fixed.size > limits.fixed.size || writtenOut.size > limits.writtenOut.size
      ? settle(attempt.limits)
      : attempt;
  };
  const fixing = ({ limits }: Attempt, names: string[]): Attempt =>
    settle({ ...limits, fixed: new Set([...limits.fixed, ...names]) });

  let best = settle({ fixed: new Set(), writtenOut: new Set() });
  for (const { name } of best.plan.arguments) {
    if (best.differences === 0 || cost > MOST_COST) break;
    const attempt = fixing(best, [name]);
    if (attempt.differences < best.differences) best = attempt;
  }
  if (best.differences > 0) best = fixing(best, Object.keys(found.system.arguments ?? {}));

  for (const warning of new Map(best.warnings.map((each) => [each[0], each])).values())
    context.warn(...warning);
  warnOfLimits(found, best, context);
  return best.plan;
}

function warnOfLimits(found: FoundSystem, { plan, limits }: Attempt, context: Context): void {
  const { system } = found;
  const { warn } = context;
  if (system.launchFile && isIncluded(found, !!context.inline)) return;
  const values = bindArguments(system, context.arguments);
  const lost = Object.keys(system.arguments ?? {}).filter(
    (name) => !context.arguments.has(name) && !plan.arguments.some((each) => each.name === name),
  );
  for (const name of lost) {
    const value = values.get(name);
    warn(
      value === undefined
        ? `the argument ${name} has no value`
        : `the argument ${name} cannot be changed at launch, and is ${JSON.stringify(substitute(literally(asText(value)), values))}`,
      `add ${name}:=value to the command`,
    );
  }
  for (const name of [...limits.fixed].filter((each) => each.startsWith('$')))
    warn(
      `the environment variable ${name.slice(1)} is taken to be unset, since it cannot be left to launch time`,
    );
  for (const id of [...(system.launchFile && system.at ? [system.at] : []), ...limits.writtenOut])
    warn(
      `${id} is written out from its model, which has no command-line arguments, environment, delays or other processes`,
      'compare the result with its launch file',
    );
}
