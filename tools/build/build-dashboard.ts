import { join } from 'node:path';
import { build } from 'esbuild';
import { writeNotices } from './write-notices.ts';

/** roslib's own build has this library inside it. */
const INSIDE_ROSLIB = 'node_modules/@xmldom/xmldom';

/** The script, styles and licences that `catalog generate dashboard` puts into each page. */
export async function buildDashboard(root: string, outdir: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['page.ts', 'page.css'].map((file) => `libs/codegen/src/dashboard/browser/${file}`),
    outdir,
    bundle: true,
    minify: true,
    target: ['chrome111', 'firefox115', 'safari16.4'],
    // roslib asks for ws only outside a browser, and the models' hashes drop out unused.
    external: ['ws', 'node:crypto'],
    metafile: true,
    logLevel: 'warning',
  });
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  writeNotices(
    [...bundled, INSIDE_ROSLIB].map((input) => join(root, input)),
    outdir,
  );
}
