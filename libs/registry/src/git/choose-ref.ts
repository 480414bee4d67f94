import { CatalogError, suggest } from '@roscatalog/models';
import type { Refs } from './git-client.ts';

/** What the user asked for in a repository. */
export interface Wanted {
  ref?: string | undefined;
  /** What follows /tree/ in a link: a ref and a folder, either of which may contain slashes. */
  treePath?: string | undefined;
}

export interface ChosenRef {
  /** The branch or tag. Undefined for a bare commit. */
  name?: string;
  fullName?: string;
  /** Perhaps abbreviated, and perhaps followed by steps to an ancestor, such as `~1`. */
  id: string;
  folder: string;
}

const PREFIXES = ['refs/heads/', 'refs/tags/', 'refs/remotes/origin/', 'refs/remotes/', ''];

export function chooseRef(refs: Refs, { ref, treePath }: Wanted, repository: string): ChosenRef {
  const steps = treePath?.split('/') ?? [];
  const splits = steps.map((_, index) => ({
    ref: steps.slice(0, index + 1).join('/'),
    folder: steps.slice(index + 1).join('/'),
  }));
  const linked = splits.findLast((split) => lookUp(refs, split.ref)) ?? splits[0];
  const name = ref ?? linked?.ref ?? 'HEAD';
  const [, start = name, ancestry = ''] = /^([^~^]+)((?:[~^]\d*)+)$/.exec(name) ?? [];
  const found = lookUp(refs, start === 'HEAD' && refs.head ? refs.head : start);
  if (found) return { ...(ancestry ? { id: found.id + ancestry } : found), folder: linked?.folder ?? '' };
  if (refs.ids.size === 0)
    throw new CatalogError('empty', `${repository} has no commits`, 'push the packages first');
  throw unknownRef(refs, name, repository);
}

function lookUp({ ids }: Refs, name: string): Omit<ChosenRef, 'folder'> | undefined {
  for (const fullName of PREFIXES.map((prefix) => prefix + name)) {
    const id = ids.get(fullName);
    if (id) return { name: fullName === 'HEAD' ? undefined : shortName(fullName), fullName, id };
  }
  return /^[0-9a-f]{6,40}$/i.test(name) ? { id: name.toLowerCase() } : undefined;
}

function shortName(fullName: string): string {
  return fullName.replace(/^refs\/(heads|tags|remotes\/[^/]+)\//, '');
}

export function unknownRef({ ids }: Refs, ref: string, repository: string): CatalogError {
  const names = [...ids.keys()].filter((name) => /^refs\/(heads|tags|remotes)\//.test(name)).map(shortName);
  const what = ref === 'HEAD' ? 'default branch' : `branch, tag or commit ${ref}`;
  return new CatalogError(
    'unknown-ref',
    `${repository} has no ${what}`,
    suggest(
      ref,
      [...new Set(names)].filter((name) => name !== 'HEAD'),
    ),
  );
}
