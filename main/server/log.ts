import type { FaultReporter } from '../../shared/rules/behavior-registry.ts';

export type Log = (line: string) => void;

/** Stdout is kept for a command's own output. */
export const logToStderr: Log = (line) => void process.stderr.write(`${line}\n`);

const MAX_DISTINCT_FAULTS = 100;

export function describeFault(error: unknown): string {
  return (error instanceof Error && error.stack) || String(error);
}

/** Logs each fault once, so that a hook that fails every tick does not flood the log. */
export function faultReporter(log: Log): FaultReporter {
  const seen = new Set<string>();
  return (modId, error) => {
    const line = `The mod "${modId}" failed: ${describeFault(error)}`;
    if (seen.has(line) || seen.size === MAX_DISTINCT_FAULTS) return;
    seen.add(line);
    log(line);
  };
}
