import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { LIMITS } from '@roscatalog/models';
import { isFile, isInside } from '../files.ts';
import { isSourceFolder } from './folder-tree.ts';

/** What colcon and catkin leave at the top of a workspace. */
const BUILD_MARKERS = ['build/.built_by', '.catkin_workspace', '.catkin_tools'];

/** What tells a repository that was unpacked from an archive, and so has no `.git`. */
const ARCHIVE_MARKERS = ['.gitignore', '.github', '.gitlab-ci.yml'];

/**
 * The folder to read for the sake of the code at a path, since a node may use the code of the packages beside
 * it: the Git work tree, or else the nearest package with its neighbours. Undefined if there is neither.
 */
export function workspaceAround(path: string): string | undefined {
  const home = packageAround(path);
  const root = repositoryAround(path) ?? (home && (sharedFolderOf(home) ?? home));
  return root && (relative('.', root) || '.');
}

/** A repository at the top of a home folder keeps its owner's settings, and says nothing of the rest. */
function repositoryAround(path: string): string | undefined {
  const root = foldersAbove(path).find((folder) => existsSync(join(folder, '.git')));
  return root && (!isCatchAll(root) || isSmall(root)) ? root : undefined;
}

/** The folder that a package shares with others, unless that is a large one in which they just happen to lie. */
function sharedFolderOf(home: string): string | undefined {
  const parent = dirname(home);
  const hasNeighbours = itemsIn(parent).some(
    ({ name }) => name !== basename(home) && isPackage(join(parent, name)),
  );
  return hasNeighbours && (foldersAbove(parent).some(isProject) || isSmall(parent)) ? parent : undefined;
}

/** A workspace that was never built is known by its `src`. But `~/src` is where people keep all of their code. */
function isProject(folder: string): boolean {
  const has = (marker: string): boolean => existsSync(join(folder, marker));
  if (basename(folder) === 'src')
    return dirname(folder) !== homedir() || BUILD_MARKERS.some((marker) => has(`../${marker}`));
  return !isCatchAll(folder) && [...BUILD_MARKERS, ...ARCHIVE_MARKERS].some(has);
}

/** The home folder, those above it, and the temporary one hold things that have nothing to do with each other. */
function isCatchAll(folder: string): boolean {
  return isInside(homedir(), folder) || folder === tmpdir();
}

/** It stops counting at the limit, so a huge folder takes no longer. */
function isSmall(root: string): boolean {
  const folders = [root];
  let count = 0;
  for (const folder of folders) {
    const items = itemsIn(folder);
    count += items.length;
    if (count > LIMITS.neighbourFiles) return false;
    folders.push(...items.filter(isSourceFolder).map(({ name }) => join(folder, name)));
  }
  return true;
}

/** Nothing, for a folder that cannot be listed. */
function itemsIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The folder of the package that holds a path. It is absolute. */
export function packageAround(path: string): string | undefined {
  return foldersAbove(path).find(isPackage);
}

function isPackage(folder: string): boolean {
  return isFile(join(folder, 'package.xml'));
}

function foldersAbove(path: string): string[] {
  const folders = [resolve(path)];
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder));
  return folders;
}
