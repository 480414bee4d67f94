import { UNKNOWN_TEMPLATE, negation, under, unknownAction, type LaunchAction } from '@roscatalog/formats';
import { LIMITS, groupBy, substitution } from '@roscatalog/models';
import { OutOfSteps } from '../../evaluate/machine.ts';
import { UNKNOWN, type Site } from '../../evaluate/values.ts';
import { callValue } from '../../python/calls.ts';
import type { LaunchFile } from '../launch-file.ts';
import { actionsOf } from './actions.ts';
import type { Decision } from './decisions.ts';
import { explore, otherwiseOf, type Exploration, type Path } from './explore.ts';
import { mergeRuns } from './merge-runs.ts';
import { Run, type Surroundings } from './run.ts';

type Actions = LaunchAction[];

/** Enough for every combination of eight flags. */
const MAX_RUNS = 256;

/**
 * Follows a launch file in Python. Its code may decide by an argument's value, in an `OpaqueFunction`, or by the
 * environment. It is then followed again along each other path, and what differs gets that path's condition.
 */
export function readPythonLaunch(file: LaunchFile, surroundings: Surroundings): Actions {
  const line = file.text
    .slice(0, Math.max(0, file.text.search(/^def generate_launch_description/m)))
    .split('\n').length;
  const site = { path: file.path, line };
  const first = new Run(file, surroundings, new Map());
  const usual = follow(first, site);
  const { faults, sources } = surroundings.scripts;
  const fault = faults.get(file.path);
  if (fault)
    sources.warn(
      fault,
      'this is not valid Python, so the file is read only in part',
      'look for a missing comma, colon or bracket',
    );

  let [runs, steps, isCutShort] = [1, 0, false as boolean];
  const how: Exploration<Actions> = {
    follow(forced) {
      isCutShort ||= ++runs > MAX_RUNS || steps > LIMITS.evaluationSteps;
      if (isCutShort) return undefined;
      const run = new Run(file, surroundings, forced);
      const path = followIfItEnds(run, site);
      steps += run.machine.steps;
      return path;
    },
    merge: (actions, when, other) =>
      other ? mergeRuns(actions, [{ when, part: other }]) : unknownWhere(when, actions, site),
  };
  const subjects = [...groupBy(usual.decisions, ({ subject }) => subject).values()];
  if (2 ** subjects.length <= Math.min(MAX_RUNS, LIMITS.evaluationSteps / first.machine.steps)) {
    const all = explore(usual, how);
    if (!isCutShort || subjects.length < 2) return all;
  }
  [runs, steps, isCutShort] = [1, 0, false];
  return oneAtATime(usual, subjects, how, site);
}

/** Where there are too many paths, each input is varied alone, and what several do together is unknown. */
function oneAtATime(
  usual: Path<Actions>,
  subjects: Decision[][],
  how: Exploration<Actions>,
  site: Site,
): Actions {
  const asked = new Set(usual.decisions.map(({ subject }) => subject));
  const variants = subjects.map((decisions) => {
    const conditions = decisions.map(otherwiseOf);
    const varies = ({ subject }: Decision): boolean =>
      subject === decisions[0]?.subject || !asked.has(subject);
    return {
      when: conditions.length > 1 ? substitution('any', ...conditions) : conditions.join(),
      part: explore(usual, { ...how, varies }),
    };
  });
  const merged = mergeRuns(usual.result, variants);
  if (variants.length < 2) return merged;
  const count = variants.map(({ when }) => substitution('bool', when)).join(' + ');
  return unknownWhere(substitution('eval', `${count} > 1`), merged, site);
}

/** Where `when` holds the file has not been followed, so it may start less than these actions, or more. */
function unknownWhere(when: string, actions: Actions, site: Site): Actions {
  const doubt = substitution('or', negation(when), UNKNOWN_TEMPLATE);
  const doubted = (action: LaunchAction): LaunchAction =>
    action.kind === 'group'
      ? { ...action, actions: action.actions.map(doubted) }
      : /^(node|include|program)$/.test(action.kind)
        ? under(doubt, action)
        : action;
  return [...actions.map(doubted), under(when, unknownAction(site))];
}

function follow(run: Run, site: Site): Path<Actions> {
  const { interpreter, file, machine } = run;
  const generate = interpreter.load(file.path).globals.cells.get('generate_launch_description')?.value;
  const actions = actionsOf(callValue(generate ?? UNKNOWN, { args: [], site }, interpreter), run, site);
  const incompleteAt = run.incompleteAt ?? (machine.isGuessing ? site : undefined);
  return {
    result: incompleteAt ? [...actions, unknownAction(incompleteAt)] : actions,
    decisions: run.decisions.made,
  };
}

/** A path that is too long to follow costs only what lies on it. */
function followIfItEnds(run: Run, site: Site): Path<Actions> | undefined {
  try {
    return follow(run, site);
  } catch (error) {
    if (error instanceof OutOfSteps) return undefined;
    throw error;
  }
}
