import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{libs,apps}/*/src/**/*.test.ts', 'e2e/*.test.ts'],
    // Most tests wait for other processes, so no core is kept for Vitest itself.
    maxWorkers: '100%',
    // Only a guard against hangs. Speed is measured by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
