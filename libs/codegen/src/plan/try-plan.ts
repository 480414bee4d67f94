import {
  UNKNOWN_TEXT,
  bindArguments,
  substitute,
  literally,
  truthOfText,
  type FoundSystem,
  type RosVersion,
  type Template,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';
import { Holes, hasHoles, inputsOf } from './holes.ts';
import { mergeCases } from './merge-cases.ts';
import { planCase } from './plan-case.ts';
import { fixedText, namesIn, partsOfPlan, valuesIn, type Plan } from './plan.ts';
import type { Limits, Planning } from './planning.ts';
import { atDefaults, isWritable } from './writable.ts';

/** Each of these doubles the number of times that the system is flattened. */
const MOST_BRANCHES = 5;
/** A large system gets fewer, so that all of its cases together have no more parts than this. */
const MOST_PARTS = 16_000;

export interface Attempt {
  plan: Plan;
  warnings: Parameters<Context['warn']>[];
  /** If these are wider than the limits that were given, the plan is of no use. */
  limits: Limits;
  /** The number of nodes that the plan gets wrong at the defaults. */
  differences: number;
  /** The number of nodes that were placed on the way. */
  cost: number;
}

export interface Side {
  ros: RosVersion;
  isBridged: boolean;
}

/** Plans a system with all arguments but the fixed ones left to launch time. */
export function tryPlan(found: FoundSystem, side: Side, limits: Limits, context: Context): Attempt {
  const holes = new Holes();
  const defaults = bindArguments(found.system, context.arguments);
  const [fixed, writtenOut] = [new Set(limits.fixed), new Set(limits.writtenOut)];
  const warnings: Attempt['warnings'] = [];
  const branches = new Set<string>();
  const fixAll = (template: Template): void => {
    for (const name of inputsOf(template)) fixed.add(name);
  };
  /** Asks for the text's `$(if …)` to be taken case by case, and says whether it has one. */
  const branchOn = (text: string): boolean =>
    holes.branchesIn(text).filter((each) => hasHoles(each) && branches.add(each)).length > 0;
  const planning: Planning = {
    ...side,
    holes,
    defaults,
    warn: (message, hint) => warnings.push([message.replace(/\uE010\d+\uE011/g, '$(…)'), hint]),
    template(text) {
      branchOn(text);
      return holes.templateOf(text);
    },
    fix(text) {
      if (!branchOn(text)) fixAll(holes.templateOf(text));
    },
    fill: (text) =>
      hasHoles(text) ? substitute(literally(atDefaults(holes.templateOf(text), defaults)), defaults) : text,
    writeOut: (id) => writtenOut.add(id),
  };
  let cost = 0;
  let most = MOST_BRANCHES;

  for (;;) {
    const atoms = [...branches].slice(0, most);
    warnings.length = 0;
    const cases = Array.from({ length: 2 ** atoms.length }, (_, index) =>
      planCase(
        found,
        { ...limits, assumed: new Map(atoms.map((atom, bit) => [atom, ((index >> bit) & 1) === 1])) },
        planning,
        context,
      ),
    );
    for (const each of cases) cost += each.cost;
    for (const atom of cases.flatMap((each) => each.branches)) branches.add(atom);
    if (atoms.length === 0) most = Math.min(most, Math.max(Math.floor(Math.log2(MOST_PARTS / cost)), 0));
    if (atoms.length < Math.min(branches.size, most)) continue;

    for (const atom of [...branches].slice(most)) fixAll(holes.templateOf(atom));
    const conditions = atoms.map((atom) => holes.templateOf(atom));
    const plans = cases.map((each) => each.plan);
    const plan: Plan = {
      ...(plans[0] as Plan),
      nodes: mergeCases(
        plans.map(({ nodes }) => nodes),
        conditions,
      ),
      includes: mergeCases(
        plans.map(({ includes }) => includes),
        conditions,
      ),
      globals: mergeCases(
        plans.map(({ globals }) => globals),
        conditions,
      ),
    };
    const isName = (name: Template): boolean =>
      name.every(
        (part) =>
          typeof part === 'string' ||
          /^[\w/~{}]*$/.test(atDefaults([part], defaults).replaceAll(UNKNOWN_TEXT, '')),
      );
    for (const part of partsOfPlan(plan)) {
      for (const text of [...namesIn(part), ...valuesIn(part)])
        if (!isWritable(text, side.ros, defaults)) fixAll(text);
      for (const name of namesIn(part)) if (fixedText(name) === undefined && !isName(name)) fixAll(name);
    }
    const truths = atoms.map((atom) => truthOfText(planning.fill(atom)));
    const usual = truths.includes(undefined)
      ? undefined
      : cases[truths.reduce((index, truth, bit) => index + (Number(truth) << bit), 0)];
    const isFinal = fixed.size === limits.fixed.size && writtenOut.size === limits.writtenOut.size;
    return {
      plan,
      warnings,
      limits: { fixed, writtenOut },
      differences: isFinal ? (usual?.differences() ?? 0) : 0,
      cost,
    };
  }
}
