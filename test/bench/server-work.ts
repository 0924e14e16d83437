import { WorldFiles } from '../../main/savegame/world-files.ts';
import { openWorld } from '../../main/server/open-world.ts';
import { writeFolder } from '../main/mods/mod-on-disk.ts';
import { codeMod } from '../support/code-mod.ts';

// The work of the peer's script, from a sandboxed mod, in a process of its own. Prints one JSON line.

const MOD = `export default defineMod({
  startServer(api) {
    const { world } = api;
    const cobblestone = world.content.block('game:cobblestone-granite');
    const command = (name, run) => api.registerCommand(defineCommand({ name, description: '', arguments: {}, run }));
    let ground = 255;

    command('write', () => {
      while (world.blockAt({ x: 50, y: ground, z: 50, dimension: 0 }).material !== 'stone') ground--;
      for (let y = ground + 5; y < ground + 15; y++)
        for (let z = 0; z < 100; z++)
          for (let x = 0; x < 100; x++) world.setBlock({ x, y, z, dimension: 0 }, cobblestone);
      return 'written';
    });

    command('read', () => {
      let found = 0;
      for (let y = ground - 50; y < ground + 50; y++)
        for (let z = 0; z < 100; z++)
          for (let x = 0; x < 100; x++) if (world.blockAt({ x, y, z, dimension: 0 }) === cobblestone) found++;
      return String(found);
    });
  },
});`;

const dataDir = process.argv[2];
writeFolder(dataDir, codeMod('bench', MOD));
new WorldFiles(dataDir).create({ name: 'bench', seed: '1', playstyle: 'survival' });
const server = await openWorld({ dataDir, name: 'bench' });

async function timed(work) {
  const start = performance.now();
  await work();
  server.world.settle();
  return performance.now() - start;
}

async function run(command, expected) {
  const { text } = await server.runCommand(command);
  if (text !== expected) throw new Error(`${command} answered "${text}", not "${expected}".`);
}

// 15 × 15 chunk columns are 480 × 480 blocks.
const columns = Array.from({ length: 225 }, (_, index) => ({
  x: (index % 15) - 7,
  z: Math.floor(index / 15) - 7,
  dimension: 0,
}));
const generateMs = await timed(() => Promise.all(columns.map((column) => server.world.columns.load(column))));
const editMs = await timed(() => run('/write', 'written'));
const readMs = await timed(() => run('/read', '100000'));

console.log(JSON.stringify({ generateMs, editMs, readMs }));
await server.stop();
