import { isDeepStrictEqual } from 'node:util';
import {
  CatalogError,
  isCatalogError,
  showEntry,
  showList,
  showLocation,
  showSubject,
  subjectsIn,
  type Entry,
  type Finding,
  type ListedSource,
  type Snapshot,
} from '@roscatalog/models';
import {
  Store,
  catalogOver,
  diffStep,
  editCatalog,
  idOfPath,
  lastSnapshot,
  readRecord,
  recordPath,
  rememberSeen,
  storeReadings,
  upstreamOf,
  type Addition,
  type OpenCatalog,
  type Source,
  type Step,
  type StoreEdit,
} from '@roscatalog/registry';
import type { PackageDiff } from '@roscatalog/validator';
import { droppedWarning, finishDrafts } from '../sources/finish-drafts.ts';
import { faultOf, readListed, type ListedReading } from '../sources/read-listed.ts';

export interface Run {
  catalog: OpenCatalog;
  /** Takes the changes in place of the folder. */
  preview: StoreEdit | undefined;
  timeout: number;
  refresh?: boolean | undefined;
  /** A person has just named these sources: they are listed, and taken as they are. */
  isChosen?: boolean | undefined;
}

export interface Synced {
  additions: Addition[];
  diffs: PackageDiff[];
  findings: Finding[];
}

/** Reads one commit of a source, and stores what is new. `last` is what the source had when the run began. */
export async function syncCommit(
  run: Run,
  source: ListedSource,
  opened: Source,
  last: Snapshot | undefined,
): Promise<Synced> {
  const { catalog, preview, isChosen = false } = run;
  const bases = catalog.stores.slice(1);
  const present = catalogOver(preview ?? new Store(catalog.own.folder), bases);
  const read = await readListed(opened, source, {
    catalog: present.unpinned,
    timeout: run.timeout,
    mayLack: true,
  }).catch((error: unknown) => withNoPackages(error, opened, source));
  if (last && !isChosen) refuseIfWorse(read, opened, last, present.own);

  const store = (
    edited: OpenCatalog<StoreEdit>,
  ): { edited: OpenCatalog; additions: Addition[]; steps: Step[]; findings: Finding[] } => {
    // Another command may have stored a later commit while this one was read.
    if (
      !isDeepStrictEqual(lastSnapshot(readRecord(edited.own, recordPath(source)), source, opened.ref), last)
    )
      return { edited, additions: [], steps: [], findings: [] };
    const { drafts, findings } = finishDrafts(read.drafts, edited.own, edited.unpinned);
    const fault = findings.find(({ severity }) => severity === 'error');
    if (fault) throw new CatalogError('overlay', showFault(fault), fault.hint);
    const reading = { ...read.reading, isRefresh: run.refresh };
    return {
      edited,
      findings,
      ...storeReadings(
        edited.own,
        drafts.map(({ model }) => model),
        [reading],
        isChosen,
      ),
    };
  };
  const { edited, additions, steps, findings } = preview
    ? store(catalogOver(preview, bases))
    : editCatalog(catalog, store);

  if (!preview && steps.length > 0) rememberSeen(edited.own, source, opened);
  return {
    additions,
    diffs: isChosen ? [] : steps.flatMap((step) => diffStep(edited, source, step)),
    findings: [
      ...read.findings.map((finding): Finding => ({ ...finding, severity: 'warning' })),
      ...findings,
      ...additions.flatMap(droppedWarning).map(({ hint, ...finding }) => finding),
      ...steps.flatMap(({ gone }) => gone.map((id) => goneWarning(showEntry(id), opened))),
    ],
  };
}

function withNoPackages(
  error: unknown,
  { name, url, ref, commit }: Source,
  source: ListedSource,
): ListedReading {
  if (!isCatalogError(error) || error.code !== 'no-packages') throw error;
  // A repository's first tags may be older than its packages.
  if (source.tags !== undefined)
    return {
      drafts: [],
      findings: [],
      isIncomplete: false,
      reading: { source, url, ref, commit, packages: [], faults: [] },
    };
  if (source.packages === undefined) throw error;
  throw new CatalogError(
    'unknown-package',
    `${name} has no package ${showList(source.packages)}`,
    "check this source's packages in catalog.yaml",
  );
}

/** A file that upstream has broken must not pass for one that it has removed. */
function refuseIfWorse(
  { drafts, findings, isIncomplete }: ListedReading,
  opened: Source,
  last: Snapshot,
  store: Store,
): void {
  const namesIn = (entry: Entry): string[] => [entry.name, ...subjectsIn(entry).map(showSubject)];
  const isLosing = (): boolean => {
    const names = new Set(drafts.flatMap(({ model }) => namesIn(model)));
    const had = last.entries.map(idOfPath).filter((id) => store.has(id));
    return had.flatMap((id) => namesIn(upstreamOf(store.read(id)))).some((name) => !names.has(name));
  };
  const fresh = findings.find(
    (each) => each.severity === 'error' && !last.faults?.includes(faultOf(each, opened)),
  );
  const fault =
    (isIncomplete && findings.find(({ rule }) => rule === 'source')) || (fresh && isLosing() && fresh);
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
