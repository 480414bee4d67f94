import { CatalogError, count, groupBy, isCatalogError, type ListedSource } from '@roscatalog/models';
import {
  StoreEdit,
  entryPath,
  fetchDue,
  homeOf,
  showSource,
  type Fetched,
  type Job,
  type OpenCatalog,
} from '@roscatalog/registry';
import { remark, status } from '../output/terminal.ts';
import { syncCommit, type Run, type Synced } from './sync-commit.ts';

export interface SyncOptions extends Pick<Run, 'timeout' | 'refresh' | 'isChosen'> {
  jobs: number;
  dryRun?: boolean;
}

export interface Outcome extends Synced {
  source: ListedSource;
  /** Why the source stays as it was, from some commit on. */
  error: CatalogError | undefined;
}

/** Failures that the next run may not have. */
const PASSING = ['fetch', 'stalled', 'unreachable'];

/**
 * Fetches all the sources at once, and then reads and stores them one by one, in the order of the list. That order
 * numbers the revisions, so the result is the same whichever server is faster, and wherever a run was cut short.
 */
export async function syncSources(
  catalog: OpenCatalog,
  jobs: readonly Job[],
  options: SyncOptions,
): Promise<Outcome[]> {
  const run = {
    ...options,
    catalog,
    preview: options.dryRun ? new StoreEdit(catalog.own.folder) : undefined,
  };
  const cutOff = new Map<string, CatalogError>();
  const outcomes: Outcome[] = [];
  for (const [index, fetched] of (await fetchAll(catalog, jobs, options)).entries()) {
    const earlier = fetched.due.length > 0 ? cutOff.get(homeOf(fetched.source)) : undefined;
    const counter = jobs.length > 1 ? `[${index + 1}/${jobs.length}] ` : '';
    const outcome = await syncSource(
      run,
      earlier ? { ...fetched, due: [], error: earlier } : fetched,
      counter,
    );
    if (outcome.error && PASSING.includes(outcome.error.code))
      cutOff.set(homeOf(fetched.source), outcome.error);
    outcomes.push(outcome);
  }
  return outcomes;
}

function fetchAll({ own }: OpenCatalog, jobs: readonly Job[], options: SyncOptions): Promise<Fetched[]> {
  let done = 0;
  const onProgress = (text: string): void => {
    status(`${done} of ${count(jobs.length, 'source')} fetched  ${text}`);
  };
  const counted = async (fetching: Promise<Fetched>): Promise<Fetched> => {
    const fetched = await fetching;
    done++;
    onProgress('');
    return fetched;
  };
  return Promise.all(fetchDue(own, jobs, { ...options, onProgress }).map(counted));
}

async function syncSource(
  run: Run,
  { source, due, findings, error: ofFetching }: Fetched,
  counter: string,
): Promise<Outcome> {
  const results: Synced[] = [];
  let error: unknown = ofFetching;
  try {
    for (const { open, last } of due) {
      const opened = await open();
      remark([`${counter}Reading ${opened.name}`]);
      results.push(await syncCommit(run, source, opened, last));
    }
  } catch (ofReading) {
    error = ofReading;
  }
  // Many tags of a repository have the same entries, and the same faults.
  const distinct = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] =>
    [...groupBy(items, keyOf).values()].map(([first]) => first);
  return {
    source,
    additions: distinct(
      results.flatMap(({ additions }) => additions),
      ({ entry }) => entryPath(entry),
    ),
    diffs: results.flatMap(({ diffs }) => diffs),
    findings: distinct(
      [...findings, ...results.flatMap((each) => each.findings)],
      ({ at, message }) => `${at?.file ?? ''} ${message}`,
    ),
    error: error === undefined ? undefined : asFailure(error, source),
  };
}

/** What is wrong with the machine or the catalog stops the run. All else is a failure of one source. */
function asFailure(error: unknown, source: ListedSource): CatalogError {
  if (isCatalogError(error) && !['not-fetched', 'locked'].includes(error.code)) return error;
  if (isCatalogError(error) || !(error instanceof Error) || 'syscall' in error) throw error;
  return new CatalogError(
    'internal',
    error.message,
    `this is a fault in roscatalog: please report it, with ${showSource(source)}`,
  );
}
