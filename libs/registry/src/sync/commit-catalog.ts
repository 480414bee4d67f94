import { CatalogError } from '@roscatalog/models';
import { hasSystemGit, runGit, type GitRun } from '../git/run-git.ts';

/** What a sync writes. The user's other files, staged or not, stay out of its commit. */
const SYNCED = ['ros1', 'ros2', 'distros', 'sources'];

export async function requireWorkTree(catalog: string): Promise<void> {
  if (!hasSystemGit())
    throw new CatalogError('no-git', '--commit needs the git program, which is not installed', 'install git');
  const { stdout } = await runGit(['-C', catalog, 'rev-parse', '--is-inside-work-tree']);
  if (stdout.toString().trim() !== 'true')
    throw new CatalogError(
      'no-work-tree',
      `${catalog} is not in a Git work tree`,
      'run `git init` there, or leave out --commit',
    );
}

/** Commits the synced files, and gives the commit. There is none if Git has them all already. */
export async function commitCatalog(catalog: string, message: string): Promise<string | undefined> {
  const run = (args: string[], input?: string): Promise<GitRun> =>
    runGit(['-C', catalog, ...args], { input });
  const demand = async (args: string[], input?: string): Promise<string> => {
    const { status, stdout, stderr } = await run(args, input);
    if (status === 'ok') return stdout.toString().trim();
    throw new CatalogError(
      'git',
      `cannot commit ${catalog}: ${stderr.trim().split('\n')[0] ?? ''}`,
      'the entries are written: commit them yourself',
    );
  };

  const changed: string[] = [];
  for (const folder of SYNCED)
    if (await demand(['status', '--porcelain', '--untracked-files=normal', '--', folder]))
      changed.push(folder);
  if (changed.length === 0) return undefined;
  await demand(['add', '--all', '--', ...changed]);
  const hasIdentity = (await run(['var', 'GIT_COMMITTER_IDENT'])).status === 'ok';
  const identity = hasIdentity ? [] : ['-c', 'user.name=roscatalog', '-c', 'user.email=roscatalog@localhost'];
  await demand([...identity, 'commit', '--quiet', '--file=-', '--', ...changed], message);
  return demand(['rev-parse', 'HEAD']);
}
