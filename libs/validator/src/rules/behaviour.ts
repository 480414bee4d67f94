import {
  KEY,
  artifactsOf,
  checkBehaviour,
  didYouMean,
  groupBy,
  hasStatements,
  numberOf,
  showValue,
  statesOf,
  suggest,
  type BehaviourRule,
  type Machine,
  type Path,
  type PlacedFault,
  type Value,
} from '@roscatalog/models';
import type { EntryContext, Report, Rule } from './rule.ts';

/** Three rules report from one check. */
const FAULTS = new WeakMap<EntryContext, PlacedFault[]>();

export function reportFaults(rule: BehaviourRule, context: EntryContext, report: Report): void {
  const faults =
    FAULTS.get(context) ??
    artifactsOf(context.entry)
      .filter(({ artifact }) => hasStatements(artifact))
      .flatMap((found) =>
        checkBehaviour(found, context.catalog).faults.map((fault) => ({
          ...fault,
          path: ['artifacts', found.name, ...fault.path],
        })),
      );
  FAULTS.set(context, faults);
  for (const { path, message, hint } of faults.filter((fault) => fault.rule === rule))
    report(path, message, hint);
}

export const expression: Rule = {
  name: 'expression',
  severity: 'error',
  purpose:
    "A node's conditions and statements can be read, name what it has, and have the types that they need.",
  checkEntry(context, report) {
    reportFaults('expression', context, report);
  },
};

export const interval: Rule = {
  name: 'impossible-interval',
  severity: 'error',
  purpose: "A formula's window lies in the past and has a width, and periods and rates are above zero.",
  checkEntry(context, report) {
    reportFaults('interval', context, report);
    const check = (value: Value | undefined, path: Path): void => {
      const number = numberOf(value) ?? NaN;
      if (value !== undefined && !(number >= 1e-6 && number <= 1e6))
        report(
          path,
          `${showValue(value)} cannot be a ${String(path.at(-1))}`,
          'give a number from 0.000001 to 1000000',
        );
    };
    for (const { name, artifact } of artifactsOf(context.entry)) {
      check(artifact.rate, ['artifacts', name, 'rate']);
      for (const [key, { period }] of Object.entries(artifact.activities ?? {}))
        check(period, ['artifacts', name, 'activities', key, 'period']);
    }
  },
};

export const activityTrigger: Rule = {
  name: 'activity',
  severity: 'error',
  purpose:
    "An activity has at most one occasion and one kind of body, and its port is one of the node's inputs.",
  checkEntry({ entry }, report) {
    for (const { name, artifact } of artifactsOf(entry))
      for (const [key, activity] of Object.entries(artifact.activities ?? {})) {
        const path = ['artifacts', name, 'activities', key];
        for (const rivals of [
          ['phase', 'period', 'port'],
          ['do', 'code'],
        ] as const) {
          const [first, second] = rivals.filter((each) => activity[each] !== undefined);
          if (first && second)
            report(
              [...path, second, KEY],
              `${key} has both ${first} and ${second}`,
              'keep one, or make two activities',
            );
        }
        const inputs = Object.keys({ ...artifact.subscribers, ...artifact.serviceservers });
        if (activity.port !== undefined && !inputs.includes(activity.port))
          report(
            [...path, 'port'],
            `${name} has no subscriber or service server ${activity.port}`,
            suggest(activity.port, inputs) ?? 'add one',
          );
      }
  },
};

function machinesIn({ entry }: EntryContext): { name: string; machine: Machine; path: Path }[] {
  return artifactsOf(entry).flatMap(({ name: owner, artifact }) =>
    Object.entries(artifact.machines ?? {}).map(([name, machine]) => ({
      name,
      machine,
      path: ['artifacts', owner, 'machines', name],
    })),
  );
}

export const unreachableState: Rule = {
  name: 'unreachable-state',
  severity: 'warning',
  purpose: 'Transitions lead from the initial state to every other.',
  checkEntry(context, report) {
    for (const { name, machine, path } of machinesIn(context)) {
      const { initial, transitions = [] } = machine;
      const leaving = groupBy(transitions, ({ from }) => from);
      const reached = new Set([initial]);
      for (const state of reached) for (const { to } of leaving.get(state) ?? []) reached.add(to);
      for (const state of statesOf(machine).filter((each) => !reached.has(each))) {
        const index = transitions.findIndex(({ from, to }) => from === state || to === state);
        report(
          index < 0
            ? [...path, 'states', state, KEY]
            : [...path, 'transitions', index, transitions[index]?.from === state ? 'from' : 'to'],
          `${name} never gets from ${initial} to ${state}`,
          didYouMean(state, reached) ?? 'add a transition that leads there, or remove the state',
        );
      }
    }
  },
};

export const ambiguousTransition: Rule = {
  name: 'ambiguous-transition',
  severity: 'error',
  purpose: 'Transitions that leave one state on one event each have a condition of their own.',
  checkEntry(context, report) {
    for (const { name, machine, path } of machinesIn(context)) {
      const numbered = (machine.transitions ?? []).map((each, index) => ({
        ...each,
        index,
        if: each.if?.replace(/\s/g, ''),
      }));
      for (const rivals of groupBy(numbered, ({ from, event }) => `${from} ${event}`).values())
        for (const { from, event, to, index, if: guard } of rivals) {
          const earlier = rivals.find(
            (other) => other.index < index && (!guard || !other.if || other.if === guard),
          );
          if (earlier)
            report(
              [...path, 'transitions', index],
              `on ${event}, ${name} can go from ${from} both to ${earlier.to} and to ${to}`,
              'give each another event, or an `if` of its own',
            );
        }
    }
  },
};
