import { describe, expect, test } from 'vitest';
import { contextTagsOf } from '../../../shared/api/index.ts';
import { WayIndex } from '../../../shared/handbook/way-index.ts';
import { lookOf } from '../../../shared/rules/stack-rules.ts';
import { sharedFloor } from '../../support/shared-floor.ts';
import { FLOOR } from '../../support/test-game.ts';
import { dataDirWithAssets } from '../../support/test-mod.ts';

const texture = { base: 'game:block/soil/peat' };
const rule = (input, output, rest = {}) => ({
  Triggers: [typeof input === 'string' ? { RequiredItemId: input } : input],
  OutputItem: [output].flat().map((one) => (typeof one === 'string' ? { ItemId: one } : one)),
  ...rest,
});
const slow = (rest) => ({ OutputRules: [rule('bone', 'flint', { MinutesUntilReady: 120 })], ...rest });
const SHAPES = [
  'game:block/basic/cube',
  'game:item/resource/gear',
  'game:item/resource/sheet',
  'game:block/clay/bowl',
];

const MACHINES = {
  mill: {
    OutputRules: [
      rule({ RequiredItemId: 'flaxfibers', RequiredCount: 5 }, 'rope', {
        Id: 'twist',
        MinutesUntilReady: 60,
        InvalidCountMessage: 'Bring [ItemCount] more.',
      }),
      rule({ RequiredItemId: 'stick', RequiredCount: 3 }, 'rope'),
      rule({ RequiredTags: ['category_fruit', '!quality_1'] }, 'bone'),
      rule({ RequiredItemId: 'fat', Condition: 'WORLD_STATE never' }, 'bone'),
      rule('feather', { ItemId: 'bone', Condition: 'FALSE' }),
      rule('feather', 'flint'),
      rule('resin', [{ ItemId: 'bone', Condition: 'FALSE' }, 'flint', 'rope', 'rope', 'rope'], {
        UseFirstValidOutput: true,
      }),
      rule('bone', 'flint', { DaysUntilReady: 1, MinutesUntilReady: 10 }),
    ],
    InvalidCountMessage: 'Short by [ItemCount].',
    InvalidItemMessage: 'Not that.',
    InvalidItemMessageCondition: '!ITEM_ID Input flint',
    ExperienceGainOnHarvest: 'Farming 5 Mining 2',
    StatsToIncrementWhenLoaded: [
      { StatName: 'loads' },
      { StatName: 'fruit', RequiredTags: ['category_fruit'] },
    ],
    StatsToIncrementWhenHarvested: [{ StatName: 'ropes', RequiredItemId: 'rope' }],
    CustomFields: { a: 'b' },
  },
  kiln: {
    OutputRules: [
      rule(
        { RequiredItemId: 'bone', RequiredCount: 2 },
        { ItemId: 'flint', MinStack: 3 },
        { MinutesUntilReady: 1 },
      ),
    ],
    AdditionalConsumedItems: [{ ItemId: 'stick', RequiredCount: 1, InvalidCountMessage: 'No fuel.' }],
  },
  copier: {
    OutputRules: [
      rule('bone', { ItemId: 'DROP_IN', MinStack: 2 }),
      rule('cloth-*', {
        ItemId: 'flint',
        CopyColor: true,
        CopyQuality: true,
        CopyPrice: true,
        PriceModifiers: [2, 3].map((Amount) => ({ Modification: 'Multiply', Amount })),
        PriceModifierMode: 'Minimum',
      }),
      rule('fruit-blueberry', { ItemId: 'bone', PreserveType: 'Syrup', PreserveId: 'DROP_IN' }),
      rule('fruit-cranberry', 'FLAVORED_ITEM Syrup DROP_IN_ID'),
      rule('m:syrup', 'FLAVORED_ITEM Syrup DROP_IN_PRESERVE'),
      rule('stick', 'FLAVORED_ITEM Syrup NEARBY_FLOWER_ID'),
      rule('flint', { OutputMethod: 'HOOK DROP_IN_QUALITY', CustomData: { code: 'game:rope' } }),
      rule('resin', [{ ItemId: 'rope', Condition: 'WORLD_STATE late' }, 'flint'], {
        UseFirstValidOutput: true,
        RecalculateOnCollect: true,
      }),
      rule('fat', { ItemId: 'juiceportion-apple', MinStack: 150 }),
    ],
    InteractMethod: 'HANDLES',
  },
  tap: {
    OutputRules: [rule({ Trigger: 'MachinePutDown, OutputCollected' }, 'resin', { MinutesUntilReady: 60 })],
  },
  box: {
    OutputRules: [rule({ Trigger: 'DayUpdate' }, 'resin')],
    ClearContentsOvernightCondition: 'WORLD_STATE frost',
  },
  quick: slow({
    ReadyTimeModifiers: [0.5, 0.251].map((Amount) => ({ Modification: 'Multiply', Amount })),
    ReadyTimeModifierMode: 'Minimum',
  }),
  nightly: slow({ OnlyCompleteOvernight: true, AllowFairyDust: false }),
  open: {
    OutputRules: [
      rule('bone', 'flint', { MinutesUntilReady: 120 }),
      rule('fat', 'rope', { MinutesUntilReady: 120 }),
    ],
    AllowLoadWhenFull: true,
  },
  nest: {
    OutputRules: [rule('bone', 'creature-chicken-baby', { MinutesUntilReady: 60 })],
    IsIncubator: true,
  },
  showy: {
    OutputRules: [
      rule('bone', { ItemId: 'flint', IncrementMachineParentSheetIndex: 1 }, { MinutesUntilReady: 120 }),
    ],
    ...{
      Shapes: SHAPES,
      ShowNextIndexWhileWorking: true,
      ShowNextIndexWhenReady: true,
      WobbleWhileWorking: false,
      Display: {},
    },
    LightWhileWorking: { Radius: 2, Color: '#ff0000' },
    LoadEffects: [
      { Condition: 'FALSE', Sounds: [{ Id: 'game:block/door' }] },
      { Sounds: [{ Id: 'game:block/quern', Delay: 40 }], Frames: [4, 1], Interval: 200, ShakeDuration: 200 },
    ],
    WorkingEffects: [
      {
        TemporarySprites: [
          {
            Color: 'Red',
            PositionOffset: { y: 1 },
            Scale: 2,
            Frames: 5,
            Interval: 200,
            Loops: 1,
            AlphaFade: 1,
            Flicker: true,
          },
          { Condition: 'FALSE' },
        ],
      },
    ],
    WorkingEffectChance: 1,
  },
  forced: { HasInput: true, HasOutput: true },
  bare: {},
  ...Object.fromEntries(
    ['Outside', 'Inside', 'Spring', 'Summer', 'Fall', 'Winter', 'Sun', 'Rain', 'Always'].map((pause) => [
      pause.toLowerCase(),
      slow({ PreventTimePass: [pause] }),
    ]),
  ),
};
const FILES = {
  ...Object.fromEntries(
    Object.entries(MACHINES).map(([code, machine]) => [
      `blocktypes/${code}.json`,
      { code, texture, resistance: 0.1, class: 'Machine', attributes: { machine } },
    ]),
  ),
  'itemtypes/syrup.json': { code: 'syrup', texture, attributes: { flavoredAs: 'Syrup' } },
  'itemtypes/dust.json': { code: 'dust', texture, attributes: { speedsMachines: true } },
};
const hooks = {
  start(api) {
    const told = { usage: '', description: '' };
    api.registerItemQuery({
      name: 'HOOK',
      ...told,
      read: (words) =>
        (
          (count) =>
          ({ values }) => [{ kind: 'item', code: values.code, count }]
        )(words.number('count')),
    });
    api.registerCondition({
      name: 'HANDLES',
      ...told,
      read:
        () =>
        ({ input, player }) =>
          input?.code === 'game:feather' && (player.online.tell('Tickled.'), true),
    });
  },
};
const onFloor = sharedFloor((atEnd) => ({
  dataDir: dataDirWithAssets(FILES, atEnd),
  extraMods: [{ id: 'hooks', dependencies: [], systems: [hooks] }],
}));

