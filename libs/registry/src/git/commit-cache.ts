import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { cachePath, makeCacheFolder, pruneCache } from '../cache.ts';
import { isFile } from '../files.ts';

// The cache holds a bare repository for each commit. One appears whole, by a rename, and is never changed, so
// commands that run at once cannot disturb each other. One whose files no longer fit their checksum is dropped.

interface Cached {
  gitDir: string;
  commit: string;
}

const COMMIT = /^[0-9a-f]{40}$/;
const CHECKSUM = 'checksum';
const DAYS_KEPT = 30;

export function cachedCommit(commit: string): Cached | undefined {
  const gitDir = cachePath('git', commit);
  if (!COMMIT.test(commit) || !existsSync(gitDir)) return undefined;
  try {
    if (readFileSync(join(gitDir, CHECKSUM), 'latin1') === checksumOf({ gitDir, commit })) {
      utimesSync(gitDir, new Date(), new Date());
      return { gitDir, commit };
    }
  } catch {
    // What cannot be read is damaged too.
  }
  rmSync(gitDir, { recursive: true, force: true });
  return undefined;
}

let isPruned = false;

/** `fill` makes a repository in the folder that it is given, and returns the commit. */
export async function cacheCommit(fill: (gitDir: string) => Promise<string>): Promise<Cached> {
  if (!isPruned) {
    isPruned = true;
    pruneCache('git', /^fetch-/, 1);
    pruneCache('git', COMMIT, DAYS_KEPT);
    pruneCache('seen', /./, DAYS_KEPT);
  }
  const draft = mkdtempSync(join(makeCacheFolder('git'), 'fetch-'));
  try {
    const commit = await fill(draft);
    writeFileSync(join(draft, CHECKSUM), checksumOf({ gitDir: draft, commit }));
    return cachedCommit(commit) ?? moveIn(draft, commit);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function moveIn(draft: string, commit: string): Cached {
  const gitDir = cachePath('git', commit);
  try {
    renameSync(draft, gitDir);
  } catch (error) {
    // Another command may have been a moment faster.
    if (!cachedCommit(commit)) throw error;
  }
  return { gitDir, commit };
}

function checksumOf({ gitDir, commit }: Cached): string {
  const hash = createHash('sha1').update(commit);
  for (const path of readdirSync(gitDir, { recursive: true, encoding: 'utf8' }).sort()) {
    if (path === CHECKSUM) continue;
    hash.update(`${path}\0`);
    if (isFile(join(gitDir, path))) hash.update(readFileSync(join(gitDir, path)));
  }
  return hash.digest('hex');
}
