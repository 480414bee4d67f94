import { portsOf, startOf, evidenceOf, type Artifact, type Path } from '@roscatalog/models';
import { isCppFile } from '../cpp/units.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { sharePackages } from '../threads/share-packages.ts';
import type { StartThreads } from '../threads/thread.ts';
import type { Nodes } from './package-reader.ts';

/** By the package's folder. */
export type KnownNodes = Map<string, Nodes>;

export interface ReadNodesOptions {
  knownNodes?: KnownNodes | undefined;
  startThreads?: StartThreads | undefined;
  /** Other work for this thread, which it does once the other threads have theirs. It gives the wanted packages, with what it has added. */
  meanwhile?: () => Promise<readonly Package[]>;
}

/** Gives each wanted package the nodes that its code makes. Code in `all` packages is followed where they use it. */
export async function readNodes(
  files: Files,
  wanted: readonly Package[],
  all: readonly Package[],
  grammars: string,
  { knownNodes: known = new Map<string, Nodes>(), startThreads, meanwhile }: ReadNodesOptions = {},
): Promise<Package[]> {
  const unread = wanted.filter(({ folder }) => !known.has(folder));
  // A package is read by one thread, and a trace is told in the order of the packages.
  const isShared = unread.length > 1 && !files.onTrace;
  const threads =
    (isShared && startThreads?.(unread.flatMap(({ paths }) => paths.filter(isCppFile)).length)) || [];
  let packages = wanted;
  try {
    const finish = unread.length > 0 ? await sharePackages(files, unread, all, grammars, threads) : undefined;
    if (meanwhile) packages = await meanwhile();
    const found = await finish?.();
    for (const [index, { folder }] of unread.entries()) known.set(folder, found?.[index] ?? {});
  } finally {
    for (const thread of threads) thread.stop();
  }
  return packages.map((pkg) => {
    const nodes = known.get(pkg.folder);
    for (const section of ['artifacts', 'plugins'] as const)
      for (const [name, each] of Object.entries<Artifact>(nodes?.[section] ?? {}))
        place([section, name], each, pkg, files);
    return { ...pkg, model: { ...pkg.model, ...nodes } };
  });
}

/** A finding about a node points into its code. */
function place(start: Path, artifact: Artifact, { folder, places }: Package, files: Files): void {
  const parts: [Path, string | undefined][] = [
    [[], artifact.at],
    ...portsOf(artifact).map((port): [Path, string | undefined] => [[port.kind, port.name], port.at]),
    ...Object.entries(artifact.parameters ?? {}).map(([key, { at }]): [Path, string | undefined] => [
      ['parameters', key],
      at,
    ]),
  ];
  for (const [path, at] of parts) {
    const evidence = evidenceOf(at, { path: folder });
    if (evidence)
      places.set([...start, ...path], {
        ...startOf(files.nameOf(evidence.path)),
        line: evidence.line ?? 1,
      });
  }
}
