import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeCatalog } from './made-up-catalog.ts';
import { peakMegabytes, type Figure } from './measure.ts';
import { faultsOfSite } from './site-faults.ts';

/** Builds the sites of made-up catalogs of 500 and of 5,000 entries, and of the bundled one, once each. */
export function measureSite(cli: string): Figure[] {
  const scratch = mkdtempSync(join(tmpdir(), 'roscatalog-bench-'));
  const build = (catalog: string): { milliseconds: number; megabytes: number; out: string } => {
    const [out, start] = [mkdtempSync(join(scratch, 'site-')), performance.now()];
    const megabytes = peakMegabytes(() => [cli, 'site', '--catalog', catalog, '--out', out]);
    return { milliseconds: performance.now() - start, megabytes, out };
  };
  const buildMadeUp = (size: number): ReturnType<typeof build> => {
    writeCatalog(join(scratch, String(size)), size, 2);
    return build(join(scratch, String(size)));
  };
  try {
    const [small, large, bundled] = [
      buildMadeUp(500),
      buildMadeUp(5000),
      build(join(cli, '../../../catalog')),
    ];
    const weights = pageWeights(bundled.out);
    const { brokenLinks, lackingFiles } = faultsOfSite(bundled.out);
    for (const fault of [...brokenLinks, ...lackingFiles].slice(0, 20)) console.log(`missing: ${fault}`);
    const weightAt = (share: number): number =>
      (weights[Math.floor((weights.length - 1) * share)] ?? NaN) / 1000;
    return [
      { what: 'catalog site, 500 entries', milliseconds: small.milliseconds },
      {
        what: 'catalog site, 5,000 entries',
        milliseconds: large.milliseconds,
        value: { amount: large.milliseconds / small.milliseconds, unit: 'times', limit: 12 },
      },
      { what: 'its peak memory', value: { amount: large.megabytes, unit: 'MB', limit: 2000 } },
      { what: `the bundled site, ${weights.length} pages`, milliseconds: bundled.milliseconds },
      { what: 'its broken links', value: { amount: brokenLinks.length, unit: 'files', limit: 0 } },
      {
        what: 'generated files that it lacks',
        value: { amount: lackingFiles.length, unit: 'files', limit: 0 },
      },
      { what: 'its median page, with assets', value: { amount: weightAt(0.5), unit: 'kB', limit: 100 } },
      { what: '19 of 20 pages are under', value: { amount: weightAt(0.95), unit: 'kB' } },
      { what: 'its largest page', value: { amount: weightAt(1), unit: 'kB' } },
    ];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Uncompressed bytes, the lightest first. Those that only redirect would flatter the figures. */
function pageWeights(site: string): number[] {
  const sizeOf = (path: string): number => statSync(join(site, path)).size;
  const assets = readdirSync(join(site, 'assets')).reduce((sum, name) => sum + sizeOf(`assets/${name}`), 0);
  const pages = readdirSync(site, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /^ros[12][/\\][^/\\]+[/\\]\d.*index\.html$/.test(path),
  );
  return pages.map((path) => sizeOf(path) + assets).sort((a, b) => a - b);
}
