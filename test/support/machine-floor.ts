import { describePlaced, lookOf } from '../../shared/rules/stack-rules.ts';
import { sharedFloor } from './shared-floor.ts';
import { FLOOR } from './test-game.ts';
import { FILES, hooks } from './test-machines.ts';
import { dataDirWithAssets } from './test-mod.ts';

export const AT = { x: 0, y: FLOOR, z: 2, dimension: 0 };
export const item = (path, count = 1, attributes) => ({
  kind: 'item',
  code: path.includes(':') ? path : `game:${path}`,
  count,
  ...(attributes && { attributes }),
});

/** One game for a test file, with the test machines in it. */
export function machineFloor() {
  const onFloor = sharedFloor((atEnd) => ({
    dataDir: dataDirWithAssets(FILES, atEnd),
    extraMods: [{ id: 'hooks', dependencies: [], systems: [hooks] }],
  }));

  /** It is noon, and the machine stands before the player. */
  async function at(code) {
    const { game, player } = await onFloor();
    const [api] = game.server.players.apis();
    await game.run('/time set 12:00');
    await game.run(`/setblock 0 ${FLOOR} 2 ${code.includes(':') ? code : `m:${code}`}`);
    return {
      game,
      player,
      api,
      async click(held = null) {
        api.setHeldStack(held);
        await game.tick();
        await player.use(0.5, FLOOR + 0.5, 2);
        return api.heldStack;
      },
      async wait(hours) {
        await game.run(`/time add ${hours / 24}`);
        await game.tick(2);
        return game.world.slotsAt(AT)[0]?.code.replace('game:', '');
      },
      ready: () => game.world.slotsAt(AT)[0],
      told: (cell = AT) => describePlaced(player.client.world, cell).map((line) => [line].flat()[0].slice(5)),
      look: () =>
        lookOf(player.client.world, player.client.world.blockAt(AT), player.client.world.reader.dataAt(AT)),
    };
  }

  return { onFloor, at };
}
