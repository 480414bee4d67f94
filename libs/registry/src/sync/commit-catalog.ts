import { readWrittenYaml } from '@roscatalog/formats';
import { CatalogError, type ListedSource, type Snapshot } from '@roscatalog/models';
import { fitsSchema, type PackageDiff } from '@roscatalog/validator';
import { hasSystemGit, runGit } from '../git/run-git.ts';
import type { OpenCatalog } from '../store/open-catalog.ts';
import { idOfPath } from '../store/store.ts';
import { diffStep } from './diff-step.ts';
import { sourcesOf } from './listed-sources.ts';
import { readRecord, recordPath } from './records.ts';

/** What a sync writes. The user's other files, staged or not, stay out of its commit. */
const SYNCED = ['ros1', 'ros2', 'distros', 'sources'];

/** What a commit brings, which may be the work of several runs. */
export interface News {
  entries: number;
  sources: { source: ListedSource; diffs: PackageDiff[] }[];
}

export async function requireWorkTree(catalog: string): Promise<void> {
  if (!hasSystemGit())
    throw new CatalogError('no-git', '--commit needs the git program, which is not installed', 'install git');
  if ((await ask(catalog, ['rev-parse', '--is-inside-work-tree'])) !== 'true')
    throw new CatalogError(
      'no-work-tree',
      `${catalog} is not in a Git work tree`,
      'run `git init` there, or leave out --commit',
    );
}

/** Commits the synced files, and gives the commit. There is none if Git has them all already. */
export async function commitCatalog(
  catalog: OpenCatalog,
  messageOf: (news: News) => string,
): Promise<string | undefined> {
  const { folder } = catalog.own;
  const changed: string[] = [];
  for (const name of SYNCED)
    if (await demand(folder, ['status', '--porcelain', '--untracked-files=normal', '--', name]))
      changed.push(name);
  if (changed.length === 0) return undefined;
  await demand(folder, ['add', '--all', '--', ...changed]);
  const hasIdentity = (await ask(folder, ['var', 'GIT_COMMITTER_IDENT'])) !== '';
  const identity = hasIdentity ? [] : ['-c', 'user.name=roscatalog', '-c', 'user.email=roscatalog@localhost'];
  await demand(
    folder,
    [...identity, 'commit', '--quiet', '--file=-', '--', ...changed],
    messageOf(await stagedNews(catalog)),
  );
  return demand(folder, ['rev-parse', 'HEAD']);
}

async function stagedNews(catalog: OpenCatalog): Promise<News> {
  const { own } = catalog;
  const staged = await demand(own.folder, [
    'diff',
    '--cached',
    '--relative',
    '--no-renames',
    '--name-status',
  ]);
  const sources: News['sources'] = [];
  for (const source of sourcesOf(own).values()) {
    const path = recordPath(source);
    if (!staged.includes(path)) continue;
    const committed = readWrittenYaml(await ask(own.folder, ['show', `HEAD:./${path}`]));
    const earlier = fitsSchema('source', committed) ? committed.snapshots : [];
    const fresh = readRecord(own, path)?.snapshots.slice(earlier.length) ?? [];
    // A branch is compared with where it was. Each tag is compared with the one before it.
    const steps = [
      earlier.at(-1),
      ...(source.tags === undefined ? (readRecord(own, path)?.snapshots.slice(-1) ?? []) : fresh),
    ];
    const idsOf = (snapshot: Snapshot | undefined): ReturnType<typeof idOfPath>[] =>
      snapshot?.entries.map(idOfPath) ?? [];
    const diffs = steps
      .slice(1)
      .flatMap((next, index) =>
        diffStep(catalog, source, { before: idsOf(steps[index]), after: idsOf(next) }),
      );
    if (diffs.length > 0) sources.push({ source, diffs });
  }
  return { entries: staged.match(/^A\tros[12]\//gm)?.length ?? 0, sources };
}

/** Empty if Git fails. */
async function ask(folder: string, args: string[]): Promise<string> {
  return (await runGit(['-C', folder, ...args])).stdout.toString().trim();
}

async function demand(folder: string, args: string[], input?: string): Promise<string> {
  const { status, stdout, stderr } = await runGit(['-C', folder, ...args], { input });
  if (status === 'ok') return stdout.toString().trim();
  throw new CatalogError(
    'git',
    `cannot commit ${folder}: ${stderr.trim().split('\n')[0] ?? ''}`,
    'the entries are written: mend that, and run this again',
  );
}
