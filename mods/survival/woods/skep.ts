import {
  type BlockContext,
  type BlockType,
  type Phrase,
  type Stack,
  type WorldReader,
  defineBlockBehavior,
  offset,
  stackOf,
} from 'wildstead/api';
import { item, soundAt, store } from '../fire/common.ts';
import { withDuration } from '../food/ageing-text.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { BEES_FLY_FROM_CELSIUS, disturb, hasBees } from './bees.ts';
import { dailyCelsius, warmHoursLeft } from './warmth.ts';

const FLOWERS_NEEDED = 5;
const FORAGE = { across: 8, upAndDown: 3 };
/** Of warm weather among enough flowers. */
const HOURS = { forSwarm: 48, forSwarmNearHive: 12, forHoney: 48 };
const COMB = item('honeycomb', 3);

interface Skep {
  /** The day from which it has had enough flowers, or on which it was last filled or emptied. */
  since: number;
  flowers: number;
  isNearHive: boolean;
  hasHoney: boolean;
}

type Placed = BlockContext<unknown, WorldReader>;

function stateOf({ world, position }: Placed): Skep {
  return { since: world.days, flowers: 0, isNearHive: false, hasHoney: false, ...world.dataAt(position) };
}

function isFlower({ code, attributes, variant }: BlockType): boolean {
  return attributes.beeFeed === true || code.includes(':flower-') || variant.state === 'flowering';
}

function hoursLeft({ world, position, block }: Placed, { since, isNearHive }: Skep): number {
  const hours = hasBees(block) ? HOURS.forHoney : isNearHive ? HOURS.forSwarmNearHive : HOURS.forSwarm;
  return warmHoursLeft(world, position, { since, hours, celsius: BEES_FLY_FROM_CELSIUS });
}

function tend(context: BlockContext<unknown>): void {
  const { world, position, block } = context;
  const { across, upAndDown } = FORAGE;
  const corners = [-1, 1].flatMap((x) =>
    [-1, 1].map((z) => offset(position, x * across, x * upAndDown, z * across)),
  );
  if (!corners.every((corner) => world.isLoaded(corner))) return;
  const around = Array.from(world.readBlocks(corners[0], corners[3]), (id) => world.content.blocks[id]);

  const before = stateOf(context);
  const now = { ...before, flowers: around.filter(isFlower).length, isNearHive: around.some(hasBees) };
  if (before.flowers < FLOWERS_NEEDED && now.flowers >= FLOWERS_NEEDED) now.since = world.days;
  if (now.flowers >= FLOWERS_NEEDED && !now.hasHoney && hoursLeft(context, now) === 0) {
    now.since = world.days;
    if (hasBees(block)) now.hasHoney = true;
    else {
      world.exchangeBlock(position, world.content.variantOf(block, { type: 'populated' }) ?? block);
      soundAt(world, position, 'creature/beeswarm');
    }
  }
  if (JSON.stringify(now) !== JSON.stringify(world.dataAt(position))) store(world, position, now);
}

function describe(context: Placed): Phrase {
  const { world, position, block } = context;
  const state = stateOf(context);
  if (state.hasHoney) return 'game:skep-full';
  if (state.flowers < FLOWERS_NEEDED)
    return ['game:skep-flowers', state.flowers, FLOWERS_NEEDED, FORAGE.across];
  if (dailyCelsius(world, position) < BEES_FLY_FROM_CELSIUS) return 'game:skep-too-cold';
  return withDuration(hasBees(block) ? 'game:skep-honey' : 'game:skep-swarm', hoursLeft(context, state));
}

function emptied({ content }: WorldReader, stack: Stack): Stack {
  const block = content.block(stack.code);
  const empty = block && content.variantOf(block, { type: 'empty' });
  return empty ? stackOf(empty, stack.count) : stack;
}

export const skep = defineBlockBehavior('BlockSkep', {
  description:
    'Among flowers, a swarm moves into an `empty` one, and a `populated` one fills with honeycomb.',
  onAdded: tend,
  onRandomTick: tend,
  onScheduledTick: tend,
  onRestored: ({ world, position }) => world.scheduleTick(position, 1),
  describePlaced: (context) => [describe(context)],
  resolvePick: ({ world, stack }) => emptied(world, stack),
  resolveDrops: (context) => [
    ...context.drops.map((stack) => emptied(context.world, stack)),
    ...(stateOf(context).hasHoney ? [COMB] : []),
  ],

  canUse: (context) => !context.sneaking && stateOf(context).hasHoney,
  secondsToUse: () => 1,
  hintPlaced: (context) =>
    stateOf(context).hasHoney ? [{ button: 'use', hold: true, text: 'game:skep-take' }] : [],
  onUse(context) {
    const { world, position, block, player } = context;
    disturb(world, position, block, player);
    store(world, position, { ...stateOf(context), since: world.days, hasHoney: false });
    giveOrDrop(world, player, COMB);
    soundAt(world, position, 'block/plant');
  },

  listWays: ({ type }) =>
    type.creativeTabs.length > 0
      ? [
          {
            method: 'game:way-beekeeping',
            inputs: [],
            tools: [[stackOf(type)]],
            outputs: [COMB],
            note: ['game:way-beekeeping-note', FLOWERS_NEEDED, FORAGE.across],
          },
        ]
      : [],
});
