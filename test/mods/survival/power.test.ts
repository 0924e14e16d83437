import { expect, test } from 'vitest';
import { withTemperature } from '../../../mods/survival/heat.ts';
import { turnsAt } from '../../../mods/survival/power/drive.ts';
import { speedOf } from '../../../mods/survival/power/network.ts';
import { windAt } from '../../../mods/survival/power/wind.ts';
import { hintsAt, lookOf } from '../../../shared/rules/stack-rules.ts';
import { clickWith, skipSeconds } from '../../support/crafts/fire.ts';
import { beginOnAnvil } from '../../support/crafts/workpieces.ts';
import { sharedFloor } from '../../support/shared-floor.ts';
import { FLOOR } from '../../support/test-game.ts';
import { IS_THOROUGH } from '../../support/thorough.ts';

const onFloor = sharedFloor();
const at = (x, up, z) => ({ x, y: FLOOR + up, z, dimension: 0 });
const middle = ({ x, y, z }) => [x + 0.5, y + 0.5, z + 0.5];
const item = (path, count = 1) => ({ kind: 'item', code: `game:${path}`, count });
const place = (game, { x, y, z }, path) => game.run(`/setblock ${x} ${y} ${z} ${path}`);
const give = (game, stack) => game.server.players.sessions()[0].player.api.give(stack);
const driveAt = (game, position) => game.world.dataAt(position).drive;
const [ROTOR, GEARS, SHAFT, FOOT] = [at(2, 4, -1), at(2, 4, 1), at(2, 2, 1), at(2, 1, 1)];

/** As a player's client has it. */
function partsAt({ client: { world } }, position) {
  return lookOf(world, world.reader.blockAt(position), world.reader.dataAt(position))?.parts;
}

/** A mill in a storm, whose shaft comes down to `FOOT`. */
async function withMill() {
  const { game, player } = await onFloor();
  game.world.setWeather({ storm: 1, precipitation: 0, minTemperature: 15, maxTemperature: 15 });
  await place(game, ROTOR, 'windmillrotor-south');
  await place(game, at(2, 4, 0), 'woodenaxle-ns');
  await place(game, GEARS, 'angledgears-s');
  for (const up of [2, 3]) await place(game, at(2, up, 1), 'woodenaxle-ud');
  game.world.setData(ROTOR, { sailLength: 2 });
  await game.tick(4);
  return { game, player };
}

test('the speed is where the torque of the rotors meets the load', () => {
  const rotor = { torque: 4, freeSpeed: 0.4 };
  expect([0, 1, 3, 4, 9].map((load) => Math.round(60 * speedOf([rotor], load)))).toEqual([24, 18, 6, 0, 0]);
  expect(speedOf([rotor, rotor], 4)).toBeCloseTo(0.2);
  expect(speedOf([], 0)).toBe(0);
});

test('a rotor takes sails while it has room, turns in the open, and gives them back', async () => {
  const { game, player } = await onFloor();
  const [axle, rotor] = [at(0, 2, 3), at(0, 2, 2)];
  await place(game, axle, 'woodenaxle-ns');
  give(game, { kind: 'block', code: 'game:windmillrotor-north', count: 1 });
  give(game, item('sail', 13));
  await game.tick(2);
  await clickWith(player, 'windmillrotor-north', [0.5, FLOOR + 2.5, 3]);
  expect([player.blockAt(0, FLOOR + 2, 2), driveAt(game, axle).speed]).toEqual([
    'game:windmillrotor-south',
    0,
  ]);
  expect(partsAt(player, axle)).toBeUndefined();

  await clickWith(player, 'sail', middle(rotor), { times: 3 });
  expect([game.world.dataAt(rotor).sailLength, player.count('sail')]).toEqual([2, 5]);
  expect(hintsAt(player.client.world, rotor, item('sail', 5))).toMatchObject([
    { text: 'game:windmill-noroom' },
  ]);
  expect(partsAt(player, axle)[0].speed).toBeGreaterThan(0);

  await place(game, at(2, 3, 2), 'rock-granite');
  await skipSeconds(game, 5);
  await game.tick(100);
  expect(driveAt(game, axle).speed).toBe(0);

  const open = windAt(game.world, rotor);
  await game.run(`/fill -8 ${FLOOR + 5} -8 8 ${FLOOR + 5} 1 rock-granite`);
  expect(windAt(game.world, rotor)).toBeLessThan(open * 0.7);
  await game.run(`/fill -8 ${FLOOR + 5} -8 8 ${FLOOR + 5} 10 rock-granite`);
  expect(windAt(game.world, rotor)).toBe(0);

  game.world.breakBlock(rotor);
  expect(game.looseItems()).toEqual({ 'game:sail': 8, 'game:windmillrotor-north': 1 });
});

