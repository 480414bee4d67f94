import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import {
  CatalogError,
  parseGitUrl,
  showGitUrl,
  showList,
  withoutCredentials,
  type Finding,
  type GitUrl,
  type SourceTree,
} from '@roscatalog/models';
import { isFile, isFolder } from '../files.ts';
import { localClient } from '../git/choose-client.ts';
import { chooseRef, unknownRef, type Wanted } from '../git/choose-ref.ts';
import { fetchCommit, type Checkout } from '../git/fetch-commit.ts';
import { applyInsteadOf } from '../git/instead-of.ts';
import { commitTree } from './commit-tree.ts';
import { folderTree } from './folder-tree.ts';

export interface Source {
  /** What to call it in a message. */
  name: string;
  tree: SourceTree;
  /** The part of the tree that was asked for. Empty for all of it. */
  folder: string;
  /** Where its files are on disk, if they are. */
  root?: string;
  fromGitRepo?: string;
  commit?: string;
  findings: Finding[];
}

export interface SourceOptions {
  ref?: string | undefined;
  /** Read a local repository's files as they are, committed or not. */
  workingTree?: boolean | undefined;
  timeout: number;
  onProgress: (text: string) => void;
}

/** Opens what a user names: a Git URL, a local repository or a plain folder. */
export async function openSource(location: string, options: SourceOptions): Promise<Source> {
  if (isFolder(location)) return openFolder(location, options);
  const [, path = '', ref] = /^(.+):([^:]+)$/.exec(location) ?? [];
  if (isFolder(path)) return openFolder(path, { ...options, ref: options.ref ?? ref });
  const url = parseGitUrl(location);
  if (url?.ref && options.ref && url.ref !== options.ref) {
    throw new CatalogError(
      'usage',
      `the URL names ${url.ref}, but --ref names ${options.ref}`,
      'give one of them',
    );
  }
  if (url) return openUrl(url, options);
  const hint = /^(www\.)?[\w-]+\.[a-z]+\/\S+\/\S/.test(location)
    ? `did you mean https://${location}?`
    : 'give an https or ssh URL, a folder or a model file';
  throw new CatalogError(
    'unknown-source',
    `${withoutCredentials(location)} is not a folder, a file or a Git URL`,
    hint,
  );
}

/** Opens a `fromGitRepo`. A file is untrusted, so it cannot name a path on this machine or another transport. */
export async function openNamedSource(fromGitRepo: string, options: SourceOptions): Promise<Source> {
  const url = parseGitUrl(fromGitRepo);
  if (url?.transport === 'http' || url?.transport === 'ssh') return openUrl(url, options);
  throw new CatalogError(
    'unknown-source',
    `${withoutCredentials(fromGitRepo)} is not an http(s) or ssh URL`,
    'a model may name no other kind of source',
  );
}

async function openUrl(given: GitUrl, options: SourceOptions): Promise<Source> {
  const [, repositoryUrl, treePath] =
    (given.transport === 'http' && /^(\w+:\/\/[^/]+\/.+?)(?:\/-)?\/tree\/(.+)$/.exec(given.url)) || [];
  const url = repositoryUrl ?? given.url;
  const wanted = { ref: options.ref ?? given.ref, treePath: treePath && unescape(treePath) };

  const mirror = await applyInsteadOf(url);
  const address = mirror === url ? { ...given, url } : parseGitUrl(mirror);
  if (address && address.transport !== 'file') {
    return sourceOf(await fetchCommit({ name: url, address, ...options }, wanted), url, url);
  }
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
  const checkout = await openLocal(gitDir, wanted, url);
  return sourceOf(checkout, url, given.transport === 'file' ? await originOf(checkout) : url);
}

async function openFolder(folder: string, { ref, workingTree }: SourceOptions): Promise<Source> {
  const gitDir = workingTree ? undefined : gitDirOf(folder);
  const hasWorkTree = existsSync(join(folder, '.git'));
  const checkout =
    gitDir &&
    (await openLocal(gitDir, { ref }, folder).catch((error: unknown) => {
      if (error instanceof CatalogError && error.code === 'empty' && hasWorkTree && !ref) return undefined;
      throw error;
    }));
  if (checkout)
    return {
      ...(await sourceOf(checkout, folder, await originOf(checkout))),
      root: hasWorkTree ? folder : undefined,
    };
  if (ref)
    throw new CatalogError(
      'unknown-ref',
      `${folder} is read as a plain folder, so it has no ${ref}`,
      "give the repository's top folder, or leave out --ref",
    );

  const { tree, skipped } = folderTree(folder);
  return {
    name: folder,
    tree,
    folder: '',
    root: folder,
    findings: skippedWarning(skipped, 'links to other folders, and unreadable ones,'),
  };
}

async function openLocal(gitDir: string, wanted: Wanted, name: string): Promise<Checkout> {
  const repository = (await localClient()).open(gitDir);
  const refs = await repository.refs();
  const ref = chooseRef(refs, wanted, name);
  const commit = await repository.findCommit(ref.id);
  if (!commit) throw unknownRef(refs, ref.name ?? ref.id, name);
  return { repository, commit, ref };
}

/** An origin on this machine would put a local path into the entry, so it is left out. */
async function originOf({ repository }: Checkout): Promise<string | undefined> {
  const origin = parseGitUrl((await repository.originUrl()) ?? '');
  return origin?.transport === 'file' ? undefined : origin?.url;
}

async function sourceOf(
  { repository, commit, ref }: Checkout,
  name: string,
  url: string | undefined,
): Promise<Source> {
  const { tree, submodules } = await commitTree(repository, commit);
  return {
    name: `${name} (${ref.name ? `${ref.name}, ` : ''}${commit.slice(0, 7)})`,
    tree,
    folder: ref.folder,
    fromGitRepo: url && showGitUrl({ url, ref: ref.name }),
    commit,
    findings: skippedWarning(submodules, 'submodules'),
  };
}

function skippedWarning(paths: string[], what: string): Finding[] {
  if (paths.length === 0) return [];
  return [
    {
      rule: 'skipped',
      severity: 'warning',
      message: `${what} are not read: ${showList(paths)}`,
      hint: 'add any that hold packages on their own',
    },
  ];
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
