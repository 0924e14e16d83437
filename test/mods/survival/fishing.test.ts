import { expect, test } from 'vitest';
import { chanceOf, whatBites } from '../../../mods/survival/fishing/catching.ts';
import { haul } from '../../../mods/survival/fishing/trap.ts';
import { diceFrom } from '../../../mods/survival/queries/listing.ts';
import { FLOOR } from '../../support/test-game.ts';
import { cell, sharedRegions, shortly } from '../../support/trial-regions.ts';

const scene = sharedRegions();

async function casting() {
  const found = await scene();
  const { game, world, api, region } = found;
  await game.run('/time set summer');
  api.progress.setStat('experience:fishing', 0);
  const castIn = (id, more) => ({
    region: region(id),
    bobber: cell(0),
    fromShore: 1,
    player: api,
    random: () => 0.5,
    ...more,
  });
  return { ...found, castIn, bites: (id, more) => whatBites(world, castIn(id, more)) !== undefined };
}
const magic = { gear: { isMagicBait: true } };
const training = { gear: { isTrainingRod: true } };

test('each filter keeps a fish away until it is met', async () => {
  const { api, bites, game } = await casting();
  const met = {
    season: magic,
    area: { bobber: cell(5) },
    bobber: { bobber: cell(5) },
    stand: { playerPosition: cell(5) },
    far: { fromShore: 2 },
    near: { fromShore: 0 },
    magic,
    shy: magic,
    deep: { fromShore: 2 },
    beside: { bobber: cell(5) },
  };
  for (const [id, more] of Object.entries(met))
    expect([id, bites(id), bites(id, more)]).toEqual([id, false, true]);
  expect([
    bites('hard'),
    bites('hard', training),
    bites('trained', training),
    bites('bold'),
    bites('never'),
  ]).toEqual([true, false, true, true, false]);
  expect([bites('own'), bites('heir'), bites('loop'), game.logged.at(-1)]).toEqual([
    true,
    false,
    false,
    expect.stringContaining('leads back'),
  ]);

  expect([bites('beside', { bobber: cell(5, 0, 100) }), bites('skilled')]).toEqual([false, false]);
  const before = [bites('level'), bites('limit')];
  api.progress.setStat('experience:fishing', 40);
  api.progress.setStat('caught:game:bone', 1);
  expect([before, [bites('level'), bites('limit')]]).toEqual([
    [false, true],
    [true, false],
  ]);
  expect(bites('skilled')).toBe(true);
  api.progress.setStat('caught:game:bone', 0);
});

test('fish of one precedence are tried in a shuffled order', async () => {
  const { world, castIn } = await casting();
  const random = diceFrom(0.5);
  const caught = Array.from({ length: 20 }, () => whatBites(world, castIn('tied', { random })).fish.code);
  expect(new Set(caught)).toEqual(new Set(['game:bone', 'game:flint']));
});

test('every fish of the base game bites somewhere on an autumn night, and roasts', async () => {
  const { game, world, api, castIn } = await casting();
  const { content } = world;
  await game.run('/time set fall');
  await game.run('/time set midnight');
  api.progress.setStat('experience:fishing', 5000);
  const random = diceFrom(0.5);
  const caught = ['waterside', 'sunlands', 'frostlands', 'highlands'].flatMap((id) =>
    Array.from(
      { length: 100 },
      () => whatBites(world, castIn(id, { random, fromShore: 5 }))?.fish.code ?? [],
    ).flat(),
  );
  const species = content.items.filter(({ code }) => code.startsWith('game:freshfish-'));
  // Perch is Default's, which this file replaces.
  expect(species.map(({ code }) => code).filter((code) => !caught.includes(code))).toEqual([
    'game:freshfish-perch',
  ]);
  expect(species.map(({ combustibleProps }) => combustibleProps.smeltedStack.code)).toEqual(
    Array(10).fill('game:fish-cooked'),
  );
});

