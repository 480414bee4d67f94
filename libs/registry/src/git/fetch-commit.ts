import { rmSync } from 'node:fs';
import { CatalogError } from '@roscatalog/models';
import type { Contact } from './choose-client.ts';
import { unknownRef, type ChosenRef } from './choose-ref.ts';
import { cachedCommit, cacheCommit } from './commit-cache.ts';
import type { Repository } from './git-client.ts';
import { ServerBusy } from './git-errors.ts';
import { withRetries } from './retry.ts';

export interface Checkout {
  /** Each handle keeps in memory what it has read, so it is made when it is needed. */
  open: () => Repository;
  commit: string;
  ref: ChosenRef;
}

export async function fetchCommit(contact: Contact, ref: ChosenRef): Promise<Checkout> {
  const { gitDir, commit } =
    cachedCommit(ref.id) ??
    (await cacheCommit(async (draft) => {
      const fetched = await download(contact, draft, ref);
      if (!fetched) throw unknownRef(contact.refs, ref.name ?? ref.id, contact.remote.name);
      return fetched;
    }));
  return { open: () => contact.client.open(gitDir), commit, ref };
}

async function download(
  { client, remote }: Contact,
  gitDir: string,
  { fullName, id }: ChosenRef,
): Promise<string | undefined> {
  const fetchAndFind = async (want: string | undefined): Promise<string | undefined> => {
    const fetched = await withRetries(remote, () => client.fetch(remote, gitDir, want));
    return client.open(gitDir).findCommit(fetched ?? id);
  };
  if (fullName) return fetchAndFind(fullName);
  // A server may refuse to send a commit by its id, and none knows an abbreviated one: then all history is needed.
  const commit = !/^\w{40}$/.test(id) ? undefined : await fetchAndFind(id).catch(unlessRefused);
  if (commit) return commit;
  rmSync(gitDir, { recursive: true, force: true });
  return fetchAndFind(undefined);
}

function unlessRefused(error: unknown): undefined {
  if (error instanceof CatalogError && error.code === 'fetch' && !(error instanceof ServerBusy))
    return undefined;
  throw error;
}
