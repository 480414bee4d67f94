import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';

/** Astro labels each component with the absolute path of its source, for error messages. */
const withoutSourcePaths: Plugin = {
  name: 'without-source-paths',
  setup(bundler) {
    bundler.onLoad({ filter: /\.mjs$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(
        /"(?:[A-Za-z]:)?\/[^"\n]*\/([^"\n/]+\.astro)"/g,
        '"$1"',
      ),
    }));
  },
};

/** Joins the chunks that Astro wrote into one file, entry.mjs, which exports nothing of Astro's. */
export async function bundleEntry(chunks: string, out: string): Promise<void> {
  await rm(out, { recursive: true, force: true });
  await build({
    stdin: { contents: "export { buildSite, serveSite } from './entry.mjs';", resolveDir: chunks },
    outfile: join(out, 'entry.mjs'),
    plugins: [withoutSourcePaths],
    platform: 'node',
    format: 'esm',
    target: 'node20',
    bundle: true,
    // ELK has a licence of its own, and most commands never need its 1.6 MB.
    external: ['elkjs'],
    minifyWhitespace: true,
    // The chunks sit below a package.json whose `sideEffects` does not describe them.
    ignoreAnnotations: true,
    logLevel: 'warning',
  });
}