test('all that is joined has one speed, which a load lowers without a jerk, and a cut ends', async () => {
  const { game, player } = await withMill();
  const free = driveAt(game, SHAFT);
  expect([free.speed > 0, driveAt(game, ROTOR).speed]).toEqual([true, free.speed]);
  const [north, down] = partsAt(player, GEARS);
  expect(north.speed).toBe(-down.speed);
  // The wheel on the north face is one piece with the axle there.
  expect(north.speed).toBe(partsAt(player, at(2, 4, 0))[0].speed);

  await place(game, at(3, 2, 1), 'woodenaxle-we');
  await place(game, FOOT, 'quern-granite');
  await game.tick(2);
  const loaded = driveAt(game, SHAFT);
  expect([loaded.speed < free.speed, driveAt(game, FOOT).speed, driveAt(game, at(3, 2, 1)).speed]).toEqual([
    true,
    loaded.speed,
    0,
  ]);
  const jerk = turnsAt(loaded, game.world.days) - turnsAt(free, game.world.days);
  expect(jerk - Math.round(jerk)).toBeCloseTo(0, 1);
  // The stone turns with the upright shaft that it hangs on.
  expect(partsAt(player, FOOT)[0].speed).toBe(partsAt(player, SHAFT)[0].speed);

  await place(game, at(2, 3, 1), 'air');
  await game.tick(3);
  expect([driveAt(game, FOOT).speed, driveAt(game, ROTOR).speed > loaded.speed]).toEqual([0, true]);
});

test('a trip hammer beats a hot bloom into an ingot, and leaves cold metal alone', async () => {
  const { game, player } = await withMill();
  const [base, anvil] = [at(1, 0, 1), at(1, 0, 2)];
  await place(game, FOOT, 'woodenaxle-ud');
  await place(game, at(2, 0, 1), 'angledgears-s');
  await place(game, base, 'helvehammerbase-south');
  await place(game, anvil, 'anvil-tinbronze');
  await player.goTo(-1.5, FLOOR, 2.5);
  for (const path of ['hammer-copper', 'helvehammer-tinbronze']) give(game, item(path));
  const layBloom = async () => {
    give(game, withTemperature(item('ironbloom'), 1100, game.world.days));
    await game.tick();
    await beginOnAnvil(player, 'ingot-iron', anvil);
    return game.world.dataAt(anvil).workpiece.voxels;
  };

  const lump = await layBloom();
  await skipSeconds(game, 600);
  expect(game.world.dataAt(anvil).workpiece.voxels).toBe(lump);
  await clickWith(player, 'helvehammer-tinbronze', middle(base));
  await skipSeconds(game, 10);
  expect([game.world.dataAt(anvil).workpiece.voxels, partsAt(player, base)[1].swing.length]).toEqual([
    lump,
    1,
  ]);

  game.world.setData(anvil, {});
  await layBloom();
  await game.tick(40);
  expect(game.world.dataAt(anvil).workpiece.voxels).not.toBe(lump);
  expect(partsAt(player, base)[1].swing.length).toBeGreaterThan(1);
  await skipSeconds(game, 600);
  expect([game.world.dataAt(anvil), game.looseItems()]).toEqual([{}, { 'game:ingot-iron': 1 }]);
  game.world.breakBlock(base);
  expect(game.looseItems()['game:helvehammer-tinbronze']).toBe(1);
});

test('a driven quern grinds what is poured in, is fed and emptied by hoppers, and catches up after an absence', async () => {
  const { game, player } = await withMill();
  const [quern, feeder, below] = [at(1, 1, 1), at(1, 2, 1), at(1, 0, 1)];
  await place(game, FOOT, 'angledgears-s');
  await place(game, quern, 'quern-granite');
  give(game, item('grain-spelt', 6));
  await game.tick(3);
  await clickWith(player, 'grain-spelt', middle(quern));
  expect([player.count('grain-spelt'), game.world.slotsAt(quern)[0].count]).toEqual([0, 6]);
  await game.tick(Math.ceil(20 / driveAt(game, quern).speed));
  expect(game.world.slotsAt(quern)).toMatchObject([{ count: 2 }, item('flour-spelt', 4)]);

  for (const position of [feeder, below]) await place(game, position, 'hopper');
  game.world.setSlots(feeder, [item('stick'), item('grain-spelt', 2), null, null]);
  await game.tick(200);
  expect(
    [feeder, quern, below].map((position) => game.world.slotsAt(position).filter(Boolean)),
  ).toMatchObject([[item('stick')], [], [item('flour-spelt', 8)]]);
  expect(game.world.dataAt(quern).turnBegan).toBeUndefined();

  await place(game, below, 'air');
  game.world.setSlots(quern, [item('grain-spelt', 50), null]);
  await game.tick(3);
  await game.passHoursUnloaded(2, quern);
  const second = await game.join({ name: 'Birch' });
  await game.tick(5);
  expect(game.world.slotsAt(quern)).toMatchObject([null, item('flour-spelt', 50)]);
  expect(partsAt(second, quern)[0].speed).not.toBe(0);
});

test.runIf(IS_THOROUGH)(
  'a shaft that is cut while its far end is not loaded stops once that is',
  async () => {
    const { game } = await withMill();
    const [near, far] = [at(4, 1, 1), at(200, 1, 1)];
    await place(game, FOOT, 'angledgears-s');
    await game.world.withArea(at(-32, 0, -32), at(240, 0, 32), () => {});
    await game.run(`/fill 3 ${far.y} 1 ${far.x} ${far.y} 1 woodenaxle-we`);
    await game.tick(3);
    const { speed } = driveAt(game, far);
    expect(speed).toBeGreaterThan(0);

    await game.restart();
    await game.joinOnFloor();
    await place(game, at(3, 1, 1), 'air');
    await game.tick(3);
    expect([game.world.isLoaded(far), driveAt(game, near).speed]).toEqual([false, speed]);
    const speeds = await game.world.withArea(near, far, () =>
      [near, far].map((end) => driveAt(game, end).speed),
    );
    expect(speeds).toEqual([0, 0]);
  },
);
