import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** One commit of one clone. */
export interface Target {
  /** The clone's folder and the ref, for the report. */
  name: string;
  gitDir: string;
  commit: string;
}

/** Where a clone's folder may keep its Git directory. */
const LAYOUTS = ['.git', 'repo/.git', 'repo', '.'];

/**
 * The commits to read, and what was asked for but is not there. Each of `refs` is read, and may be a list such as
 * `humble,main`, which stands for the first that a clone has.
 */
export function findTargets(
  folder: string,
  only: RegExp,
  refs: readonly string[],
): { targets: Target[]; skipped: string[] } {
  const targets: Target[] = [];
  const skipped: string[] = [];
  const items = readdirSync(folder, { withFileTypes: true }).filter((item) => !item.isFile());
  for (const name of items.map((item) => item.name).sort()) {
    if (!only.test(name)) continue;
    const gitDir = LAYOUTS.map((inner) => resolve(folder, name, inner)).find((each) =>
      revParse(each, '--git-dir'),
    );
    if (gitDir === undefined) {
      skipped.push(`${name} is not a Git repository`);
      continue;
    }
    for (const choices of refs) {
      const found = firstRef(gitDir, choices.split(','));
      if (found) targets.push({ name: `${name}@${found.ref}`, gitDir, commit: found.commit });
      else skipped.push(`${name} has no ${choices}`);
    }
  }
  return { targets, skipped };
}

function firstRef(gitDir: string, refs: readonly string[]): { ref: string; commit: string } | undefined {
  for (const ref of refs) {
    const commit = commitOf(gitDir, ref) ?? commitOf(gitDir, `origin/${ref}`);
    if (commit) return { ref, commit };
  }
  return undefined;
}

function commitOf(gitDir: string, ref: string): string | undefined {
  return revParse(gitDir, '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`);
}

function revParse(gitDir: string, ...args: string[]): string | undefined {
  // A clone's configuration is untrusted, and a partial clone would fetch what it lacks.
  const { status, stdout } = spawnSync('git', ['--git-dir', gitDir, 'rev-parse', ...args], {
    encoding: 'utf8',
    env: { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' },
  });
  return status === 0 ? stdout.trim() : undefined;
}
