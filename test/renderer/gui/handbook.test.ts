import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadContent } from '../../../main/mods/load-content.ts';
import { Contents } from '../../../renderer/gui/handbook/contents.ts';
import { pageAt } from '../../../renderer/gui/handbook/page.ts';
import { Reader } from '../../../renderer/gui/handbook/reader.ts';
import { Shelves } from '../../../shared/handbook/shelves.ts';
import { keyOf } from '../../../shared/handbook/way-index.ts';
import { describePlaced, hintsAt } from '../../../shared/rules/stack-rules.ts';
import { SHARED_DIR } from '../../bench/scenario.ts';
import { codeMod } from '../../support/code-mod.ts';
import { reachable } from '../../support/reachable.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { dataDirWith } from '../../support/test-mod.ts';

const item = (path) => ({ kind: 'item', code: `game:${path}` });
const block = (path) => ({ kind: 'block', code: `game:${path}` });
const textOf = (page) => page.parts.flatMap((part) => part.text ?? part.label ?? []).join('\n');
const waysOn = (page) => page.parts.flatMap((part) => part.families?.flat() ?? []);
const json = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, value]) => [`assets/m/${path}.json`, JSON.stringify(value)]),
  );

const MOD = codeMod(
  'm',
  `export default defineMod({ startClient({ handbook }) {
    handbook.addCategory({ id: 'Stars', name: 'Stars', template: ({ years }) => [{ kind: 'text', text: ['{0} years away', years] }] });
    handbook.addEntry('stars', { id: 'vega', name: 'Vega', data: { years: 25 } });
    handbook.addAliases('stars', 'vega', ['lyrae']);
    handbook.addAliases('items', 'm:gem-red', ['ruby']);
    if (handbook.hasEntry('stars', 'lyrae') && !handbook.hasEntry('guides', 'lyrae')) handbook.show('stars', 'lyrae');
    handbook.addEntry('moons', { id: 'io', name: 'Io', data: '' });
  } });`,
  {
    files: json({
      'lang/en': {
        'item-gem-red': 'Red gem',
        'item-gem-blue': 'Blue gem',
        'item-gem-dull': 'Dull gem',
        lore: 'Old and cold.',
      },
      'itemtypes/gem': {
        code: 'gem',
        variantgroups: [{ code: 'hue', states: ['red', 'blue', 'dull'] }],
        creativeinventory: { general: ['*'] },
        texture: { base: 'game:block/soil/peat' },
        combustibleProps: { burnTemperature: 900, burnDuration: 12 },
        attributes: {
          handbook: { excludeByType: { '*-dull': true }, extraSections: [{ title: 'Lore', text: 'm:lore' }] },
        },
      },
      'config/handbookcategories/birds': { code: 'birds', title: 'Birds', template: 'It eats {food}.' },
      'config/handbook/wren': {
        pageCode: 'wren',
        categoryCode: 'birds',
        title: 'Wren',
        data: { food: 'spiders' },
        aliases: ['jenny'],
      },
    }),
  },
);

