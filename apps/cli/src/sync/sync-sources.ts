import { isDeepStrictEqual } from 'node:util';
import {
  CatalogError,
  count,
  groupBy,
  isCatalogError,
  showEntry,
  showLocation,
  type Finding,
  type ListedSource,
} from '@roscatalog/models';
import {
  Store,
  StoreEdit,
  catalogOver,
  diffStep,
  editCatalog,
  entryPath,
  fetchDue,
  homeOf,
  lastSnapshot,
  readRecord,
  recordPath,
  rememberSeen,
  showSource,
  storeReadings,
  type Addition,
  type Due,
  type Fetched,
  type Job,
  type OpenCatalog,
  type Source,
} from '@roscatalog/registry';
import type { PackageDiff } from '@roscatalog/validator';
import { remark, status } from '../output/terminal.ts';
import { droppedWarning, finishDrafts } from '../sources/finish-drafts.ts';
import { faultOf, readListed, type ListedReading } from '../sources/read-listed.ts';

export interface SyncOptions {
  timeout: number;
  jobs: number;
  refresh?: boolean;
  dryRun?: boolean;
  /** A person has just named these sources: they are listed, and taken as they are. */
  isChosen?: boolean;
}

export interface Outcome {
  source: ListedSource;
  additions: Addition[];
  diffs: PackageDiff[];
  findings: Finding[];
  /** Why the source stays as it was, from some commit on. */
  error?: CatalogError | undefined;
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
  let answered = 0;
  const onProgress = (text: string): void => {
    status(`${answered} of ${count(jobs.length, 'source')} fetched  ${text}`);
  };
  const fetched = await Promise.all(
    fetchDue(catalog.own, jobs, { ...options, onProgress }).map((each) =>
      each.finally(() => {
        answered++;
        onProgress('');
      }),
    ),
  );

  const preview = options.dryRun ? new StoreEdit(catalog.own.folder) : undefined;
  const cutOff = new Map<string, CatalogError>();
  const outcomes: Outcome[] = [];
  for (const [index, each] of fetched.entries()) {
    const { source, due, findings } = each;
    const outcome: Outcome = { source, additions: [], diffs: [], findings };
    outcomes.push(outcome);
    try {
      const earlier = cutOff.get(homeOf(source));
      if (earlier && due.length > 0) throw earlier;
      for (const next of due) {
        const opened = await next.open();
        remark([`${jobs.length > 1 ? `[${index + 1}/${jobs.length}] ` : ''}Reading ${opened.name}`]);
        await syncOne({ catalog, preview, options }, each, next, opened, outcome);
      }
      if (each.error) throw each.error;
    } catch (error) {
      outcome.error = asFailure(error, source);
      if (PASSING.includes(outcome.error.code)) cutOff.set(homeOf(source), outcome.error);
    }
    outcome.additions = [...groupBy(outcome.additions, ({ entry }) => entryPath(entry)).values()].map(
      ([first]) => first,
    );
    outcome.findings = [
      ...groupBy(outcome.findings, ({ message, at }) => `${at?.file ?? ''} ${message}`).values(),
    ].map(([first]) => first);
  }
  return outcomes;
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

interface Run {
  catalog: OpenCatalog;
  /** Takes the changes in place of the folder. */
  preview: StoreEdit | undefined;
  options: SyncOptions;
}

async function syncOne(
  { catalog, preview, options }: Run,
  { source }: Fetched,
  { last }: Due,
  opened: Source,
  outcome: Outcome,
): Promise<void> {
  const bases = catalog.stores.slice(1);
  const { unpinned } = catalogOver(preview ?? new Store(catalog.own.folder), bases);
  const read = await readListed(opened, source, {
    catalog: unpinned,
    timeout: options.timeout,
    mayLack: true,
  }).catch((error: unknown) =>
    // A repository's first tags may be older than its packages.
    source.tags !== undefined && isCatalogError(error) && error.code === 'no-packages'
      ? emptyReading(opened, source)
      : Promise.reject(error as Error),
  );
  const warnings = read.findings.map((finding): Finding => ({ ...finding, severity: 'warning' }));
  if (last && !options.isChosen) refuseIfWorse(read, opened, last.faults ?? []);

  const store = (edited: OpenCatalog<StoreEdit>): (() => void) | undefined => {
    // Another command may have stored a later commit while this one was read.
    if (
      !isDeepStrictEqual(lastSnapshot(readRecord(edited.own, recordPath(source)), source, opened.ref), last)
    )
      return undefined;
    const { drafts, findings } = finishDrafts(read.drafts, edited.own, edited.unpinned);
    const fault = findings.find(({ severity }) => severity === 'error');
    if (fault) throw new CatalogError('overlay', showFault(fault), fault.hint);
    const { additions, steps } = storeReadings(
      edited.own,
      drafts.map(({ model }) => model),
      [read.reading],
      options.isChosen ?? false,
    );
    return () => {
      if (!preview) rememberSeen(edited.own, source, opened);
      outcome.additions.push(...additions);
      outcome.findings.push(
        ...warnings,
        ...findings,
        ...additions.flatMap(droppedWarning),
        ...steps.flatMap(({ gone }) => gone.map((id) => goneWarning(showEntry(id), opened))),
      );
      if (!options.isChosen) outcome.diffs.push(...steps.flatMap((step) => diffStep(edited, source, step)));
    };
  };
  const report = preview ? store(catalogOver(preview, bases)) : editCatalog(catalog, store);
  report?.();
}

function emptyReading({ url, ref, commit }: Source, source: ListedSource): ListedReading {
  return {
    drafts: [],
    findings: [],
    isIncomplete: false,
    reading: { source, url, ref, commit, packages: [], faults: [] },
  };
}

/** A file that upstream has broken would pass for one that it has removed. */
function refuseIfWorse(
  { findings, isIncomplete }: ListedReading,
  opened: Source,
  known: readonly string[],
): void {
  const fault = findings.find(
    (finding) =>
      (finding.severity === 'error' && !known.includes(faultOf(finding, opened))) ||
      (isIncomplete && finding.rule === 'source'),
  );
  if (fault)
    throw new CatalogError(
      'upstream-fault',
      showFault(fault),
      'the last good entries stay until upstream mends this; `catalog add` takes the source as it is',
    );
}

function showFault({ at, message }: Finding): string {
  return at ? `${showLocation(at)}: ${message}` : message;
}

function goneWarning(entry: string, { name }: Source): Finding {
  return {
    rule: 'package-gone',
    severity: 'warning',
    message: `${name} no longer has the package of ${entry}: it is removed or renamed`,
    hint: 'its entries stay, for those who have pinned them; `catalog remove` drops them',
  };
}
