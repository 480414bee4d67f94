import { count, withoutCredentials } from '@roscatalog/models';
import { entryPath, showSource, type News } from '@roscatalog/registry';
import { changesAsJson, diffLines, diffRow, packageAsJson } from '../output/changes.ts';
import { findingsAsJson } from '../output/findings.ts';
import { plainText, styled, table, type Line } from '../output/terminal.ts';
import type { Outcome } from './sync-sources.ts';

function freshOf({ additions }: Outcome): Outcome['additions'] {
  return additions.filter(({ outcome }) => outcome !== 'unchanged');
}

function statusOf(outcome: Outcome): 'failed' | 'updated' | 'unchanged' {
  return outcome.error
    ? 'failed'
    : outcome.diffs.length + freshOf(outcome).length > 0
      ? 'updated'
      : 'unchanged';
}

/** Those that failed come last, where they are seen. */
export function syncLines(outcomes: readonly Outcome[], isDryRun: boolean): Line[] {
  const having = (wanted: string): Outcome[] => outcomes.filter((outcome) => statusOf(outcome) === wanted);
  const tally = ['updated', 'unchanged', 'failed'].flatMap((each) =>
    having(each).length > 0 ? `${having(each).length} ${each}` : [],
  );
  const fresh = outcomes.flatMap(freshOf).length;
  const entries = count(fresh, 'new entry', 'new entries');
  return [
    ...outcomes
      .filter(({ diffs }) => diffs.length > 0)
      .flatMap(({ source, diffs }): Line[] => [
        [styled('green', isDryRun ? 'would update ' : 'updated '), showSource(source)],
        ...(isDryRun ? diffLines(diffs, '  ') : table(diffs.map(diffRow), '  ')),
        '',
      ]),
    ...having('failed').flatMap(({ source, error }): Line[] => [
      [styled('red', 'failed '), showSource(source)],
      `  ${error?.message ?? ''}`,
      ...(error?.hint ? [`  hint: ${error.hint}`] : []),
      '',
    ]),
    `${count(outcomes.length, 'source')}: ${tally.join(', ')}. ${isDryRun ? `Nothing was written; a sync would add ${entries}` : fresh > 0 ? `Added ${entries}` : 'Nothing new'}.`,
  ];
}

export function syncAsJson(outcomes: readonly Outcome[]): object[] {
  return outcomes.map((outcome) => {
    const { source, error, diffs, findings } = outcome;
    return {
      source: showSource(source),
      status: statusOf(outcome),
      error: error && { code: error.code, message: withoutCredentials(error.message), hint: error.hint },
      entries: freshOf(outcome).map(({ entry, outcome: kind }) => {
        const { name, version, ros } = entry;
        return { name, version, ros, outcome: kind, file: entryPath(entry) };
      }),
      packages: diffs.map(packageAsJson),
      changes: changesAsJson(diffs),
      findings: findingsAsJson(findings),
    };
  });
}

export function commitMessage({ entries, sources }: News): string {
  const subject = `Sync ${sources.length > 0 ? count(sources.length, 'source') : 'the catalog'}: ${count(entries, 'new entry', 'new entries')}`;
  const body = sources.flatMap(({ source, diffs }): Line[] => [
    '',
    showSource(source),
    ...diffLines(diffs, '  '),
  ]);
  return plainText([subject, ...body]);
}
