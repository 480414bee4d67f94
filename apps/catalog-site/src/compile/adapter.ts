import type { AstroIntegration } from 'astro';
import type { SiteFile } from '../output/renderer.ts';

/** Astro parses its folders as URLs but never reads them at run time. The drive makes it valid on Windows. */
const NOWHERE = 'file:///C:/catalog-site/';

/** Makes Astro compile the pages into a module with the exports of `serverEntrypoint`. */
export function adapter(serverEntrypoint: string, assets: SiteFile[]): AstroIntegration {
  const name = 'roscatalog';
  return {
    name,
    hooks: {
      'astro:config:done': ({ setAdapter }) => {
        setAdapter({
          name,
          serverEntrypoint,
          exports: ['buildSite', 'serveSite'],
          args: assets,
          supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
        });
      },
      // The same source must give the same bundle on any machine.
      'astro:build:ssr': ({ manifest }) => {
        Object.assign(manifest, {
          hrefRoot: NOWHERE,
          cacheDir: NOWHERE,
          outDir: NOWHERE,
          srcDir: NOWHERE,
          publicDir: NOWHERE,
          buildClientDir: NOWHERE,
          buildServerDir: NOWHERE,
          // These serve hydration, hoisted styles and server islands, of which the site has none.
          entryModules: {},
          componentMetadata: [],
          key: Buffer.alloc(32).toString('base64'),
        } satisfies Partial<typeof manifest>);
      },
    },
  };
}
