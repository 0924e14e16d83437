import { defineConfig } from '@playwright/test';
import type { ShellName } from './test/e2e/support/launch.ts';
import { IS_THOROUGH, THOROUGH } from './test/support/thorough.ts';

export default defineConfig<object, { shell: ShellName }>({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  grepInvert: IS_THOROUGH ? undefined : new RegExp(THOROUGH.tag),
  outputDir: 'test-results/e2e',
  globalSetup: './test/support/build-first.ts',
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  // Drawing in software takes every core there is.
  workers: 1,
  retries: 0,
  // Generous, so that a busy machine is slow and never red.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  projects: [
    { name: 'browser', use: { shell: 'browser' } },
    { name: 'electron', use: { shell: 'electron' } },
  ],
});
