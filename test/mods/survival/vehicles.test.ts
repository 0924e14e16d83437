import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eyeOf } from '../../../shared/physics/player-motion.ts';
import { sharedFloor } from '../../support/shared-floor.ts';
import { FLOOR } from '../../support/test-game.ts';
import { at, buildings, described, volumeOf } from '../../support/volumes.ts';

const sharedGame = sharedFloor();
const STICKS = { kind: 'item', code: 'game:stick', count: 7 };
const STILL = { x: 0, y: 0, z: 0 };

async function floor() {
  const { game, player } = await sharedGame();
  for (const structure of game.world.structures()) structure.remove();
  await game.tick();
  return { game, player };
}

const untilSeen = async (game, structure, player = game.players[0]) => {
  await game.tick();
  await game.waitFor(() => player.client.world.isLoadedAround(structure.pivot, 16));
  await game.tick(3);
};

function cellsBetween(from, to) {
  const cells = [];
  for (let x = from.x; x <= to.x; x++)
    for (let y = from.y; y <= to.y; y++) for (let z = from.z; z <= to.z; z++) cells.push(at(x, y, z));
  return cells;
}

async function launchBox(game, from, to, code = 'planks-oak-ud') {
  await game.run(`/fill ${from.x} ${from.y} ${from.z} ${to.x} ${to.y} ${to.z} ${code}`);
  const structure = game.world.launchStructure(cellsBetween(from, to));
  await untilSeen(game, structure);
  return structure;
}

/** A click on a cell of the player's own space. */
const click = (player, { x, y, z }) => player.use(x + 0.5, y + 0.5, z + 0.5);

test('launching and setting down, turned any way, conserves every block and item', async () => {
  const { game } = await floor();
  const { world } = game;
  const origin = at(2, FLOOR + 4, 2);
  const [low, high] = [at(-8, FLOOR + 2, -8), at(12, FLOOR + 10, 12)];
  const wobble = fc.double({ min: -0.3, max: 0.3, noNaN: true });
  await fc.assert(
    fc.asyncProperty(buildings, fc.integer({ min: -5, max: 5 }), wobble, async (building, quarters, off) => {
      let expected = volumeOf(world, building);
      world.pasteBlocks(origin, expected);
      const { x, y, z } = building.size;
      const structure = world.launchStructure(cellsBetween(origin, at(1 + x, origin.y + y - 1, 1 + z)));
      expect(world.readBlocks(low, high).some(Boolean)).toBe(false);
      structure.moveTo(
        { x: off, y: origin.y + off, z: 1 - off },
        { yaw: (quarters * Math.PI) / 2 + off, roll: off / 9 },
      );
      expect(structure.setDown()).toBeUndefined();

      for (let left = quarters & 3; left > 0; left--) expected = world.turnBlocks(expected, 'quarter');
      const filled = (volume) => described(world, volume).cells.filter(({ solid }) => solid !== 'game:air');
      const landed = world.copyBlocks(low, high);
      expect(filled(landed)).toEqual(filled(expected));
      world.pasteBlocks(low, { ...landed, solid: landed.solid.fill(0), details: new Map() });
    }),
    { numRuns: 30 },
  );
  expect([game.looseItems(), world.structures()]).toEqual([{}, []]);
});

