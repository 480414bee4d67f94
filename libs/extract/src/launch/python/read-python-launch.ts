import {
  UNKNOWN_TEMPLATE,
  allOf,
  negation,
  under,
  unknownAction,
  type LaunchAction,
} from '@roscatalog/formats';
import { LIMITS, groupBy, substitution, type Arguments } from '@roscatalog/models';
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

/** Enough for every combination of six flags, and for each count of one loop. */
const MAX_RUNS = { together: 64, alone: 20 };

/** The most sets of arguments from including files that one file is followed for. */
const MAX_GIVEN = 16;

export interface PythonLaunch {
  actions: Actions;
  /** Follows the file for these arguments too. Gives the new actions, or undefined if they add nothing. */
  alsoFor: (given: Arguments) => Actions | undefined;
}

/**
 * Follows a launch file in Python. Its code may decide by an argument's value, in an `OpaqueFunction`, or by the
 * environment. It is then followed again along each other path, and what differs gets that path's condition.
 */
export function readPythonLaunch(file: LaunchFile, surroundings: Surroundings): PythonLaunch {
  const line = file.text
    .slice(0, Math.max(0, file.text.search(/^def generate_launch_description/m)))
    .split('\n').length;
  const site = { path: file.path, line };
  const usual = follow(new Run(file, surroundings, new Map()), site);
  const { faults, sources } = surroundings.scripts;
  const fault = faults.get(file.path);
  if (fault)
    sources.warn(
      fault,
      'this is not valid Python, so the file is read only in part',
      'look for a missing comma, colon or bracket',
    );

  const explorer = new Explorer(usual, (forced, given) => new Run(file, surroundings, forced, given), site);
  const subjects = [...groupBy(usual.decisions, ({ subject }) => subject).values()];
  const all = 2 ** subjects.length <= MAX_RUNS.together ? explorer.merged(MAX_RUNS.together) : undefined;
  let actions = all ?? oneAtATime(usual, subjects, explorer, site);
  return {
    actions,
    alsoFor(given) {
      const path = explorer.newPathFor(given);
      if (!path) return undefined;
      const answers = path.decisions.map((decision) => negation(otherwiseOf(decision)));
      return (actions = mergeRuns(actions, [{ when: allOf(answers) ?? 'True', part: path.result }]));
    },
  };
}

function routeOf({ decisions }: Path<Actions>): string {
  return JSON.stringify(decisions.map(({ key, outcome }) => [key, outcome]));
}

/** Follows the other paths of a file, each of them once. */
class Explorer {
  #steps = 0;
  readonly #paths = new Map<string, Path<Actions> | undefined>();
  /** The routes of the paths that have been merged. */
  readonly #merged = new Set<string>();
  readonly #given = new Set<string>();

  constructor(
    private readonly usual: Path<Actions>,
    private readonly start: (forced: ReadonlyMap<string, boolean>, given?: Arguments) => Run,
    private readonly site: Site,
  ) {
    this.#merged.add(routeOf(usual));
  }

  /** The path that these arguments lead along, unless the system holds it already. */
  newPathFor(given: Arguments): Path<Actions> | undefined {
    const key = JSON.stringify([...given]);
    const isWorthIt = this.usual.decisions.length > 0 && given.size > 0 && !this.#given.has(key);
    if (!isWorthIt || this.#given.size >= MAX_GIVEN) return undefined;
    this.#given.add(key);
    const path = this.#run(this.start(new Map(), given));
    if (!path || this.#merged.has(routeOf(path))) return undefined;
    this.#merged.add(routeOf(path));
    return path;
  }

  /** Undefined if there are more than `most` paths. They are counted first, since merging is the costly part. */
  merged(most: number, varies: (decision: Decision) => boolean = () => true): Actions | undefined {
    let runs = 1;
    const follow: Exploration<Actions>['follow'] = (forced) => this.#follow(forced);
    const counting: typeof follow = (forced) => (++runs > most ? undefined : follow(forced));
    explore(this.usual, { follow: counting, merge: (actions) => actions, varies });
    const merge: Exploration<Actions>['merge'] = (actions, when, other) =>
      other ? mergeRuns(actions, [{ when, part: other }]) : unknownWhere(when, actions, this.site);
    const noting: typeof follow = (forced) => {
      const path = follow(forced);
      if (path) this.#merged.add(routeOf(path));
      return path;
    };
    return runs > most ? undefined : explore(this.usual, { follow: noting, merge, varies });
  }

  #follow(forced: ReadonlyMap<string, boolean>): Path<Actions> | undefined {
    const key = JSON.stringify([...forced]);
    if (!this.#paths.has(key) && this.#steps <= LIMITS.evaluationSteps)
      this.#paths.set(key, this.#run(this.start(forced)));
    return this.#paths.get(key);
  }

  #run(run: Run): Path<Actions> | undefined {
    const path = followIfItEnds(run, this.site);
    this.#steps += run.machine.steps;
    return path;
  }
}

/** Where there are too many paths, each input is varied alone, and what several do together is unknown. */
function oneAtATime(usual: Path<Actions>, subjects: Decision[][], explorer: Explorer, site: Site): Actions {
  const asked = new Set(usual.decisions.map(({ subject }) => subject));
  const variants = subjects.map((decisions) => {
    const conditions = decisions.map(otherwiseOf);
    const when = conditions.length > 1 ? substitution('any', ...conditions) : conditions.join();
    const isOwn = ({ subject }: Decision): boolean => subject === decisions[0]?.subject;
    const part =
      explorer.merged(MAX_RUNS.alone, (each) => isOwn(each) || !asked.has(each.subject)) ??
      unknownWhere(when, explorer.merged(MAX_RUNS.alone, isOwn) ?? usual.result, site);
    // A system is never given an environment variable, and its graph names those that it reads.
    return { when, part, canBeGiven: !/^\$(?!ROS_DISTRO$)\w+$/.test(decisions[0]?.subject ?? '') };
  });
  const merged = mergeRuns(usual.result, variants);
  const counted = variants.filter(({ canBeGiven }) => canBeGiven);
  if (counted.length < 2) return merged;
  const count = counted.map(({ when }) => substitution('bool', when)).join(' + ');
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
