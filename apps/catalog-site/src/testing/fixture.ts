import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Entry } from '@roscatalog/models';
import { createCatalog, editStore } from '@roscatalog/registry';
import { afterAll } from 'vitest';
import type { CatalogFolders, SiteBundle } from '../index.ts';
import { EXTENDED } from './entries.ts';

export const BUNDLE = fileURLToPath(new URL('../../../../dist/site/entry.mjs', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'catalog-site-'));
afterAll(() => {
  rmSync(scratch, { recursive: true, force: true });
});

export async function importBundle(): Promise<SiteBundle> {
  return (await import(pathToFileURL(BUNDLE).href)) as SiteBundle;
}

/** A new catalog, the bundled one that it extends, and a place for the site. */
export function catalogWith(own: readonly Entry[], extended = EXTENDED): CatalogFolders & { out: string } {
  const root = mkdtempSync(join(scratch, 'case-'));
  const write = (name: string, entries: readonly Entry[]): string => {
    const folder = join(root, name);
    createCatalog(folder);
    editStore(folder, (store) => {
      for (const entry of entries) store.write(entry);
    });
    return folder;
  };
  return { catalog: write('catalog', own), bundled: write('bundled', extended), out: join(root, 'site') };
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((each) => each.isFile())
    .map((each) => relative(folder, join(each.parentPath, each.name)).replaceAll(sep, '/'))
    .sort();
}
