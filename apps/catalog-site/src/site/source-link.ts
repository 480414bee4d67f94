import { parseGitUrl, type Entry } from '@roscatalog/models';
import { escapePath } from './paths.ts';

export interface SourceLink {
  /** The repository, for people to read. */
  label: string;
  ref?: string;
  /** Only ever http or https. */
  url?: string;
}

/** What stands between a repository's URL and a commit, on the hosts whose layout is known. */
const TREE_ROUTES: [RegExp, string][] = [
  [/^github\./, 'tree'],
  [/^gitlab\./, '-/tree'],
  [/^bitbucket\.org$/, 'src'],
  [/^(codeberg\.org|gitea\.com)$/, 'src/commit'],
];

/** The package's folder at its commit, or the repository where the host or the commit is not known. */
export function sourceLinkOf({ fromGitRepo, commit, path = '' }: Entry): SourceLink | undefined {
  const git = fromGitRepo === undefined ? undefined : parseGitUrl(fromGitRepo);
  if (!git || git.transport === 'file') return undefined;
  const repository = git.url.replace(/\.git$/, '');
  const link = { label: repository.replace(/^https?:\/\//, ''), ref: git.ref };
  if (git.transport !== 'http' || !URL.canParse(git.url)) return link;

  const { hostname } = new URL(git.url);
  const route = TREE_ROUTES.find(([host]) => host.test(hostname))?.[1];
  if (!route || !commit) return { ...link, url: git.url };
  // A lone surrogate cannot be escaped, and a step of dots would lead out of the commit.
  const steps = path.split('/').filter((step) => !/^\.*$|\p{Surrogate}/u.test(step));
  return { ...link, url: `${repository}/${route}/${escapePath([commit, ...steps].join('/'))}` };
}
