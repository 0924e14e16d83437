import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { planBatch } from '../../../mods/survival/machines/batch.ts';
import { machineOf } from '../../../mods/survival/machines/machine-data.ts';
import { contextTagsOf } from '../../../shared/api/index.ts';
import { WayIndex } from '../../../shared/handbook/way-index.ts';
import { AT, item, machineFloor } from '../../support/machine-floor.ts';
import { FLOOR } from '../../support/test-game.ts';
import { FLAT_KEYS, SHAPES } from '../../support/test-machines.ts';

const { onFloor, at } = machineFloor();

/** Every roll is this, until the test ends. */
function loadDice(roll) {
  const dice = vi.spyOn(Math, 'random').mockReturnValue(roll);
  onTestFinished(() => dice.mockRestore());
}

test('the keys of a flat sprite are said not to apply, and every other key is known', async () => {
  const { game } = await onFloor();
  expect(game.server.mods.current.content.diagnostics.map((one) => JSON.stringify(one))).toEqual(
    FLAT_KEYS.map((key) => expect.stringMatching(new RegExp(`${key}\\W+ does not apply here`, 'i'))),
  );
});

test('a machine takes its input, works for its time, and gives its output, experience and stats', async () => {
  const { game, api, click, wait, look } = await at('mill');

  expect(await click(item('flaxfibers', 7))).toEqual(item('flaxfibers', 2));
  expect(game.world.dataAt(AT)).toMatchObject({
    lastOutputRuleId: 'twist',
    lastInputItem: { code: 'game:flaxfibers' },
  });
  expect([await wait(0.9), look().wobbles, await wait(0.1), look().wobbles]).toEqual([
    undefined,
    true,
    'rope',
    false,
  ]);
  expect(await click()).toEqual(item('rope', 2));
  const stats = () => ['loads', 'fruit', 'ropes', 'bones'].map(api.progress.stat);
  expect(stats()).toEqual([1, 0, 2, 0]);
  expect(['experience:farming', 'experience:mining'].map(api.progress.stat)).toEqual([5, 2]);
  await click(item('fruit-blueberry'));
  await click();
  expect(stats()).toEqual([2, 1, 2, 1]);
  expect(machineOf(game.world.blockAt(AT)).customFields).toEqual({ a: 'b' });
});

test.each([
  [item('flaxfibers', 3), 'Bring 2 more.'],
  [item('stick', 2), 'Short by 1.'],
  [item('fruit-blueberry', 1, { quality: 1 }), 'Not that.'],
  [item('fat'), 'Not that.'],
  [item('beeswax'), 'Not that.'],
  [item('flint'), undefined],
  // Its first rule has no valid output, and the second is not tried.
  [item('feather'), undefined],
])('a refused load of %j takes nothing', async (stack, message) => {
  const { game, player, click, ready } = await at('mill');
  const lines = player.chat.length;
  expect([await click(stack), ready(), game.world.dataAt(AT).work]).toMatchObject([stack, null, undefined]);
  expect(player.chat.slice(lines).at(-1)).toBe(message);
});

test('a dry run says what a load would make, and changes nothing', async () => {
  const { game, api } = await at('mill');
  const { world } = game;
  const input = item('flaxfibers', 7);
  api.setHeldStack(input);
  const snapshot = () =>
    structuredClone([world.dataAt(AT), world.slotsAt(AT), api.heldStack, api.progress.stat('loads')]);
  const before = snapshot();
  const site = { world, position: AT, machine: machineOf(world.blockAt(AT)) };
  const batch = planBatch(site, { event: 'ItemPlacedInMachine', days: 0, input, player: api });
  expect(batch).toMatchObject({ output: item('rope', 2) });
  expect(snapshot()).toEqual(before);
});

