import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { env, medianTimes, run, type Command, type Figure } from './measure.ts';
import { writeCommit } from './repositories.ts';

const SOURCES = 100;

/** Times a sync with nothing new, of sources on loopback, against asking each for its refs with git. */
export async function measureSyncing(cli: string): Promise<Figure[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'roscatalog-bench-'));
  const server = fork(join(import.meta.dirname, 'git-server.ts'), [scratch]);
  try {
    const [port] = (await once(server, 'message')) as [number];
    const urls = Array.from({ length: SOURCES }, (_, index) => {
      const manifest = `<package><name>part${index}</name><version>1.0.0</version><buildtool_depend>ament_cmake</buildtool_depend></package>`;
      writeCommit(
        join(scratch, `part${index}.git`),
        new Map(Object.entries({ 'package.xml': manifest, 'msg/State.msg': 'float64 level\n' })),
      );
      return `http://127.0.0.1:${port}/part${index}.git`;
    });
    const written = join(scratch, 'written');
    const catalog = join(written, 'catalog');
    env.ROSCATALOG_CACHE = join(written, 'cache');
    mkdirSync(catalog, { recursive: true });
    writeFileSync(
      join(catalog, 'catalog.yaml'),
      `format: 1\nsources:\n${urls.map((url) => `  - url: ${url}\n`).join('')}`,
    );

    const sync: Command = () => [cli, 'sync', '--catalog', catalog];
    run(sync());
    const before = new Set(stampsIn(written));
    const [listing = NaN, syncing = NaN] = medianTimes(
      [{ shell: urls.map((url) => `git ls-remote ${url}`).join('\n') }, sync],
      7,
    );
    return [
      { what: `git ls-remote of ${SOURCES} sources`, milliseconds: listing },
      {
        what: 'catalog sync with nothing new',
        milliseconds: syncing,
        value: { amount: syncing / listing, unit: 'times', limit: 1.5 },
      },
      {
        what: 'what it wrote, the cache included',
        value: {
          amount: stampsIn(written).filter((stamp) => !before.has(stamp)).length,
          unit: 'files',
          limit: 0,
        },
      },
    ];
  } finally {
    server.kill();
    rmSync(scratch, { recursive: true });
  }
}

/** Folders are among them, so that a file that came and went shows too. */
function stampsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
    (path) => `${path} ${statSync(join(folder, path)).ctimeMs}`,
  );
}
