import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INSTALL_DIR } from '../../../main/install-paths.ts';
import { RIPE, advanced } from '../../../mods/survival/farming/growth.ts';
import { chanceAt } from '../../../shared/rules/hash.ts';
import { describePlaced, hintsAt } from '../../../shared/rules/stack-rules.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';
import { IS_THOROUGH } from '../../support/thorough.ts';

const CORPUS = process.env.WILDSTEAD_CORPUS ?? join(INSTALL_DIR, '..', 'shared', 'corpus');
const WILDCRAFT = join(CORPUS, 'wildcraft');
const hasWildcraft = IS_THOROUGH && existsSync(WILDCRAFT);
if (IS_THOROUGH && !hasWildcraft)
  console.warn(`Wildcraft's seeds are not sown: there is no folder ${WILDCRAFT}.`);

const MILD = { precipitation: 0, minTemperature: 15, maxTemperature: 20 };
const MOD = {
  'mods/m/modinfo.json': { type: 'content', name: 'M', version: '1.0.0' },
  'mods/m/assets/m/itemtypes/pips.json': {
    code: 'pips-melon',
    class: 'ItemPlantableSeed',
    texture: { base: 'game:item/icon/seeds-flax' },
  },
  'mods/m/assets/m/blocktypes/melon.json': {
    code: 'crop-melon',
    class: 'BlockCrop',
    variantgroups: [{ code: 'stage', states: ['1', '2'] }],
    texture: { base: 'game:block/soil/peat' },
    collisionbox: null,
    lightAbsorption: 0,
    sideopaque: { all: false },
    cropProps: { requiredNutrient: 'Q', growthStages: 2, totalGrowthMonths: 0.1 },
  },
};

const soil = (x, z) => ({ x, y: FLOOR - 1, z, dimension: 0 });
const plotOf = (game, x, z) => game.world.dataAt(soil(x, z));
const plantOn = (game, x, z) => game.world.blockAt({ ...soil(x, z), y: FLOOR }).code.replace('game:', '');
const hourIn = (game) => Math.floor(game.world.days * 24);

/** Fields take up to 17 ticks to catch up, and those by the origin 2. */
async function skipTo(game, hour, ticks = 18) {
  game.server.world.state.days = (hour + 0.01) / 24;
  await game.tick(ticks);
}

test('a crop uses up its nutrient, and ripens in the same hour whether or not its chunk stayed loaded', async () => {
  const START = 24;
  const SPELLS = { 0: 'clear', 10: 'snow', 18: 'rain', 22: 'auto' };
  const CROPS = ['turnip', 'pumpkin', 'rice'];
  const stateOf = (game) => ({
    plots: CROPS.map((_, index) => plotOf(game, 2 * index, 2)),
    plants: [...game.world.readBlocks(soil(0, 1), { ...soil(5, 3), y: FLOOR })].map(
      (id) => /:(crop|pumpkin|deadcrop|farmland).*/.exec(game.world.content.blocks[id].code)?.[0],
    ),
  });
  const sow = async (game) => {
    await skipTo(game, START, 0);
    await game.run(`/fill -8 ${FLOOR - 1} -8 8 ${FLOOR - 1} 8 rock-granite`);
    for (const [index, crop] of CROPS.entries()) {
      await game.run(`/setblock ${2 * index} ${FLOOR - 1} 2 farmland-dry-medium`);
      await game.run(`/setblock ${2 * index} ${FLOOR} 2 crop-${crop}-1`);
    }
    await game.tick(3);
  };

  const watched = await startTestGame();
  await watched.joinOnFloor();
  await sow(watched);
  const seen = [];
  for (let hours = 0; plantOn(watched, 0, 2) !== 'crop-turnip-5'; hours++) {
    expect(hours).toBeLessThan(600);
    await skipTo(watched, START + hours, 2);
    if (SPELLS[hours]) await watched.run(`/weather ${SPELLS[hours]}`);
    seen.push(stateOf(watched));
  }
  const ripeAfter = seen.length - 1;
  const turnipAt = (hours) => seen[hours].plots[0];
  expect(turnipAt(10).growth).toBeGreaterThan(0);
  expect(turnipAt(18).growth, 'snow stops it').toBe(turnipAt(10).growth);
  expect(turnipAt(22).soakedAt, 'rain waters it').toBe(START + 22);
  expect(turnipAt(ripeAfter).nutrients).toEqual({ N: 3000, P: 5500, K: 5500 });

  const left = await startTestGame();
  await sow(left);
  await left.restart();
  for (const [hours, kind] of Object.entries(SPELLS)) {
    await skipTo(left, START + Number(hours), 1);
    await left.run(`/weather ${kind}`);
  }
  await left.restart();
  await skipTo(left, START + ripeAfter - 1, 1);
  expect(left.world.isLoaded(soil(0, 2))).toBe(false);
  left.server.world.state.spawn = { x: 0, y: FLOOR, z: 0 };
  await left.join();
  await left.tick(3);
  expect(plantOn(left, 0, 2)).toBe('crop-turnip-4');
  expect(stateOf(left)).toEqual(seen[ripeAfter - 1]);
  await skipTo(left, START + ripeAfter, 2);
  expect(plantOn(left, 0, 2)).toBe('crop-turnip-5');
  expect(stateOf(left)).toEqual(seen[ripeAfter]);
});

