import { CatalogError, LIMITS, type FileContent } from '@roscatalog/models';
import { TOO_LARGE } from '../files.ts';
import { CatFile, GitEnded } from './cat-file.ts';
import {
  MISSING_BLOB,
  kindOfMode,
  type GitClient,
  type Refs,
  type Remote,
  type Repository,
} from './git-client.ts';
import {
  BUSY_STATUSES,
  ServerBusy,
  fetchFailed,
  loginRefused,
  notFound,
  stalled,
  tooManyFiles,
  unreachable,
} from './git-errors.ts';
import { runGit, startGit, type GitRun } from './run-git.ts';

/** The `git` on the PATH: for ssh, proxies and credential helpers, and much faster on a local history. */
export const systemGit: GitClient = {
  async listRefs(remote) {
    return parseRefs(await talk(remote, ['ls-remote', '--symref', '--', remote.address.url]));
  },

  async fetch(remote, gitDir, want) {
    await runGit(['init', '--quiet', '--bare', '--template=', gitDir]);
    const fetch = [
      '--git-dir',
      gitDir,
      '-c',
      'fetch.unpackLimit=1',
      'fetch',
      '--progress',
      '--no-tags',
      '--no-recurse-submodules',
    ];
    const refspecs =
      want === undefined
        ? ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*']
        : [`+${want}:refs/wanted`];
    await talk(remote, [
      ...fetch,
      ...(want === undefined ? [] : ['--depth=1']),
      '--',
      remote.address.url,
      ...refspecs,
    ]);
    return (await openRepository(gitDir).refs()).ids.get('refs/wanted');
  },

  open: openRepository,
};

async function talk(remote: Remote, args: string[]): Promise<string> {
  const { timeout, onProgress, address } = remote;
  const env = { GIT_ALLOW_PROTOCOL: `http:https:ssh:${address.transport}`, ...loginVariables(remote) };
  const run = await runGit(args, { env, timeout, onProgress });
  const redirect = /^warning: redirecting to (\S+?)\/?$/m.exec(run.stderr)?.[1];
  if (redirect !== undefined) remote.onRedirect?.(redirect);
  if (run.status === 'ok') return run.stdout.toString();
  throw run.status === 'stalled' ? stalled(remote) : explainFailure(remote, run.stderr);
}

const LOGIN_HELPER = `!f() { printf 'username=%s\\npassword=%s\\n' "$ROSCATALOG_USER" "$ROSCATALOG_PASSWORD"; }; f`;

/**
 * The login goes in the environment, because any user of the machine can read a command line. It goes through a
 * helper for its host alone, because a header would follow a redirect to another.
 */
function loginVariables({ address: { url, credentials } }: Remote): Record<string, string> {
  if (!credentials) return {};
  const index = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  const key = `credential.${url.split('/', 3).join('/')}.helper`;
  return {
    ROSCATALOG_USER: credentials.username,
    ROSCATALOG_PASSWORD: credentials.password,
    GIT_CONFIG_COUNT: String(index + 2),
    // An empty value turns off the user's own helpers, which would store the login.
    [`GIT_CONFIG_KEY_${index}`]: key,
    [`GIT_CONFIG_VALUE_${index}`]: '',
    [`GIT_CONFIG_KEY_${index + 1}`]: key,
    [`GIT_CONFIG_VALUE_${index + 1}`]: LOGIN_HELPER,
  };
}

function explainFailure(remote: Remote, stderr: string): CatalogError {
  const status = Number(/returned error: (\d+)/.exec(stderr)?.[1]);
  if (BUSY_STATUSES.includes(status)) return new ServerBusy(remote, status);
  if (
    /Authentication failed|could not read (Username|Password)|Permission denied|Host key verification|error: 40[13]/.test(
      stderr,
    )
  ) {
    return loginRefused(remote);
  }
  if (/not found|does not appear to be a git repository|not exported|is this a git repository/i.test(stderr))
    return notFound(remote);
  const cause =
    /Could not resolve (host|proxy)|Connection refused|Connection timed out|Network is unreachable|Failed to connect/.exec(
      stderr,
    );
  return cause ? unreachable(remote, cause[0].toLowerCase()) : fetchFailed(remote, reasonIn(stderr));
}

