import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openOrCreateWorld } from '../../../main/cli/open-or-create.ts';
import { ModLibrary } from '../../../main/mods/mod-library.ts';
import { progressOf } from '../../../mods/survival/food/ageing.ts';
import { sweepBlock } from '../../../mods/survival/food/sweep.ts';
import { liveOneSecond } from '../../../mods/survival/warmth/body.ts';
import { merged } from '../../../shared/inventory/stacks.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';

const item = (path, count = 1) => ({ kind: 'item', code: `game:${path}`, count });
const at = (x, y, z) => ({ x, y, z, dimension: 0 });
const HERE = at(0.5, FLOOR, 0.5);

function installGhosts(dataDir) {
  const folder = join(dataDir, 'mods', 'ghosts');
  const files = {
    'modinfo.json': { type: 'content', modid: 'ghosts', name: 'Ghosts', version: '1.0.0' },
    'worldconfig.json': {
      worldConfigAttributes: [
        { code: 'ghostCount', dataType: 'DropDown', values: ['few', 'many'], default: 'few' },
        { code: 'haunted', dataType: 'bool', default: 'true', onlyDuringWorldCreate: true },
      ],
    },
    'assets/ghosts/patches/sticks.json': [
      {
        file: 'game:itemtypes/resource/stick',
        op: 'add',
        path: '/attackRange',
        value: 9,
        condition: { when: 'ghostCount', isValue: 'many' },
      },
    ],
  };
  mkdirSync(join(folder, 'assets/ghosts/patches'), { recursive: true });
  for (const [path, json] of Object.entries(files)) writeFileSync(join(folder, path), JSON.stringify(json));
}

test("a mod's settings are offered for a new world, and a server refuses to make one with a wrong setting", async () => {
  const dataDir = scratchFolder();
  installGhosts(dataDir);
  const names = (await new ModLibrary(dataDir).worldSettings()).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['Days per month', 'Ghost count', 'Haunted']));
  const create = (settings) => openOrCreateWorld(dataDir, 'w', '1', { settings });
  await expect(create({ dayspermonth: 0 })).rejects.toThrow(
    /server\.json: daysPerMonth cannot be "0".*from 1 to 30/,
  );
  await expect(create({ hungr: false })).rejects.toThrow(/"hungr" is no world setting.*hunger/);
});

test('the date, the weather and the settings are the same for every player, and survive a restart', async () => {
  const dataDir = scratchFolder();
  installGhosts(dataDir);
  const game = await startTestGame({
    dataDir,
    hasWeather: true,
    settings: { daysPerMonth: 9, ghostCount: 'many' },
  });
  const ash = await game.joinOnFloor();
  const view = (world) => [world.settings, world.dateAt(), world.weatherAt(HERE), world.rainHeightAt(HERE)];
  expect(game.world.settings).toMatchObject({
    daysPerMonth: 9,
    hunger: true,
    ghostCount: 'many',
    haunted: true,
  });
  expect(game.world.content.item('game:stick').attackRange, 'a patch sees the setting').toBe(9);

  // Before the winter, whose snow would raise the floor.
  for (const [block, height] of [
    ['glass-plain', FLOOR + 5],
    ['air', FLOOR - 1],
    ['torch-basic-lit-up', FLOOR - 1],
  ]) {
    await game.run(`/setblock 0 ${FLOOR + 5} 0 ${block}`);
    await game.tick();
    expect(
      [game.world, ash.client.world.reader].map((world) => world.rainHeightAt(HERE)),
      block,
    ).toEqual([height, height]);
  }

  expect(await ash.say('/time set winter')).toMatch(/on day 73, in the winter of year 2/);
  await ash.say('/time add 0.5');
  const before = game.world.days - 0.25;
  const natural = game.world.weatherAt(HERE, before);
  expect(await ash.say('/weather rain')).toMatch(/^It is raining/);
  await ash.say('/time add 1');
  expect(await ash.say('/weather snow')).toMatch(/^It is snowing/);
  expect(game.world.weatherAt(HERE, before), 'the past stays').toEqual(natural);
  expect(game.world.weatherAt(HERE, before + 0.5)).toMatchObject({ precipitation: 0.7, isSnow: false });
  expect(() => game.world.setWeather({ clouds: 2 })).toThrow(/clouds/);

  expect(await ash.say('/worldconfig dayspermonth 2')).toBe('daysPerMonth is 2.');
  expect(game.world.dateAt()).toMatchObject({ year: 2, month: 1 });
  expect(await ash.say('/worldconfig ghostCount some')).toMatch(/takes one of few, many/);
  expect(await ash.say('/worldconfig haunted off')).toMatch(/only when a world is created/);
  expect(view(ash.client.world.reader)).toEqual(view(game.world));

  const saved = view(game.world);
  await game.restart();
  expect(view(game.world).slice(0, 2)).toEqual(saved.slice(0, 2));
  const players = [await game.join(), await game.join({ name: 'Birch' })];
  expect(view(game.world)).toEqual(saved);
  await players[1].say('/worldconfig hunger off');
  expect(game.world.settings.hunger, 'only an operator changes them').toBe(true);
  await game.run('/worldconfig keepItems on');
  await game.run('/weather storm');
  await game.tick();
  for (const { client } of players) expect(view(client.world.reader)).toEqual(view(game.world));
  expect(players[1].client.world.reader.weatherAt(HERE).storm).toBe(1);
});

