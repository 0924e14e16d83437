import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** The ids of the processes that `parent` started. */
export function childrenOf(parent: number): number[] {
  if (process.platform === 'linux') {
    return readdirSync('/proc')
      .map(Number)
      .filter((pid) => pid && parentOf(pid) === parent);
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

function parentOf(pid: number) {
  try {
    return Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  } catch {
    return undefined;
  }
}