test('fuel is needed, and is used up only with the input', async () => {
  const { player, api, click, wait } = await at('kiln');
  expect([await click(item('bone', 2)), player.chat.at(-1)]).toEqual([item('bone', 2), 'No fuel.']);
  api.setSlot('backpack', 0, item('stick', 4));
  await click(item('bone', 1));
  expect(player.count('stick')).toBe(4);
  expect([await click(item('bone', 2)), await wait(1), player.count('stick')]).toEqual([null, 'flint', 3]);
});

test('all fuels are needed, after the room and before the rule, and none is lost to a load that makes nothing', async () => {
  const { player, api, click } = await at('forge');
  const answerTo = async (path) => (await click(item(path)), player.chat.at(-1));
  api.setSlot('backpack', 0, item('stick', 1));
  expect(await answerTo('flint')).toBe('2 sticks.');
  api.setSlot('backpack', 0, item('stick', 4));
  expect(await answerTo('bone')).toBe('Fat.');
  api.setSlot('backpack', 1, item('fat', 2));
  expect(await answerTo('flint')).toBe('Not that.');
  await click(item('feather'));
  expect(['stick', 'fat', 'feather'].map((path) => player.count(path))).toEqual([4, 2, 1]);
  await click(item('bone'));
  expect(['stick', 'fat', 'bone'].map((path) => player.count(path))).toEqual([1, 1, 0]);

  const incubator = await at('game:incubator');
  api.setSlot('backpack', 0, item('firewood', 2));
  await incubator.click(item('egg-chicken-raw'));
  expect(await answerTo('egg-chicken-raw')).toBe('It is not empty yet.');
});

test.each([
  ['lime', 0.01, 'flint'],
  ['lime', 0.51, 'rope'],
  ['resin', 0.99, 'flint'],
])(
  '%s, on a roll of %d, gives %s: a random valid output, unless the first is asked for',
  async (input, roll, output) => {
    const { click, ready } = await at('mill');
    loadDice(roll);
    await click(item(input));
    expect(ready()).toEqual(item(output));
  },
);

test.each([
  ['mill', item('fruit-blueberry'), item('bone')],
  ['mill', item('potash'), item('salt')],
  ['mill', item('compost'), item('salt')],
  ['mill', item('beeswax', 1, { quality: 2 }), item('fat')],
  ['mill', item('rot'), expect.objectContaining({ code: expect.stringContaining('seeds-'), count: 1 })],
  ['copier', item('salt'), item('rope', 1, { flavor: 'game:fat' })],
  ['copier', item('rope', 1, { flavor: 'game:fat' }), item('bone', 1, { flavor: 'game:fat' })],
  ['copier', item('lime'), null],
  ['copier', item('bone', 1, { mark: 1 }), item('bone', 2, { mark: 1 })],
  [
    'copier',
    item('cloth-red', 1, { quality: 2, price: 5 }),
    item('flint', 1, { color: 'red', quality: 2, price: 10 }),
  ],
  ['copier', item('fruit-blueberry'), item('m:syrup', 1, { flavor: 'game:fruit-blueberry' })],
  ['copier', item('fruit-cranberry'), item('m:syrup', 1, { flavor: 'game:fruit-cranberry' })],
  ['copier', item('m:syrup', 1, { flavor: 'game:bone' }), item('m:syrup', 1, { flavor: 'game:bone' })],
  ['copier', item('stick'), item('m:syrup')],
  ['copier', item('flint', 1, { quality: 3 }), item('rope', 3)],
])('%s makes of %j: %j', async (code, input, output) => {
  const { click, ready } = await at(code);
  await click(input);
  expect(ready()).toEqual(output);
});

