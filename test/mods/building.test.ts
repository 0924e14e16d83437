import { expect, test } from 'vitest';
import { describeStack, lookOf } from '../../shared/rules/stack-rules.ts';
import { sharedFloor } from '../support/shared-floor.ts';
import { FLOOR } from '../support/test-game.ts';
import { dataDirWithBlocks } from '../support/test-mod.ts';

const at = (x, up, z) => ({ x, y: FLOOR + up, z, dimension: 0 });

const onFloor = sharedFloor((atEnd) => ({ dataDir: dataDirWithBlocks(OWN_BLOCKS, atEnd) }));

async function holding(give) {
  const { game, player } = await onFloor();
  await player.say(`/give ${give}`);
  return { game, player };
}

async function sneakAndUse(player, ...point) {
  player.local.controls.set('sneak', true, 0);
  await player.use(...point);
  player.local.controls.set('sneak', false, 0);
  await player.game.tick();
}

test('a door stops a player until it is opened, stays open after a restart, and comes down whole', async () => {
  const { game, player } = await holding('door-solid-oak');
  await player.use(0.5, FLOOR, -1.5);
  expect(await game.blockAt(0, FLOOR + 1, -2)).toBe('multiblock-monolithic-0-p1-0');
  await player.hold(['forward'], 20);
  expect(player.motion.z).toBeCloseTo(-0.7);

  await player.use(0.5, FLOOR + 1.5, -1);
  await game.restart();
  const back = await game.join();
  const { world } = back.client;
  expect(world.boxesAt(at(0, 0, -2), 'collisionBoxes')).toEqual([
    { x1: 0, y1: 0, z1: 0, x2: 0.125, y2: 2, z2: 1 },
  ]);
  expect(lookOf(world, world.blockAt(at(0, 0, -2)), world.reader.dataAt(at(0, 0, -2)))).toMatchObject({
    animation: 'opened',
  });
  await back.hold(['forward'], 12);
  expect(back.motion.z).toBeLessThan(-2.3);

  await game.tick(10);
  back.lookAt(0.06, FLOOR + 1.5, -1.5);
  await back.hold(['attack'], 200);
  await back.goTo(0.5, FLOOR, -1.5);
  await game.tick(20);
  expect([await game.blockAt(0, FLOOR, -2), await game.blockAt(0, FLOOR + 1, -2)]).toEqual(['air', 'air']);
  expect(back.count('door-solid-oak')).toBe(1);
});

test('a door to the right of another is mirrored, and the two open together', async () => {
  const { game, player } = await holding('door-solid-oak 2');
  await player.use(0.5, FLOOR, -2.5);
  await player.use(1.5, FLOOR, -2.5);
  await player.use(0.5, FLOOR + 0.5, -2);
  expect([0, 1].map((x) => game.world.dataAt(at(x, 0, -3)))).toMatchObject([
    { mirrored: false, opened: true },
    { mirrored: true, opened: true },
  ]);
  expect(game.world.boxesAt(at(1, 0, -3), 'collisionBoxes')).toMatchObject([{ x1: 0.875, x2: 1 }]);
});

test('a trapdoor lies flat until it is opened', async () => {
  const { game, player } = await holding('trapdoor-solid-oak');
  const height = () => game.world.boxesAt(at(0, 0, 2), 'collisionBoxes').map(({ y1, y2 }) => y2 - y1)[0];
  await player.use(0.5, FLOOR, 2.9);
  expect(height()).toBeLessThan(0.3);
  const [{ y2: top }] = game.world.boxesAt(at(0, 0, 2), 'selectionBoxes');
  await player.use(0.5, FLOOR + top, 2.5);
  expect(height()).toBe(1);
});

test('a fence joins the fences to its west and north, and cannot be jumped', async () => {
  const { game, player } = await holding('woodenfence-oak-ew-free 3');
  await player.use(0.5, FLOOR, 3.5);
  await player.use(1.5, FLOOR, 3.5);
  await player.use(1.5, FLOOR, 2.5);
  expect([await game.blockAt(1, FLOOR, 3), await game.blockAt(0, FLOOR, 3)]).toEqual([
    'woodenfence-oak-nw-free',
    'woodenfence-oak-e-free',
  ]);
  player.local.controls.look(0, 0);
  await player.hold(['forward', 'jump'], 60);
  expect(player.motion.z).toBeLessThan(3.3);
});

