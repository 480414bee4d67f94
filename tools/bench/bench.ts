import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { measureAdding } from './adding.ts';
import { measureEditing } from './editing.ts';
import { measureLargeCatalog } from './large-catalog.ts';
import type { Figure } from './measure.ts';
import { measureSite } from './site.ts';
import { measureStartUp } from './start-up.ts';
import { measureSyncing } from './syncing.ts';

const cli = join(import.meta.dirname, '../..', manifest.bin.catalog);
const { values, positionals } = parseArgs({
  options: { clone: { type: 'string' }, ref: { type: 'string' } },
  allowPositionals: true,
});
const { clone, ref } = values;

const PARTS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  'start-up': () => measureStartUp(cli),
  sync: () => measureSyncing(cli),
  catalog: () => measureLargeCatalog(cli),
  editor: () => measureEditing(cli),
  site: () => measureSite(cli),
  add: () => measureAdding(cli, clone && resolve(process.env.INIT_CWD ?? '.', clone), ref),
};

const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined)
  throw new Error(`there is no part ${unknown}: choose from ${Object.keys(PARTS).join(', ')}`);
for (const [name, measure] of Object.entries(PARTS))
  if (positionals.length === 0 || positionals.includes(name)) report(await measure());
if (!clone) console.log('To measure a real repository: npm run bench -- --clone <folder> --ref <branch>');

function report(figures: readonly Figure[]): void {
  for (const { what, milliseconds, value } of figures) {
    const time = milliseconds === undefined ? '' : `${milliseconds.toFixed(0)} ms`;
    const isOver = value?.limit !== undefined && !(value.amount <= value.limit);
    const amount = value ? `${value.amount.toFixed(value.unit === 'times' ? 2 : 0)} ${value.unit}` : '';
    const verdict = value?.limit === undefined ? '' : `, limit ${value.limit}  ${isOver ? 'OVER' : 'ok'}`;
    console.log(`${what.padEnd(36)}${time.padStart(9)}  ${amount}${verdict}`);
    if (isOver) process.exitCode = 1;
  }
  console.log();
}
