import { setImmediate } from 'node:timers/promises';
import { WorldFiles } from '../../main/savegame/world-files.ts';
import { openWorld } from '../../main/server/open-world.ts';
import { channelPair } from '../../shared/protocol/channel.ts';
import { TICK_MS } from '../../shared/rules/time.ts';
import { TestPlayer } from '../support/test-player.ts';

/** A new survival world on the real server, with a player who stands at the spawn and cannot die. */
export async function watchedWorld(dataDir: string, viewDistance: number) {
  new WorldFiles(dataDir).create({ name: 'bench', seed: '1', playstyle: 'survival' });
  const server = await openWorld({ dataDir, name: 'bench', log() {} });
  const game = {
    nowMs: 0,
    waitFor: async (holds) => {
      while (!holds()) await setImmediate();
    },
  };
  const [clientEnd, serverEnd] = channelPair();
  server.connect(serverEnd, { isOwner: true, uid: 'key' });
  const player = await TestPlayer.join(game, clientEnd, 'Ash', viewDistance);
  await game.waitFor(() => player.client.world.isLoadedAround(player.motion, 16));
  const world = server.world.api;

  return {
    server,
    world,

    /** The open cell above the ground, under any leaves. */
    groundAt(x: number, z: number) {
      const isGround = (block) => block.collisionBoxes.length > 0 && block.material !== 'leaves';
      let y = 255;
      while (!isGround(world.blockAt({ x, y: y - 1, z, dimension: 0 }))) y--;
      return { x, y, z, dimension: 0 };
    },

    /** Gives what the server's tick took, by the clock and in processor time of its thread. */
    async tick() {
      server.players.sessions()[0].player.api.setMeter('health', { value: 20, max: 20 });
      game.nowMs += TICK_MS;
      player.client.tick();
      await setImmediate();
      const [start, used] = [performance.now(), process.threadCpuUsage()];
      server.tick();
      const { user, system } = process.threadCpuUsage(used);
      const ms = performance.now() - start;
      await setImmediate();
      return { ms, busyMs: (user + system) / 1000 };
    },
  };
}

export function percentile(values: readonly number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
}

const TICKS = { warmUp: 400, timed: 1200 };

/** In processor time. The worlds take turns, so that all meet the same machine. Their wildlife is taken out. */
export async function meanTicks(worlds, beforeEach = () => {}) {
  const sums = worlds.map(() => 0);
  for (let tick = -TICKS.warmUp; tick < TICKS.timed; tick++) {
    beforeEach();
    for (const [index, watched] of worlds.entries()) {
      for (const creature of watched.server.world.entities.creatures.values())
        watched.server.world.entities.remove(creature);
      const { busyMs } = await watched.tick();
      if (tick >= 0) sums[index] += busyMs;
    }
  }
  return sums.map((sum) => sum / TICKS.timed);
}