test('however time is cut up, a plot ends the same, and decades cost no more than the life of a crop', () => {
  const ends = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const draw = (purpose) => chanceAt(seed, purpose, -1);
    let asked = 0;
    const weatherIn = (hour) => {
      asked++;
      const temperature = 30 * draw(0) - 5 + 14 * Math.sin(hour / 40 + seed);
      return { temperature, isRaining: chanceAt(seed, hour, 1) < 0.02 };
    };
    const crop = {
      nutrient: 'K',
      consumption: 35,
      stages: 5,
      days: 3,
      coldDamageBelow: -5,
      heatDamageAbove: 40,
    };
    const sown = {
      hour: 0,
      site: {
        richness: 4000,
        seepage: draw(1) < 0.5 ? 0 : 0.5,
        light: draw(2) < 0.2 ? 0 : 1,
        roof: draw(3) < 0.2 ? 'glass' : 'none',
        weed: { code: 'game:weed', hours: 50 },
      },
      nutrients: { N: 500, P: 9000, K: 4000 },
      soakedAt: -48,
      state: draw(4) < 0.3 ? 'bare' : 'sown',
      since: 0,
      growth: 0,
      harm: 0,
    };
    let stepped = sown;
    while (stepped.hour < 1100) {
      const until = stepped.hour + 1 + Math.floor(90 * chanceAt(seed, stepped.hour, 2) ** 3);
      stepped = advanced(stepped, crop, until, weatherIn);
      expect(stepped, `seed ${seed}`).toEqual(advanced(sown, crop, until, weatherIn));
    }
    ends.add(stepped.growth === RIPE ? 'ripe' : stepped.state);

    asked = 0;
    advanced(sown, crop, 30 * 36 * 24, weatherIn);
    expect(asked).toBeLessThanOrEqual(43 * 24);
  }
  expect([...ends].sort()).toEqual(['dead', 'ripe', 'weedy']);
});

