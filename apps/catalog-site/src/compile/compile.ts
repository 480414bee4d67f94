import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { adapter } from './adapter.ts';
import { bundleAssets } from './bundle-assets.ts';
import { bundleEntry } from './bundle-entry.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = join(root, '.astro');

// Set before Astro loads, and here because npm scripts have no portable way to set a variable.
process.env.ASTRO_TELEMETRY_DISABLED = '1';
const { build } = await import('astro');
const { passthroughImageService } = await import('astro/config');

try {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    output: 'server',
    outDir: join(scratch, 'out'),
    cacheDir: join(scratch, 'cache'),
    adapter: adapter(join(root, 'src/entry.ts'), await bundleAssets(join(root, 'src'))),
    // The default service needs sharp, which is native code and cannot be bundled.
    image: { service: passthroughImageService() },
    vite: { ssr: { noExternal: true, external: ['elkjs'] }, cacheDir: join(scratch, 'vite') },
  });
  await bundleEntry(join(scratch, 'out/server'), join(root, '../../dist/site'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
