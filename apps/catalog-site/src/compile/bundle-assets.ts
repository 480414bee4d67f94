import { basename, join } from 'node:path';
import { build } from 'esbuild';
import type { SiteFile } from '../output/renderer.ts';

/** The script, styles and icon. Astro's own pipeline would link them from the root, which ties a site to one base. */
export async function bundleAssets(source: string): Promise<SiteFile[]> {
  const { outputFiles } = await build({
    entryPoints: ['browser/site.ts', 'styles/site.css', 'styles/icon.svg'].map((file) => join(source, file)),
    entryNames: '[name]',
    outdir: 'assets',
    loader: { '.svg': 'copy' },
    target: ['chrome111', 'firefox115', 'safari16.4'],
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles.map(({ path, text }) => ({ path: `assets/${basename(path)}`, content: text }));
}
