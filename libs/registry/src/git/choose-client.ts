import { CatalogError } from '@roscatalog/models';
import type { GitClient, Refs, Remote } from './git-client.ts';
import { hasSystemGit } from './run-git.ts';
import { systemGit } from './system-git.ts';

async function loadIsomorphicGit(): Promise<GitClient> {
  return (await import('./isomorphic-git.ts')).isomorphicGit;
}

export async function localClient(): Promise<GitClient> {
  return hasSystemGit() ? systemGit : loadIsomorphicGit();
}

/** Asks a server for its refs: with isomorphic-git, unless it needs what only the system's git has. */
export async function contact(remote: Remote): Promise<{ client: GitClient; refs: Refs }> {
  const using = async (client: GitClient): Promise<{ client: GitClient; refs: Refs }> => ({
    client,
    refs: await client.listRefs(remote),
  });
  const { transport, credentials, url } = remote.address;
  if (transport !== 'http') {
    if (hasSystemGit()) return using(systemGit);
    throw new CatalogError(
      'no-git',
      `${remote.name} needs the git program, which is not installed`,
      'install git, or use the https URL',
    );
  }
  if (usesProxy(url) && hasSystemGit()) return using(systemGit);
  try {
    return await using(await loadIsomorphicGit());
  } catch (error) {
    // The user's credential helpers are known only to git.
    if (error instanceof CatalogError && error.code === 'login' && !credentials && hasSystemGit())
      return using(systemGit);
    throw error;
  }
}

function usesProxy(url: string): boolean {
  const names = [url.startsWith('https:') ? 'https_proxy' : 'http_proxy', 'all_proxy'];
  return names.some((name) => process.env[name] ?? process.env[name.toUpperCase()]);
}
