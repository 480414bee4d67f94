import { chmodSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '@roscatalog/formats';
import { LIMITS, compareText } from '@roscatalog/models';
import { sha256 } from './digest.ts';
import { isFile } from './files.ts';
import { writeInside } from './write-output.ts';

/** Lists what was generated into a folder, as `sha256sum` would. It belongs in Git with those files. */
const GENERATED_LIST = '.roscatalog-generated';

interface File {
  path: string;
  content: string;
  isExecutable?: true;
  keep?: 'always' | 'ifChanged';
}

/**
 * Writes files below a folder, and gives the paths of those that it leaves alone: unless forced, a file is
 * replaced only if it is as it was last generated. One that is the user's to `keep` is never forced.
 */
export function writeGenerated(folder: string, files: readonly File[], isForced: boolean): string[] {
  const lines = textOf(join(folder, GENERATED_LIST))?.matchAll(/^([0-9a-f]{64}) {2}(.+)$/gm) ?? [];
  const sums = new Map([...lines].map(([, sum, path = '']) => [path, sum]));
  const isOurs = ({ path, content }: File): boolean => {
    if (!exists(join(folder, path))) return true;
    const text = textOf(join(folder, path));
    return text !== undefined && [sums.get(path), sha256(content)].includes(sha256(text));
  };
  const kept = files.filter((file) =>
    file.keep === 'always' ? exists(join(folder, file.path)) : (!!file.keep || !isForced) && !isOurs(file),
  );
  let hasWritten = false;
  try {
    for (const { path, content, isExecutable } of files.filter((file) => !kept.includes(file))) {
      const file = writeInside(folder, path, content);
      const { mode } = statSync(file);
      if (isExecutable) chmodSync(file, mode | ((mode & 0o444) >> 2));
      sums.set(path, sha256(content));
      hasWritten = true;
    }
  } finally {
    const rows = [...sums]
      .sort(([a], [b]) => compareText(a, b))
      .map(([path, sum = '']) => `${sum}  ${path}\n`);
    if (hasWritten) writeInside(folder, GENERATED_LIST, rows.join(''));
  }
  return kept.map(({ path }) => path);
}

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** The text of a file below an output folder, if it has one. */
export function readGenerated(folder: string, path: string): string | undefined {
  return textOf(join(folder, path));
}

function textOf(file: string): string | undefined {
  return isFile(file) && statSync(file).size <= LIMITS.fileBytes ? decodeText(readFileSync(file)) : undefined;
}
