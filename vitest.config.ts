import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Most tests wait for other processes, so no core is kept for Vitest itself.
    maxWorkers: '100%',
    // Only a guard against hangs. Speed is measured by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      // Loading the libraries anew for each file would take longer than their tests do.
      { extends: true, test: { name: 'libs', include: ['libs/*/src/**/*.test.ts'], isolate: false } },
      { extends: true, test: { name: 'apps', include: ['apps/*/src/**/*.test.ts', 'e2e/*.test.ts'] } },
    ],
  },
});
