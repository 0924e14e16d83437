import { expect, test } from 'vitest';
import { sharedFloor } from '../support/shared-floor.ts';
import { FLOOR } from '../support/test-game.ts';

const onFloor = sharedFloor();

test('sprinting is faster than walking, and sneaking slower', async () => {
  const { player } = await onFloor();
  const distances = [];
  for (const extra of [['sneak'], [], ['sprint']]) {
    await player.goTo(0.5, FLOOR, -7.5);
    await player.hold(['forward', ...extra], 20);
    distances.push(player.motion.z + 7.5);
  }
  expect(distances.map((distance) => Math.round(distance))).toEqual([1, 4, 6]);
});

test('a jump clears one block but not two', async () => {
  const { game, player } = await onFloor();
  await game.run(`/fill -1 ${FLOOR} 2 1 ${FLOOR} 8 rock-granite`);
  await game.run(`/fill -1 ${FLOOR + 1} 5 1 ${FLOOR + 2} 5 rock-granite`);
  await player.hold(['forward'], 20);
  expect(player.motion).toMatchObject({ y: FLOOR, z: expect.closeTo(1.7) });
  await player.hold(['forward', 'jump'], 60);
  await game.tick(20);
  expect(player.motion).toMatchObject({ y: FLOOR + 1, z: expect.closeTo(4.7) });
});

test('a sneaking player does not walk off an edge', async () => {
  const { player } = await onFloor();
  await player.goTo(8.5, FLOOR, 8.5);
  await player.hold(['forward', 'left', 'sneak'], 60);
  expect(player.motion.y).toBe(FLOOR);
  expect(player.motion.z).toBeGreaterThan(9);
});

test('walking into a ladder climbs it, and coming down it does no harm', async () => {
  const { game, player } = await onFloor();
  await game.run(`/fill 0 ${FLOOR} 2 0 ${FLOOR + 9} 2 rock-granite`);
  await game.run(`/fill 0 ${FLOOR} 1 0 ${FLOOR + 9} 1 ladder-wood-south`);
  await player.hold(['forward'], 65);
  expect(player.motion.y).toBeGreaterThan(FLOOR + 7);
  await game.tick(100);
  expect([player.motion.y, player.health]).toEqual([FLOOR, 20]);
});

test('a short fall is harmless, a long one hurts, and water breaks it', async () => {
  const { game, player } = await onFloor();
  await game.run(`/setblock 5 ${FLOOR} 5 water-still-7`);
  const healthAfterFall = async (x, z, height) => {
    await player.goTo(x, FLOOR + height, z);
    await game.tick(25);
    return player.health;
  };
  expect(await healthAfterFall(-5.5, -5.5, 3)).toBe(20);
  expect(await healthAfterFall(5.5, 5.5, 12)).toBe(20);
  expect(await healthAfterFall(-5.5, -5.5, 12)).toBeLessThan(10);
});

test('a player swims up by jumping; one who stays under drowns, drops everything, and respawns', async () => {
  const { game, player } = await onFloor();
  await game.run(`/fill -2 ${FLOOR} -2 2 ${FLOOR + 5} 2 glass-plain`);
  await game.run(`/fill -1 ${FLOOR} -1 1 ${FLOOR + 4} 1 water-still-7`);
  await game.run(`/fill -1 ${FLOOR + 5} -1 1 ${FLOOR + 5} 1 air`);
  await player.say('/give flint 3');
  await player.hold(['jump'], 500);
  expect(player.motion.y).toBeGreaterThan(FLOOR + 4);
  expect(player.health).toBe(20);

  await game.tick(700);
  expect(player.state.deathMessage).toBe('game:death-drowning');
  expect([player.count('flint'), game.looseItems()]).toEqual([0, { 'game:flint': 3 }]);

  game.server.world.state.spawn = { x: 20.5, y: FLOOR, z: 0.5 };
  player.client.server.send('respawn', null);
  await game.waitFor(() => game.server.players.sessions()[0].player.api.isAlive);
  await game.tick();
  expect([player.state.deathMessage, player.health]).toEqual([null, 20]);
  expect(player.motion).toMatchObject({ x: 20.5, z: 0.5 });
});

test('a double jump flies in creative mode, and not in survival', async () => {
  const { game, player } = await onFloor();
  const heightAfterDoubleJump = async () => {
    await player.hold(['jump'], 1);
    await game.tick(2);
    await player.hold(['jump'], 10);
    await game.tick(40);
    return player.motion.y - FLOOR;
  };
  expect(await heightAfterDoubleJump()).toBe(0);
  await player.say('/gamemode creative');
  expect(await heightAfterDoubleJump()).toBeGreaterThan(3);
});

test('the same walk ends in the same place at the origin and a million blocks out', async () => {
  const { game, player } = await onFloor();
  const walkFrom = async (x, z) => {
    await game.run(`/fill ${x - 8} ${FLOOR - 1} ${z - 8} ${x + 8} ${FLOOR - 1} ${z + 8} rock-granite`);
    await game.run(`/fill ${x - 8} ${FLOOR} ${z + 4} ${x + 8} ${FLOOR + 1} ${z + 4} rock-granite`);
    await player.goTo(x + 0.5, FLOOR, z + 0.5);
    player.local.controls.look(0.4, 0);
    await player.hold(['forward', 'jump'], 40);
    await game.tick(20);
    return [player.motion.x - x, player.motion.y, player.motion.z - z];
  };
  const near = (await walkFrom(0, 0)).map((value) => expect.closeTo(value, 6));
  expect(await walkFrom(1_000_000, -1_000_000)).toEqual(near);
  expect(await walkFrom(-1_000_000, 1_000_000)).toEqual(near);
});
