import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Report, Thread } from '@roscatalog/extract';
import { CatalogError } from '@roscatalog/models';
import { GRAMMARS, THREAD } from '../installation.ts';

/** A thread starts cold, and parses shared headers again. With fewer files for each, that costs more than it saves. */
const FILES_PER_THREAD = 150;

/** Each holds its own copy of the sources and of what it has parsed. */
const MOST_THREADS = 3;
const MOST_THREADS_ASKED = 16;

/** Worker threads for `extract`. ROSCATALOG_THREADS sets how many threads read, the main one included. */
export function startThreads(cppFiles: number): Thread[] {
  const count =
    askedThreads() ?? Math.min(availableParallelism(), MOST_THREADS, Math.floor(cppFiles / FILES_PER_THREAD));
  return Array.from({ length: count - 1 }, startThread).flat();
}

function askedThreads(): number | undefined {
  const asked = process.env.ROSCATALOG_THREADS;
  if (!asked) return undefined;
  if (/^[1-9]\d*$/.test(asked) && Number(asked) <= MOST_THREADS_ASKED) return Number(asked);
  throw new CatalogError(
    'usage',
    `ROSCATALOG_THREADS is ${asked}`,
    `set it to a number from 1 to ${MOST_THREADS_ASKED}`,
  );
}

/** A thread that cannot start, or that fails, costs only time: the main one reads what is left. */
function startThread(): Thread[] {
  let worker: Worker;
  try {
    // The stack is as large as the main thread's, so that the same code is too deeply nested for both.
    worker = new Worker(THREAD, {
      workerData: { grammars: GRAMMARS },
      resourceLimits: { stackSizeMb: 1.15 },
    });
  } catch {
    return [];
  }
  const ended = new Promise<void>((resolve) => {
    worker
      .on('error', () => undefined)
      .on('exit', () => {
        resolve();
      });
  });
  const run: Thread['run'] = (work, onReport) => {
    worker
      .on('message', (report: Report) => {
        onReport(report);
      })
      .postMessage(work);
    return ended;
  };
  return [{ run, stop: () => void worker.terminate() }];
}
