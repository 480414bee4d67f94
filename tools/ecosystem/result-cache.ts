import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Target } from './clones.ts';
import { runBuild, type Result } from './run-build.ts';

/** `runBuild`, with its results kept in `cache` under the build's contents and the commit. A failure is not kept. */
export function cachedRuns(cli: string, cache: string): (target: Target) => Result {
  const build = digestOf([dirname(cli), join(dirname(cli), '../../catalog'), import.meta.dirname]);
  return (target) => {
    const key = createHash('sha256').update(`${build} ${target.commit} ${target.gitDir}`).digest('hex');
    const file = join(cache, 'results', `${key}.json`);
    if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Result;
    const result = runBuild(cli, target);
    if (result.outcome === 'failed') return result;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(result));
    renameSync(`${file}.${process.pid}`, file);
    return result;
  };
}

function digestOf(folders: readonly string[]): string {
  const hash = createHash('sha256');
  for (const folder of folders.filter((each) => existsSync(each))) {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((item) =>
      item.isFile(),
    );
    for (const path of files.map((item) => join(item.parentPath, item.name)).sort())
      hash.update(`${relative(folder, path)}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}
