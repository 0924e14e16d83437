import { runUnderNode } from '../../scripts/newer-node.js';

// No Node is new enough for the first start, so this always runs behind the wrapper.
await runUnderNode(process.channel ? 0 : Infinity, () => {
  process.on('SIGTERM', () => process.stdout.write('saved\n', () => process.exit(0)));
  process.stdin.on('data', (line) => process.stdout.write(line)).on('end', () => (process.exitCode = 3));
  // Like a server, it does not end just because its input has.
  if (process.argv.includes('--stay')) setInterval(() => {}, 1000);
  console.log(process.argv.slice(2, 4).join('|'));
});
