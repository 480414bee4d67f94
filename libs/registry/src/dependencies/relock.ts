import {
  FORMAT,
  compareText,
  hasAny,
  own,
  rosOfDistro,
  showEntry,
  type Entry,
  type Finding,
  type Lock,
  type Pin,
  type RosVersion,
} from '@roscatalog/models';
import { digestOf } from '../digest.ts';
import type { OpenCatalog } from '../store/open-catalog.ts';
import { Commits, byRepository, repositoryOf, urlOf } from './commits.ts';
import { findPinned } from './lock-file.ts';
import type { Conflict } from './needs.ts';
import {
  goneUpstream,
  keptApart,
  lackingOverlays,
  movedElsewhere,
  onlyInOtherDistros,
} from './pin-warnings.ts';
import { isConflict, resolveDependencies } from './resolve-dependencies.ts';

export interface Relocking {
  /** Undefined if there are no dependencies, or if the findings have an error. */
  lock: Lock | undefined;
  entries: Entry[];
  findings: Finding[];
}

export interface RelockOptions {
  /** The lock file as it is. Its versions stay where they can. */
  earlier: Lock | undefined;
  /** The packages that move to the newest versions that fit. */
  updated?: readonly string[] | 'all';
  /** In place of those of catalog.yaml. */
  requested?: Readonly<Record<string, string>>;
}

/** Works out the lock file for the dependencies in catalog.yaml. Nothing is written here. */
export function relock(catalog: OpenCatalog, { updated = [], ...options }: RelockOptions): Relocking {
  const { settings } = catalog.own;
  const requested = sorted(Object.entries(options.requested ?? settings.dependencies ?? {}));
  if (!hasAny(requested)) return { lock: undefined, entries: [], findings: [] };
  const ros = rosOf(catalog, requested, options.earlier);
  const earlier = options.earlier?.ros === ros ? options.earlier : undefined;
  const named = updated === 'all' ? [] : updated;

  // The packages of a repository move together.
  const pins = Object.entries(earlier?.packages ?? {}).map(([name, pin]) => ({
    name,
    ...pin,
    unit: repositoryOf(pin) ?? name,
  }));
  const moving = new Set(
    pins.filter(({ name }) => updated === 'all' || named.includes(name)).map(({ unit }) => unit),
  );
  const versions = new Map(
    pins.filter(({ unit }) => !moving.has(unit)).map(({ name, version }) => [name, version]),
  );

  const commits = new Commits(catalog.stores);
  const wishes = { requested, ros, distro: settings.distro, kept: { versions, distro: earlier?.distro } };
  const resolution = resolveDependencies(wishes, catalog.unpinned, commits);
  if (isConflict(resolution))
    return { lock: undefined, entries: [], findings: [conflictFinding(resolution)] };

  const { chosen, distro, unmet } = resolution;
  const findings: Finding[] = [];
  const entries = [...chosen.values()].map((entry) => {
    const pin = own(earlier?.packages, entry.name);
    const pinned = pin?.version === entry.version ? findPinned(entry, pin, catalog.stores) : entry;
    if (!(pinned instanceof Error)) return pinned;
    // Only a person who names the package can accept that its entry has changed.
    if (!named.includes(entry.name)) throw pinned;
    findings.push({
      rule: 'digest',
      severity: 'warning',
      message: `${showEntry(entry)} has changed since it was pinned, and is pinned anew`,
    });
    return entry;
  });

  const repositories = byRepository(entries).flatMap((siblings): [string, string][] => {
    const url = urlOf(siblings[0]) ?? '';
    const kept =
      siblings.every(({ name, version }) => (versions.get(name) ?? version) === version) &&
      !moving.has(repositoryOf(siblings[0]) ?? '');
    const before = kept ? own(earlier?.repositories, url) : undefined;
    const commit =
      before !== undefined && commits.fits(siblings, before) ? before : commits.commitFor(siblings, distro);
    return commit === undefined ? [] : [[url, commit]];
  });
  const packages = sorted(entries.map((entry): [string, Pin] => [entry.name, pinOf(entry, chosen, catalog)]));
  const lock: Lock = { format: FORMAT, ros, distro, requested, packages, repositories: sorted(repositories) };
  findings.push(
    ...onlyInOtherDistros(unmet, lock, catalog.unpinned),
    ...keptApart(entries, commits),
    ...movedElsewhere(entries, earlier),
    ...goneUpstream(entries, commits),
    ...lackingOverlays(entries, catalog.own),
  );
  return { lock, entries, findings };
}

function conflictFinding({ message, chains }: Conflict): Finding {
  const hint =
    'widen a range, choose another version with `catalog use`, or bring in more with `catalog sync` or `catalog add --tags`';
  return { rule: 'conflict', severity: 'error', message, details: chains, hint };
}

function sorted<Value>(pairs: [string, Value][]): Record<string, Value> {
  return Object.fromEntries(pairs.sort(([a], [b]) => compareText(a, b)));
}

function rosOf(
  { own: store, unpinned }: OpenCatalog,
  requested: Record<string, string>,
  earlier: Lock | undefined,
): RosVersion {
  const { ros, distro = '' } = store.settings;
  const hasAll = (each: RosVersion): boolean =>
    Object.keys(requested).every((name) => unpinned.names(each).includes(name));
  const usual = earlier?.ros ?? 2;
  return (
    ros ??
    [distro, ...Object.values(requested)].map(rosOfDistro).find(Boolean) ??
    ([usual, 2, 1] as const).find(hasAll) ??
    usual
  );
}

function pinOf(entry: Entry, chosen: ReadonlyMap<string, Entry>, { stores }: OpenCatalog): Pin {
  const { version, fromGitRepo, commit, dependencies = {} } = entry;
  const text = stores.find((store) => store.isSourceOf(entry))?.textOf(entry) ?? '';
  const needs = Object.keys(dependencies).filter((name) => name !== entry.name && chosen.has(name));
  return {
    version,
    fromGitRepo,
    commit,
    digest: digestOf(text),
    needs: needs.length > 0 ? needs.sort() : undefined,
  };
}
