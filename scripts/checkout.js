// Plain JavaScript without dependencies, like all that it imports at first: in a fresh clone it runs on
// whatever Node the system has, before anything is installed.
import { installIfStale } from './install.js';
import { runUnderNode } from './newer-node.js';

export async function runInCheckout(task, args) {
  await installIfStale();
  await runUnderNode(24, async () => (await import('./tasks.ts')).runTask(task, args));
}
