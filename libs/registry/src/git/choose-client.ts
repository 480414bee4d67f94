import { CatalogError } from '@roscatalog/models';
import type { GitClient, Refs, Remote } from './git-client.ts';
import { proxyOf } from './proxy.ts';
import { withRetries } from './retry.ts';
import { hasSystemGit } from './run-git.ts';
import { systemGit } from './system-git.ts';
import { withToken } from './tokens.ts';

/** A server that has answered, and the client and login that it answered to. */
export interface Contact {
  remote: Remote;
  client: GitClient;
  refs: Refs;
}

async function loadIsomorphicGit(): Promise<GitClient> {
  return (await import('./isomorphic-git.ts')).isomorphicGit;
}

export async function localClient(): Promise<GitClient> {
  return hasSystemGit() ? systemGit : loadIsomorphicGit();
}

/** Asks a server for its refs: with isomorphic-git, unless it needs what only the system's git has. */
export async function contact(given: Remote): Promise<Contact> {
  const using = async (client: GitClient, remote: Remote): Promise<Contact> => ({
    remote,
    client,
    refs: await withRetries(remote, () => client.listRefs(remote)),
  });
  const { transport, credentials, url } = given.address;
  if (transport !== 'http') {
    if (hasSystemGit()) return using(systemGit, given);
    throw new CatalogError(
      'no-git',
      `${given.name} needs the git program, which is not installed`,
      'install git, or use the https URL',
    );
  }
  const client = proxyOf(url) !== undefined && hasSystemGit() ? systemGit : await loadIsomorphicGit();
  const address = withToken(given.address);
  try {
    return await using(client, { ...given, address });
  } catch (error) {
    // The user's credential helpers are known only to git. To a token that may not read it, a repository is not there.
    const hasToken = address !== given.address;
    const codes = hasToken ? ['login', 'not-found'] : client === systemGit || credentials ? [] : ['login'];
    if (!(error instanceof CatalogError && codes.includes(error.code) && hasSystemGit())) throw error;
    return using(systemGit, given).catch((second: unknown) => {
      throw hasToken ? error : second;
    });
  }
}
