import {
  CatalogError,
  DISTRO_NAME,
  compareDistros,
  distrosOf,
  isInRange,
  showList,
  type Catalog,
  type Entry,
  type RosVersion,
} from '@roscatalog/models';
import { repositoryOf, type Commits } from './commits.ts';
import { showChain, type Conflict, type Need } from './needs.ts';
import { rankCandidates, type Wishes } from './rank-candidates.ts';
import { searchVersions, type Choice, type Offer } from './search-versions.ts';

export interface Resolution extends Choice {
  distro: string | undefined;
}

export function isConflict(result: object): result is Conflict {
  return 'chains' in result;
}

/** Chooses one version of each package, all of one distro. An entry of no distro fits any. */
export function resolveDependencies(
  wishes: Wishes,
  catalog: Catalog,
  commits: Commits,
): Resolution | Conflict {
  const requests = Object.entries(wishes.requested).map(([name, wanted]): Need =>
    DISTRO_NAME.test(wanted) ? { name, range: '*', distro: wanted } : { name, range: wanted },
  );
  const named = [
    ...(wishes.distro === undefined
      ? []
      : [{ distro: wishes.distro, chain: `catalog.yaml → distro: ${wishes.distro}` }]),
    ...requests.flatMap((need) =>
      need.distro === undefined ? [] : { distro: need.distro, chain: showChain(need) },
    ),
  ];
  const [forced] = named;
  const other = named.find(({ distro }) => distro !== forced?.distro);
  if (forced && other) return twoDistros(`${forced.distro} and ${other.distro}`, forced.chain, other.chain);

  const versionsIn = (distro: string | undefined): Offer['versions'] =>
    rankCandidates(distro, wishes, catalog, commits);
  const anywhere = versionsIn(undefined);
  const fitting = (need: Need, versions: Offer['versions']): Entry[] =>
    versions(need.name).filter(({ version }) => isInRange(version, need.range));
  const homesOf = (need: Need): string[] => [
    ...new Set(
      fitting(need, anywhere).flatMap((entry) => distrosOf(entry, catalog).toSorted(compareDistros)),
    ),
  ];

  function solveIn(distro: string | undefined): Resolution | Conflict {
    const versions = versionsIn(distro);
    const stranger = requests.find((need) => fitting(need, versions).length === 0);
    if (stranger) {
      const chain = `${showChain(stranger)}, which is in ${showList(homesOf(stranger))}`;
      const local = requests.find((need) => need !== stranger && homesOf(need).includes(distro ?? ''));
      const reason =
        forced?.chain ?? (local ? `${showChain(local)}, which is in ${showList(homesOf(local))}` : '');
      return twoDistros([distro, ...homesOf(stranger).slice(0, 1)].join(' and '), reason, chain);
    }
    const where = distro === undefined ? '' : ` in ${distro}`;
    const rivalsOf: Offer['rivalsOf'] = (entry, chosen) => {
      const siblings = [...chosen.values()].filter((each) => areSiblings(each, entry));
      return commits.areTogether([entry, ...siblings]) ? [] : siblings;
    };
    const together = searchVersions(requests, { versions, where, rivalsOf });
    const result = isConflict(together)
      ? searchVersions(requests, { versions, where, rivalsOf: () => [] })
      : together;
    if (isConflict(result)) return result;
    const isUsed = [...result.chosen.values()].some((entry) => distrosOf(entry, catalog).length > 0);
    return { ...result, distro: forced || isUsed ? distro : undefined };
  }

  for (const need of requests) requireVersion(need, fitting(need, anywhere), wishes, catalog);
  if (forced) return solveIn(forced.distro);
  const stayed = wishes.kept.distro === undefined ? undefined : solveIn(wishes.kept.distro);
  if (stayed && !isConflict(stayed)) return stayed;

  const distros = [
    ...new Set([...requests.flatMap(homesOf), ...reachedDistros(requests, wishes.ros, catalog)]),
  ];
  const results = (distros.length > 0 ? distros : [undefined]).map(solveIn);
  const [first, ...others] = results.filter((result): result is Resolution => !isConflict(result));
  if (!first) return stayed ?? results[0] ?? solveIn(undefined);
  // Where the requests get the same versions, the distro that has most of what they need is the better one.
  const alike = others.filter(({ chosen }) =>
    requests.every(({ name }) => chosen.get(name) === first.chosen.get(name)),
  );
  return [first, ...alike].sort((a, b) => a.unmet.length - b.unmet.length)[0] ?? first;
}

function areSiblings(a: Entry, b: Entry): boolean {
  return a.fromGitRepo !== undefined && repositoryOf(a) === repositoryOf(b);
}

function twoDistros(distros: string, ...chains: string[]): Conflict {
  return {
    message: `a workspace has one distro, but this one would need ${distros}`,
    chains: chains.filter(Boolean),
  };
}

function requireVersion(
  { name, range, distro }: Need,
  fitting: readonly Entry[],
  { ros }: Wishes,
  catalog: Catalog,
): void {
  if (fitting.length > 0) return;
  const all = catalog.versions(name, ros);
  const other = ros === 1 ? 2 : 1;
  const elsewhere = catalog.versions(name, other).some(({ version }) => !distro && isInRange(version, range));
  const known = all.map((entry) =>
    [entry.version, ...distrosOf(entry, catalog).map((each) => `(${each})`)].join(' '),
  );
  throw all.length > 0
    ? new CatalogError(
        'unknown-version',
        `the catalog has no version of ${name} for ${distro ?? range}`,
        elsewhere ? `that is for ROS ${other}: add --ros ${other}` : `it has ${showList(known)}`,
      )
    : new CatalogError(
        'unknown-name',
        `the catalog has no ROS ${ros} package ${name}`,
        catalog.names(ros === 1 ? 2 : 1).includes(name)
          ? `it is for the other version of ROS, and a workspace has one`
          : 'add its repository, or extend a catalog that has it',
      );
}

/** The distros of all that the requests may lead to, the newest first. */
function reachedDistros(requests: readonly Need[], ros: RosVersion, catalog: Catalog): string[] {
  const names = new Set(requests.map(({ name }) => name));
  const distros = new Set<string>();
  for (const name of names)
    for (const entry of catalog.versions(name, ros)) {
      for (const distro of distrosOf(entry, catalog)) distros.add(distro);
      for (const dependency of Object.keys(entry.dependencies ?? {})) names.add(dependency);
    }
  return [...distros].sort(compareDistros);
}