const AT = { x: 0, y: FLOOR, z: 2, dimension: 0 };
const item = (path, count = 1, attributes) => ({
  kind: 'item',
  code: path.includes(':') ? path : `game:${path}`,
  count,
  ...(attributes && { attributes }),
});

/** It is noon, and the machine stands before the player. */
async function at(code) {
  const { game, player } = await onFloor();
  const [api] = game.server.players.apis();
  await game.run('/time set 12:00');
  await game.run(`/setblock 0 ${FLOOR} 2 m:${code}`);
  return {
    game,
    player,
    api,
    async click(held = null) {
      api.setHeldStack(held);
      await game.tick();
      await player.use(0.5, FLOOR + 0.5, 2);
      return api.heldStack;
    },
    async wait(hours) {
      await game.run(`/time add ${hours / 24}`);
      await game.tick(2);
      return game.world.slotsAt(AT)[0]?.code.replace('game:', '');
    },
    ready: () => game.world.slotsAt(AT)[0],
    look: () =>
      lookOf(player.client.world, player.client.world.blockAt(AT), player.client.world.reader.dataAt(AT)),
  };
}

test('a machine takes its input, works for its time, and gives its output, experience and stats', async () => {
  const { game, api, click, wait, look } = await at('mill');
  expect(game.server.mods.current.content.diagnostics).toEqual([]);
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
  expect(await click()).toEqual(item('rope'));
  expect(
    ['loads', 'fruit', 'ropes', 'experience:farming', 'experience:mining'].map(api.progress.stat),
  ).toEqual([1, 0, 1, 5, 2]);
});

test.each([
  [item('flaxfibers', 3), 'Bring 2 more.'],
  [item('stick', 2), 'Short by 1.'],
  [item('fruit-blueberry', 1, { quality: 1 }), 'Not that.'],
  [item('fat'), 'Not that.'],
  [item('flint'), undefined],
  // Its first rule has no valid output, and the second is not tried.
  [item('feather'), undefined],
])('a refused load of %j takes nothing', async (stack, message) => {
  const { game, player, click, ready } = await at('mill');
  const lines = player.chat.length;
  expect([await click(stack), ready(), game.world.dataAt(AT).work]).toMatchObject([stack, null, undefined]);
  expect(player.chat.slice(lines).at(-1)).toBe(message);
});

