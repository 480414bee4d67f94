import { evidenceOf, parseGitUrl, type Entry } from '@roscatalog/models';
import { escapePath } from './paths.ts';

export interface SourceLink {
  /** The repository, for people to read. */
  label: string;
  ref?: string;
  /** Only ever http or https. */
  url?: string;
}

/** On the hosts whose layout is known: what stands between a repository's URL and a commit, and before a line. */
const LAYOUTS = [
  { host: /^github\./, folder: 'tree', file: 'blob', line: '#L' },
  { host: /^gitlab\./, folder: '-/tree', file: '-/blob', line: '#L' },
  { host: /^bitbucket\.org$/, folder: 'src', file: 'src', line: '#lines-' },
  { host: /^(codeberg\.org|gitea\.com)$/, folder: 'src/commit', file: 'src/commit', line: '#L' },
];

/** The package's folder at its commit, or the repository where the host or the commit is not known. */
export function sourceLinkOf(entry: Pick<Entry, 'fromGitRepo' | 'commit' | 'path'>): SourceLink | undefined {
  const { fromGitRepo, path = '' } = entry;
  const git = fromGitRepo === undefined ? undefined : parseGitUrl(fromGitRepo);
  if (!git || git.transport === 'file') return undefined;
  const link = { label: git.url.replace(/^https?:\/\/|\.git$/g, ''), ref: git.ref };
  if (git.transport !== 'http' || !URL.canParse(git.url)) return link;
  return { ...link, url: urlInCommit(entry, 'folder', path) ?? git.url };
}

/** The line that an `at` names, at the entry's commit. */
export function lineLinkOf(at: string, entry: Entry): string | undefined {
  const evidence = evidenceOf(at, entry);
  return evidence && urlInCommit(entry, 'file', evidence.path, evidence.line);
}

function urlInCommit(
  { fromGitRepo = '', commit }: Pick<Entry, 'fromGitRepo' | 'commit'>,
  kind: 'folder' | 'file',
  path: string,
  line?: number,
): string | undefined {
  const git = parseGitUrl(fromGitRepo);
  if (git?.transport !== 'http' || !URL.canParse(git.url) || !commit) return undefined;
  const { hostname } = new URL(git.url);
  const layout = LAYOUTS.find(({ host }) => host.test(hostname));
  if (!layout) return undefined;
  // A lone surrogate cannot be escaped, and a step of dots would lead out of the commit.
  const steps = path.split('/').filter((step) => !/^\.*$|\p{Surrogate}/u.test(step));
  const anchor = line === undefined ? '' : `${layout.line}${line}`;
  return `${git.url.replace(/\.git$/, '')}/${layout[kind]}/${escapePath([commit, ...steps].join('/'))}${anchor}`;
}
