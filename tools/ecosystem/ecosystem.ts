// Runs two builds of the command over real repositories, and prints which entries and findings differ.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { baseCommit, buildBase } from './base-build.ts';
import { findTargets } from './clones.ts';
import { describe, exitCodeOf, judge, summarise } from './report.ts';
import { cachedRuns } from './result-cache.ts';
import { runBuild } from './run-build.ts';

const ROOT = join(import.meta.dirname, '../..');

const USAGE = `usage: npm run ecosystem -- --clones DIR [options]
  --clones DIR     a folder with a clone in each of its folders
  --only REGEX     only the clones whose folder's name fits
  --ref REF        what to read (default: HEAD); may be repeated; humble,main is the first that a clone has
  --base REV       the revision to compare with (default: where this branch left main)
  --base-cli PATH  a built catalog.js to compare with instead
  --cli PATH       a built catalog.js in place of the working tree's
  --details        list every change
  --show REGEX     list the changes whose kind and name fit, such as '^ports .*scan'
  --cache DIR      for the base's build and results (default: ~/.cache/roscatalog-ecosystem)
Exit codes: 0 no change, 1 changes, 2 a build failed or nothing was compared.`;

try {
  process.exitCode = main();
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}\n\n${USAGE}`);
  process.exitCode = 2;
}

function main(): number {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: {
      clones: text,
      only: text,
      ref: { ...text, multiple: true },
      base: text,
      'base-cli': text,
      cli: text,
      details: { type: 'boolean' },
      show: text,
      cache: text,
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (values.clones === undefined) throw new Error('--clones is missing');
  if (values.base && values['base-cli']) throw new Error('give --base or --base-cli, not both');
  const details = values.details || values.show !== undefined ? new RegExp(values.show ?? '') : undefined;
  const cache = pathOf(
    values.cache ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'roscatalog-ecosystem'),
  );
  const only = new RegExp(values.only ?? '');
  const { targets, skipped } = findTargets(existing(values.clones), only, values.ref ?? ['HEAD']);
  const cli = existing(values.cli ?? join(ROOT, manifest.bin.catalog));
  const baseCli = values['base-cli']
    ? existing(values['base-cli'])
    : buildBase(ROOT, baseCommit(ROOT, values.base), cache);

  print([`Base: ${baseCli}`, `New:  ${cli}`, '']);
  const runBase = cachedRuns(baseCli, cache);
  const comparisons = targets.map((target) => {
    const comparison = judge(runBase(target), runBuild(cli, target));
    print(describe(target.name, comparison, details));
    return comparison;
  });
  print(summarise(comparisons, skipped));
  return exitCodeOf(comparisons);
}

/** npm runs a script in the project's root, and says where it was typed. */
function pathOf(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

function existing(path: string): string {
  if (!existsSync(pathOf(path))) throw new Error(`${pathOf(path)} does not exist`);
  return pathOf(path);
}

/** Names come from the repositories, and must not steer the terminal. */
function print(lines: readonly string[]): void {
  for (const line of lines) console.log(line.replace(/[\p{Cc}\p{Cf}]/gu, '\uFFFD'));
}
