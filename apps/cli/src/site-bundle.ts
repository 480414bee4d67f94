import { existsSync } from 'node:fs';
import { CatalogError } from '@roscatalog/models';
import { importModule } from './import-module.ts';
import { SITE_BUNDLE } from './installation.ts';

interface Catalogs {
  catalog: string;
  bundled: string;
}

/** What apps/catalog-site is compiled to. It is loaded by path, since one app may not import another. */
interface SiteBundle {
  buildSite: (
    options: Catalogs & {
      out: string;
      base?: string;
      url?: string;
      onProgress: (done: number, total: number) => void;
    },
  ) => Promise<{ pages: number }>;
  serveSite: (
    options: Catalogs & { host: string; port: number; onProgress: (done: number, total: number) => void },
  ) => Promise<{ url: string; close: () => Promise<void> }>;
}

export async function loadSite(): Promise<SiteBundle> {
  if (!existsSync(SITE_BUNDLE))
    throw new CatalogError(
      'not-built',
      "the site's pages have not been compiled",
      'run `npm run build` in the checkout',
    );
  return (await importModule(SITE_BUNDLE.href)) as SiteBundle;
}