test('the handbook tells of the base game and of mods, and hints say what a click does', async () => {
  const game = await startTestGame({ dataDir: dataDirWith(MOD) });
  const player = await game.joinOnFloor();
  const handbook = player.client.handbook.value;
  const { ways, shelves, world } = handbook;
  const contents = Contents.of(handbook);
  const open = (link) => pageAt(handbook, shelves.follow(link));

  // Ways: a block that is generated is not thereby held, and a drop needs its tier.
  const [quarrying] = ways.breaking(block('rock-granite'));
  const tools = quarrying.tools[0].map((stack) => world.content.typeOf(stack));
  expect(new Set(tools.map(({ tool }) => tool))).toEqual(new Set(['pickaxe']));
  expect(tools.filter(({ toolTier }) => toolTier < quarrying.broken.requiredMiningTier)).toEqual([]);
  expect(ways.using(item('stick')).flatMap(({ outputs }) => outputs.map(keyOf))).toContain(
    'item game:axe-felling-flint',
  );
  const held = reachable(ways);
  expect([item('flint'), block('mantle')].map((thing) => held.has(keyOf(thing)))).toEqual([true, false]);

  // Generated pages.
  expect(textOf(open('item-clay-blue'))).toMatch(/Blue clay deposit.*as deposits in .*right at the surface/);
  expect(waysOn(open('item-fruit-blueberry'))[0].method).toBe('game:way-gathering');
  expect(waysOn(open('block-fruitpress')).map(({ outputs }) => outputs[0].code)).toContain(
    'game:honeyportion',
  );
  expect(textOf(open('creature-player'))).toContain('1.8 m tall');
  const gem = open('items/ruby');
  expect(textOf(gem)).toMatch(/It burns at 900 °C for 12 s.*\nLore\nOld and cold/);
  expect(gem.variants.map(({ name }) => name)).toEqual(['Red gem', 'Blue gem']);
  expect(contents.search('GEM').map((family) => family.length)).toContain(2);
  expect(contents.search('flint')[0][0].name).toBe('Flint');

  // Written pages.
  expect(textOf(open('jenny'))).toBe('It eats spiders.');
  expect(contents.search('spiders')[0][0].address).toBe('birds/wren');
  expect(textOf(pageAt(handbook, handbook.asked.value.address))).toBe('25 years away');
  expect(player.chat.join()).toContain('The handbook has no category "moons"');

  // No page has a dead link, an untranslated key or an unfilled value.
  const faults = [...shelves.categories.keys()]
    .flatMap((category) => contents.inCategory(category))
    .flatMap(([{ address }]) => {
      const page = pageAt(handbook, address);
      const notes = waysOn(page)
        .slice(0, 20)
        .flatMap(({ method, note = '' }) => [method, note]);
      const text = [page.title, textOf(page), ...notes.map((note) => handbook.lang.translate(note))].join(
        '\n',
      );
      const dead = [...text.matchAll(/handbook:\/\/([^"]*)/g)]
        .map(([, link]) => link)
        .filter((link) => !shelves.follow(link));
      const raw = text.replace(/<[^>]*>/g, '').match(/game:\S+|\{\w+\}|undefined|NaN/g) ?? [];
      return [...dead, ...raw].map((fault) => `${address}: ${fault}`);
    });
  expect(faults).toEqual([]);

  await game.run(`/setblock 0 ${FLOOR} 2 smallberrybush-blueberry-ripe`);
  await game.tick(2);
  expect(hintsAt(world, { x: 0, y: FLOOR, z: 2, dimension: 0 }, null)).toMatchObject([
    { button: 'use', hold: true, text: 'game:blockhint-gather' },
  ]);

  const hintsOn = async (block: string, held?: string) => {
    await game.run(`/setblock 0 ${FLOOR - 1} 2 soil-medium-normal`);
    await game.run(`/setblock 0 ${FLOOR} 2 ${block}`);
    await game.tick(2);
    const stack = held ? ({ kind: 'item', code: `game:${held}`, count: 1 } as const) : null;
    const hints = hintsAt(world, { x: 0, y: FLOOR, z: 2, dimension: 0 }, stack);
    return hints.map(({ text }) => handbook.lang.translate(text));
  };
  expect(await hintsOn('crop-turnip-5')).toEqual(['Harvest']);
  expect(await hintsOn('crop-turnip-4')).toEqual([]);
  expect(await hintsOn('tallgrass-medium-free')).toEqual([]);
  expect((await hintsOn('tallgrass-medium-free', 'knife-generic-flint'))[0]).toBe('Gather: Dry grass');
  await game.run(`/setblock 0 ${FLOOR + 1} 2 log-grown-oak-ud`);
  expect(await hintsOn('log-grown-oak-ud', 'axe-felling-flint')).toEqual(['Fell the tree']);

  // A click on the wall of a hole lays a thing in it, and the hints there go by what is held.
  await game.run(`/fill -1 ${FLOOR - 2} 1 1 ${FLOOR + 1} 3 air`);
  await game.run(`/fill -1 ${FLOOR - 2} 0 1 ${FLOOR - 1} 2 rock-granite`);
  await game.run(`/setblock 0 ${FLOOR - 1} 1 air`);
  await player.say('/give claypot-blue-raw');
  await player.hold(['sneak'], 2);
  player.lookAt(0.5, FLOOR - 0.3, 2);
  await player.hold(['sneak', 'use'], 2);
  await game.tick(2);
  const hole = { x: 0, y: FLOOR - 1, z: 1, dimension: 0 };
  const inWords = (phrases) => phrases.map((phrase) => handbook.lang.translate(phrase));
  expect(inWords(describePlaced(world, hole))).toEqual(['Raw blue clay cooking pot']);
  const hintsWith = (held) => inWords(hintsAt(world, hole, held).map(({ text }) => text));
  expect(hintsWith(null)).toEqual(['Cover with 4 × Dry grass', 'Take']);
  expect(hintsWith({ kind: 'item', code: 'game:drygrass', count: 4 })).not.toContain('Take');

  // What can be smithed has no shortcut on the grid.
  const { grid, smithing } = world.content.recipes;
  const smithed = new Set(smithing.map(({ output }) => output.code));
  const parts = grid
    .map(({ output }) => output.code)
    .filter((code) => /:metal(plate|nails|chain|scale)/.test(code));
  expect(parts).toContain('game:metalplate-lead');
  expect(parts.filter((code) => smithed.has(code))).toEqual([]);
});

test("the first day's steps are ticked off for one player alone, lead to pages, and are saved", async () => {
  const game = await startTestGame();
  const [ash, birch] = [await game.joinOnFloor(), await game.joinOnFloor({ name: 'Birch' })];
  const stepsOf = (player) => player.client.handbook.value.checklists.value[0].steps;
  const doneBy = (player) => stepsOf(player).flatMap(({ isDone, text }) => (isDone ? text : []));
  await ash.say('/give flint');
  await game.tick(35);
  expect([doneBy(ash), doneBy(birch)]).toEqual([['game:firstday-flint'], []]);
  const { shelves } = ash.client.handbook.value;
  expect(stepsOf(ash).filter(({ page }) => !shelves.follow(page))).toEqual([]);

  ash.act('drop', 'hotbar', 0, { all: true });
  await game.tick(2);
  await game.restart();
  const again = await game.join();
  await game.tick(11);
  expect([again.count('flint'), doneBy(again)]).toEqual([0, ['game:firstday-flint']]);

  await again.say('/give mushroom-deathcap-normal');
  await game.tick(35);
  expect([again.count('mushroom-deathcap-normal'), doneBy(again)]).toEqual([1, ['game:firstday-flint']]);
  await again.say('/give fruit-cranberry');
  await again.say('/give torch-basic-lit-up');
  await game.tick(35);
  expect(doneBy(again)).toEqual(expect.arrayContaining(['game:firstday-torch', 'game:firstday-food']));

  // The night's list comes before dusk, and the meal's and the metal's once the first day is done.
  const lists = () => again.client.handbook.value.checklists.value;
  const titles = () => lists().map(({ title }) => title);
  expect(titles()).toEqual(['game:firstday-title']);
  await game.run('/time set 17:30');
  await game.run(`/fill -2 ${FLOOR + 2} -2 2 ${FLOOR + 2} 2 rock-granite`);
  await game.tick(35);
  expect([titles(), doneBy(again)]).toEqual([['game:nightfall-title', 'game:firstday-title'], []]);
  await game.run(`/fill -2 ${FLOOR} -2 2 ${FLOOR + 1} 2 rock-granite`);
  await game.run(`/fill -1 ${FLOOR} -1 1 ${FLOOR + 1} 1 air`);
  await game.run(`/setblock 1 ${FLOOR} 1 firepit-lit`);
  const give = async (paths) => {
    for (const path of paths) await again.say(`/give ${path}`);
    await game.tick(35);
  };
  await give(['knife-generic-flint', 'axe-felling-flint', 'firewood', 'claypot-blue-fired']);
  expect(titles().slice(-2)).toEqual(['game:hotmeal-title', 'game:metalage-title']);
  expect(doneBy(again)).toEqual(['game:nightfall-shelter']);
  await give(['spear-generic-flint', 'redmeat-cooked', 'bowl-blue-meal']);
  expect(titles().at(-1)).toBe('game:metalage-title');
  const { lang, shelves: pages } = again.client.handbook.value;
  const isBroken = ({ text, detail, page }) => !lang.has(text) || !lang.has(detail) || !pages.follow(page);
  expect(lists().flatMap(({ steps }) => steps.filter(isBroken))).toEqual([]);

  // After a death, a list leads back to what was dropped.
  await again.goTo(-6.5, FLOOR, 0.5);
  await again.say('/kill');
  again.client.server.send('respawn', null);
  await game.waitFor(() => game.server.players.sessions()[0].player.api.isAlive);
  await again.goTo(5.5, FLOOR, 0.5);
  again.local.controls.look(0, 0);
  await game.tick(11);
  expect(lang.translate(lists()[0].steps[0].detail)).toBe('12 blocks away, to your right.');
  await again.goTo(-6.5, FLOOR, 0.5);
  await game.tick(20);
  expect(titles()).not.toContain('game:belongings-title');
});

test('opening a page after going back forgets what lay ahead', () => {
  const reader = new Reader();
  for (const address of ['items/a', 'items/b', 'items/b']) reader.open(address);
  reader.go(-1);
  expect([reader.visit.address, reader.canGo(1)]).toEqual(['items/a', true]);
  reader.open('items/c');
  expect(reader.canGo(1)).toBe(false);
  reader.go(-1);
  expect(reader.visit.address).toBe('items/a');
});

test("the corpus's guides read as text", async ({ skip }) => {
  const mods = ['ceramos', 'feverstonehorses'].map((id) => join(SHARED_DIR, 'corpus', id));
  skip(!mods.every(existsSync), 'The corpus of mods is absent.');
  const { registry, assets } = await loadContent({ modPaths: mods });
  const shelves = new Shelves(registry, assets.lang('en'));
  for (const code of ['ceramos:ceramos-guide', 'horsetamingguide']) {
    expect(shelves.follow(code)).toBe(`guides/${code}`);
    const { name, parts } = shelves.categories.get('guides').entries.get(code);
    expect(name).toMatch(/\w \w/);
    expect(parts()[0].text.length).toBeGreaterThan(200);
  }
});
