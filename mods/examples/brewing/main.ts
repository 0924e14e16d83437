import {
  type Position,
  type ServerApi,
  type Stack,
  TICKS_PER_DAY,
  TICKS_PER_SECOND,
  type Widget,
  centerOf,
  defineBlockBehavior,
  defineMod,
  defineRecipeType,
  property,
  withCount,
} from 'wildstead/api';

/** The kettle's first two slots take ingredients, and its third gets the brew. */
const OUTPUT = 2;

const brewing = defineRecipeType('brewing', {
  ingredients: property.list(property.stack('One or two things to put in.')),
  output: property.stack('What comes out.'),
  seconds: property.number(10, 'How long it takes.'),
});

let server: ServerApi;

/** The recipe that the kettle's slots make, and the slots once it is made. */
function brewAt(position: Position): { seconds: number; after: (Stack | null)[] } | undefined {
  const slots = server.world.slotsAt(position) ?? [];
  if (slots[OUTPUT]) return undefined;
  for (const { ingredients, output, seconds } of server.recipes(brewing)) {
    const after = slots.with(OUTPUT, output);
    const hasAll = ingredients.every(({ code, count }) => {
      const index = after.findIndex(
        (stack, at) => at < OUTPUT && stack?.code === code && stack.count >= count,
      );
      const stack = after[index];
      if (stack) after[index] = withCount(stack, stack.count - count);
      return stack;
    });
    if (hasAll) return { seconds, after };
  }
  return undefined;
}

function start(position: Position, seconds: number): void {
  const ticks = seconds * TICKS_PER_SECOND;
  // A timestamp and a scheduled tick are both saved, so the brew goes on after a restart.
  server.world.setData(position, { startedAt: server.days, days: ticks / TICKS_PER_DAY });
  server.world.scheduleTick(position, ticks);
}

function widgetsAt(position: Position): Widget[] {
  const { startedAt, days } = server.world.dataAt(position) ?? {};
  const isBrewing = typeof startedAt === 'number';
  const brew = brewAt(position);
  return [
    {
      kind: 'row',
      widgets: [
        { kind: 'slots', columns: 2, count: 2 },
        { kind: 'bar', value: isBrewing ? (server.days - startedAt) / Number(days) : 0 },
        { kind: 'slots', columns: 1, first: OUTPUT },
      ],
    },
    { kind: 'text', text: 'brewing:hint' },
    {
      kind: 'button',
      label: 'brewing:brew',
      disabled: isBrewing || !brew,
      onClick: () => brew && start(position, brew.seconds),
    },
  ];
}

const kettle = defineBlockBehavior('Kettle', {
  description: 'Brews what its slots hold.',

  onUse({ player, position }) {
    player.showDialog({
      title: 'brewing:block-kettle',
      container: position,
      widgets: () => widgetsAt(position),
    });
  },

  onScheduledTick({ world, position }) {
    const brew = brewAt(position);
    world.setData(position, {});
    if (!brew) return;
    world.setSlots(position, brew.after);
    world.playSound('game:block/water', centerOf(position), { pitch: 1600 });
    world.spawnParticles(centerOf(position), {
      color: [235, 235, 235],
      count: 24,
      speed: 0.4,
      gravity: -0.1,
    });
  },
});

export default defineMod({
  load(api) {
    api.defineShapelessRecipe({
      ingredients: [{ code: 'game:clay-*', count: 4 }, 'game:stick'],
      output: { kind: 'block', code: 'kettle' },
    });
  },

  start(api) {
    api.registerRecipeType(brewing);
    api.registerBehavior(kettle);
  },

  startServer(api) {
    server = api;
  },
});
