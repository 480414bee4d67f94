import type { FileContent, Finding } from '@roscatalog/models';
import type { Build } from '../build/build.ts';
import type { Package } from '../packages/find-packages.ts';

// This library starts no thread itself. An app that can do so passes `startThreads` to `extract`, and has each
// thread call `workOn`. Messages are plain data, as `postMessage` needs.

export interface Thread {
  /** Has the thread call `workOn`. Resolves when it has finished, and also if it fails. */
  run(work: Work, onReport: (report: Report) => void): Promise<void>;
  stop(): void;
}

/** Starts as many threads as are worth their start-up for so many C++ files, beside the calling one. */
export type StartThreads = (cppFiles: number) => Thread[];

/** All that a thread needs to read any package of a repository. */
export interface Work {
  grammars: string;
  paths: readonly string[];
  contents: ReadonlyMap<string, FileContent>;
  packages: readonly (readonly [Omit<Package, 'places'>, Build])[];
  /** Indexes into `packages`, in the order in which they are to be read. */
  queue: readonly number[];
  /** In shared memory: how many of the queue have been taken. */
  taken: Int32Array;
}

export interface Report {
  /** Into `packages`. */
  index: number;
  /** The package's nodes, after `packed`. */
  nodes: unknown;
  /** All that the thread has found so far, with files named by their paths in the tree. */
  findings: readonly Finding[];
}

/** Takes packages from the queue, one at a time, until it is empty. No two threads get the same one. */
export function* takeFrom({ queue, taken }: Pick<Work, 'queue' | 'taken'>): Generator<number> {
  for (let index; (index = queue[Atomics.add(taken, 0, 1)]) !== undefined;) yield index;
}
