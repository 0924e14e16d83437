import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { machineOf } from '../../../mods/survival/machines/machine-data.ts';
import { contextTagsOf } from '../../../shared/api/index.ts';
import { WayIndex } from '../../../shared/handbook/way-index.ts';
import { describePlaced, lookOf } from '../../../shared/rules/stack-rules.ts';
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
      rule(
        { RequiredItemId: 'flaxfibers', RequiredCount: 5 },
        { ItemId: 'rope', MinStack: 2 },
        {
          Id: 'twist',
          MinutesUntilReady: 60,
          InvalidCountMessage: 'Bring [ItemCount] more.',
        },
      ),
      rule({ RequiredItemId: 'stick', RequiredCount: 3 }, 'rope'),
      rule({ RequiredTags: ['category_fruit', '!quality_1'] }, 'bone'),
      rule({ RequiredItemId: 'fat', Condition: 'WORLD_STATE never' }, 'bone'),
      rule('feather', { ItemId: 'bone', Condition: 'FALSE' }),
      rule('feather', 'flint'),
      rule('resin', [{ ItemId: 'bone', Condition: 'FALSE' }, 'flint', 'rope', 'rope', 'rope'], {
        UseFirstValidOutput: true,
      }),
      rule('bone', 'flint', { DaysUntilReady: 1, MinutesUntilReady: 10 }),
      rule('salt', 'flint', { DaysUntilReady: 3 }),
      rule('lime', ['flint', { ItemId: 'bone', Condition: 'FALSE' }, 'rope']),
      rule('rot', 'RANDOM_ITEMS item seeds-*'),
      { ...rule('', 'salt'), Triggers: ['potash', 'compost'].map((RequiredItemId) => ({ RequiredItemId })) },
      rule({ RequiredItemId: 'beeswax', Condition: 'ITEM_QUALITY Input 2' }, 'fat'),
    ],
    InvalidCountMessage: 'Short by [ItemCount].',
    InvalidItemMessage: 'Not that.',
    InvalidItemMessageCondition: '!ITEM_ID Input flint',
    ExperienceGainOnHarvest: 'Farming 5 Mining 2',
    StatsToIncrementWhenLoaded: [
      { StatName: 'loads' },
      { StatName: 'fruit', RequiredTags: ['category_fruit'] },
    ],
    StatsToIncrementWhenHarvested: [
      { StatName: 'ropes', RequiredItemId: 'rope' },
      { StatName: 'bones', RequiredItemId: 'bone' },
    ],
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
  forge: {
    OutputRules: [rule('bone', 'flint'), rule('feather', { ItemId: 'flint', Condition: 'FALSE' })],
    AdditionalConsumedItems: [
      { ItemId: 'stick', RequiredCount: 3, InvalidCountMessage: '[ItemCount] sticks.' },
      { ItemId: 'fat', InvalidCountMessage: 'Fat.' },
    ],
    InvalidItemMessage: 'Not that.',
  },
  chain: {
    OutputRules: [
      rule({ Trigger: 'MachinePutDown' }, 'bone'),
      rule({ Trigger: 'OutputCollected', RequiredItemId: 'bone' }, { ItemId: 'DROP_IN', MinStack: 2 }),
    ],
  },
  plain: slow({
    Shapes: SHAPES,
    ShowNextIndexWhenReady: true,
    LightWhileWorking: {},
    WorkingEffects: [{ Sounds: [{ Id: 'game:block/door' }] }],
    ClearContentsOvernightCondition: 'TRUE',
  }),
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
      rule('salt', { ItemId: 'rope', PreserveId: 'fat' }),
      rule('rope', { ItemId: 'bone', PreserveId: 'DROP_IN_PRESERVE' }),
      rule('lime', { OutputMethod: 'HOOK 1' }),
      rule('rot', { ItemId: 'rope', Condition: '!WORLD_STATE gone' }, { RecalculateOnCollect: true }),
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
          ({ values }) =>
            values.code ? [{ kind: 'item', code: values.code, count }] : []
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

/** Every roll is this, until the test ends. */
function loadDice(roll) {
  const dice = vi.spyOn(Math, 'random').mockReturnValue(roll);
  onTestFinished(() => dice.mockRestore());
}

