import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diceFrom } from '../../mods/survival/queries/listing.ts';
import { examples } from '../support/code-mod.ts';
import { FLOOR, startTestGame } from '../support/test-game.ts';
import { dataDirWith } from '../support/test-mod.ts';

const startWith = (...files) => startTestGame({ dataDir: dataDirWith(...files) });

test('the examples are off until they are switched on', async () => {
  const game = await startTestGame();
  expect(game.world.content.block('trampoline:trampoline')).toBeUndefined();
});

test('trampoline: a fall comes back at 0.8 of its speed, unharmed, just as the client predicted', async () => {
  const game = await startWith(examples('trampoline'));
  const player = await game.joinOnFloor();
  const bystander = await game.joinOnFloor({ name: 'Birch', x: 5.5 });
  await game.run(`/setblock 0 ${FLOOR} 0 trampoline:trampoline`);
  await player.goTo(0.5, FLOOR + 12, 0.5);

  // The client runs 30 ticks ahead, through the bounce, before the server sees any of them.
  const speeds = Array.from({ length: 30 }, () => (player.client.tick(), player.motion.speedY));
  const predicted = { ...player.motion };
  const bounce = speeds.findIndex((speed) => speed > 0);
  expect(speeds[bounce]).toBeCloseTo(0.8 * -(speeds[bounce - 1] - 1.4));
  await game.waitFor(() => game.server.players.sessions()[0].player.state.motion.y === predicted.y);
  expect(game.server.players.sessions()[0].player.state.motion).toEqual(predicted);

  await game.tick(200);
  expect([player.motion.y, player.health]).toEqual([FLOOR + 0.5, 20]);
  const bounces = (who) => who.effects.filter(({ sound }) => sound === 'trampoline:bounce').length;
  expect(bounces(player)).toBeGreaterThan(3);
  expect(bounces(bystander)).toBe(bounces(player));
});

test('lfg: players join and leave a list that survives a restart', async () => {
  const game = await startWith(examples('lfg'));
  const [ash, birch] = [await game.join(), await game.join({ name: 'Birch' })];
  expect(await ash.say('/lfg')).toBe('Usage: /lfg list, /lfg join, /lfg leave');
  expect(await birch.client.complete('/lfg l')).toEqual(['/lfg leave', '/lfg list']);
  for (const player of [ash, birch]) await player.say('/lfg join');
  expect(await birch.say('/lfg join')).toBe('You are on the list already.');
  await ash.say('/lfg leave');

  await game.restart();
  expect(await game.run('/lfg list')).toBe('Looking for a group: Birch');
  expect(await game.server.runCommand('/lfg join')).toEqual({
    ok: false,
    text: 'Only a player can use /lfg join.',
  });
});

test('tips and spawn: the second adds a tip to the first, whose pace comes from its config file', async () => {
  const game = await startWith(examples('spawn', 'tips'), {
    'modconfig/tips.json': '\uFEFF{ Seconds: "0.1", } // quick',
  });
  const player = await game.join();
  const { x, z } = player.motion;
  await game.tick(6);
  expect(player.chat).toEqual([
    expect.any(String),
    'Tip: Water breaks a fall.',
    expect.stringMatching(/^Tip: Lost\? \/spawn/),
  ]);

  await player.goTo(0.5, FLOOR, 0.5);
  await player.say('/spawn');
  expect(player.motion).toMatchObject({ x, z });
});

test('spawn works without tips, and tips writes a config file that explains itself', async () => {
  const alone = await startWith(examples('spawn'));
  expect(await (await alone.join()).say('/spawn')).toBe('Welcome back.');
  const { dataDir } = await startWith(examples('tips'));
  expect(readFileSync(join(dataDir, 'modconfig', 'tips.json'), 'utf8')).toBe(
    '{\n  // The time between two tips.\n  "seconds": 120,\n}\n',
  );
});

