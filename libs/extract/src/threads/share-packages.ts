import { compareText, groupBy, type FileContent, type Finding, type SourceTree } from '@roscatalog/models';
import { readBuilds } from '../build/read-build.ts';
import { Files } from '../files.ts';
import { packageReader, type Nodes } from '../nodes/package-reader.ts';
import type { Package } from '../packages/find-packages.ts';
import { unpacked } from './packed.ts';
import { takeFrom, type Report, type Thread, type Work } from './thread.ts';

/**
 * Sets `threads` to read the nodes of the wanted packages. The function that it gives has this thread join in, and
 * gives the nodes of each. They do not depend on which thread read which, or on whether there were any.
 */
export async function sharePackages(
  files: Files,
  wanted: readonly Package[],
  all: readonly Package[],
  grammars: string,
  threads: readonly Thread[],
): Promise<() => Promise<Nodes[]>> {
  const builds = await readBuilds(files, all);
  const contents = new Map<string, FileContent>();
  const own = new Files(
    threads.length > 0 ? recording(files.tree, contents) : files.tree,
    files.nameOf,
    files.onTrace,
  );
  const nodesOf = await packageReader(own, builds, grammars);
  files.report(own.findings.splice(0));

  const packages = [...builds];
  const indexes = new Map(packages.map(([{ places }], index) => [places, index]));
  const order = wanted.map(({ places }) => indexes.get(places) ?? -1);
  const nodesAt = (index: number): Nodes => {
    const [pkg] = packages[index] ?? [];
    return pkg ? nodesOf(pkg) : {};
  };
  if (threads.length === 0)
    return () => {
      const nodes = order.map(nodesAt);
      files.report(merged(own.findings));
      return Promise.resolve(nodes);
    };

  // The largest go first, so that no thread is left with one at the end.
  const sizes = packages.map(([{ paths }]) => bytesOf(paths, contents));
  const work: Work = {
    grammars,
    paths: files.tree.paths,
    contents,
    packages: packages.map(([{ folder, paths, model }, build]) => [
      { folder, paths, model, findings: [] },
      build,
    ]),
    queue: order.filter((index) => index >= 0).sort((a, b) => (sizes[b] ?? 0) - (sizes[a] ?? 0)),
    taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
  };
  const read = new Map<number, Nodes>();
  const found = new Map<Thread, Report['findings']>();
  const isComplete = (): boolean => work.queue.every((index) => read.has(index));
  let onComplete: (() => void) | undefined;
  const runs = threads.map((thread) =>
    thread.run(work, ({ index, nodes, findings }) => {
      read.set(index, unpacked(nodes) as Nodes);
      found.set(thread, findings);
      if (isComplete()) onComplete?.();
    }),
  );

  return async () => {
    for (const index of takeFrom(work)) read.set(index, nodesAt(index));
    // A thread that is still starting is not waited for.
    if (!isComplete())
      await Promise.race([Promise.all(runs), new Promise<void>((resolve) => (onComplete = resolve))]);
    // What a thread has failed at is read here, where a fault is reported as usual.
    const nodes = order.map((index) => read.get(index) ?? nodesAt(index));
    const named = ({ at, ...finding }: Finding): Finding => ({
      ...finding,
      at: at && { ...at, file: files.nameOf(at.file) },
    });
    files.report(merged([...own.findings, ...[...found.values()].flat().map(named)]));
    return nodes;
  };
}

function recording(tree: SourceTree, contents: Map<string, FileContent>): SourceTree {
  return {
    paths: tree.paths,
    async read(paths) {
      const read = await tree.read(paths);
      for (const [path, content] of read) contents.set(path, content);
      return read;
    },
  };
}

/** How much code a package has, which is the best guess at how long it takes. */
function bytesOf(paths: readonly string[], contents: ReadonlyMap<string, FileContent>): number {
  return paths
    .map((path) => contents.get(path))
    .reduce((sum, content) => sum + (content instanceof Uint8Array ? content.length : 0), 0);
}

/** Threads may each meet the same fault. It is told once for each file, at its first line, in a fixed order. */
function merged(findings: readonly Finding[]): Finding[] {
  const keyOf = ({ at, message }: Finding): string => `${at?.file ?? ''}\0${message}`;
  const sorted = findings.toSorted(
    (a, b) => compareText(keyOf(a), keyOf(b)) || (a.at?.line ?? 0) - (b.at?.line ?? 0),
  );
  return [...groupBy(sorted, keyOf).values()].map(([first]) => first);
}
