import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { madeUpRepository } from './made-up.ts';
import { medianTimes, peakMegabytes, type Command, type Figure } from './measure.ts';
import { multiply, readCommit, writeCommit } from './repositories.ts';

/** Times `catalog add` of a clone, or of a made-up repository, and of one that is ten times as large. */
export function measureAdding(cli: string, clone: string | undefined, ref = 'HEAD'): Figure[] {
  const scratch = mkdtempSync(join(tmpdir(), 'roscatalog-bench-'));
  try {
    const [source, large] = [clone ?? join(scratch, 'made-up'), join(scratch, 'large')];
    if (!clone) writeCommit(source, madeUpRepository());
    writeCommit(large, multiply(readCommit(source, ref), 10));
    const add =
      (repository: string, commit: string): Command =>
      () => [cli, 'add', repository, '--ref', commit, '--catalog', mkdtempSync(join(scratch, 'catalog-'))];

    // Measuring memory first also warms the file cache.
    const megabytes = peakMegabytes(add(source, ref));
    const parseOnce: Command = () => [join(import.meta.dirname, 'parse-once.mjs'), source, ref];
    const [parsing = NaN, adding = NaN] = medianTimes([parseOnce, add(source, ref)], 11);
    const [addingLarge = NaN] = medianTimes([add(large, 'main')], 3);
    return [
      { what: `parsing ${clone ? 'the clone' : 'a made-up repository'} once`, milliseconds: parsing },
      {
        what: 'catalog add of it',
        milliseconds: adding,
        value: { amount: adding / parsing, unit: 'times', limit: 2 },
      },
      { what: 'its peak memory', value: { amount: megabytes, unit: 'MB', limit: 600 } },
      {
        what: 'catalog add of ten times as much',
        milliseconds: addingLarge,
        value: { amount: addingLarge / adding, unit: 'times', limit: 12 },
      },
    ];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