test('a raft is launched, steered, walked on, reopened under way and set down, and another sees it glide', async () => {
  const { game } = await floor();
  let [player] = game.players;
  await game.run(`/fill -16 ${FLOOR - 2} -16 16 ${FLOOR - 1} 16 rock-granite`);
  await game.run(`/fill -15 ${FLOOR - 1} -15 15 ${FLOOR - 1} 15 water-still-7`);
  await game.run(`/fill -2 ${FLOOR - 1} -2 2 ${FLOOR - 1} 2 planks-oak-ud`);
  await game.run(`/setblock 0 ${FLOOR} 2 helm-south`);
  await game.run(`/setblock -2 ${FLOOR} -2 chest-north`);
  game.world.setSlots(at(-2, FLOOR, -2), [STICKS]);
  await player.goTo(0.5, FLOOR, 0.5);
  await click(player, at(0, FLOOR, 2));
  expect(player.chat.at(-1)).toContain('A boat of 27 blocks');
  let [raft] = game.world.structures();
  const [helm, chest] = [at(0, FLOOR, 2), at(-2, FLOOR, -2)].map(({ x, y, z }) => {
    const { x1, y1, z1 } = raft.bounds;
    return at(x1 + 2 + x, y1 + 1 + y - FLOOR, z1 + 2 + z, 1);
  });
  await untilSeen(game, raft);
  await game.tick(20);
  expect(await game.blockAt(0, FLOOR - 1, 0)).toBe('water-still-7');
  expect(player.motion).toMatchObject({ dimension: 1, onGround: true });

  const watcher = await game.join({ name: 'Birch' });
  await watcher.goTo(16.5, FLOOR, 0.5);
  await untilSeen(game, raft, watcher);
  await click(player, helm);
  const stood = { ...player.motion };
  await player.hold(['forward'], 14);
  player.local.controls.set('left', true, game.nowMs);
  await game.tick(10);
  await click(player, helm);
  player.local.controls.set('left', false, game.nowMs);
  expect(raft.position.z).toBeGreaterThan(1.5);

  // The wheel stays as it was left, and the deck is as steady as land.
  await game.tick(8);
  const [yaw, before] = [raft.angles.yaw, { ...player.motion }];
  expect(Math.hypot(before.x - stood.x, before.z - stood.z)).toBeLessThan(0.6);
  player.local.controls.look(Math.PI, 0);
  const seen = [];
  player.local.controls.set('forward', true, game.nowMs);
  for (let tick = 0; tick < 6; tick++) {
    await game.tick();
    seen.push(watcher.client.world.spaces.placements.get(raft.id).state.pose.yaw);
  }
  player.local.controls.set('forward', false, game.nowMs);
  await game.tick(6);
  expect(seen.slice(1).map((each, tick) => each - seen[tick])).toEqual(
    new Array(5).fill(expect.closeTo(0.024, 2)),
  );
  expect(raft.angles.yaw).toBeGreaterThan(yaw + 0.2);
  expect(player.motion).toMatchObject({
    x: expect.closeTo(before.x, 6),
    y: before.y,
    z: expect.closeTo(before.z - 1.29, 1),
  });
  const [figure] = watcher.client.entities.frames(Infinity, watcher.client.world.spaces);
  expect(figure.position).toMatchObject({
    dimension: 0,
    z: expect.closeTo(game.world.outsideOf(player.motion).z, 0),
  });
  await click(player, chest);
  expect(player.slots.container).toEqual([STICKS]);

  const { position } = raft;
  await game.restart();
  player = await game.join();
  [raft] = await game.world.withArea(
    at(helm.x - 40, 0, helm.z - 40, 1),
    at(helm.x + 40, 0, helm.z + 40, 1),
    () => game.world.structures(),
  );
  expect([raft.position, player.motion.dimension]).toEqual([position, 1]);
  await game.waitFor(() => player.client.world.isLoadedAround(raft.position, 16));
  await game.tick(3);
  expect(raft.position).not.toEqual(position);

  // Setting down is refused while something is in the way.
  raft.setData({});
  raft.setVelocity(STILL);
  raft.setSpin({ yaw: 0 });
  raft.moveTo({ x: 0.5, y: FLOOR - 0.6, z: 0.5 }, { yaw: 1.4 });
  await game.run(`/setblock -2 ${FLOOR} 2 rock-granite`);
  const setDown = async () => {
    player.local.controls.set('sneak', true, game.nowMs);
    await game.tick();
    await click(player, helm);
    player.local.controls.set('sneak', false, game.nowMs);
  };
  await setDown();
  expect([player.chat.at(-1), game.world.slotsAt(chest)]).toEqual([
    expect.stringContaining(`-2, ${FLOOR}, 2`),
    [STICKS],
  ]);
  await game.run(`/setblock -2 ${FLOOR} 2 air`);
  await setDown();
  expect([await game.blockAt(2, FLOOR, 0), await game.blockAt(-2, FLOOR, 2)]).toEqual([
    'helm-east',
    'chest-west',
  ]);
  expect(game.world.slotsAt(at(-2, FLOOR, 2))).toEqual([STICKS]);
  expect(player.motion).toMatchObject({ dimension: 0, y: FLOOR });
  await game.run('/save');
  expect(game.server.savegame.chunkRecords({ x: helm.x >> 5, z: helm.z >> 5, dimension: 1 })).toEqual([]);
});

