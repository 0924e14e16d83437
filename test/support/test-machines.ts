// A mod with a machine for each field of the rules.

const texture = { base: 'game:block/soil/peat' };
const rule = (input, output, rest = {}) => ({
  Triggers: [typeof input === 'string' ? { RequiredItemId: input } : input],
  OutputItem: [output].flat().map((one) => (typeof one === 'string' ? { ItemId: one } : one)),
  ...rest,
});
const slow = (rest) => ({ OutputRules: [rule('bone', 'flint', { MinutesUntilReady: 120 })], ...rest });
export const SHAPES = [
  'game:block/basic/cube',
  'game:item/resource/gear',
  'game:item/resource/sheet',
  'game:block/clay/bowl',
];

export const FLAT_KEYS = [
  'Texture',
  'SourceRect',
  'Flip',
  'Rotation',
  'RotationChange',
  'ScaleChange',
  'SortOffset',
];

const MACHINES = {
  flat: { LoadEffects: [{ TemporarySprites: [Object.fromEntries(FLAT_KEYS.map((key) => [key, 1]))] }] },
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
export const FILES = {
  ...Object.fromEntries(
    Object.entries(MACHINES).map(([code, machine]) => [
      `blocktypes/${code}.json`,
      { code, texture, resistance: 0.1, class: 'Machine', attributes: { machine } },
    ]),
  ),
  'itemtypes/syrup.json': { code: 'syrup', texture, attributes: { flavoredAs: 'Syrup' } },
  'itemtypes/dust.json': { code: 'dust', texture, attributes: { speedsMachines: true } },
};
export const hooks = {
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