test("brewing: a kettle makes another mod's recipe at the press of a button, also across a restart", async () => {
  const game = await startWith(examples('brewing'), {
    'mods/broth/modinfo.json': { type: 'content', name: 'Broth', dependencies: { brewing: '' } },
    'mods/broth/assets/broth/recipes/brewing/glue.json': `{
      ingredients: [{ type: "item", code: "game:bone", quantity: 2 }], output: { type: "item", code: "game:resin" }, seconds: 1 }`,
  });
  const player = await game.joinOnFloor();
  await game.run(`/setblock 0 ${FLOOR} 2 brewing:kettle`);
  await player.say('/give bone 3');
  await player.use(0.5, FLOOR + 0.3, 2.5);
  const brew = async () => (
    player.client.server.send('clickButton', { index: 0, label: 'brewing:brew' }),
    game.tick(10)
  );
  await brew();
  expect(player.dialog.widgets).toMatchObject([{ widgets: [{}, { value: 0 }, {}] }, {}, { disabled: true }]);

  player.act('quickMove', 'hotbar', 0);
  await brew();
  expect(player.dialog.widgets[0].widgets[1].value).toBeCloseTo(0.5);
  await game.restart();
  const back = await game.join();
  await game.tick(10);
  await back.use(0.5, FLOOR + 0.3, 2.5);
  expect(back.slots.container).toMatchObject([{ code: 'game:bone', count: 1 }, null, { code: 'game:resin' }]);
  expect(back.effects).toContainEqual(expect.objectContaining({ type: 'particles' }));
});

test('zoom: its key zooms and shows the level, and a click then changes that instead of mining', async () => {
  const game = await startWith(examples('zoom'));
  const { mods } = (await game.join()).client;
  mods.input.source = {
    codeOf: (action) => ({ attack: 'Mouse0', 'zoom:zoom': 'KeyC' })[action],
    poll() {},
    suppressed() {},
  };
  expect(mods.input.hotkeys.value).toEqual([{ action: 'zoom:zoom', name: 'Zoom', defaultCode: 'KeyZ' }]);

  mods.input.press('KeyC');
  await game.tick();
  expect([mods.zoom, mods.input.press('Mouse0')]).toEqual([4, false]);
  await game.tick();
  expect([mods.zoom, mods.hud.value[0].widgets[0].text]).toEqual([8, expect.stringContaining('×8')]);

  for (const code of ['KeyC', 'Mouse0']) mods.input.release(code);
  await game.tick();
  expect([mods.zoom, mods.hud.value, mods.input.press('Mouse0')]).toEqual([1, [], true]);
});

test('orchard: quinces come up in autumn, trout bite in spring, and the pan takes an hour', async () => {
  const game = await startWith(examples('orchard'));
  const player = await game.joinOnFloor();
  const { world } = game;
  const position = { x: 0, y: FLOOR, z: 2, dimension: 0 };
  const found = {};
  for (const season of ['fall', 'spring']) {
    await game.run(`/time set ${season}`);
    await game.run('/time set noon');
    const subject = { position, random: diceFrom(0.5) };
    const codes = ['RANDOM_BASE_SEASON_ITEM', 'LOCATION_FISH Default 0 2 1'].flatMap((query) =>
      Array.from({ length: 200 }, () => world.queries.items(query, subject).at(0)?.code),
    );
    found[season] = [...new Set(codes.filter((code) => code?.startsWith('orchard:')))];
  }
  expect(found).toEqual({ fall: ['orchard:quince'], spring: ['orchard:trout'] });

  await game.run(`/setblock 0 ${FLOOR} 2 orchard:jellypan`);
  for (const gift of ['orchard:quince 3', 'firewood']) await player.say(`/give ${gift}`);
  const taken = [];
  for (const minutes of [58, 2, 1]) {
    await player.use(0.5, FLOOR + 0.5, 2.5);
    taken.push(player.slots.hotbar[0]?.code);
    await game.run(`/time add ${minutes / 1440}`);
    await game.tick(2);
  }
  expect(taken).toEqual([undefined, undefined, 'orchard:jelly']);
});
