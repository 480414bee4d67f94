import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { decodeText } from '@roscatalog/formats';
import { CatalogError, LIMITS } from '@roscatalog/models';

export const TOO_LARGE = `it is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`;

export function readTextFile(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  const refuse = (reason: string, hint: string): CatalogError =>
    new CatalogError('unreadable', `cannot read ${file}: ${reason}`, hint);
  if (!stats?.isFile()) throw refuse(stats ? 'it is not a file' : 'it does not exist', 'check the path');
  if (stats.size > LIMITS.fileBytes) throw refuse(TOO_LARGE, 'split the model over several files');
  const text = decodeText(readFileSync(file));
  if (text === undefined) throw refuse('it is not text', 'save it as UTF-8');
  return text;
}

/** A reader sees the old file or the new one, never half of one. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const draft = join(dirname(file), `.${basename(file)}.${randomUUID()}.tmp`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function isFile(path: string): boolean {
  return kindOf(path) === 'file';
}

export function isFolder(path: string): boolean {
  return kindOf(path) === 'folder';
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

/** The names in a folder, sorted. None if there is no such folder. */
export function listFolder(folder: string): string[] {
  return isFolder(folder) ? readdirSync(folder).sort() : [];
}

export function isInside(path: string, folder: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}
