import {
  type BlockContext,
  type BlockHooks,
  type Content,
  HORIZONTAL_FACES,
  type JsonObject,
  type Stack,
  type Way,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
} from 'wildstead/api';
import { type GroundPile, pileIn, showPile } from '../blocks/ground-pile.ts';
import { isSupportedFrom } from '../blocks/support.ts';
import {
  item,
  lookAgainSoon,
  secondsUntil,
  soundAt,
  stacksWhere,
  store,
  turnInto,
  startBurning,
} from './common.ts';
import { placeToHeat } from './firepit-work.ts';
import { IGNITERS, ignitable } from './ignition.ts';

const FIRING_SECONDS = 90;
/** From the bottom up. Each is also a stage of the kiln block. */
const LAYERS = [
  { stage: 'grass', stack: item('drygrass', 4) },
  { stage: 'sticks', stack: item('stick', 4) },
  { stage: 'firewood', stack: item('firewood', 4) },
];

type Context = BlockContext<unknown, WorldReader>;
/** The pile's own data, and when it has been lit, this. */
const doneAtOf = (data: Readonly<JsonObject> | undefined): number => Number(data?.doneAt ?? Infinity);

function isInPit({ world, position }: Context): boolean {
  return HORIZONTAL_FACES.every((face) => isSupportedFrom(world, position, face));
}

function holdsRawClay({ world, position }: Context): boolean {
  const stacks = pileIn(world.dataAt(position))?.stacks ?? [];
  return stacks.some((stack) => stack && placeToHeat(world.content, stack) === 'kiln');
}

function fired(content: Content, stack: Stack): Stack {
  const props = placeToHeat(content, stack) === 'kiln' ? content.typeOf(stack).combustibleProps : undefined;
  if (!props?.smeltedStack) return stack;
  const count = Math.floor(stack.count / Math.max(1, props.smeltedRatio)) * props.smeltedStack.count;
  return count > 0 ? { ...props.smeltedStack, count } : stack;
}

/** The hooks that put on the next layer. */
function layering(
  nextLayer: (context: Context) => (typeof LAYERS)[number] | undefined,
): Required<Pick<BlockHooks<unknown>, 'canUse' | 'onUse' | 'hintPlaced'>> {
  return {
    canUse: (context) => context.held !== null && nextLayer(context)?.stack.code === context.held.code,
    hintPlaced(context) {
      const stack = nextLayer(context)?.stack;
      return stack ? [{ button: 'use', text: ['game:kiln-cover', stack.count, stack], with: [stack] }] : [];
    },
    onUse(context) {
      const { world, position, player, held } = context;
      const layer = nextLayer(context);
      if (!layer || !held) return;
      if (held.count < layer.stack.count && player.gameMode === 'survival')
        return player.tell(['game:kiln-layer-takes', layer.stack.count]);
      player.useUpHeld(layer.stack.count);
      turnInto(world, position, `pitkiln-${layer.stage}`);
      soundAt(world, position, layer === LAYERS[0] ? 'block/plant' : 'block/loosestick');
    },
  };
}

export const kilnBase = defineBlockBehavior('KilnBase', {
  description: 'Raw clay that lies in a hole becomes a pit kiln when dry grass is put on it.',
  ...layering((context) => (holdsRawClay(context) && isInPit(context) ? LAYERS[0] : undefined)),
  describePlaced: (context) => (holdsRawClay(context) && !isInPit(context) ? ['game:kiln-needs-pit'] : []),
});

export const kilnClass = defineBlockBehavior('BlockPitkiln', {
  description: 'Can be lit once all its layers are on.',
  ...ignitable(
    ({ block }) => block.variant.stage === 'firewood',
    ({ world, position }) => startBurning(world, position, 'pitkiln-lit', FIRING_SECONDS),
  ),
});

export const kiln = defineBlockBehavior('PitKiln', {
  description: 'Takes sticks and firewood, and fires the things in it whose `smeltingType` is `fire`.',
  ...layering(({ block }) => {
    const index = LAYERS.findIndex(({ stage }) => stage === block.variant.stage);
    return index < 0 ? undefined : LAYERS.at(index + 1);
  }),

  resolveLook({ block, data }) {
    const pile = block.variant.stage === 'grass' ? pileIn(data) : undefined;
    return pile && { stacks: showPile(pile) };
  },

  describePlaced({ world, position }) {
    const doneAt = doneAtOf(world.dataAt(position));
    return doneAt < Infinity ? [['game:fire-seconds-left', secondsUntil(doneAt, world.days)]] : [];
  },

  onScheduledTick({ world, position, block }) {
    const { doneAt, ...data } = world.dataAt(position) ?? {};
    const pile = pileIn(data);
    if (!pile || block.variant.stage !== 'lit') return;
    if (Number(doneAt) > world.days) return lookAgainSoon(world, position);
    const stacks = pile.stacks.map((stack) => stack && fired(world.content, stack));
    store(world, position, { ...pile, stacks } satisfies GroundPile);
    turnInto(world, position, 'groundstorage');
    soundAt(world, position, 'block/ceramicplace');
  },

  onRemoved({ world, position, block, data }) {
    const layers = LAYERS.slice(0, LAYERS.findIndex(({ stage }) => stage === block.variant.stage) + 1);
    for (const stack of [...(pileIn(data)?.stacks ?? []), ...layers.map((layer) => layer.stack)])
      if (stack) world.dropStack(centerOf(position), stack);
  },
});

export function kilnWays(content: Content): Way[] {
  const canLieInIt = (stack: Stack): boolean =>
    content.typeOf(stack).behaviors.some(({ name }) => name === 'GroundStorable');
  return stacksWhere(content, (stack) => placeToHeat(content, stack) === 'kiln' && canLieInIt(stack)).map(
    (raw) => {
      const batch = { ...raw, count: Math.max(1, content.typeOf(raw).combustibleProps?.smeltedRatio ?? 1) };
      return {
        method: 'game:way-kiln',
        inputs: [[batch], ...LAYERS.map(({ stack }) => [stack])],
        tools: [IGNITERS],
        outputs: [fired(content, batch)],
        note: 'game:way-kiln-note',
      };
    },
  );
}
