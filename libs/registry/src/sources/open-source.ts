import {
  CatalogError,
  parseGitUrl,
  showGitUrl,
  showList,
  withoutCredentials,
  type Finding,
  type SourceTree,
} from '@roscatalog/models';
import { chooseRef } from '../git/choose-ref.ts';
import type { Checkout } from '../git/fetch-commit.ts';
import type { Network } from '../git/git-client.ts';
import { addressOf, addressOfUrl, type Address } from './address.ts';
import { commitTree } from './commit-tree.ts';
import { findOrigin, type Origin } from './find-origin.ts';
import { folderTree } from './folder-tree.ts';

export interface Source {
  /** What to call it in a message. */
  name: string;
  tree: SourceTree;
  /** The part of the tree that was asked for. Empty for all of it. */
  folder: string;
  /** Where its files are on disk, if they are. */
  root?: string | undefined;
  url?: string | undefined;
  /** The branch or tag. */
  ref?: string | undefined;
  fromGitRepo?: string | undefined;
  commit?: string;
  findings: Finding[];
}

export interface SourceOptions extends Network {
  ref?: string | undefined;
  /** Read a local repository's files as they are, committed or not. */
  workingTree?: boolean | undefined;
}

/** Opens what a user names: a Git URL, a local repository or a plain folder. */
export async function openSource(location: string, options: SourceOptions): Promise<Source> {
  return openAddress(addressOf(location, options), options);
}

/** Opens a `fromGitRepo`. A file is untrusted, so it cannot name a path on this machine or another transport. */
export async function openNamedSource(fromGitRepo: string, options: SourceOptions): Promise<Source> {
  const url = parseGitUrl(fromGitRepo);
  if (url?.transport === 'http' || url?.transport === 'ssh')
    return openAddress(addressOfUrl(url, options.ref), options);
  throw new CatalogError(
    'unknown-source',
    `${withoutCredentials(fromGitRepo)} is not an http(s) or ssh URL`,
    'a model may name no other kind of source',
  );
}

export async function openAddress(address: Address, network: Network): Promise<Source> {
  const origin = await findOrigin(address, network);
  if (!origin) return sourceOfFolder('folder' in address ? address.folder : '');
  const source = await sourceOf(origin, await origin.checkOut(chooseRef(origin.refs, address, origin.name)));
  return { ...source, findings: [...origin.findings, ...source.findings] };
}

export function sourceOfFolder(folder: string): Source {
  const { tree, skipped } = folderTree(folder);
  const findings = skippedWarning(skipped, 'links to other folders, and unreadable ones,');
  return { name: folder, tree, folder: '', root: folder, findings };
}

export async function sourceOf(
  { name, url, root }: Origin,
  { open, commit, ref }: Checkout,
): Promise<Source> {
  const { tree, submodules } = await commitTree(open(), commit);
  return {
    name: `${name} (${ref.name ? `${ref.name}, ` : ''}${commit.slice(0, 7)})`,
    tree,
    folder: ref.folder,
    root,
    url,
    ref: ref.name,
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