test('an output can follow a flower nearby, be chosen anew, or need a bucket; and code can take the click', async () => {
  const { game, player, click, ready } = await at('copier');
  const flower = game.world.content.blocks.find(({ code }) => code.startsWith('game:flower-')).code;
  for (const [x, flavor] of [
    [6, undefined],
    [5, flower],
  ]) {
    await game.run(`/setblock ${x} ${FLOOR - 1} 2 soil-medium-none`);
    await game.run(`/setblock ${x} ${FLOOR} 2 ${flower}`);
    await click(item('stick'));
    expect(await click()).toEqual(item('m:syrup', 1, flavor && { flavor }));
  }

  await click(item('rot'));
  await game.run('/flag world gone on');
  expect(await click(), 'with nothing new to choose, the old output stays').toEqual(item('rope'));

  await click(item('resin'));
  await game.run('/flag world late on');
  expect([ready(), await click()]).toEqual([item('flint'), item('rope')]);

  await click(item('fat'));
  expect([await click(), ready().count]).toEqual([null, 150]);
  expect([
    (await click({ kind: 'block', code: 'game:woodbucket', count: 1 })).attributes.ucontents[0].quantity,
    ready(),
  ]).toEqual([150, null]);

  await click(item('bone'));
  await click(item('feather'));
  expect([player.chat.includes('Tickled.'), ready()]).toEqual([false, null]);
  await click(item('feather'));
  expect(player.chat.at(-1)).toBe('Tickled.');
});

describe('timing', () => {
  test.each([
    ['mill', 17.9, 0.2],
    ['quick', 0.45, 0.05],
    ['nightly', 17.9, 0.2],
  ])('%s, loaded at noon, is ready after %d hours and a little', async (code, before, little) => {
    const { click, wait } = await at(code);
    await click(item('bone'));
    expect([await wait(before), await wait(little)]).toEqual([undefined, 'flint']);
  });

  test('three days end on the third morning', async () => {
    const { click, wait } = await at('mill');
    await click(item('salt'));
    expect([await wait(65.9), await wait(0.2)]).toEqual([undefined, 'flint']);
  });

  test.each([
    ['outside', [], [`/setblock 0 ${FLOOR + 4} 2 rock-granite`]],
    ['inside', [`/setblock 0 ${FLOOR + 4} 2 rock-granite`], [`/setblock 0 ${FLOOR + 4} 2 air`]],
    ['sun', [], ['/weather rain']],
    ['rain', ['/weather rain'], ['/weather mild']],
    ['spring', ['/time set spring'], ['/time set summer']],
    ['summer', ['/time set summer'], ['/time set fall']],
    ['fall', ['/time set fall'], ['/time set winter']],
    ['winter', ['/time set winter'], ['/time set spring']],
  ])('it pauses for %s, and then goes on', async (code, pause, resume) => {
    const { game, click, wait } = await at(code);
    await game.run('/weather mild');
    for (const command of pause) await game.run(command);
    await wait(1);
    await click(item('bone'));
    const whilePaused = await wait(3);
    for (const command of resume) await game.run(command);
    expect([whilePaused, await wait(3)]).toEqual([undefined, 'flint']);
    await game.run('/weather mild');
  });

  test('it can pause for good', async () => {
    const { click, wait } = await at('always');
    await click(item('bone'));
    expect(await wait(500)).toBeUndefined();
  });

  test.each([
    ['open', null, 'flint'],
    ['nightly', item('m:dust'), undefined],
  ])('fairy dust on %s', async (code, left, made) => {
    const { click, wait } = await at(code);
    await click(item('bone'));
    expect([await click(item('m:dust')), await wait(0.2)]).toEqual([left, made]);
  });
});

test('a busy machine refuses, unless it allows another item in; a broken one gives its input back', async () => {
  const quick = await at('quick');
  expect([await quick.click(item('bone', 2)), await quick.click(item('bone'))]).toEqual([
    item('bone'),
    item('bone'),
  ]);
  await quick.game.run(`/setblock 0 ${FLOOR} 2 air`);
  expect(quick.game.looseItems()).toEqual({ 'game:bone': 1 });
  const { click, wait } = await at('open');
  expect([
    await click(item('bone')),
    await click(item('bone')),
    await click(item('fat')),
    await wait(2),
  ]).toEqual([null, item('bone'), null, 'rope']);
});

