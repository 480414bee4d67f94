// A worker thread that reads packages. sources/start-threads.ts starts it.
import { parentPort } from 'node:worker_threads';
import { workOn, type Work } from '@roscatalog/extract';

parentPort?.once('message', (work: Work) => {
  void workOn(work, (report) => parentPort?.postMessage(report));
});
