import { WorldFiles } from '../../main/savegame/world-files.ts';
import { openWorld } from '../../main/server/open-world.ts';

// The work of the peer's script, through the mod API, in a process of its own. Prints one JSON line.

const dataDir = process.argv[2];
new WorldFiles(dataDir).create({ name: 'bench', seed: '1', playstyle: 'survival' });
const server = await openWorld({ dataDir, name: 'bench' });
const world = server.world.api;

async function timed(work) {
  const start = performance.now();
  await work();
  server.world.settle();
  return performance.now() - start;
}

// 15 × 15 chunk columns are 480 × 480 blocks.
const columns = Array.from({ length: 225 }, (_, index) => ({
  x: (index % 15) - 7,
  z: Math.floor(index / 15) - 7,
  dimension: 0,
}));
const generateMs = await timed(() => Promise.all(columns.map((column) => server.world.columns.load(column))));

let ground = 255;
while (world.blockAt({ x: 50, y: ground, z: 50, dimension: 0 }).material !== 'stone') ground--;
const cobblestone = world.content.block('game:cobblestone-granite');
const editMs = await timed(() => {
  for (let y = ground + 5; y < ground + 15; y++) {
    for (let z = 0; z < 100; z++)
      for (let x = 0; x < 100; x++) world.setBlock({ x, y, z, dimension: 0 }, cobblestone);
  }
});

let cobblestones = 0;
const readMs = await timed(() => {
  for (let y = ground - 50; y < ground + 50; y++) {
    for (let z = 0; z < 100; z++) {
      for (let x = 0; x < 100; x++)
        if (world.blockAt({ x, y, z, dimension: 0 }) === cobblestone) cobblestones++;
    }
  }
});
if (cobblestones !== 100_000) throw new Error(`Read back ${cobblestones} of the 100,000 blocks written.`);

console.log(JSON.stringify({ generateMs, editMs, readMs }));
await server.stop();