test('a machine can start when it is put down, when it is emptied, or each morning', async () => {
  const tap = await at('tap');
  expect([await tap.wait(1), await tap.click(), await tap.wait(0.5), await tap.wait(0.5)]).toEqual([
    'resin',
    item('resin'),
    undefined,
    'resin',
  ]);
  const { game, click, wait } = await at('box');
  expect([await wait(17), await wait(2), await click(), await wait(72)]).toEqual([
    undefined,
    'resin',
    item('resin'),
    'resin',
  ]);
  game.world.setSlots(AT, [item('bone')]);
  const kept = await wait(24);
  await game.run('/flag world frost on');
  expect([kept, await wait(24)]).toEqual(['bone', 'resin']);
});

test('what was collected is the next input, and the player keeps it', async () => {
  const { click, ready } = await at('chain');
  expect([await click(), ready()]).toEqual([item('bone'), item('bone', 2)]);
});

test('an incubator hatches its output', async () => {
  const { game, click, wait } = await at('nest');
  await click(item('bone'));
  expect([await wait(1), game.world.entitiesNear(AT, 4).map(({ code }) => code)]).toEqual([
    undefined,
    ['game:chicken-baby'],
  ]);
});

test('a machine shows, sounds and lights its work', async () => {
  const { game, player, click, wait, look } = await at('showy');
  const light = () => game.world.lightAt({ ...AT, y: FLOOR + 1 }).block;
  await click(item('bone'));
  expect(player.effects.filter(({ type }) => type === 'sound')).toMatchObject([
    { sound: 'game:block/quern', delayMs: 40 },
  ]);
  expect(look()).toMatchObject({ shape: SHAPES[3], wobbles: true });
  await game.tick(4);
  expect(look()).toMatchObject({ shape: SHAPES[0], wobbles: false });
  await game.tick(6);
  expect(look()).toMatchObject({ shape: SHAPES[1], stacks: [{ stack: item('bone') }] });
  expect(light()).toBeGreaterThan(8);
  expect(game.world.blockAt(game.world.dataAt(AT).light).code).toBe('game:machinelight-red-2');

  await wait(0.2);
  expect(player.effects.filter(({ type }) => type === 'particles').at(-1)).toMatchObject({
    ...{
      color: [230, 50, 40],
      position: { y: FLOOR + 2 },
      size: 0.08,
      lifeSeconds: 2,
      gravity: -0.1,
      count: 16,
    },
  });
  await wait(2);
  expect([look(), light()]).toMatchObject([{ shape: SHAPES[2], stacks: [{ stack: item('flint') }] }, 0]);
});

test('by default its light is small and white, and its effects have one chance in three; a night can empty it', async () => {
  const { game, player, click, wait, look } = await at('plain');
  const creaks = () => player.effects.filter(({ sound }) => sound === 'game:block/door').length;
  loadDice(0.34);
  await click(item('bone'));
  await wait(0.2);
  expect([game.world.blockAt(game.world.dataAt(AT).light).code, look().shape, creaks()]).toEqual([
    'game:machinelight-white-1',
    undefined,
    0,
  ]);
  loadDice(0.32);
  await wait(0.2);
  expect(creaks()).toBeGreaterThan(0);
  expect([await wait(2), look().shape, await wait(24)]).toEqual(['flint', SHAPES[0], undefined]);
});

test('its rules give it tags, and appear in the handbook', async () => {
  const { game, player } = await at('bare');
  const tagsOf = (code) =>
    contextTagsOf(game.world.content, { kind: 'block', code }).filter((tag) => tag.startsWith('machine_'));
  expect(['m:bare', 'm:forced', 'm:kiln', 'm:tap'].map(tagsOf)).toEqual([
    [],
    ['machine_input', 'machine_output'],
    ['machine_input', 'machine_output'],
    ['machine_output'],
  ]);
  expect(new WayIndex(player.client.world).making(item('flint'))).toContainEqual(
    expect.objectContaining({
      method: 'm:block-kiln',
      inputs: [[item('bone', 2)], [item('stick')]],
      outputs: [item('flint', 3)],
    }),
  );
});
