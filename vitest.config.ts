import { globSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** The sandbox freezes a process's built-ins for good, and mocks stay behind. A file may also say that it "runs the sandbox". */
const LEAVES_TRACES =
  /runs the sandbox|code-mod\.ts|sandbox\.ts|\bvi\.(doMock|mock|stub|useFake)|electron-stand-in/;

const files = globSync('test/**/*.test.{ts,tsx}').map((path) => path.replaceAll('\\', '/'));
const isolated = files.filter((path) => LEAVES_TRACES.test(readFileSync(path, 'utf8')));

const common = {
  // By default one core is left idle.
  maxWorkers: '100%',
  execArgv: ['--expose-gc'],
  setupFiles: ['test/support/seed-properties.ts'],
  // Generous, so that a busy machine is slow and never red.
  testTimeout: 240_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    // Threads and processes start from the bundles.
    globalSetup: ['test/support/build-first.ts'],
    projects: [
      { test: { ...common, name: 'isolated', include: isolated } },
      // The others share their processes, in which the game is already compiled and warm.
      {
        test: {
          ...common,
          name: 'shared',
          include: files,
          exclude: isolated,
          isolate: false,
          // Node runs the source itself, a third faster than through Vite's module runner.
          experimental: { viteModuleRunner: false },
          setupFiles: [...common.setupFiles, 'test/support/leave-no-traces.ts'],
        },
      },
    ],
  },
});
