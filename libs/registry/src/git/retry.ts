import { setTimeout as sleep } from 'node:timers/promises';
import type { Remote } from './git-client.ts';
import { ServerBusy } from './git-errors.ts';

const PAUSES = [1, 2, 4, 8];
const LONGEST_PAUSE = 60;

/** A rate limit is the host's, so all requests to it wait together. One that outlasts every pause gets no more. */
const hosts = new Map<string, { quietUntil: number; isSpent: boolean }>();

/** Asks again, after longer and longer pauses, while a server says that it is busy. */
export async function withRetries<Result>(remote: Remote, ask: () => Promise<Result>): Promise<Result> {
  const name = remote.address.url.split('/', 3).join('/');
  const host = hosts.get(name) ?? { quietUntil: 0, isSpent: false };
  hosts.set(name, host);
  for (let attempt = 0; ; attempt++) {
    if (host.quietUntil > Date.now()) await sleep(host.quietUntil - Date.now());
    try {
      const result = await ask();
      host.isSpent = false;
      return result;
    } catch (error) {
      if (!(error instanceof ServerBusy)) throw error;
      const pause = Math.max(PAUSES[attempt] ?? Infinity, error.retryAfter);
      if (host.isSpent || pause > LONGEST_PAUSE) {
        host.isSpent = true;
        throw error;
      }
      host.quietUntil = Math.max(host.quietUntil, Date.now() + pause * 1000);
      remote.onProgress(`${name} is busy: waiting ${pause} s`);
    }
  }
}
