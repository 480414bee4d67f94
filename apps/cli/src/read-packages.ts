// What a worker thread does: it waits for its work, and reads packages.
import { parentPort, workerData } from 'node:worker_threads';
import { getReady, workOn, type Work } from '@roscatalog/extract';

const { grammars } = (workerData ?? {}) as { grammars?: string };
if (grammars !== undefined) void getReady(grammars);

parentPort?.once('message', (work: Work) => {
  void workOn(work, (report) => parentPort?.postMessage(report));
});
