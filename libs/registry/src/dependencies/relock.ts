import {
  FORMAT,
  compareText,
  distrosOf,
  groupBy,
  hasAny,
  own,
  rosOfDistro,
  showEntry,
  showList,
  type Entry,
  type Finding,
  type Lock,
  type Pin,
  type RosVersion,
} from '@roscatalog/models';
import { digestOf } from '../digest.ts';
import type { OpenCatalog } from '../store/open-catalog.ts';
import { Commits, repositoryOf, urlOf } from './commits.ts';
import { findPinned } from './lock-file.ts';
import { showChain } from './needs.ts';
import { isConflict, resolveDependencies, type Resolution } from './resolve-dependencies.ts';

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
export function relock(
  catalog: OpenCatalog,
  { earlier, updated = [], ...options }: RelockOptions,
): Relocking {
  const { settings } = catalog.own;
  const requested = sorted(Object.entries(options.requested ?? settings.dependencies ?? {}));
  if (!hasAny(requested)) return { lock: undefined, entries: [], findings: [] };
  const ros = rosOf(catalog, requested, earlier);
  const pins = earlier?.ros === ros ? Object.entries(earlier.packages ?? {}) : [];

  // The packages of a repository move together.
  const moving = new Set(
    pins.filter(([name]) => updated.includes(name)).map(([name, pin]) => repositoryOf(pin) ?? name),
  );
  const stays = pins.filter(([name, pin]) => updated !== 'all' && !moving.has(repositoryOf(pin) ?? name));
  const kept = {
    versions: new Map(stays.map(([name, { version }]) => [name, version])),
    distro: earlier?.distro,
  };

  const commits = new Commits(catalog.stores);
  const resolution = resolveDependencies(
    { requested, ros, distro: settings.distro, kept },
    catalog.unpinned,
    commits,
  );
  if (isConflict(resolution)) {
    const { message, chains } = resolution;
    const hint =
      'widen a range, choose another version with `catalog use`, or bring in more with `catalog sync` or `catalog add --tags`';
    return {
      lock: undefined,
      entries: [],
      findings: [{ rule: 'conflict', severity: 'error', message, details: chains, hint }],
    };
  }

  const findings = otherDistros(resolution, catalog, ros);
  const entries = [...resolution.chosen.values()].map((entry) => {
    const pin = own(earlier?.packages, entry.name);
    const pinned =
      pin?.version === entry.version && earlier?.ros === ros ? findPinned(entry, pin, catalog.stores) : entry;
    if (!(pinned instanceof Error)) return pinned;
    // Only a person who names the package can accept that its entry has changed.
    if (updated === 'all' || !updated.includes(entry.name)) throw pinned;
    findings.push({
      rule: 'digest',
      severity: 'warning',
      message: `${showEntry(entry)} has changed since it was pinned, and is pinned anew`,
    });
    return entry;
  });

  const byRepository = [...groupBy(entries.filter(urlOf), (entry) => repositoryOf(entry) ?? '').values()];
  const repositories = byRepository.flatMap((siblings): [string, string][] => {
    const url = urlOf(siblings[0]) ?? '';
    if (!commits.areTogether(siblings)) findings.push(apart(url, siblings));
    const commit = commits.commitFor(siblings, resolution.distro, own(earlier?.repositories, url));
    return commit === undefined ? [] : [[url, commit]];
  });
  const packages = entries.map((entry): [string, Pin] => [entry.name, pinOf(entry, resolution, catalog)]);
  const { distro } = resolution;
  const lock: Lock = {
    format: FORMAT,
    ros,
    distro,
    requested,
    packages: sorted(packages),
    repositories: sorted(repositories),
  };
  return { lock, entries, findings };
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

function pinOf(entry: Entry, { chosen }: Resolution, { stores }: OpenCatalog): Pin {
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

function otherDistros(
  { unmet, distro = '' }: Resolution,
  { unpinned }: OpenCatalog,
  ros: RosVersion,
): Finding[] {
  return [...groupBy(unmet, ({ name }) => name)].flatMap(([name, [need]]): Finding[] => {
    const homes = [...new Set(unpinned.versions(name, ros).flatMap((entry) => distrosOf(entry, unpinned)))];
    const message = `${name} is not pinned: the catalog has it for ${showList(homes)}, but not for ${distro}`;
    const hint = `add its branch for that distro, with --distro ${distro}`;
    return homes.length > 0
      ? [{ rule: 'other-distro', severity: 'warning', message, details: [showChain(need)], hint }]
      : [];
  });
}

function apart(url: string, entries: readonly Entry[]): Finding {
  return {
    rule: 'one-checkout',
    severity: 'warning',
    message: `no known commit of ${url} has all of ${showList(entries.map(showEntry))}`,
    hint: 'a workspace has one checkout of a repository, so ask for versions that were released together',
  };
}
