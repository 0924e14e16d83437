import { join } from 'node:path';
import { type Scenario, inScratchFolder } from './scenario.ts';
import { meanTicks, watchedWorld } from './watched-world.ts';

const SIDE = 100;
const HEIGHT = 230;

/** A field of drying racks at work, or of plain blocks, around a player. */
async function yard(dataDir: string, code: string) {
  const watched = await watchedWorld(dataDir, 96);
  const { server, world } = watched;
  const { x, z } = world.spawnPoint;
  const [west, north] = [x, z].map((along) => Math.floor(along) - SIDE / 2);
  await server.runCommand('/weather clear');
  await server.runCommand(
    `/fill ${west} ${HEIGHT} ${north} ${west + SIDE - 1} ${HEIGHT} ${north + SIDE - 1} ${code}`,
  );
  const player = server.players.apis()[0];
  let loaded = 0;
  for (let index = 0; index < SIDE ** 2; index++) {
    const position = {
      x: west + (index % SIDE),
      y: HEIGHT,
      z: north + Math.floor(index / SIDE),
      dimension: 0,
    };
    const block = world.blockAt(position);
    const held = { kind: 'item', code: 'game:redmeat-raw', count: 3 };
    player.setHeldStack(held);
    server.world.loaded.behaviors.each(block, (hooks, properties) =>
      hooks.onUse?.({ world, position, block, player, held, properties }),
    );
    if (player.heldStack === null) loaded++;
  }
  return { ...watched, loaded };
}

export const machines: Scenario = {
  figures: {
    loaded: 'Machines at work',
    withoutMs: 'Mean tick without them (processor ms)',
    addedMs: 'What they add to it',
  },
  ours: () =>
    inScratchFolder(async (folder) => {
      const worlds = [
        await yard(join(folder, 'bare'), 'planks-oak-ud'),
        await yard(join(folder, 'racks'), 'dryingrack'),
      ];
      const [withoutMs, withMs] = await meanTicks(worlds);
      for (const { server } of worlds) await server.stop();
      return { loaded: worlds[1].loaded, withoutMs, addedMs: withMs - withoutMs };
    }),
};
