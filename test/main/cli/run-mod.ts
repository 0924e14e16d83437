import { Command } from 'commander';
import { onTestFinished, vi } from 'vitest';
import { addModCommands } from '../../../main/cli/mod-commands.ts';

/** Runs `wildstead mod …` in this process. A refusal rejects. */
export async function runMod(...args: string[]) {
  const [log, error] = (['log', 'error'] as const).map((method) =>
    vi
      .spyOn(console, method)
      .mockImplementation(() => {})
      .mockClear(),
  );
  onTestFinished(() => void vi.restoreAllMocks());
  const program = new Command().exitOverride().option('--data <dir>');
  addModCommands(program);
  await program.parseAsync(['mod', ...args], { from: 'user' });
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { status, stdout: log.mock.calls.join('\n'), stderr: error.mock.calls.join('\n') };
}
