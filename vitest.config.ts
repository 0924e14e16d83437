import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // By default one core is left idle.
    maxWorkers: '100%',
    execArgv: ['--expose-gc'],
    // Threads and processes start from the bundles.
    globalSetup: ['test/support/build-first.ts'],
    setupFiles: ['test/support/seed-properties.ts'],
    // Generous, so that a busy machine is slow and never red.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
