import { Places, type FileContent, type SourceTree } from '@roscatalog/models';
import { loadParser } from '../evaluate/parsers.ts';
import { Files } from '../files.ts';
import { packageReader } from '../nodes/package-reader.ts';
import { packed } from './packed.ts';
import { takeFrom, type Report, type Work } from './thread.ts';

/** What a further thread can do while it waits for its work. A failure shows again in `workOn`. */
export async function getReady(grammars: string): Promise<void> {
  await Promise.allSettled([loadParser('cpp', grammars), loadParser('python', grammars)]);
}

/** What a further thread does: it reads packages from the queue, and reports each. */
export async function workOn(work: Work, report: (report: Report) => void): Promise<void> {
  const contentOf = (path: string): [string, FileContent] => {
    const content = work.contents.get(path);
    if (content) return [path, content];
    throw new Error(`${path} was not sent to this thread`);
  };
  const tree: SourceTree = {
    paths: work.paths,
    read: (paths) => Promise.resolve(new Map(paths.map(contentOf))),
  };
  const files = new Files(tree);
  const builds = work.packages.map(([pkg, build]) => [{ ...pkg, places: new Places() }, build] as const);
  const nodesOf = await packageReader(files, new Map(builds), work.grammars);
  // The main thread has prepared in the same way, and has these findings already.
  files.findings.length = 0;
  for (const index of takeFrom(work)) {
    const [pkg] = builds[index] ?? [];
    if (pkg) report({ index, nodes: packed(nodesOf(pkg)), findings: files.findings });
  }
}