test('a helm flies with enough balloons, and says why it cannot', async () => {
  const { game, player } = await floor();
  await game.run(`/fill -1 ${FLOOR} -1 1 ${FLOOR} 2 planks-oak-ud`);
  await game.run(`/setblock 0 ${FLOOR + 1} 2 helm-south`);
  await game.run(`/setblock 1 ${FLOOR + 1} 2 balloon-red`);
  await player.goTo(0.5, FLOOR + 1, 0.5);
  await click(player, at(0, FLOOR + 1, 2));
  expect(player.chat.at(-1)).toContain('These 14 blocks are not in water, and their balloons lift 8');
  await game.run(`/setblock -1 ${FLOOR + 1} 2 balloon-red`);
  await click(player, at(0, FLOOR + 1, 2));
  const [ship] = game.world.structures();
  await untilSeen(game, ship);
  await player.use(player.motion.x, player.motion.y + 0.5, player.motion.z + 2);
  await player.hold(['jump'], 30);
  await game.tick(50);
  expect([ship.position.y > FLOOR + 4, ship.velocity]).toEqual([true, STILL]);
  await player.hold(['sneak'], 60);
  expect(ship.position.y).toBeCloseTo(FLOOR, 0);
  expect(await game.blockAt(0, FLOOR - 1, 0)).toBe('rock-granite');
});

test('a lift goes from landing to landing with its passenger', async () => {
  const { game, player } = await floor();
  await game.run(`/fill -1 ${FLOOR} -1 1 ${FLOOR} 1 planks-oak-ud`);
  await game.run(`/setblock 0 ${FLOOR} 0 lift`);
  await player.goTo(0.5, FLOOR + 1, 0.5);
  const press = () => player.use(player.motion.x, player.motion.y - 0.1, player.motion.z + 0.1);
  await press();
  expect(player.chat.at(-1)).toContain('no landing above');
  await game.run(`/setblock 2 ${FLOOR + 6} 0 planks-oak-ud`);
  await press();
  await untilSeen(game, game.world.structures()[0]);
  await game.tick(40);
  expect([await game.blockAt(0, FLOOR + 6, 0), await game.blockAt(2, FLOOR + 6, 0)]).toEqual([
    'lift',
    'planks-oak-ud',
  ]);
  expect(player.motion).toMatchObject({ dimension: 0, y: FLOOR + 7 });

  player.local.controls.set('sneak', true, game.nowMs);
  await press();
  player.local.controls.set('sneak', false, game.nowMs);
  await untilSeen(game, game.world.structures()[0]);
  await game.tick(40);
  expect([await game.blockAt(0, FLOOR, 0), player.motion.y, player.health]).toEqual(['lift', FLOOR + 1, 20]);
});

