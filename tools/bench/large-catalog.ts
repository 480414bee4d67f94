import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeCatalog } from './made-up-catalog.ts';
import { medianTimes, peakMegabytes, type Command, type Figure } from './measure.ts';

/** Times `show` and `validate` on made-up catalogs of 500 and of 5,000 entries. */
export function measureLargeCatalog(cli: string): Figure[] {
  const scratch = mkdtempSync(join(tmpdir(), 'roscatalog-bench-'));
  try {
    for (const size of [500, 5000]) writeCatalog(join(scratch, String(size)), size, 6);
    const on =
      (size: number, ...words: string[]): Command =>
      () => [cli, ...words, '--catalog', join(scratch, String(size))];
    const compare = (words: string[], rounds: number, limit: number): Figure[] => {
      const [small = NaN, large = NaN] = medianTimes([on(500, ...words), on(5000, ...words)], rounds);
      return [
        { what: `catalog ${words[0] ?? ''}, 500 entries`, milliseconds: small },
        {
          what: `catalog ${words[0] ?? ''}, 5,000 entries`,
          milliseconds: large,
          value: { amount: large / small, unit: 'times', limit },
        },
      ];
    };
    const megabytes = peakMegabytes(on(5000, 'validate'));
    return [
      ...compare(['show', 'part200/msg/State0'], 21, 1.5),
      ...compare(['validate'], 3, 12),
      { what: 'its peak memory', value: { amount: megabytes, unit: 'MB', limit: 1000 } },
    ];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
