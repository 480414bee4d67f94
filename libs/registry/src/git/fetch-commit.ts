import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { CatalogError } from '@roscatalog/models';
import { isFolder } from '../files.ts';
import { contact } from './choose-client.ts';
import { chooseRef, unknownRef, type ChosenRef, type Wanted } from './choose-ref.ts';
import type { GitClient, Remote, Repository } from './git-client.ts';

export interface Checkout {
  repository: Repository;
  commit: string;
  ref: ChosenRef;
}

function cacheFolder(): string {
  const { ROSCATALOG_CACHE, XDG_CACHE_HOME = join(homedir(), '.cache') } = process.env;
  return join(ROSCATALOG_CACHE ?? join(XDG_CACHE_HOME, 'roscatalog'), 'git');
}

/**
 * Brings one commit into the cache, which holds a bare repository for each. One appears whole, by a rename,
 * and is never changed, so commands that run at once cannot disturb each other.
 */
export async function fetchCommit(remote: Remote, wanted: Wanted): Promise<Checkout> {
  const { client, refs } = await contact(remote);
  const ref = chooseRef(refs, wanted, remote.name);
  const cache = cacheFolder();
  const cached = async (id: string): Promise<Checkout | undefined> => {
    const gitDir = join(cache, id);
    if (!/^[0-9a-f]{40}$/.test(id) || !isFolder(gitDir)) return undefined;
    const repository = client.open(gitDir);
    if (await repository.findCommit(id)) return { repository, commit: id, ref };
    rmSync(gitDir, { recursive: true, force: true });
    return undefined;
  };
  const known = await cached(ref.id);
  if (known) return known;

  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(join(cache, 'fetch-'));
  try {
    const commit = await download(client, remote, draft, ref);
    if (!commit) throw unknownRef(refs, ref.name ?? ref.id, remote.name);
    const rival = await cached(commit);
    if (rival) return rival;
    renameSync(draft, join(cache, commit));
    return { repository: client.open(join(cache, commit)), commit, ref };
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

async function download(
  client: GitClient,
  remote: Remote,
  gitDir: string,
  { fullName, id }: ChosenRef,
): Promise<string | undefined> {
  const fetchAndFind = async (want: string | undefined): Promise<string | undefined> => {
    const fetched = await client.fetch(remote, gitDir, want);
    return client.open(gitDir).findCommit(fetched ?? id);
  };
  if (fullName) return fetchAndFind(fullName);
  // A server may refuse to send a commit by its id, and none knows an abbreviated one: then all history is needed.
  const commit = id.length < 40 ? undefined : await fetchAndFind(id).catch(unlessRefused);
  if (commit) return commit;
  rmSync(gitDir, { recursive: true, force: true });
  return fetchAndFind(undefined);
}

function unlessRefused(error: unknown): undefined {
  if (error instanceof CatalogError && error.code === 'fetch') return undefined;
  throw error;
}