test('crafting a slab from itself cycles its placement mode, which its tooltip shows', async () => {
  const { game, player } = await holding('plankslab-oak-down-free');
  const modes = [];
  for (let round = 0; round < 4; round++) {
    modes.push(describeStack(player.client.world, player.slots.hotbar[0])[0]);
    player.act('swapWithHotbar', 'grid', 0, { hotbarIndex: 0 });
    player.act('swapWithHotbar', 'output', 0, { hotbarIndex: 0 });
    await game.tick();
  }
  expect(modes).toEqual(['auto', 'horizontal', 'vertical', 'auto'].map((mode) => `game:placemode-${mode}`));
  expect(player.count('plankslab-oak-down-free')).toBe(1);
});

test('a wrench takes stairs through all their turns', async () => {
  const { game, player } = await holding('wrench-copper');
  await game.run(`/setblock 0 ${FLOOR + 1} 2 plankstairs-oak-up-north-free`);
  const seen = new Set();
  for (let turn = 0; turn < 8; turn++) {
    await player.use(0.52, FLOOR + 1.52, 2.5);
    seen.add(await game.blockAt(0, FLOOR + 1, 2));
  }
  expect([seen.size, await game.blockAt(0, FLOOR + 1, 2)]).toEqual([8, 'plankstairs-oak-up-north-free']);
});

test('a click on a ladder lengthens it, and it all comes down without its wall', async () => {
  const { game, player } = await holding('ladder-wood-north 3');
  await game.run(`/setblock 0 ${FLOOR + 1} 3 planks-oak-ud`);
  for (let rung = 0; rung < 3; rung++) await player.use(0.5, FLOOR + 1.8, 3);
  expect(await game.blockAt(0, FLOOR + 3, 2)).toBe('ladder-wood-south');
  await game.run(`/setblock 0 ${FLOOR + 1} 3 air`);
  await game.tick(2);
  expect(game.looseItems()).toEqual({ 'game:ladder-wood-north': 3 });
});

test('things laid on the ground are seen by others, saved, and taken up again', async () => {
  const { game, player } = await holding('firewood 5');
  for (let piece = 0; piece < 3; piece++) await sneakAndUse(player, 0.5, FLOOR + 0.01, 2.5);
  const laid = 5 - player.count('firewood');
  expect(laid).toBeGreaterThanOrEqual(3);

  await game.restart();
  const back = await game.join();
  const { world } = (await game.join({ name: 'Birch' })).client;
  await game.players[1].goTo(6.5, FLOOR, 6.5);
  const look = lookOf(world, world.blockAt(at(0, 0, 2)), world.reader.dataAt(at(0, 0, 2)));
  expect(look.stacks[0].stack).toMatchObject({ code: 'game:firewood', count: laid });
  while ((await game.blockAt(0, FLOOR, 2)) !== 'air') await back.use(0.5, FLOOR + 0.03, 2.5);
  expect([back.count('firewood'), game.looseItems()]).toEqual([5, {}]);
});

const OWN_BLOCKS = {
  paper: {
    drawtype: 'surfacelayer',
    resistance: 0.2,
    behaviors: [{ name: 'Decor', properties: { sides: ['north'], removable: true } }],
  },
  bush: {
    variantgroups: [{ code: 'state', states: ['ripe', 'empty'] }],
    behaviorsByType: {
      '*-ripe': [
        {
          name: 'Harvestable',
          properties: {
            harvestTime: 0.5,
            harvestedStack: { type: 'item', code: 'game:bone', quantity: { avg: 2 } },
            harvestedBlockCode: 'bush-empty',
          },
        },
      ],
    },
  },
  lever: {
    variantgroups: [
      { code: 'state', states: ['on', 'off'] },
      { code: 'kind', states: ['big'] },
    ],
    behaviors: [{ name: 'ExchangeOnInteract', properties: { exchangeStates: ['*-on-*', '*-off-*'] } }],
  },
  table: {
    behaviors: [
      { name: 'Multiblock', properties: { sizex: 3, sizey: 1, sizez: 1, cposition: { x: 1, y: 0, z: 0 } } },
    ],
    resistance: 0.1,
  },
  crystal: { behaviors: [{ name: 'BreakIfFloating' }], drops: [] },
  box: {
    class: 'BlockGenericTypedContainer',
    entityClass: 'GenericTypedContainer',
    behaviors: [{ name: 'Container' }],
    attributes: { defaultType: 'small', quantitySlots: { small: 4, large: 12 } },
  },
  wheat: {
    class: 'BlockCrop',
    variantgroups: [{ code: 'stage', states: ['1', '2'] }],
    cropProps: { growthStages: 2, totalGrowthDays: 0.01 },
  },
};

