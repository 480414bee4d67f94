import { readFileSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { LIMITS, type FileContent, type SourceTree } from '@roscatalog/models';
import { TOO_LARGE, isFile, isInside } from '../files.ts';
import { tooManyFiles } from '../git/git-errors.ts';

/**
 * The files of a folder. A link is followed only to a file inside it, and otherwise listed as skipped. A folder
 * that holds one of the `markers` is left out.
 */
export function folderTree(
  folder: string,
  { depth = Infinity, markers = [] }: { depth?: number; markers?: readonly string[] } = {},
): { tree: SourceTree; skipped: string[] } {
  const root = realpathSync(folder);
  const paths: string[] = [];
  const skipped: string[] = [];
  const prefixes = [''];
  for (const prefix of prefixes) {
    const items = attempt(() => readdirSync(join(root, prefix), { withFileTypes: true }));
    if (items instanceof Error) skipped.push(prefix);
    else if (items.some(({ name }) => markers.includes(name))) continue;
    for (const item of items instanceof Error ? [] : items) {
      const path = prefix + item.name;
      if (item.isDirectory()) {
        if (isSourceFolder(item) && path.split('/').length < depth) prefixes.push(`${path}/`);
      } else if (
        item.isFile() ||
        (isFile(join(root, path)) && isInside(realpathSync(join(root, path)), root))
      ) {
        paths.push(path);
      } else if (item.isSymbolicLink() && isFile(join(root, path, 'package.xml'))) {
        skipped.push(path);
      }
    }
    if (paths.length + prefixes.length > LIMITS.sourceFiles) throw tooManyFiles();
  }
  const read: SourceTree['read'] = (wanted) =>
    Promise.resolve(new Map(wanted.map((path) => [path, readContent(join(root, path))])));
  return { tree: { paths, read }, skipped };
}

/** Whether a folder's item is one that is searched for sources. */
export function isSourceFolder(item: Dirent): boolean {
  return item.isDirectory() && !item.name.startsWith('.') && item.name !== 'node_modules';
}

function readContent(file: string): FileContent {
  const content = attempt(() =>
    statSync(file).size > LIMITS.fileBytes ? { unreadable: TOO_LARGE } : readFileSync(file),
  );
  return content instanceof Error ? { unreadable: content.message } : content;
}

function attempt<Result>(step: () => Result): Result | Error {
  try {
    return step();
  } catch (error) {
    return error as Error;
  }
}