test('the chance is made up in the reference’s order', async () => {
  const { world, api, region, castIn, bites } = await casting();
  const bone = { kind: 'item', code: 'game:bone', count: 1 };
  const chance = (id, gear) => chanceOf(world, region(id).fish.at(-1), bone, castIn(id, { gear }));
  const baited = { baitFor: 'game:bone' };
  expect([chance('odds'), chance('odds', baited), chance('odds', { hasLure: true })]).toEqual(
    [0.4, 0.664, 0.6].map((value) => expect.closeTo(value)),
  );
  expect(chance('least')).toBeCloseTo(0.3);
  expect(Math.abs(chance('lucky') - 0.5)).toSatisfy((luck) => luck > 0 && luck <= 0.1);
  expect(chance('lucky', baited) - chance('lucky')).toBeCloseTo(1);
  api.progress.setStat('luck', 2);
  expect(chance('odds')).toBeCloseTo(0.5);

  const outcomes = Array.from({ length: 20 }, (_, caught) => {
    api.progress.setStat('fishCaught', caught);
    return [0, 0.99].map((roll) => bites('seeded', { random: () => roll })).join();
  });
  expect(new Set(outcomes)).toEqual(new Set(['true,true', 'false,false']));
});

test('a rod lands what is biting when it is struck, and nothing before; a boss gives half the time', async () => {
  const { game, player, api } = await casting();
  await game.run(`/fill -1 ${FLOOR - 2} 2 1 ${FLOOR - 2} 6 rock-granite`);
  await game.run(`/fill 0 ${FLOOR - 1} 3 0 ${FLOOR - 1} 5 water-still-7`);
  await player.say('/give fishingrod-wood');
  await player.say('/give bait 5');
  const click = () => player.use(0.5, FLOOR - 0.1, 4.5);
  const float = () => [3, 4, 5].map((z) => player.blockAt(0, FLOOR, z)).find((code) => code !== 'game:air');
  async function ticksUntil(state) {
    let ticks = 0;
    for (; ticks < 400 && float() !== `game:bobber-${state}`; ticks++) await game.tick();
    return ticks;
  }
  const ticksToStrike = [];
  async function fish() {
    api.progress.setStat('experience:fishing', 0);
    await click();
    await ticksUntil('dipped');
    ticksToStrike.push(await ticksUntil('still'));
    await ticksUntil('dipped');
    await click();
    return player.chat.at(-1);
  }
  await click();
  expect(float()).toBe('game:bobber-still');
  await click();
  expect([float(), player.count('bone'), player.count('bait')]).toEqual([undefined, 0, 5]);
  expect([await fish(), await fish()]).toEqual([
    expect.stringContaining('Ash has landed a legend'),
    expect.stringContaining('Millpond'),
  ]);
  expect([
    player.count('bone'),
    player.count('flint'),
    player.count('bait'),
    api.progress.hasFlag('hooked'),
  ]).toEqual([1, 1, 3, true]);
  const [boss, common] = ticksToStrike;
  expect(boss / common).toBeCloseTo(0.5, 1);
});

test('a trap catches its area’s kinds, or junk if it has no bait', async () => {
  const { world, api } = await casting();
  const only = (path) => [
    { kind: 'item', code: `game:${path}`, quantity: { avg: 1, var: 0, offset: 0, dist: 'uniform' } },
  ];
  const caught = (x, hadBait, roll) =>
    shortly(
      haul(
        { world, position: cell(x), properties: { catch: only('bone'), junk: only('stick') } },
        api,
        hadBait,
        () => roll,
      ),
    )[0];
  expect([
    caught(-5, false, 0.4),
    caught(-5, true, 0.4),
    caught(-5, false, 0.6),
    caught(-2, false, 0.19),
    caught(-2, false, 0.21),
  ]).toEqual(['1 stick', '1 m:hard', '1 m:hard', '1 stick', '1 bone']);
});