test('fuel is needed, and is used up only with the input', async () => {
  const { player, api, click, wait } = await at('kiln');
  expect([await click(item('bone', 2)), player.chat.at(-1)]).toEqual([item('bone', 2), 'No fuel.']);
  api.setSlot('backpack', 0, item('stick', 4));
  await click(item('bone', 1));
  expect(player.count('stick')).toBe(4);
  expect([await click(item('bone', 2)), await wait(1), player.count('stick')]).toEqual([null, 'flint', 3]);
});

test.each([
  ['mill', item('fruit-blueberry'), item('bone')],
  ['mill', item('resin'), item('flint')],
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
  await game.run(`/setblock 3 ${FLOOR - 1} 2 soil-medium-none`);
  await game.run(`/setblock 3 ${FLOOR} 2 ${flower}`);
  await click(item('stick'));
  expect((await click()).attributes).toEqual({ flavor: flower });

  await click(item('resin'));
  await game.run('/flag world late on');
  expect([ready(), await click()]).toEqual([item('flint'), item('rope')]);

  await click(item('fat'));
  expect([await click(), ready().count]).toEqual([null, 150]);
  expect([
    (await click({ kind: 'block', code: 'game:woodbucket', count: 1 })).attributes.ucontents[0].quantity,
    ready(),
  ]).toEqual([150, null]);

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

test('its rules give it tags, and appear in the handbook', async () => {
  const { game, player } = await at('bare');
  const tagsOf = (code) =>
    contextTagsOf(game.world.content, { kind: 'block', code }).filter((tag) => tag.startsWith('machine_'));
  expect(['m:bare', 'm:forced', 'm:tap'].map(tagsOf)).toEqual([
    [],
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

describe('conveyors', () => {
  const cell = (x, up, z = 5) => ({ x, y: FLOOR + up, z, dimension: 0 });
  function totals({ world }, cells) {
    const sums = { bone: 0, stick: 0, flint: 0 };
    for (const stack of cells.flatMap((one) => world.slotsAt(one)))
      if (stack) sums[stack.code.slice(5)] += stack.count;
    return sums;
  }

  test('a chute turns with the player, a hopper takes in what falls on it, and an open end lets things out', async () => {
    const { game, player } = await onFloor();
    await game.run(`/setblock 0 ${FLOOR + 1} 3 rock-granite`);
    await player.say('/give chute-elbow');
    await player.use(0.5, FLOOR + 1.5, 3);
    await game.run(`/setblock 0 ${FLOOR + 1} 3 chest-north`);
    await game.run(`/setblock 0 ${FLOOR + 2} 2 hopper`);
    game.world.spawnStack('item', { ...cell(0.5, 3.5, 2.5) }, item('bone', 3));
    await game.tick(80);
    expect(totals(game, [cell(0, 1, 3)]).bone).toBe(3);

    await game.run(`/setblock 0 ${FLOOR + 1} 3 air`);
    for (const entity of game.world.entitiesNear(AT, 9)) entity.remove();
    game.world.setSlots(cell(0, 2, 2), [item('flint', 2), null, null, null]);
    await game.tick(40);
    expect(game.looseItems()).toEqual({ 'game:flint': 2 });
  });

  test('a line of chest, hopper, machine, hopper and chest neither loses nor makes an item over restarts and unloading', async () => {
    const { game } = await onFloor();
    const line = ['chest-north', 'hopper', 'm:kiln', 'hopper', 'chest-north'].map((code, index) => [
      cell(4, 4 - index),
      code,
    ]);
    const cells = line.map(([one]) => one);
    for (const [{ x, y, z }, code] of line) await game.run(`/setblock ${x} ${y} ${z} ${code}`);
    game.world.setSlots(
      cells[0],
      game.world.slotsAt(cells[0]).with(0, item('stick', 6)).with(1, item('bone', 12)),
    );
    /** In sixths of a batch, wherever its parts are. */
    function worth() {
      const { bone, stick, flint } = totals(game, cells);
      const working = game.world.dataAt(cells[2]).work ? 1 : 0;
      return [bone / 2 + flint / 3 + working, stick + flint / 3 + working].map((batches) =>
        Math.round(batches * 6),
      );
    }
    async function run(ticks) {
      for (let tick = 0; tick < ticks; tick++) {
        await game.tick();
        expect(worth()).toEqual([36, 36]);
      }
    }

    await run(63);
    await game.restart();
    const player = await game.join();
    await run(37);
    await player.goTo(400.5, FLOOR, 0.5);
    await game.run('/save');
    expect(game.world.isLoaded(cells[0])).toBe(false);
    await game.run('/time add 1');
    await player.goTo(0.5, FLOOR, 0.5);
    expect(totals(game, [cells[4]]).flint).toBeLessThan(18);
    await run(250);
    expect(totals(game, [cells[4]])).toEqual({ bone: 0, stick: 0, flint: 18 });
  });
});
