import { posix } from 'node:path';
import type { SourceTree } from '@roscatalog/models';
import { MISSING_BLOB, type Repository } from '../git/git-client.ts';

/** The files of a commit, read without a checkout. A link reads as the file of the same commit that it names. */
export async function commitTree(
  repository: Repository,
  commit: string,
): Promise<{ tree: SourceTree; submodules: string[] }> {
  const listing = (await repository.listFiles(commit)).filter(({ path }) => !path.split('/').includes('..'));
  const ids = new Map(listing.filter(({ kind }) => kind === 'file').map(({ path, id }) => [path, id]));

  const links = listing.filter(({ kind }) => kind === 'link');
  const targets = links.length > 0 ? await repository.readBlobs(links.map(({ id }) => id)) : undefined;
  for (const link of links) {
    const target = targets?.get(link.id);
    const id =
      target instanceof Uint8Array
        ? ids.get(posix.join(posix.dirname(link.path), Buffer.from(target).toString()))
        : undefined;
    if (id) ids.set(link.path, id);
  }

  const tree: SourceTree = {
    paths: [...ids.keys()],
    async read(paths) {
      const blobs = await repository.readBlobs(paths.flatMap((path) => ids.get(path) ?? []));
      return new Map(paths.map((path) => [path, blobs.get(ids.get(path) ?? '') ?? MISSING_BLOB]));
    },
  };
  return { tree, submodules: listing.filter(({ kind }) => kind === 'submodule').map(({ path }) => path) };
}
