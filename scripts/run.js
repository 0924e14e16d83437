// Behind every npm script. Plain JavaScript without dependencies: in a fresh clone it runs on whatever
// Node the system has, before anything is installed.
import { installIfStale } from './install.js';
import { endWithNpm, runUnderNode } from './newer-node.js';

endWithNpm();
await installIfStale();
await runUnderNode(24, async () => {
  const { runTask } = await import('./tasks.ts');
  await runTask(process.argv[2], process.argv.slice(3));
});
