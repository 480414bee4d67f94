import type { SSRManifest } from 'astro';
import { App } from 'astro/app';
import type { SiteBundle } from './index.ts';
import { buildSite, placeOf } from './output/build-site.ts';
import { freshRenderer } from './output/fresh-renderer.ts';
import { rendererOf, type SiteFile } from './output/renderer.ts';
import { serveSite } from './output/serve-site.ts';
import { loadSite } from './site/load-site.ts';

/** Astro calls this when the bundle is imported, with the compiled pages and the adapter's `args`. */
export function createExports(manifest: SSRManifest, assets: SiteFile[]): SiteBundle {
  const app = new App(manifest, false);
  return {
    async buildSite(options) {
      const { base, root } = placeOf(options);
      return buildSite(rendererOf(loadSite(options), app, assets, root), { ...options, base });
    },
    serveSite: async (options) =>
      serveSite(
        freshRenderer(() => rendererOf(loadSite(options, options.onProgress), app, assets)),
        options,
      ),
  };
}
