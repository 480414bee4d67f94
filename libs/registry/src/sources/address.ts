import { unescape } from 'node:querystring';
import { CatalogError, parseGitUrl, withoutCredentials, type GitUrl } from '@roscatalog/models';
import { isFolder } from '../files.ts';
import type { Wanted } from '../git/choose-ref.ts';

/** Where a source is, and what is wanted of it. */
export type Address = Wanted &
  (
    | {
        repository: GitUrl;
        /** The URL as it was given, perhaps with `/tree/…`, but with no login or `:ref`. */
        link: string;
      }
    | { folder: string; workingTree?: boolean | undefined }
  );

/** Reads what a user names: a Git URL, a local repository or a plain folder, each perhaps with `:ref`. */
export function addressOf(
  location: string,
  { ref, workingTree }: { ref?: string | undefined; workingTree?: boolean | undefined },
): Address {
  if (isFolder(location)) return { folder: location, ref, workingTree };
  const [, folder = '', suffix] = /^(.+):([^:]+)$/.exec(location) ?? [];
  if (isFolder(folder)) return { folder, ref: ref ?? suffix, workingTree };
  const url = parseGitUrl(location);
  if (url?.ref && ref && url.ref !== ref)
    throw new CatalogError('usage', `the URL names ${url.ref}, but --ref names ${ref}`, 'give one of them');
  if (url) return addressOfUrl(url, ref);
  const hint = /^(www\.)?[\w-]+\.[a-z]+\/\S+\/\S/.test(location)
    ? `did you mean https://${location}?`
    : 'give an https or ssh URL, a folder or a model file';
  throw new CatalogError(
    'unknown-source',
    `${withoutCredentials(location)} is not a folder, a file or a Git URL`,
    hint,
  );
}

export function addressOfUrl(given: GitUrl, ref: string | undefined): Address {
  const [, url = given.url, treePath] =
    (given.transport === 'http' && /^(\w+:\/\/[^/]+\/.+?)(?:\/-)?\/tree\/(.+)$/.exec(given.url)) || [];
  return {
    repository: { ...given, url },
    link: given.url,
    ref: ref ?? given.ref,
    treePath: treePath && unescape(treePath),
  };
}
