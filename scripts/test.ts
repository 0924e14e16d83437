import { existsSync, readFileSync, rmSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { INSTALL_DIR } from '../main/install-paths.ts';
import { runScript, runTool } from './tools.ts';

const REPORTS = join(INSTALL_DIR, 'test-results');
const UNIT_REPORT = join(REPORTS, 'unit.json');
const E2E_REPORT = join(REPORTS, 'e2e.json');
/** A niceness at which a step still gets a fair part of a core. */
const LOWER_PRIORITY = 4;
const SOURCE_FOLDERS = ['main', 'renderer', 'shared', 'mods', 'assets', 'scripts'];

const STEPS: Record<string, (collect?: (output: Buffer) => void) => Promise<boolean>> = {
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
  e2e: (collect) => {
    process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = E2E_REPORT;
    return runTool('@playwright/test', 'playwright', ['test', '--reporter=list,json'], collect);
  },
};

/** Runs the named steps, or all. A failed step does not stop the others, so one run shows every fault. */
export async function runChecks(names: string[]): Promise<boolean> {
  const unknown = names.find((name) => !Object.hasOwn(STEPS, name));
  if (unknown) throw new Error(`There is no step "${unknown}". The steps: ${Object.keys(STEPS).join(', ')}.`);

  for (const report of [UNIT_REPORT, E2E_REPORT]) rmSync(report, { force: true });
  const outcomes: { name: string; passed: boolean; seconds: number }[] = [];
  async function run(name: string, collect?: (output: Buffer) => void): Promise<void> {
    if (!collect) console.log(`\n== ${name}`);
    const startedAt = performance.now();
    const passed = await STEPS[name](collect);
    outcomes.push({ name, passed, seconds: Math.round((performance.now() - startedAt) / 1000) });
  }

  // The browser tests spend much of their time waiting on the game's clock, so they run beside the other steps.
  const steps = names.length > 0 ? names : Object.keys(STEPS);
  const heldBack: Buffer[] = [];
  const beside =
    steps.length > 1 && steps.includes('e2e') ? run('e2e', (output) => heldBack.push(output)) : undefined;
  // The game in the browser runs by the clock, and the other steps can wait. Only what starts from here on inherits this.
  if (beside) setPriority(Math.max(getPriority(), LOWER_PRIORITY));
  for (const name of steps) if (!beside || name !== 'e2e') await run(name);
  if (beside) await beside.then(() => console.log(`\n== e2e\n${Buffer.concat(heldBack).toString()}`));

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
