import { expect, onTestFinished, test } from 'vitest';
import {
  buildFirepit,
  cast,
  fireClay,
  heatInForge,
  makeCharcoal,
  melt,
  setDown,
  smeltBloom,
} from '../../support/crafts/fire.ts';
import { dig, findClearing, gather, travel } from '../../support/crafts/gathering.ts';
import { craft } from '../../support/crafts/tools.ts';
import { formClay, knap, smith } from '../../support/crafts/workpieces.ts';
import { startTestGame } from '../../support/test-game.ts';

const KEPT =
  /flint|stick|drygrass|fire|:clay-|crucible|mold|nugget|:ore-|axe|hammer|charcoal|brick|bloom|anvil|forge|ingot|:log-|shovel/;

function seededRandom(seed) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

test('a player who is given nothing works their way from empty hands to an iron pickaxe', async () => {
  // Drops go by chance. A spy would keep every call.
  const { random } = Math;
  Math.random = seededRandom(1);
  onTestFinished(() => void (Math.random = random));
  const game = await startTestGame({ terrainThreads: 2 });
  const player = await game.join();
  await game.tick(2);
  expect([...player.slots.hotbar, ...player.slots.backpack].filter(Boolean)).toEqual([]);

  const { x, y, z, cells } = await findClearing(player);
  const at = (east, south, up = 0) => [x + 2 + east, y + up, z + 2 + south];
  const cellOf = ([x, y, z]) => ({ x, y, z, dimension: 0 });
  const [hole, bench, firepit, forge, bloomery] = [
    at(0, 1, -1),
    cellOf(at(1, 0)),
    at(0, -2),
    at(2, 1),
    at(-2, 0),
  ];
  const molds = { pickaxe: at(-1, -1), hammer: at(1, -2), anvil: at(-2, 2) };

  async function fetch(wanted, count, source) {
    const kept = new RegExp(`${KEPT.source}|${wanted.source}`);
    const path = await gather(player, kept, wanted, count, source);
    await travel(player, kept, ...at(0, 0));
    return path;
  }
  async function stockUp(firewood) {
    await fetch(/:stick$/, 6, /:loosestick/);
    await fetch(/:drygrass$/, 6, /:tallgrass-(tall|verytall|medium)-/);
    while (player.count('firewood') < firewood) {
      await fetch(/:log-/, 1, /:log-grown-.*-ud/);
      await craft(player, 'firewood');
    }
  }
  async function crush(ore, nuggets) {
    while (player.count(`nugget-${ore}`) < nuggets) {
      const chunks = Math.ceil((nuggets - player.count(`nugget-${ore}`)) / 5);
      await fetch(new RegExp(`:ore-\\w+-${ore}$`), chunks, new RegExp(`:ore-\\w+-${ore}-`));
      for (let chunk = 0; chunk < chunks; chunk++) await craft(player, `nugget-${ore}`);
    }
  }
  async function castInto(mold, metals) {
    await melt(player, firepit, 'crucible-fire-fired', metals);
    await cast(player, 'crucible-fire-smelted', [molds[mold]]);
  }

  await travel(player, KEPT, ...at(0, 0));
  for (const [east, south] of cells) for (const up of [1, 0]) await dig(player, east, y + up, south);
  await dig(player, ...hole);

  // Stone.
  await fetch(/:flint$/, 2, /:looseflints/);
  await fetch(/:stick$/, 4, /:loosestick/);
  await knap(player, 'axehead-flint', bench);
  await craft(player, 'axe-felling-flint');
  await knap(player, 'shovelhead-flint', bench);
  await craft(player, 'shovel-flint');

  // Clay and fire.
  await fetch(/:clay-fire$/, 24, /:rawclay-fire/);
  const raws = ['crucible-fire-raw', ...Object.keys(molds).map((mold) => `toolmold-fire-raw-${mold}`)];
  for (const raw of raws) await formClay(player, raw, bench);
  await stockUp(4);
  await craft(player, 'firestarter');
  await fireClay(player, hole, raws);
  for (const [mold, cell] of Object.entries(molds))
    await setDown(player, `toolmold-fire-fired-${mold}`, cell);
  await stockUp(36);
  await buildFirepit(player, firepit);
  await makeCharcoal(player, hole, await fetch(/:soil-/, 1, /:soil-.*-normal/));

  // Copper.
  await fetch(/:nugget-nativecopper/, 40, /:looseores-nativecopper/);
  for (const tool of ['pickaxe', 'hammer']) {
    await castInto(tool, [['nugget-nativecopper', 20]]);
    await craft(player, `${tool}-copper`);
  }

  // Bronze.
  await crush('nativecopper', 90);
  await crush('cassiterite', 10);
  await stockUp(0);
  await castInto('pickaxe', [
    ['nugget-nativecopper', 18],
    ['nugget-cassiterite', 2],
  ]);
  await craft(player, 'pickaxe-tinbronze');
  await castInto('anvil', [
    ['nugget-nativecopper', 36],
    ['nugget-nativecopper', 36],
    ['nugget-cassiterite', 8],
  ]);
  await setDown(player, 'anvil-tinbronze', at(1, 0));

  // Iron.
  await fetch(/:clay-fire$/, 10, /:rawclay-fire/);
  const iron = (await fetch(/:ore-\w+-(limonite|hematite)$/, 1, /:ore-\w+-(limonite|hematite)-/))
    .split('-')
    .at(-1);
  await crush(iron, 20);
  for (let batch = 0; batch < 3; batch++)
    await formClay(player, { code: 'rawbrick-fire', count: 4 }, cellOf(at(-1, 0)));
  while (player.count('rawbrick-fire') > 0) {
    await stockUp(4);
    await fireClay(
      player,
      hole,
      new Array(Math.min(player.count('rawbrick-fire'), 12)).fill('rawbrick-fire'),
    );
  }
  for (const part of ['bloomerybase-north', 'bloomerychimney']) await craft(player, part);
  await smeltBloom(player, bloomery, `nugget-${iron}`);
  await fetch(/:stone-/, 14, /:loosestones/);
  await craft(player, 'forge');
  await setDown(player, 'forge', forge);
  for (const [piece, made] of [
    ['ironbloom', 'ingot-iron'],
    ['ingot-iron', 'pickaxehead-iron'],
  ]) {
    await heatInForge(player, forge, piece);
    await smith(player, made, bench);
  }
  await craft(player, 'pickaxe-iron');

  expect(player.count('pickaxe-iron')).toBe(1);
  expect(player.state).toMatchObject({ gameMode: 'survival', deathMessage: null });
});
