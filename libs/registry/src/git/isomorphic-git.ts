import fs from 'node:fs';
import { CatalogError, LIMITS, type FileContent } from '@roscatalog/models';
import git, { Errors, type AuthCallback, type HttpClient, type ReadCommitResult } from 'isomorphic-git';
import { TOO_LARGE } from '../files.ts';
import {
  MISSING_BLOB,
  kindOfMode,
  type GitClient,
  type Remote,
  type Repository,
  type TreeFile,
} from './git-client.ts';
import { fetchFailed, loginRefused, notFound, tooManyFiles } from './git-errors.ts';
import { httpClientFor } from './http-client.ts';
import { withHead } from './with-head.ts';

/** Git in JavaScript, over http(s) and on disk. It needs nothing installed. */
export const isomorphicGit: GitClient = {
  listRefs: (remote) =>
    talk(remote, async (connection) => {
      const refs = await git.listServerRefs({
        ...connection,
        protocolVersion: 1,
        symrefs: true,
        peelTags: true,
      });
      return {
        ids: new Map(refs.map(({ ref, oid, peeled }) => [ref, peeled ?? oid])),
        head: refs.find(({ ref }) => ref === 'HEAD')?.target,
      };
    }),

  fetch: (remote, gitdir, want) =>
    talk(remote, async (connection) => {
      await git.init({ fs, gitdir, bare: true });
      // Only objects are needed. With a refspec that matches nothing, no name of the server's choosing becomes a file's.
      await git.setConfig({ fs, gitdir, path: 'remote.origin.fetch', value: 'refs/none:refs/none' });
      const scope =
        want === undefined
          ? { remoteRef: await anyBranch(connection) }
          : { remoteRef: want, singleBranch: true, depth: 1 };
      const { fetchHead } = await git.fetch({
        fs,
        gitdir,
        remote: 'origin',
        ref: 'HEAD',
        ...connection,
        http: withHead(connection.http),
        ...scope,
      });
      return want === undefined ? undefined : (fetchHead ?? undefined);
    }),

  open: openRepository,
};

interface Connection {
  http: HttpClient;
  url: string;
  onAuth: AuthCallback;
}

/** A fetch of every branch must still name one, and the server's HEAD may point at none. */
async function anyBranch(connection: Connection): Promise<string | undefined> {
  return (await git.listServerRefs({ ...connection, protocolVersion: 1, prefix: 'refs/heads/' }))[0]?.ref;
}

async function talk<Result>(
  remote: Remote,
  step: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  const { url, credentials } = remote.address;
  const attempt = (address: string): Promise<Result> =>
    step({ http: httpClientFor(remote), url: address, onAuth: () => credentials }).catch((error: unknown) => {
      throw explainFailure(remote, error);
    });
  return attempt(url).catch((error: unknown) => {
    // GitLab serves Git only under the .git suffix to clients other than git itself.
    if (error instanceof CatalogError && error.code === 'not-found' && !url.endsWith('.git'))
      return attempt(`${url}.git`);
    throw error;
  });
}

function explainFailure(remote: Remote, error: unknown): CatalogError {
  if (error instanceof CatalogError) return error;
  if (error instanceof Errors.SmartHttpError || error instanceof Errors.EmptyServerResponseError)
    return notFound(remote);
  if (!(error instanceof Errors.HttpError))
    return fetchFailed(
      remote,
      error instanceof Error ? (error.message.split('\n')[0] ?? '') : 'unknown error',
    );
  const status = error.data.statusCode;
  if ([401, 403, 203].includes(status)) return loginRefused(remote);
  return [404, 410, 422].includes(status)
    ? notFound(remote)
    : fetchFailed(remote, `the server answered ${status}`);
}

function openRepository(gitdir: string): Repository {
  // Without one shared cache, every call would parse the pack's index again.
  const repository = { fs, gitdir, cache: {} };
  const orNothing = <Result>(promise: Promise<Result>): Promise<Result | undefined> =>
    promise.catch(() => undefined);

  return {
    async refs() {
      const names = [
        'HEAD',
        ...(await git.listRefs({ ...repository, filepath: 'refs' })).map((name) => `refs/${name}`),
      ];
      const ids = new Map<string, string>();
      for (const ref of names) {
        const id = await orNothing(git.resolveRef({ ...repository, ref }));
        const tag =
          id && ref.startsWith('refs/tags/') && (await orNothing(git.readTag({ ...repository, oid: id })));
        if (id) ids.set(ref, tag ? tag.tag.object : id);
      }
      return {
        ids,
        head: (await orNothing(git.currentBranch({ ...repository, fullname: true }))) ?? undefined,
      };
    },

    async originUrl() {
      const url: unknown = await git.getConfig({ ...repository, path: 'remote.origin.url' });
      return typeof url === 'string' ? url : undefined;
    },

    async findCommit(revision) {
      const [id = '', ...steps] = revision.split(/(?=[~^])/);
      const read = (oid: string | undefined): Promise<ReadCommitResult | undefined> =>
        oid === undefined ? Promise.resolve(undefined) : orNothing(git.readCommit({ ...repository, oid }));
      let found = await read(
        id.length === 40 ? id : await orNothing(git.expandOid({ ...repository, oid: id })),
      );
      for (const step of steps) {
        const number = Number(step.slice(1) || 1);
        const [times, parent] = step.startsWith('~') ? [number, 0] : [Math.min(number, 1), number - 1];
        for (let done = 0; found && done < times; done++) found = await read(found.commit.parent[parent]);
      }
      return found?.oid;
    },

    async listFiles(commit) {
      const files: TreeFile[] = [];
      const folders = [{ prefix: '', oid: commit }];
      for (const { prefix, oid } of folders) {
        const listing = await orNothing(git.readTree({ ...repository, oid }));
        if (!listing)
          throw new CatalogError(
            'git',
            `cannot read ${gitdir}: the folder /${prefix} is missing or damaged`,
            'check the repository with git fsck',
          );
        for (const { path, oid: id, mode, type } of listing.tree) {
          if (type === 'tree') folders.push({ prefix: `${prefix}${path}/`, oid: id });
          else files.push({ path: prefix + path, id, kind: kindOfMode(mode) });
        }
        if (files.length + folders.length > LIMITS.sourceFiles) throw tooManyFiles();
      }
      return files;
    },

    async readBlobs(ids) {
      const blobs = new Map<string, FileContent>();
      for (const oid of new Set(ids)) {
        const blob = (await orNothing(git.readBlob({ ...repository, oid })))?.blob;
        blobs.set(
          oid,
          blob && blob.length > LIMITS.fileBytes ? { unreadable: TOO_LARGE } : (blob ?? MISSING_BLOB),
        );
      }
      return blobs;
    },
  };
}