test('a player is stopped by a hull, steps aboard and off, and builds and mines across the gap', async () => {
  const { game, player } = await floor();
  const deck = await launchBox(game, at(-2, FLOOR, 2), at(2, FLOOR, 6));
  deck.moveTo(deck.position, { yaw: 0.3 });
  await player.hold(['forward'], 10);
  expect(player.motion).toMatchObject({ dimension: 0, y: FLOOR, z: expect.toSatisfy((z) => z < 2.4) });

  await player.say('/give glass-plain 2');
  await player.use(0.5, FLOOR + 1, 3.5);
  const glass = at(deck.bounds.x1 + 2, deck.bounds.y1 + 1, deck.bounds.z1 + 1, 1);
  expect(game.world.blockAt(glass).code).toBe('game:glass-plain');
  await player.hold(['attack'], 30);
  expect(game.world.blockAt(glass).code).toBe('game:air');

  await player.goTo(0.5, FLOOR, 0.5);
  deck.moveTo({ ...deck.position, y: FLOOR - 0.6 });
  player.local.controls.look(0, 0);
  await player.hold(['forward'], 14);
  expect([player.motion.dimension, player.local.controls.yaw]).toEqual([
    1,
    expect.closeTo(2 * Math.PI - 0.3, 6),
  ]);
  expect(game.world.playersNear(at(0.5, FLOOR, 3.5), 2)).toHaveLength(1);
  await player.hold(['forward'], 21);
  await game.tick(5);
  expect(player.motion).toMatchObject({ dimension: 0, y: FLOOR, x: expect.closeTo(0.5, 0) });
});

test('a hull is stopped by terrain and by another, carries what lies on it, shoves a creature and catches an arrow', async () => {
  const { game } = await floor();
  const { world } = game;
  const hull = await launchBox(game, at(-7, FLOOR, 3), at(-5, FLOOR + 1, 5));
  const item = world.spawnStack('item', at(-5.5, FLOOR + 3, 4.5), STICKS);
  const arrow = world.spawnStack(
    'projectile',
    at(-5.5, FLOOR + 1.5, 0),
    { ...STICKS, count: 1 },
    { x: 0, y: 0, z: 30 },
  );
  const sheep = world.spawnCreature('game:sheep-female', at(-2.5, FLOOR, 4.5));
  await game.tick(10);
  expect([item.position.dimension, arrow.position.dimension]).toEqual([1, 1]);

  await game.run(`/fill 4 ${FLOOR} 3 4 ${FLOOR + 1} 3 rock-granite`);
  for (let tick = 0; tick < 70; tick++) {
    hull.setVelocity({ x: 3, y: 0, z: 0 });
    await game.tick();
    const { x, z } = hull.toInside(sheep.position);
    expect(
      Math.max(Math.abs(x - hull.pivot.x), Math.abs(z - hull.pivot.z)) > 1.4 ||
        sheep.position.dimension === 1,
    ).toBe(true);
  }
  expect([hull.position.x, hull.velocity.x]).toEqual([expect.closeTo(2.45, 0.6), 0]);
  expect(world.outsideOf(item.position)).toMatchObject({
    x: expect.closeTo(hull.position.x, 1),
    y: expect.closeTo(FLOOR + 2, 5),
  });

  const other = await launchBox(game, at(-6, FLOOR, 4), at(-6, FLOOR, 4));
  hull.setVelocity({ x: -6, y: 0, z: 0 });
  await game.tick(40);
  expect([hull.position.x, other.position.x]).toEqual([expect.closeTo(-3.4, 0.4), -5.5]);

  hull.remove();
  await game.tick(20);
  expect(item.position).toMatchObject({ dimension: 0, y: FLOOR });
});

