// What a worker thread does: it waits for its work, and reads packages.
import { parentPort } from 'node:worker_threads';
import { workOn, type Work } from '@roscatalog/extract';

parentPort?.once('message', (work: Work) => {
  void workOn(work, (report) => parentPort?.postMessage(report));
});