test('decor goes on the faces that it lists, is saved, and comes off before its wall', async () => {
  const { game, player } = await holding('m:paper 2');
  await game.run(`/setblock 0 ${FLOOR + 1} 2 rock-granite`);
  await player.use(2.5, FLOOR, 0.5);
  await player.use(0.5, FLOOR + 1.5, 2);
  expect(player.slots.hotbar[0].count).toBe(1);

  await game.restart();
  const back = await game.join();
  expect(back.client.world.decorAt(at(0, 1, 2), 'north').code).toBe('m:paper');
  await back.hold(['attack'], 6);
  expect(back.client.world.decorAt(at(0, 1, 2), 'north')).toBeUndefined();
  expect([await game.blockAt(0, FLOOR + 1, 2), game.looseItems()]).toEqual([
    'rock-granite',
    { 'm:paper': 1 },
  ]);
});

test('harvesting takes its time, and a lever goes round its states', async () => {
  const { game, player } = await holding('stick');
  await game.run(`/setblock 0 ${FLOOR + 1} 2 m:bush-ripe`);
  await game.tick();
  await player.hold(['use'], 8);
  await game.tick();
  expect(player.count('bone')).toBe(0);
  await player.hold(['use'], 11);
  expect([player.count('bone'), await game.blockAt(0, FLOOR + 1, 2)]).toEqual([2, 'm:bush-empty']);

  await game.run(`/setblock 0 ${FLOOR + 1} 2 m:lever-on-big`);
  for (const state of ['off', 'on']) {
    await player.use(0.5, FLOOR + 1.5, 2);
    expect(await game.blockAt(0, FLOOR + 1, 2)).toBe(`m:lever-${state}-big`);
  }
});

test('a large block needs all its cells, and goes when any is mined', async () => {
  const { game, player } = await holding('m:table');
  await game.run(`/setblock 1 ${FLOOR} 3 rock-granite`);
  await player.use(0.5, FLOOR, 3.5);
  expect(await game.blockAt(0, FLOOR, 3)).toBe('air');
  await player.use(0.5, FLOOR, 2.5);
  expect(await game.blockAt(-1, FLOOR, 2)).toBe('multiblock-monolithic-n1-0-0');
  await player.mine(-1, FLOOR, 2);
  expect([await game.blockAt(0, FLOOR, 2), await game.blockAt(1, FLOOR, 2), game.looseItems()]).toEqual([
    'air',
    'air',
    { 'm:table': 1 },
  ]);
});

test('a typed container takes its slots from its stack, and drops as that type', async () => {
  const { game, player } = await holding('stick');
  const large = { kind: 'block', code: 'm:box', count: 1, attributes: { type: 'large' } };
  game.server.players.sessions()[0].player.api.setHeldStack(large);
  await player.use(0.5, FLOOR, 2.5);
  await player.use(0.5, FLOOR + 0.5, 2);
  expect([player.slots.container.length, game.world.dropsAt(at(0, 0, 2))]).toEqual([12, [large]]);
});

test('what is left floating comes loose, a wild crop ripens, and wood floats where stone sinks', async () => {
  const { game } = await holding('stick');
  await game.run(`/fill 5 ${FLOOR} -5 5 ${FLOOR + 1} -5 m:crystal`);
  await game.run(`/setblock 5 ${FLOOR} -5 air`);
  await game.run(`/fill -8 ${FLOOR - 1} 2 -1 ${FLOOR - 1} 8 soil-medium-none`);
  await game.run(`/fill -8 ${FLOOR} 2 -1 ${FLOOR} 8 m:wheat-1`);
  await game.run(`/fill 4 ${FLOOR} 4 6 ${FLOOR + 3} 6 glass-plain`);
  await game.run(`/fill 5 ${FLOOR} 5 5 ${FLOOR + 3} 5 water-still-7`);
  for (const code of ['log-placed-oak-ud', 'rock-granite'])
    await game.run(`/summon ${code} 5.5 ${FLOOR + 1} 5.5`);
  const cells = Array.from({ length: 56 }, (_, index) => at(-8 + (index % 8), 0, 2 + Math.floor(index / 8)));
  await game.tick(60);
  while (!cells.some((cell) => game.world.blockAt(cell).code === 'm:wheat-2')) await game.tick();

  expect(game.looseItems()['m:crystal']).toBe(1);
  const heights = game.world
    .entitiesNear(at(5.5, 2, 5.5), 3)
    .map(({ stack, position }) => [stack.code, Math.floor(position.y - FLOOR)]);
  expect(Object.fromEntries(heights)).toEqual({ 'game:log-placed-oak-ud': 3, 'game:rock-granite': 0 });
});
