import { readFileSync } from 'node:fs';

const SCRIPT = 'scripts/run.js';
const CHECK_MS = 200;

/** Asks this process to stop once npm has gone. npm signals only the shell between us, which may not pass it on. */
export function endWithNpm() {
  if (!process.env.npm_lifecycle_script?.includes(SCRIPT)) return;
  // Processes that we start are not npm's to end.
  delete process.env.npm_lifecycle_script;
  const parent = process.ppid;
  // Debian's shell stays between npm and us, and outlives an npm that is killed outright.
  const isBehindShell = aboutProcess(parent, 'cmdline').includes(SCRIPT);
  const ancestors = () =>
    `${process.ppid} ${isBehindShell && /^PPid:.*/m.exec(aboutProcess(parent, 'status'))}`;
  const atStart = ancestors();
  const timer = setInterval(() => {
    if (ancestors() === atStart) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, CHECK_MS).unref();
}

function aboutProcess(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}
