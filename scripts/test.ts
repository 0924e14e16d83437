import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_DIR } from '../main/install-paths.ts';
import { runScript, runTool } from './tools.ts';

const REPORTS = join(INSTALL_DIR, 'test-results');
const UNIT_REPORT = join(REPORTS, 'unit.json');
const E2E_REPORT = join(REPORTS, 'e2e.json');
const SOURCE_FOLDERS = ['main', 'renderer', 'shared', 'mods', 'assets', 'scripts'];

const STEPS: Record<string, () => Promise<boolean>> = {
  format: () => runTool('prettier', 'prettier', ['--check', '.']),
  lint: () => runTool('eslint', 'eslint', ['--max-warnings=0', '.']),
  types: () => runTool('typescript', 'tsc', []),
  imports: () => runTool('dependency-cruiser', 'depcruise', SOURCE_FOLDERS),
  build: () => runScript('scripts/run.js', ['build']),
  unit: () =>
    runTool('vitest', 'vitest', [
      'run',
      '--reporter=default',
      '--reporter=json',
      `--outputFile=${UNIT_REPORT}`,
    ]),
  e2e: () => {
    process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = E2E_REPORT;
    return runTool('@playwright/test', 'playwright', ['test', '--reporter=list,json']);
  },
};

/** Runs the named steps, or all. A failed step does not stop the others, so one run shows every fault. */
export async function runChecks(names: string[]): Promise<boolean> {
  const unknown = names.find((name) => !Object.hasOwn(STEPS, name));
  if (unknown) throw new Error(`There is no step "${unknown}". The steps: ${Object.keys(STEPS).join(', ')}.`);

  for (const report of [UNIT_REPORT, E2E_REPORT]) rmSync(report, { force: true });
  const outcomes: { name: string; passed: boolean; seconds: number }[] = [];
  for (const name of names.length > 0 ? names : Object.keys(STEPS)) {
    console.log(`\n== ${name}`);
    const startedAt = performance.now();
    const passed = await STEPS[name]();
    outcomes.push({ name, passed, seconds: Math.round((performance.now() - startedAt) / 1000) });
  }

  console.log('\n== summary');
  for (const { name, passed, seconds } of outcomes) {
    console.log(`${name.padEnd(8)} ${passed ? 'ok' : 'FAILED'} (${seconds} s)`);
  }
  const failedSteps = outcomes.filter((outcome) => !outcome.passed).map((outcome) => outcome.name);
  console.log(`Tests: ${countTests()}`);
  if (failedSteps.length > 0) console.log(`Failed steps: ${failedSteps.join(', ')}`);
  return failedSteps.length === 0;
}

function countTests(): string {
  const unit = readReport<Record<string, number>>(UNIT_REPORT);
  const e2e = readReport<{ stats: Record<string, number> }>(E2E_REPORT)?.stats;
  const passed = (unit?.numPassedTests ?? 0) + (e2e?.expected ?? 0);
  const failed = (unit?.numFailedTests ?? 0) + (e2e?.unexpected ?? 0);
  const skipped = (unit?.numPendingTests ?? 0) + (e2e?.skipped ?? 0);
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}

function readReport<Report>(file: string): Report | undefined {
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Report) : undefined;
}