test('blocks work aboard, lit from around; water that falls off vanishes, and crops do not grow', async () => {
  const { game, player } = await floor();
  const { world } = game;
  const deck = await launchBox(game, at(2, FLOOR + 2, 2), at(4, FLOOR + 2, 4));
  const { x1, y1, z1 } = deck.bounds;
  const on = (x, y, z) => at(x1 + x, y1 + y, z1 + z, 1);
  const put = (cell, path) => world.setBlock(cell, world.content.block(`game:${path}`));
  put(on(1, 1, 0), 'water-still-7');
  put(on(1, 1, -1), 'glass-plain');
  put(on(2, 1, 0), 'glass-plain');
  put(on(1, 1, 1), 'glass-plain');
  put(on(2, 1, 2), 'farmland-moist-medium');
  put(on(2, 2, 2), 'crop-turnip-1');
  await game.tick(40);
  expect([on(0, 1, 0), on(-1, 1, 0), on(-1, 0, 0)].map((cell) => world.liquidAt(cell).id !== 0)).toEqual([
    true,
    false,
    false,
  ]);
  expect(world.liquidAt(at(1, FLOOR, 2)).id).toBe(0);
  await game.run('/time add 6');
  await game.tick(40);
  expect(world.blockAt(on(2, 2, 2)).code).toBe('game:crop-turnip-1');

  world.playSound('game:block/door', on(1.5, 1, 1.5));
  await game.tick();
  expect(player.effects.at(-1).position).toEqual(at(3.5, FLOOR + 3, 3.5));
  await game.run(`/fill -16 ${FLOOR + 8} -16 16 ${FLOOR + 8} 16 rock-granite`);
  await game.run(`/setblock 3 ${FLOOR} 0 torch-basic-lit-up`);
  expect(world.lightAt(on(1, 3, 0))).toEqual(world.lightAt(at(3, FLOOR + 5, 2)));
  put(on(2, 1, 0), 'lantern-copper-up');
  expect(world.lightAt(on(2, 2, 0)).block).toBeGreaterThan(world.lightAt(at(4, FLOOR + 4, 2)).block + 3);
});

test('a structure follows the creature that it is tied to, and those away are put ashore with it', async () => {
  const { game } = await floor();
  const guest = await game.join({ name: 'Birch' });
  const howdah = await launchBox(game, at(3, FLOOR + 2, 3), at(3, FLOOR + 2, 3));
  const carrier = game.world.spawnCreature('game:sheep-female', at(3.5, FLOOR, 3.5));
  howdah.tieTo(carrier);
  for (let tick = 0; tick < 10; tick++) {
    carrier.setVelocity({ x: -8, y: 0, z: 0 });
    await game.tick();
  }
  expect([carrier.position.x < 3, howdah.position.x]).toEqual([true, expect.closeTo(carrier.position.x, 0)]);
  carrier.remove();

  howdah.moveTo({ x: 3.5, y: FLOOR + 2, z: 3.5 }, { yaw: 0 });
  await untilSeen(game, howdah, guest);
  await guest.goTo(3.5, FLOOR + 3, 3.5);
  await game.tick(3);
  expect(eyeOf(guest.motion).dimension).toBe(1);
  guest.connection.close();
  game.players.pop();
  await game.waitFor(() => game.server.players.sessions().length === 1);
  howdah.moveTo({ x: -4.5, y: FLOOR, z: 3.5 });
  howdah.setDown();
  const back = await game.join({ name: 'Birch' });
  expect(back.motion).toMatchObject({ dimension: 0, x: expect.closeTo(-4.5, 5), y: FLOOR + 1 });
});

test('/we testlaunch sends a selection on a round, and /we land ends it', async () => {
  const { game } = await floor();
  await game.run(`/fill 3 ${FLOOR} 3 4 ${FLOOR} 4 planks-oak-ud`);
  for (const command of [`/we start 3 ${FLOOR} 3`, `/we end 5 ${FLOOR + 1} 5`]) await game.run(command);
  expect(await game.run('/we testlaunch')).toContain('4 blocks');
  await game.tick(90);
  const [{ position, angles }] = game.world.structures();
  expect([position.y, position.z > 5, ...Object.values(angles).map(Boolean)]).toEqual([
    expect.closeTo(FLOOR + 3, 0),
    true,
    true,
    true,
    true,
  ]);
  await game.run('/we land');
  expect(game.world.structures()).toEqual([]);
});
