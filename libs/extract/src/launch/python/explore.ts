import { UNKNOWN_TEMPLATE, negation, whenever } from '@roscatalog/formats';
import { Decisions, type Decision } from './decisions.ts';
import type { Run } from './run.ts';

/** What one run gave, and the decisions that led to it. */
export interface Path<Result> {
  result: Result;
  decisions: readonly Decision[];
}

export interface Exploration<Result> {
  /** Undefined once no more runs can be afforded. */
  follow(forced: ReadonlyMap<string, boolean>): Path<Result> | undefined;
  /** `other` stands where `when` holds, and is undefined if it was not followed. */
  merge(usual: Result, when: string, other: Result | undefined): Result;
  /** A decision that is not varied keeps its answer. */
  varies?(decision: Decision): boolean;
}

/** The condition under which the code would have gone the other way. */
export function otherwiseOf({ condition, outcome }: Decision): string {
  return outcome ? negation(condition) : condition;
}

/** Follows every other way that the code can take from `path`, after its first `fixed` decisions, and merges them. */
export function explore<Result>(path: Path<Result>, how: Exploration<Result>, fixed = 0): Result {
  return path.decisions.reduceRight((merged, decision, index) => {
    if (index < fixed || how.varies?.(decision) === false) return merged;
    const forced = new Map(path.decisions.slice(0, index).map(({ key, outcome }) => [key, outcome]));
    const other = how.follow(forced.set(decision.key, !decision.outcome));
    return how.merge(merged, otherwiseOf(decision), other && explore(other, how, index + 1));
  }, path.result);
}

/** A substitution is performed at each use, and real ones ask a question or two. */
const MAX_RUNS_OF_TEXT = 32;

/** The template of what `perform` gives on all its paths. Its decisions do not multiply those of the file. */
export function exploreText(run: Run, perform: () => string): string {
  let runs = 0;
  const follow = (forced: ReadonlyMap<string, boolean>): Path<string> | undefined => {
    if (++runs > MAX_RUNS_OF_TEXT) return undefined;
    const decisions = new Decisions(run, forced);
    return { result: run.apart(decisions, perform), decisions: decisions.made };
  };
  const merge = (usual: string, when: string, other = UNKNOWN_TEMPLATE): string =>
    whenever(when, other, usual);
  const first = follow(new Map());
  return first ? explore(first, { follow, merge }) : UNKNOWN_TEMPLATE;
}
