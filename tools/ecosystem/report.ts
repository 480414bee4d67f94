import { KINDS, compare, type Change } from './compare.ts';
import type { Result } from './run-build.ts';

/** `failed`: a build crashed, or only the working tree's finds nothing. `empty`: neither finds anything. */
export type Verdict = 'unchanged' | 'changed' | 'failed' | 'empty';

export interface Comparison {
  verdict: Verdict;
  changes: Change[];
  /** What is said beside the verdict: the times, or why there was nothing to compare. */
  note: string;
}

const SIGNS = { added: '+', removed: '-', changed: '~' } as const;

export function judge(base: Result, head: Result): Comparison {
  if (head.outcome === 'read' && base.outcome !== 'failed') {
    const changes = compare(base.outcome === 'read' ? base : { entries: [], findings: [] }, head);
    const before = base.outcome === 'read' ? `${base.seconds.toFixed(1)} s` : 'nothing';
    const note = `entries: ${head.entries.length}, add: ${before} -> ${head.seconds.toFixed(1)} s`;
    return { verdict: changes.length > 0 ? 'changed' : 'unchanged', changes, note };
  }
  const say = (result: Result): string =>
    result.outcome === 'read' ? `entries: ${result.entries.length}` : result.reason;
  return head.outcome === 'empty' && base.outcome === 'empty'
    ? { verdict: 'empty', changes: [], note: head.reason }
    : { verdict: 'failed', changes: [], note: `base: ${say(base)}; new: ${say(head)}` };
}

/** `details` chooses the changes that are listed one by one, by their kind and name. */
export function describe(name: string, { verdict, changes, note }: Comparison, details?: RegExp): string[] {
  return [
    `${name}: ${verdict === 'failed' ? 'FAILED' : verdict} (${note})`,
    ...KINDS.flatMap((kind) => [
      ...countsOf(changes, kind),
      ...changes
        .filter((change) => change.kind === kind && details?.test(`${kind} ${change.name}`))
        .flatMap(({ how, name, differences }) => [
          `    ${SIGNS[how]} ${name}`,
          ...differences.map((difference) => `        ${difference}`),
        ]),
    ]),
  ];
}

export function summarise(comparisons: readonly Comparison[], skipped: readonly string[]): string[] {
  const all = comparisons.flatMap(({ changes }) => changes);
  const count = (wanted: Verdict): number => comparisons.filter(({ verdict }) => verdict === wanted).length;
  return [
    ...skipped.map((reason) => `Skipped: ${reason}`),
    '',
    `Total: ${count('changed')} changed, ${count('unchanged')} unchanged, ${count('failed')} failed, ${count('empty')} empty, ${skipped.length} skipped`,
    ...KINDS.flatMap((kind) => countsOf(all, kind)),
    ...(count('changed') + count('unchanged') === 0 ? ['Nothing was compared.'] : []),
  ];
}

/** 0: no change. 1: changes. 2: a build failed, or nothing was compared. */
export function exitCodeOf(comparisons: readonly Comparison[]): number {
  const has = (wanted: Verdict): boolean => comparisons.some(({ verdict }) => verdict === wanted);
  if (has('failed')) return 2;
  if (has('changed')) return 1;
  return has('unchanged') ? 0 : 2;
}

function countsOf(changes: readonly Change[], kind: string): string[] {
  const counts = Object.keys(SIGNS).flatMap((how) => {
    const { length } = changes.filter((change) => change.kind === kind && change.how === how);
    return length > 0 ? [`${length} ${how}`] : [];
  });
  return counts.length > 0 ? [`  ${kind.padEnd(12)}${counts.join(', ')}`] : [];
}
