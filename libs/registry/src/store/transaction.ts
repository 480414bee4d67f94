import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CatalogError } from '@roscatalog/models';
import { isFile, isFolder, listFolder, readTextFile } from '../files.ts';
import { pathInside } from '../write-output.ts';
import type { Changes } from './catalog-files.ts';
import { removeIfEmpty, workFolderOf } from './work-folder.ts';
import { takeWriteLock } from './write-lock.ts';

// Changes are written as drafts, and then a plan appears, by a rename, that says where each belongs. Until then the
// catalog is as it was. From then on nothing needs space, and whoever finds the plan carries it out.

const PLAN = 'plan';
const STEP =
  /^(write|remove) (catalog\.(?:yaml|lock)|(?:ros[12]|distros|sources|overlays)(?:\/\w[\w.+-]*)+)$/;

/** The caller holds the write lock. */
export function applyChanges(catalog: string, changes: Changes): void {
  if (changes.size === 0) return;
  const work = workFolderOf(catalog);
  const steps = [...changes];
  try {
    for (const [index, [path, text]] of steps.entries()) {
      const file = pathInside(catalog, path);
      if (isFolder(file))
        throw new CatalogError('in-the-way', `${join(catalog, path)} is a folder`, 'move it');
      if (text === null) continue;
      writeFileSync(join(work, `draft-${index}`), text, { flag: 'wx' });
      mkdirSync(dirname(file), { recursive: true });
    }
    const plan = steps.map(([path, text]) => `${text === null ? 'remove' : 'write'} ${path}\n`);
    writeFileSync(join(work, 'draft-plan'), plan.join(''), { flag: 'wx' });
    renameSync(join(work, 'draft-plan'), join(work, PLAN));
  } catch (error) {
    for (const [path] of steps) removeEmptyFolders(catalog, path);
    throw error;
  } finally {
    finishChanges(catalog);
  }
}

/** Carries out the plan, if there is one, and drops what drafts remain. The caller holds the write lock. */
export function finishChanges(catalog: string): void {
  const work = workFolderOf(catalog);
  const lines = isFile(join(work, PLAN)) ? readTextFile(join(work, PLAN)).split('\n') : [];
  for (const [index, line] of lines.entries()) {
    const [, action, path] = STEP.exec(line) ?? [];
    if (path === undefined) continue;
    const [draft, file] = [join(work, `draft-${index}`), pathInside(catalog, path)];
    if (action === 'remove') {
      rmSync(file, { force: true });
      removeEmptyFolders(catalog, path);
    } else if (isFile(draft)) {
      mkdirSync(dirname(file), { recursive: true });
      renameSync(draft, file);
    }
  }
  for (const name of [PLAN, ...listFolder(work).filter((each) => each.startsWith('draft-'))])
    rmSync(join(work, name), { force: true, recursive: true });
}

function removeEmptyFolders(catalog: string, path: string): void {
  for (let folder = dirname(path); folder !== '.' && removeIfEmpty(join(catalog, folder));)
    folder = dirname(folder);
}

/** Completes a write that was cut short, or waits for one that is under way, so that no half of it is read. */
export function settle(catalog: string): void {
  if (existsSync(join(catalog, '.writing', PLAN))) tidy(catalog);
}

/** Also clears away what a command that was killed has left. */
export function tidy(catalog: string): void {
  if (!existsSync(workFolderOf(catalog))) return;
  const release = takeWriteLock(catalog);
  try {
    finishChanges(catalog);
  } finally {
    release();
  }
}
