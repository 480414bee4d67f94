import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{libs,apps}/*/src/**/*.test.ts', 'e2e/*.test.ts'],
    // Only a guard against hangs. Speed is measured by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