test('the cold warns before it hurts and can be kept off, settings spare the player, and food keeps in winter', async () => {
  const game = await startTestGame();
  const ash = await game.joinOnFloor();
  const { world } = game;
  const body = game.server.players.sessions()[0].player.api;
  const setAir = (degrees, precipitation = 0) =>
    world.setWeather({ minTemperature: degrees, maxTemperature: degrees, precipitation, storm: 0 });
  const setMeter = (name, value) => body.setMeter(name, { value, max: body.meter(name)?.max ?? 100 });
  const live = (seconds) => {
    for (let second = 1; second <= seconds; second++)
      liveOneSecond({ world, translate: String }, body, second);
  };
  const warmthGained = () => {
    setMeter('warmth', 50);
    live(1);
    return body.meter('warmth').value - 50;
  };
  const sign = () => JSON.stringify(ash.client.mods.hud.value);

  setAir(-6);
  const bare = warmthGained();
  expect(bare).toBeLessThan(0);
  await game.tick(21);
  expect(sign()).toContain('game:warmth-cold');
  expect(ash.state.meters.warmth.value).toBeLessThan(50);
  live(120);
  expect(body.meter('health').value, 'half the bar lasts minutes').toBe(20);
  live(120);
  expect(body.meter('health').value).toBeLessThan(20);
  setMeter('health', 20);

  await game.run(`/setblock 2 ${FLOOR} 0 lava-still-7`);
  expect(warmthGained(), 'beside lava').toBeGreaterThan(1);
  await game.run(`/setblock 2 ${FLOOR} 0 firepit-lit`);
  world.removeLiquid(at(2, FLOOR, 0));
  expect(warmthGained(), 'beside a fire').toBeGreaterThan(1);
  await game.run(`/setblock 2 ${FLOOR} 0 air`);
  body.setSlot('worn', 3, item('clothes-head-fur-hat'));
  expect(warmthGained(), 'in a hat').toBeCloseTo(bare + 4 * 0.018, 2);
  body.setSlot('worn', 3, null);

  setAir(6, 1);
  live(40);
  expect(warmthGained(), 'soaked on a cool day').toBeLessThan(0);
  await game.run(`/fill -2 ${FLOOR} -2 2 ${FLOOR + 2} 2 rock-granite`);
  await game.run(`/fill -1 ${FLOOR} -1 1 ${FLOOR + 1} 1 air`);
  expect(warmthGained(), 'indoors').toBeGreaterThan(0);
  live(120);
  expect(body.meter('wetness').value).toBe(0);
  await game.tick(21);
  expect(sign()).not.toContain('game:warmth');

  setAir(-40);
  for (const setting of ['bodyWarmth off', 'hunger off', 'keepItems on'])
    await game.run(`/worldconfig ${setting}`);
  setMeter('satiety', 0);
  body.give(item('stick', 3));
  await game.tick(21);
  expect([ash.state.meters.warmth.value, ash.state.meters.satiety.value]).toEqual([100, 750]);
  await ash.say('/kill');
  expect([ash.count('stick'), game.looseItems()]).toEqual([3, {}]);

  await game.run('/weather auto');
  const [watched, left] = [at(5, FLOOR, 5), at(5, FLOOR, 6)];
  const stock = (chest, stack) => {
    world.setBlock(chest, world.content.block('game:chest-north'));
    world.setSlots(chest, [stack]);
    sweepBlock(world, chest);
  };
  const ageOf = (stack) => progressOf(world.content, stack, world.days)[0].hours;
  const ageIn = (chest) => ageOf(world.slotsAt(chest)[0]);
  const ageAfterADay = async (season) => {
    await game.run(`/time set ${season}`);
    stock(watched, item('grain-rye'));
    await game.run('/time add 1');
    return ageIn(watched);
  };
  expect((await ageAfterADay('summer')) / (await ageAfterADay('winter'))).toBeGreaterThan(3);

  for (const chest of [watched, left]) stock(chest, item('grain-rye'));
  for (let step = 0; step < 30; step++) {
    await game.run('/time add 0.7');
    sweepBlock(world, watched);
  }
  sweepBlock(world, left);
  expect(ageIn(left), 'looked at or not').toBeCloseTo(ageIn(watched), 6);
  const age = ageIn(left);
  expect(ageOf(merged(world.slotsAt(left)[0], item('grain-rye')))).toBeCloseTo(age / 2, 6);
  await game.run('/worldconfig daysPerMonth 30');
  sweepBlock(world, left);
  expect(ageIn(left), 'longer months age nothing').toBeCloseTo(age, 6);
});
