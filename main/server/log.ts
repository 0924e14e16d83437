export type Log = (line: string) => void;

/** What players and mods write can neither steer a terminal nor pass for a line of its own. */
export function plainLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => (control === '\n' ? '\n  ' : ' '));
}

/** Stdout is kept for a command's own output. */
export const logToStderr: Log = (line) => void process.stderr.write(`${plainLine(line)}\n`);
