export type Log = (line: string) => void;

/** Stdout is kept for a command's own output. */
export const logToStderr: Log = (line) => void process.stderr.write(`${line}\n`);