/** It is noon, and the machine stands before the player. */
async function at(code) {
  const { game, player } = await onFloor();
  const [api] = game.server.players.apis();
  await game.run('/time set 12:00');
  await game.run(`/setblock 0 ${FLOOR} 2 ${code.includes(':') ? code : `m:${code}`}`);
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
    told: (cell = AT) => describePlaced(player.client.world, cell).map((line) => [line].flat()[0].slice(5)),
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

describe('the base machines', () => {
  let index;
  const wordsOf = (note) => note.slice(1).map((word) => String(word).replace('game:machine-', ''));

  test.each([
    ['dryingrack', item('fruit-cherry', 4), 3, item('driedfruit-cherry', 4)],
    ['dryingrack', item('fish-raw', 3), 6, item('fish-cured', 2)],
    ['fruitpress', item('fruit-pineapple', 4), 0.5, item('juiceportion-pineapple', 200)],
    ['fruitpress', item('fruit-pinkapple', 4), 0.5, item('juiceportion-apple', 200)],
    ['preservingcrock', item('fruit-blueberry', 3), 5, item('jelly-blueberry', 2)],
    ['preservingcrock', item('vegetable-onion', 4), 5, item('pickledvegetable-onion', 4)],
    ['compostbin', item('drygrass', 8), 4, item('compost')],
  ])(
    'a %s turns %j into its product in %d hours, as the handbook says',
    async (code, input, hours, output) => {
      const { game, player, click, wait, ready, look } = await at(`game:${code}`);
      await game.run('/weather mild');
      const looks = [look()];
      expect([await click(input), await wait(hours - 0.1)]).toEqual([null, undefined]);
      looks.push(look());
      await wait(0.2);
      expect(ready()).toMatchObject(output);
      expect(new Set([...looks, look()].map((one) => JSON.stringify(one))).size).toBe(3);

      index ??= new WayIndex(player.client.world);
      const ways = index.using(input).filter(({ method }) => method === `game:block-${code}`);
      expect(ways).toMatchObject([{ inputs: [expect.arrayContaining([input])], outputs: [output] }]);
      expect(ways[0].note).toContain(hours < 1 ? hours * 60 : hours);
    },
  );

  test('a tap flows from a living tree, again and again, but not in winter', async () => {
    const { game, player, click, wait, told } = await at('bare');
    const tap = async (log) => {
      await game.run(`/setblock 0 ${FLOOR} 2 air`);
      await game.run(`/setblock 0 ${FLOOR} 3 log-${log}-ud`);
      await game.run(`/setblock 0 ${FLOOR} 2 treetap-south`);
    };
    await game.run('/time set spring');
    await tap('placed-pine');
    expect([await wait(30), told()]).toEqual([undefined, expect.arrayContaining(['treetap-needs-resin'])]);
    await tap('grown-maple');
    expect(await wait(12.1)).toBe('syrup-maple');
    await tap('grown-pine');
    await wait(8.1);
    const take = async () => (await click(), await player.use(0.5, FLOOR + 0.5, 2.75), player.count('resin'));
    expect([await take(), await wait(8.1)]).toEqual([2, 'resin']);
    await game.run('/time set winter');
    await take();
    expect([await wait(9), told()]).toEqual([undefined, ['machine-making', 'machine-pause-winter']]);
    await game.run('/time set spring');

    index ??= new WayIndex(player.client.world);
    expect(wordsOf(index.making(item('syrup-maple'))[0].note)).toEqual([
      'way-alone',
      'game:treetap-needs-maple',
      'way-time',
      '12',
      'way-hours',
      'pause-winter',
    ]);
  });

  test('an incubator hatches an egg for two firewood, and a temporal gear hastens it', async () => {
    const { game, player, api, click, wait } = await at('game:incubator');
    api.setSlot('backpack', 0, item('firewood', 3));
    await click(item('egg-chicken-raw'));
    await click(item('gear-temporal'));
    await wait(0.2);
    expect([player.count('firewood'), game.world.entitiesNear(AT, 4).map(({ code }) => code)]).toEqual([
      1,
      ['game:chicken-baby'],
    ]);
  });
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

  test('a hopper says where it leads, and keeps what a machine refuses without a word', async () => {
    const { game, player, told } = await at('mill');
    const hopper = cell(0, 1, 2);
    await game.run(`/setblock 0 ${FLOOR + 1} 2 hopper`);
    const lines = player.chat.length;
    game.world.setSlots(hopper, [item('fat'), item('stick', 2), null, null]);
    await game.tick(12);
    expect([game.world.slotsAt(hopper).slice(0, 2), player.chat.length]).toEqual([
      [item('fat'), item('stick', 2)],
      lines,
    ]);
    const said = told(hopper);
    for (const below of ['chute-straight', 'rock-granite', 'air']) {
      await game.run(`/setblock 0 ${FLOOR} 2 ${below}`);
      await game.tick();
      said.push(...told(hopper));
    }
    expect(said).toEqual(['conveyor-feeds', 'conveyor-blocked', 'conveyor-blocked', 'conveyor-spills']);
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
