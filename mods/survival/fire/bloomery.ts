import {
  type BlockContext,
  type Content,
  type Hint,
  type JsonObject,
  type Phrase,
  type Stack,
  type Way,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  neighbor,
  stackOf,
  withCount,
} from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import {
  block,
  item,
  lookAgainSoon,
  secondsUntil,
  soundAt,
  stacksWhere,
  store,
  turnInto,
  startBurning,
} from './common.ts';
import { IGNITERS, ignitable, isForLighting } from './ignition.ts';

const SMELTING_SECONDS = 120;
const CHARCOAL_PER_BLOOM = 2;
const MAX_BLOOMS = 6;
const CHIMNEY = block('bloomerychimney');

interface Bloomery {
  ore: Stack | null;
  charcoal: number;
  doneAt: number | null;
  blooms: Stack | null;
}
type Context = BlockContext<unknown, WorldReader>;

const stored = (data: Readonly<JsonObject> | undefined): Bloomery => ({
  ore: null,
  charcoal: 0,
  doneAt: null,
  blooms: null,
  ...data,
});

function recipeFor(content: Content, ore: Stack | null): { bloom: Stack; ratio: number } | undefined {
  const { code, ratio } = Object(ore && content.typeOf(ore).attributes.bloomsInto) as JsonObject;
  const bloom = typeof code === 'string' && content.item(code);
  return bloom ? { bloom: stackOf(bloom), ratio: Math.max(1, Number(ratio) || 1) } : undefined;
}

function bloomCount(content: Content, { ore }: Bloomery): number {
  return Math.floor((ore?.count ?? 0) / (recipeFor(content, ore)?.ratio ?? 1));
}

const charcoalNeeded = (content: Content, state: Bloomery): number =>
  Math.max(1, bloomCount(content, state)) * CHARCOAL_PER_BLOOM;
const hasChimney = ({ world, position }: Context): boolean =>
  world.blockAt(neighbor(position, 'up')).code === CHIMNEY.code;

/** How many of the held stack would go in. */
function roomFor(content: Content, state: Bloomery, held: Stack | null): number {
  if (!held || state.doneAt !== null || state.blooms) return 0;
  if (held.code === 'game:charcoal')
    return Math.min(held.count, charcoalNeeded(content, state) - state.charcoal);
  const recipe = (state.ore ?? held).code === held.code && recipeFor(content, held);
  return recipe ? Math.min(held.count, recipe.ratio * MAX_BLOOMS - (state.ore?.count ?? 0)) : 0;
}

function isReady(context: Context): boolean {
  const { content } = context.world;
  const state = stored(context.world.dataAt(context.position));
  const isCharged = bloomCount(content, state) > 0 && state.charcoal >= charcoalNeeded(content, state);
  return isCharged && state.doneAt === null && hasChimney(context);
}

export const bloomeryClass = defineBlockBehavior('BlockBloomery', {
  description: 'Can be lit once it has a chimney, ore and charcoal.',
  ...ignitable(isReady, ({ world, position }) =>
    startBurning(world, position, 'bloomerybase-lit', SMELTING_SECONDS),
  ),
});

export const bloomery = defineBlockBehavior('Bloomery', {
  description:
    'Smelts with charcoal whatever has the attribute `bloomsInto`, which gives a `code` and a `ratio`.',

  canUse({ world, position, held }) {
    const state = stored(world.dataAt(position));
    return state.blooms ? !isForLighting(world.content, held) : roomFor(world.content, state, held) > 0;
  },

  onUse({ world, position, player, held }) {
    const state = stored(world.dataAt(position));
    const count = roomFor(world.content, state, held);
    if (state.blooms) giveOrDrop(world, player, state.blooms);
    else if (held?.code === 'game:charcoal') state.charcoal += count;
    else if (held) state.ore = { kind: held.kind, code: held.code, count: (state.ore?.count ?? 0) + count };
    if (count > 0) player.useUpHeld(count);
    store(world, position, { ...state, blooms: null });
    soundAt(world, position, 'block/gravel');
  },

  onScheduledTick({ world, position }) {
    const state = stored(world.dataAt(position));
    const recipe = recipeFor(world.content, state.ore);
    if (state.doneAt === null || !state.ore || !recipe) return;
    if (state.doneAt > world.days) return lookAgainSoon(world, position);
    const count = bloomCount(world.content, state);
    const ore = withCount(state.ore, state.ore.count - count * recipe.ratio);
    store(world, position, { ore, blooms: withCount(recipe.bloom, count) });
    turnInto(world, position, 'bloomerybase-north');
    soundAt(world, position, 'effect/sizzle');
  },

  describePlaced({ world, position }) {
    const state = stored(world.dataAt(position));
    const { ore, blooms, doneAt, charcoal } = state;
    if (blooms) return [['game:fire-holds', blooms.count, blooms]];
    if (doneAt !== null) return [['game:fire-seconds-left', secondsUntil(doneAt, world.days)]];
    const lines: Phrase[] = ore ? [['game:fire-holds', ore.count, ore]] : [];
    const ratio = recipeFor(world.content, ore)?.ratio ?? 0;
    if (ore && ore.count < ratio) lines.push(['game:bloomery-needs-ore', ratio]);
    return [...lines, ['game:bloomery-charcoal', charcoal, charcoalNeeded(world.content, state)]];
  },

  hintPlaced(context) {
    const { content } = context.world;
    const state = stored(context.world.dataAt(context.position));
    if (state.blooms) return [{ button: 'use', text: 'game:fire-take' }];
    const ores = state.ore
      ? [state.ore]
      : ['limonite', 'hematite', 'magnetite'].map((ore) => item(`nugget-${ore}`));
    const hints: Hint[] = [
      { button: 'use', text: 'game:bloomery-add-ore', with: ores },
      { button: 'use', text: 'game:bloomery-add-fuel', with: [item('charcoal')] },
    ];
    const useful = hints.filter((hint) => hint.with?.some((stack) => roomFor(content, state, stack) > 0));
    return hasChimney(context)
      ? useful
      : [{ button: 'use', text: 'game:bloomery-chimney', with: [CHIMNEY] }, ...useful];
  },

  onRemoved({ world, position, data }) {
    const { ore, blooms, charcoal, doneAt } = stored(data);
    for (const stack of [ore, blooms, doneAt === null ? withCount(item('charcoal'), charcoal) : null])
      if (stack) world.dropStack(centerOf(position), stack);
  },
});

export function bloomeryWays(content: Content): Way[] {
  return stacksWhere(content, (stack) => recipeFor(content, stack)).flatMap((ore): Way[] => {
    const recipe = recipeFor(content, ore);
    if (!recipe) return [];
    const inputs = [[{ ...ore, count: recipe.ratio }], [item('charcoal', CHARCOAL_PER_BLOOM)]];
    const tools = [[block('bloomerybase-north')], [CHIMNEY], IGNITERS];
    return [
      { method: 'game:way-bloomery', inputs, tools, outputs: [recipe.bloom], note: 'game:way-bloomery-note' },
    ];
  });
}
