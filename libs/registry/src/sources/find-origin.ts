import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CatalogError, parseGitUrl, repositoryKey, type Finding, type GitUrl } from '@roscatalog/models';
import { isFile, isFolder } from '../files.ts';
import { contact, localClient } from '../git/choose-client.ts';
import { unknownRef, type ChosenRef } from '../git/choose-ref.ts';
import { fetchCommit, type Checkout } from '../git/fetch-commit.ts';
import type { Network, Refs } from '../git/git-client.ts';
import { applyInsteadOf } from '../git/instead-of.ts';
import type { Address } from './address.ts';

/** A repository whose refs are known, and of which nothing more has been read. */
export interface Origin {
  /** What to call it in a message. */
  name: string;
  /** The one that entries record. */
  url: string | undefined;
  /** Its work tree, if it has one. */
  root?: string | undefined;
  refs: Refs;
  checkOut: (ref: ChosenRef) => Promise<Checkout>;
  findings: Finding[];
}

/** Undefined for a folder that is read as it is. */
export async function findOrigin(address: Address, network: Network): Promise<Origin | undefined> {
  if ('repository' in address) return findByUrl(address.repository, network);
  const { folder, ref, workingTree } = address;
  if (!isFolder(folder))
    throw new CatalogError('not-found', `there is no folder ${folder}`, 'check the path');
  const gitDir = workingTree ? undefined : gitDirOf(folder);
  const root = existsSync(join(folder, '.git')) ? folder : undefined;
  const origin = gitDir === undefined ? undefined : await openLocal(gitDir, folder);
  if (origin && (origin.refs.ids.size > 0 || !root || ref)) return { ...origin, root };
  if (ref)
    throw new CatalogError(
      'unknown-ref',
      `${folder} is read as a plain folder, so it has no ${ref}`,
      "only a Git repository's top folder has branches, tags and commits",
    );
  return undefined;
}

async function findByUrl(given: GitUrl, network: Network): Promise<Origin> {
  const { url } = given;
  const mirror = await applyInsteadOf(url);
  const address = mirror === url ? given : parseGitUrl(mirror);
  if (address && address.transport !== 'file') return findRemote(url, address, network);

  const folder = address ? fileURLToPath(address.url) : mirror;
  // `..` in a URL must not lead out of the folder of mirrors.
  const staysInside = given.transport === 'file' || !/(^|[/:\\])(\.|%2e){2}([/\\]|$)/i.test(url);
  const gitDir = staysInside ? (gitDirOf(folder) ?? gitDirOf(`${folder}.git`)) : undefined;
  if (!gitDir)
    throw new CatalogError(
      'not-found',
      `there is no Git repository at ${url}`,
      mirror === url ? 'check the path' : `Git's insteadOf maps it to ${mirror}`,
    );
  const origin = await openLocal(gitDir, url);
  return given.transport === 'file' ? origin : { ...origin, url };
}

async function findRemote(url: string, address: GitUrl, { timeout, onProgress }: Network): Promise<Origin> {
  let home = address.url;
  const answer = await contact({ name: url, address, timeout, onProgress, onRedirect: (to) => (home = to) });
  const moved: Finding = {
    rule: 'moved',
    severity: 'warning',
    message: `${url} has moved to ${home}`,
    hint: 'the old URL works while the server redirects it; change it in catalog.yaml',
  };
  return {
    name: url,
    url,
    refs: answer.refs,
    checkOut: (ref) => fetchCommit(answer, ref),
    findings: repositoryKey(home) === repositoryKey(address.url) ? [] : [moved],
  };
}

async function openLocal(gitDir: string, name: string): Promise<Origin> {
  const client = await localClient();
  const repository = client.open(gitDir);
  const [refs, originUrl] = await Promise.all([repository.refs(), repository.originUrl()]);
  const origin = parseGitUrl(originUrl ?? '');
  return {
    name,
    // An origin on this machine would put a local path into the entry.
    url: origin?.transport === 'file' ? undefined : origin?.url,
    refs,
    async checkOut(ref) {
      const commit = await repository.findCommit(ref.id);
      if (!commit) throw unknownRef(refs, ref.name ?? ref.id, name);
      return { open: () => client.open(gitDir), commit, ref };
    },
    findings: [],
  };
}

/** The Git directory of a bare repository, a clone, or a work tree or submodule that points to one. */
function gitDirOf(folder: string): string | undefined {
  const dotGit = resolve(folder, '.git');
  const linked = isFile(dotGit) ? /^gitdir: (.+)$/m.exec(readFileSync(dotGit, 'utf8'))?.[1] : undefined;
  const candidates = [linked === undefined ? dotGit : resolve(folder, linked.trim()), resolve(folder)];
  return candidates.find(
    (path) =>
      isFile(join(path, 'HEAD')) && (isFolder(join(path, 'objects')) || isFile(join(path, 'commondir'))),
  );
}