test('a field is tilled, sown, watered, fed, weeded and reaped, and tells what holds it back', async () => {
  const dataDir = dataDirWith(MOD);
  const modPaths = [join(dataDir, 'mods', 'm'), ...(hasWildcraft ? [WILDCRAFT] : [])];
  const game = await startTestGame({ dataDir, modPaths });
  const player = await game.joinOnFloor();
  const guest = await game.join({ name: 'Birch' });
  await guest.goTo(7.5, FLOOR, 7.5);
  const wait = (hours) => skipTo(game, hourIn(game) + hours);
  const set = (x, y, z, code) => game.run(`/setblock ${x} ${FLOOR + y} ${z} ${code}`);
  const told = (x, z) =>
    describePlaced(guest.client.world, soil(x, z)).map((line) => [line].flat()[0].slice(5));
  const give = async (code, attributes) => {
    const stack = game.world.content.block(code) ?? game.world.content.item(code);
    game.server.players
      .sessions()[0]
      .player.api.setHeldStack({ kind: stack.kind, code, count: 1, attributes });
    await game.tick();
  };
  const click = async (code, x, z, attributes) => {
    await give(code, attributes);
    await player.use(x + 0.5, FLOOR, z + 0.5);
  };
  game.world.setWeather(MILD);
  expect(game.logged.find((line) => line.includes('melon.json'))).toContain('"Q"');

  await game.run(`/fill -8 ${FLOOR - 2} -8 8 ${FLOOR - 1} 8 soil-low-none`);
  for (const x of [-2, -1, 0, 1, 2]) await click('game:hoe-flint', x, 2);
  await give('game:seeds-spelt');
  const hints = hintsAt(player.client.world, soil(0, 2), player.local.inventory.held);
  expect(hints.map(({ text }) => text)).toEqual(['game:hint-sow']);
  await click('game:seeds-spelt', 0, 2);
  expect([plantOn(game, 0, 2), player.count('seeds-spelt')]).toEqual(['crop-spelt-1', 0]);
  await click('m:pips-melon', 2, 2);
  if (hasWildcraft) await click('wildcraft:herbseeds-basil', -2, 2);
  expect(told(0, 2)).toContain('crop-limit-thirsty');

  // A litre waters the block that is clicked, and those around it.
  await click('game:woodbucket', 0, 2, {
    ucontents: [{ type: 'item', code: 'game:waterportion', quantity: 200 }],
  });
  expect(player.local.inventory.held.attributes.ucontents[0].quantity).toBe(100);
  expect([1, 2].map((x) => guest.blockAt(x, FLOOR - 1, 2))).toEqual([
    'game:farmland-moist-low',
    'game:farmland-dry-low',
  ]);
  expect(told(0, 2)).toEqual(['crop-growing-days', 'farmland-moisture', 'farmland-nutrients']);

  // Water reaches four blocks. A roof keeps rain off, stone keeps light off too, and glass warms.
  await set(-8, -1, -8, 'farmland-dry-low');
  await set(-8, 0, -8, 'crop-turnip-1');
  await set(-3, -1, -4, 'water-still-7');
  for (const x of [1, 2]) await set(x, -1, -4, 'farmland-dry-high');
  await set(1, 0, -4, 'crop-pumpkin-1');
  await set(-8, 2, -8, 'glass-plain');
  await game.run(`/fill 4 ${FLOOR} -8 6 ${FLOOR + 1} -6 rock-granite`);
  await set(5, -1, -7, 'farmland-dry-low');
  await set(5, 0, -7, 'crop-turnip-1');
  await wait(1);
  expect([1, 2].map((x) => guest.blockAt(x, FLOOR - 1, -4))).toEqual([
    'game:farmland-moist-high',
    'game:farmland-dry-high',
  ]);
  game.world.setWeather({ ...MILD, precipitation: 0.7 });
  await wait(48);
  expect(guest.blockAt(2, FLOOR - 1, -4)).toBe('game:farmland-moist-high');
  expect(told(-8, -8)).toEqual(expect.arrayContaining(['crop-limit-thirsty', 'farmland-glass']));
  expect(told(5, -7)).toEqual(expect.arrayContaining(['crop-stalled', 'crop-limit-dark']));
  expect(plantOn(game, 2, 2)).toBe('m:crop-melon-2');

  // Poor soil runs short, and fertiliser makes up for it.
  expect(told(0, 2)).toContain('crop-limit-hungry-n');
  const { N } = plotOf(game, 0, 2).nutrients;
  await click('game:compost', 0, 2);
  expect([plotOf(game, 0, 2).nutrients, player.count('compost')]).toEqual([
    { N: N + 3000, P: 5000, K: 5000 },
    0,
  ]);
  expect(told(0, 2)).not.toContain('crop-limit-hungry-n');

  await wait(100);
  if (hasWildcraft) expect(plantOn(game, -2, 2)).toBe('wildcraft:crop-basil-3');
  const vines = [
    [0, -4],
    [2, -4],
    [1, -3],
    [1, -5],
  ].filter(([x, z]) => /^pumpkinvine-ripe/.test(plantOn(game, x, z)));
  expect(vines.length).toBeGreaterThanOrEqual(2);
  const [[x, z]] = vines;
  expect(game.world.dropsAt({ ...soil(x, z), y: FLOOR })).toMatchObject([
    { code: 'game:vegetable-pumpkin', count: 2 },
  ]);

  // Weeds take bare soil, and must go before it is sown.
  expect(plantOn(game, 1, 2)).toMatch(/tallgrass|horsetail/);
  await click('game:seeds-rice', 1, 2);
  expect(player.count('seeds-rice')).toBe(1);
  await click('game:hoe-flint', 1, 2);
  await click('game:seeds-rice', 1, 2);
  expect(plantOn(game, 1, 2)).toBe('crop-rice-1');

  await player.mine(0, FLOOR - 0.4, 2, 200, FLOOR);
  await game.tick();
  expect(game.looseItems()['game:grain-spelt']).toBeGreaterThanOrEqual(5);
  expect(game.looseItems()['game:seeds-spelt']).toBeGreaterThanOrEqual(1);
  expect(told(0, 2)).toContain('farmland-resting');

  // Frost withers what is unripe, and gives its seed back. Meanwhile fallow soil recovers.
  game.world.setWeather({ precipitation: 0, maxTemperature: -10 });
  await wait(2);
  expect(told(1, 2)).toContain('crop-limit-frost');
  await wait(70);
  expect([plantOn(game, 1, 2), plantOn(game, 2, 2)]).toEqual(['deadcrop', 'm:crop-melon-2']);
  expect(game.world.dropsAt({ ...soil(1, 2), y: FLOOR })).toContainEqual(
    expect.objectContaining({ code: 'game:seeds-rice' }),
  );
  expect(plotOf(game, 0, 2).nutrients.N).toBe(4000);
});
