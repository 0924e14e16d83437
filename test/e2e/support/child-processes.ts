import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** The ids of the processes that `parent` started. */
export function childrenOf(parent: number): number[] {
  if (process.platform === 'linux') {
    return readdirSync('/proc')
      .map(Number)
      .filter((pid) => pid && statusOf(pid, 'PPid') === String(parent));
  }
  const query = `(Get-CimInstance Win32_Process -Filter "ParentProcessId=${parent} and Name='node.exe'").ProcessId`;
  const [command, ...args] =
    process.platform === 'win32' ? ['powershell', '-Command', query] : ['pgrep', '-P', String(parent)];
  try {
    return execFileSync(command, args, { encoding: 'utf8' }).match(/\d+/g)?.map(Number) ?? [];
  } catch {
    // pgrep fails when it finds none.
    return [];
  }
}

export function isRunning(pid: number): boolean {
  // In a container, nobody may collect an orphan that has ended: it stays listed, as a zombie.
  if (process.platform === 'linux') return !['Z', undefined].includes(statusOf(pid, 'State'));
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function statusOf(pid: number, field: string) {
  try {
    return new RegExp(`^${field}:\\s*(\\w+)`, 'm').exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}