function reasonIn(stderr: string): string {
  return /^(?:fatal|error): (.*)$/m.exec(stderr)?.[1] ?? 'git failed';
}

/** Reads the output of `ls-remote --symref` or of `show-ref`. */
function parseRefs(listing: string): Refs {
  const lines = [...listing.matchAll(/^([0-9a-f]{40})\s(\S+?)(?:\^\{\})?$/gm)];
  return {
    ids: new Map(lines.map(([, id = '', name = '']) => [name, id])),
    head: /^ref: (\S+)\sHEAD$/m.exec(listing)?.[1],
  };
}

function openRepository(gitDir: string): Repository {
  // The repository's own configuration is untrusted. These commands run nothing that it names, as long as
  // a partial clone cannot fetch what it lacks.
  const env = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none', GIT_NO_REPLACE_OBJECTS: '1' };
  const options = ['--git-dir', gitDir, '-c', 'core.fsmonitor=false'];
  const run = (args: string[]): Promise<GitRun> => runGit([...options, ...args], { env });
  const ask = async (...args: string[]): Promise<string | undefined> =>
    (await run(args)).stdout.toString().trim() || undefined;
  const unreadable = (stderr: string): CatalogError =>
    new CatalogError(
      'git',
      `cannot read ${gitDir}: ${reasonIn(stderr)}`,
      'check the repository with git fsck',
    );
  const demand = async (args: string[]): Promise<Buffer> => {
    const { status, stdout, stderr } = await run(args);
    if (status === 'ok') return stdout;
    throw status === 'overflow' ? tooManyFiles() : unreadable(stderr);
  };
  const checker = new CatFile(() => startGit([...options, 'cat-file', '--batch-check'], env));
  const reader = new CatFile(() => startGit([...options, 'cat-file', '--batch'], env));

  return {
    async refs() {
      const [listing = '', head] = await Promise.all([
        ask('show-ref', '--head', '--dereference'),
        ask('symbolic-ref', '--quiet', 'HEAD'),
      ]);
      return { ...parseRefs(listing), head };
    },
    originUrl: () => ask('config', '--local', '--get', 'remote.origin.url'),
    findCommit: (id) => ask('rev-parse', '--quiet', '--verify', `${id}^{commit}`),

    async listFiles(commit) {
      const records = (await demand(['ls-tree', '-r', '-z', '--full-tree', commit]))
        .toString()
        .split('\0')
        .filter(Boolean);
      if (records.length > LIMITS.sourceFiles) throw tooManyFiles();
      return records.map((record) => {
        const [mode = '', , id = ''] = record.split(/[ \t]/, 3);
        return { path: record.slice(record.indexOf('\t') + 1), id, kind: kindOfMode(mode) };
      });
    },

    async readBlobs(ids) {
      const blobs = new Map<string, FileContent>(ids.map((id) => [id, MISSING_BLOB]));
      try {
        const present = await checker.sizes([...blobs.keys()]);
        for (const { id, size } of present)
          if (size > LIMITS.fileBytes) blobs.set(id, { unreadable: TOO_LARGE });
        const wanted = present.filter(({ size }) => size <= LIMITS.fileBytes);
        if (wanted.reduce((sum, { size }) => sum + size, 0) > LIMITS.downloadBytes) throw tooManyFiles();
        for (const [id, content] of await reader.contents(wanted.map(({ id }) => id))) blobs.set(id, content);
        return blobs;
      } catch (error) {
        throw error instanceof GitEnded ? unreadable(error.message) : error;
      }
    },
  };
}
