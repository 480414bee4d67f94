import { entriesFor, own, parseGitUrl, type Entry, type Graph } from '@roscatalog/models';
import type { Context } from '../generator.ts';
import type { PlannedPackage } from '../package/plan-package.ts';

/** A repository at the commit that the catalog read. */
export interface Source {
  url: string;
  /** A commit, or else a branch. */
  revision: string;
  ref: string | undefined;
  folder: string;
  packages: string[];
  /** Whether the systems run something from it. If not, it only has dependencies of what they run. */
  isLaunched: boolean;
}

export function findSources(
  {
    entry,
    launched,
    systems,
  }: Pick<PlannedPackage, 'entry' | 'launched'> & { systems: readonly { graph: Graph }[] },
  { catalog, commits, warn }: Context,
): Source[] {
  const models = systems.flatMap(({ graph }) =>
    [...graph.nodes, ...graph.nodes.flatMap(({ plugins }) => plugins), ...graph.subsystems].flatMap(
      ({ found }) => found?.entry ?? [],
    ),
  );
  const reached = new Map<string, { user: Entry; isLaunched: boolean }>(
    [
      ...launched,
      ...models.filter(({ ros, fromGitRepo }) => ros === entry.ros && fromGitRepo).map(({ name }) => name),
    ].map((name) => [name, { user: entry, isLaunched: true }]),
  );
  const sources = new Map<string, Source>();
  for (const [name, { user, isLaunched }] of reached) {
    const versions = entriesFor(name, user, catalog);
    const found = versions.find(({ fromGitRepo }) => fromGitRepo !== undefined);
    const address = parseGitUrl(found?.fromGitRepo ?? '');
    for (const dependency of versions.flatMap(({ dependencies = {} }) => Object.keys(dependencies)))
      if (!reached.has(dependency)) reached.set(dependency, { user: found ?? user, isLaunched: false });
    if (!found || !address) {
      if (isLaunched && versions.length > 0)
        warn(
          `the catalog has no repository for ${name}, so it has to be released, or in the workspace already`,
          'add it from its Git URL, or give its model fromGitRepo',
        );
      continue;
    }
    const locked = catalog.standingOf?.(found)?.isPinned ? own(commits, address.url) : undefined;
    const revision = locked ?? found.commit ?? address.ref ?? 'HEAD';
    if (found.commit === undefined)
      warn(
        `${name} is not pinned to a commit, so the newest of ${revision} is fetched`,
        'add it from its Git URL',
      );
    const source = sources.get(address.url) ?? {
      url: address.url,
      ref: address.ref,
      revision,
      folder: freeFolder(address.url, [...sources.values()]),
      packages: [],
      isLaunched,
    };
    if (isLaunched && source.revision !== revision)
      warn(
        `${name} is fetched at the commit of ${source.packages.join(', ')}, which is in the same repository`,
        'add the repository again, so that they agree',
      );
    source.packages.push(name);
    sources.set(address.url, source);
  }
  return [...sources.values()];
}

export function freeFolder(url: string, sources: readonly Pick<Source, 'folder'>[]): string {
  let folder =
    url
      .replace(/\.git$/, '')
      .replace(/.*[/:]/, '')
      .replace(/[^\w.-]|^\W/g, '_') || 'source';
  while (sources.some((source) => source.folder === folder)) folder += '_';
  return folder;
}
