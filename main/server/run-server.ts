import { TICKS_PER_SECOND, TICK_MS } from '../../shared/rules/time.ts';
import type { WorldServer } from './world-server.ts';

/** After a longer stall, such as a laptop's sleep, the lost time is let go. */
const MAX_CATCH_UP_TICKS = TICKS_PER_SECOND;

/**
 * Resolves when the system asks the process to end. SIGHUP is a terminal being closed, which every process
 * started from it hears. Ask early, so that a signal during start-up is not fatal.
 */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

/** Ticks the server in real time until `until` or /stop, then saves and closes it. */
export async function runServer(server: WorldServer, until: Promise<unknown>): Promise<void> {
  let due = performance.now();
  const loop = (): void => {
    server.tick();
    const now = performance.now();
    due = Math.max(due + TICK_MS, now - MAX_CATCH_UP_TICKS * TICK_MS);
    timer = setTimeout(loop, Math.max(0, due - now));
  };
  let timer = setTimeout(loop);
  await Promise.race([until, server.stopRequested]);
  clearTimeout(timer);
  await server.stop();
}
