import { needsPinning, withEarlierParts, type Draft, type ExtractOptions } from '@roscatalog/extract';
import {
  CatalogError,
  catalogOf,
  distroOfBranch,
  hasErrors,
  stack,
  type Catalog,
  type Finding,
  type ListedSource,
  type RosVersion,
} from '@roscatalog/models';
import {
  addressOf,
  editCatalog,
  isFile,
  listOverlays,
  openAddress,
  overlayFile,
  placeOf,
  previewCatalog,
  storeReadings,
  upstreamOf,
  type Addition,
  type Address,
  type OpenCatalog,
  type Source,
} from '@roscatalog/registry';
import { absentDependencies, validateEntry, withoutLaunchFiles } from '@roscatalog/validator';
import { USUAL_JOBS } from '../options.ts';
import { remark, status } from '../output/terminal.ts';
import { syncSources } from '../sync/sync-sources.ts';
import { droppedWarning, finishDrafts } from './finish-drafts.ts';
import { readListed, type ListedReading } from './read-listed.ts';
import { followSources } from './read-source.ts';
import { readModelFiles } from './read-model-files.ts';

export interface AddOptions {
  ref?: string;
  tags?: boolean;
  distro?: string;
  package?: string[];
  follow?: boolean;
  workingTree?: boolean;
  ros?: RosVersion;
  timeout: number;
  dryRun?: boolean;
  onTrace?: ExtractOptions['onTrace'];
}

export interface Added {
  additions: Addition[];
  findings: Finding[];
}

/** Reads every source before it writes any entry, so that a failure leaves the catalog as it was. */
export async function addSources(
  locations: readonly string[],
  catalog: OpenCatalog,
  options: AddOptions,
): Promise<Added> {
  const files = await readModelFiles(locations.filter(isFile), catalog.all, options.ros);
  if (hasErrors(files.findings)) return { additions: [], findings: files.findings };
  const pinned = await followSources(files.drafts.filter(needsPinning), options);
  const fromFiles = [...pinned.drafts, ...files.drafts.filter((draft) => !needsPinning(draft))];

  const places = locations
    .filter((each) => !isFile(each))
    .map((location) => ({ location, address: addressOf(location, options) }));
  const readings: ListedReading[] = [];
  for (const { location, address } of places.filter((each) => !isPattern(each.address))) {
    remark([`Reading ${location}`]);
    const source = await openAddress(address, { ...options, onProgress: status });
    const listed = {
      ...placeOf(address, catalog.own.folder),
      ...refOf(address, source, options),
      ...filterOf(options),
    };
    readings.push(await readListed(source, listed, { ...options, catalog: catalog.all, mayLack: false }));
    if (source.commit) remark([`Read ${source.name}`]);
  }

  // Releases come first, so that what a branch has made of one since is the later revision.
  const releases = await addReleases(
    places.map(({ address }) => address).filter((address) => options.tags === true || isPattern(address)),
    catalog,
    options,
  );
  const { additions, drafts, findings, edited } = (options.dryRun ? previewCatalog : editCatalog)(
    catalog,
    (edited) => {
      const { own, all } = edited;
      const upstreams: Catalog = {
        names: (ros) => own.names(ros),
        versions: (name, ros) => own.versions(name, ros).map(upstreamOf),
      };
      const finished = finishDrafts(
        [
          ...fromFiles.map((draft) => withEarlierParts(draft, upstreams)),
          ...readings.flatMap((each) => each.drafts),
        ],
        own,
        all,
      );
      const entries = finished.drafts.map(({ model }) => model);
      return {
        ...finished,
        ...storeReadings(
          own,
          entries,
          readings.map(({ reading }) => reading),
          true,
        ),
        edited,
      };
    },
  );

  const isNews = ({ entry, outcome }: Addition): boolean =>
    outcome !== 'unchanged' ||
    !releases.additions.some(
      (each) => each.entry.name === entry.name && each.entry.version === entry.version,
    );
  return {
    additions: [...releases.additions, ...additions.filter(isNews)],
    findings: [
      ...[files, pinned, releases, ...readings, listOverlays(catalog.own.folder)].flatMap(
        (step) => step.findings,
      ),
      ...findings,
      ...checkDrafts(drafts, edited, locations),
      ...additions.flatMap(droppedWarning),
    ],
  };
}

/**
 * A catalog records what upstream has, faults and all. Only a fault in the user's own file is an error.
 * The wiring of its launch files is left to `catalog validate`.
 */
function checkDrafts(
  drafts: readonly Draft[],
  { own, all }: OpenCatalog,
  locations: readonly string[],
): Finding[] {
  const entries = drafts.map(({ model }) => model);
  const together = stack(catalogOf(entries), all);
  const check = ({ model, places }: Draft): Finding[] =>
    validateEntry(withoutLaunchFiles(model), together, places).map((finding) =>
      [...locations, overlayFile(own, model)].includes(finding.at?.file ?? '')
        ? finding
        : { ...finding, severity: 'warning' },
    );
  return [...drafts.flatMap(check), ...absentDependencies(entries, together)];
}

function isPattern({ ref }: Address): boolean {
  return ref?.includes('*') ?? false;
}

/** A branch that is named after a distro is written down, since the default branch may become another's. */
function refOf(
  { ref: asked, treePath }: Address,
  { ref, commit }: Source,
  options: AddOptions,
): Pick<ListedSource, 'ref' | 'distro'> {
  const distro = options.distro ?? distroOfBranch(ref);
  if (asked !== undefined && asked !== 'HEAD') return { ref: ref === undefined ? commit : asked, distro };
  return { ref: treePath === undefined && distroOfBranch(ref) !== undefined ? ref : undefined, distro };
}

function filterOf({ package: packages, follow, workingTree, ros }: AddOptions): ListedSource {
  return { packages, follow, workingTree, ros };
}

async function addReleases(
  addresses: readonly Address[],
  catalog: OpenCatalog,
  options: AddOptions,
): Promise<Added> {
  const jobs = addresses.map((address) => ({
    source: {
      ...placeOf(address, catalog.own.folder),
      tags: isPattern(address) ? address.ref : '*',
      distro: options.distro,
      ...filterOf(options),
    },
    address: { ...address, ref: undefined },
  }));
  const outcomes = await syncSources(catalog, jobs, {
    ...options,
    jobs: USUAL_JOBS,
    isChosen: true,
    refresh: true,
  });
  const error = outcomes.find((outcome) => outcome.error)?.error;
  if (error) throw error;
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  const unmatched = addresses.some(isPattern) ? findings.find(({ rule }) => rule === 'no-tags') : undefined;
  if (unmatched) throw new CatalogError('unknown-ref', unmatched.message, unmatched.hint);
  return { additions: outcomes.flatMap(({ additions }) => additions), findings };
}
