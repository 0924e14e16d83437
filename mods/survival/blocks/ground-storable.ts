import {
  type Click,
  type JsonObject,
  type Player,
  type Position,
  type Stack,
  type Vec3,
  type World,
  type WorldReader,
  canMerge,
  centerOf,
  defineBlockBehavior,
  isFreeFor,
  merged,
  property,
  withCount,
} from 'wildstead/api';
import { SERVING_SOUND, replaceOneHeld, serveBetween } from '../food/serving.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { type GroundPile, boundsOfPile, pileIn, showPile, spotCount, spotsNear } from './ground-pile.ts';
import { DEGREES_TO, turnedDegrees } from './orientation.ts';
import { groundCellsFor, isSupportedFrom } from './support.ts';

const GROUND_STORAGE = 'game:groundstorage';
const SOUND = 'game:player/build';
const MESSY_CAPACITY = 12;

/** The cell of the pile that a click is for. */
function cellFor(world: WorldReader, click: Pick<Click, 'clicked' | 'face'>): Position | undefined {
  const storage = world.content.block(GROUND_STORAGE);
  if (!storage) return undefined;
  return groundCellsFor(click).find(
    (cell) =>
      world.blockAt(cell) === storage ||
      (isFreeFor(world, cell, storage) && isSupportedFrom(world, cell, 'down')),
  );
}

function spotFor(pile: GroundPile, stack: Stack, point: Vec3): number | undefined {
  return spotsNear(pile, point).find((index) => {
    const present = pile.stacks[index];
    return !present || (canMerge(present, stack) && present.count < pile.capacity);
  });
}

function amount(pile: GroundPile, { sprinting }: Click): number {
  return sprinting ? pile.transfer.bulk : pile.transfer.one;
}

function store(world: World, position: Position, pile: GroundPile): void {
  const storage = world.content.block(GROUND_STORAGE) ?? world.content.air;
  world.setBlock(position, storage, pile as unknown as JsonObject);
  if (pile.stacks.every((stack) => stack === null)) world.setBlock(position, world.content.air);
  world.playSound(SOUND, centerOf(position));
}

function putDown(
  world: World,
  position: Position,
  pile: GroundPile,
  player: Player,
  click: Click & { held: Stack },
): void {
  const { held, point } = click;
  const spot = spotFor(pile, held, point);
  if (spot === undefined) return;
  const present = pile.stacks[spot]?.count ?? 0;
  const moved = Math.min(amount(pile, click), held.count, pile.capacity - present);
  pile.stacks[spot] = merged(pile.stacks[spot], { ...held, count: moved });
  player.useUpHeld(moved);
  store(world, position, pile);
}

export const groundStorable = defineBlockBehavior('GroundStorable', {
  description:
    'A sneaking click lays it on the ground, and a plain one takes it up. The sprint key moves several.',
  properties: {
    layout: property.choice(
      ['singlecenter', 'halves', 'wallhalves', 'quadrants', 'messy12', 'stacking'],
      'How things lie in the cell.',
    ),
    stackingCapacity: property.integer(1, 'How many a stacking pile holds.'),
    stackingModel: property.code('The shape of a full pile. Its elements are shown in order.'),
    modelItemsToStackSizeRatio: property.number(1, 'Elements of that shape for each thing.'),
    transferQuantity: property.integer(1, 'How many a click moves.'),
    bulkTransferQuantity: property.integer(4, 'How many it moves with the sprint key.'),
    ctrlKey: property.boolean(false, 'Laying it down takes the sprint key too.'),
    collisionBox: property.box('Its top gives the height of the pile.'),
  },

  hintHeld({ world, held, target, face, properties }) {
    // Tools are in the hand all day, and the line would never leave the screen.
    if (world.content.typeOf(held).durability > 0) return [];
    const isGround = target && cellFor(world, { clicked: target, face });
    if (
      isGround &&
      properties.layout === 'stacking' &&
      !properties.ctrlKey &&
      properties.bulkTransferQuantity > 1
    )
      return [{ button: 'use', sneak: true, text: 'game:blockhint-lay-down-several' }];
    const text = properties.ctrlKey ? 'game:blockhint-lay-down-sprinting' : 'game:blockhint-lay-down';
    return isGround ? [{ button: 'use', sneak: true, text }] : [];
  },

  canUseHeld(context) {
    const { world, held, point, look, sneaking, sprinting, properties } = context;
    const cell = sneaking && (sprinting || !properties.ctrlKey) ? cellFor(world, context) : undefined;
    if (!cell) return false;
    const pile = pileIn(world.dataAt(cell));
    if (pile) return pile.layout === properties.layout && spotFor(pile, held, point) !== undefined;
    return properties.layout !== 'wallhalves' || isSupportedFrom(world, cell, look);
  },

  onUseHeld(context) {
    const { world, player, look, properties } = context;
    const { layout, stackingModel } = properties;
    const cell = cellFor(world, context);
    if (!cell) return;
    const isStacking = layout === 'stacking';
    const fresh: GroundPile = {
      layout,
      stacks: new Array<null>(spotCount(layout)).fill(null),
      capacity: isStacking
        ? Math.max(1, properties.stackingCapacity)
        : layout === 'messy12'
          ? MESSY_CAPACITY
          : 1,
      yaw: DEGREES_TO[look],
      height: isStacking || layout === 'wallhalves' ? 1 : properties.collisionBox?.y2 || 0.125,
      transfer: {
        one: Math.max(1, properties.transferQuantity),
        bulk: Math.max(1, properties.bulkTransferQuantity),
      },
      model:
        isStacking && stackingModel
          ? { shape: stackingModel, elementsPerItem: properties.modelItemsToStackSizeRatio }
          : null,
    };
    putDown(world, cell, pileIn(world.dataAt(cell)) ?? fresh, player, context);
  },
});

export const groundStorage = defineBlockBehavior('BlockGroundStorage', {
  description: 'Holds and shows what has been laid on the ground.',

  resolveLook({ data }) {
    const pile = pileIn(data);
    return pile && { stacks: showPile(pile) };
  },

  resolveBoxes({ world, position, kind, boxes }) {
    const pile = pileIn(world.dataAt(position));
    if (!pile) return boxes;
    return kind === 'selectionBoxes' || pile.layout === 'stacking' ? [boundsOfPile(pile)] : [];
  },

  resolvePick: ({ world, position, stack }) =>
    pileIn(world.dataAt(position))?.stacks.find((first) => first !== null) ?? stack,
  resolveDrops: () => [],
  resolveTurned: ({ data, turn }) =>
    pileIn(data) ? { data: { ...data, yaw: turnedDegrees(data.yaw, turn) } } : undefined,

  describePlaced({ world, position }) {
    const stacks = pileIn(world.dataAt(position))?.stacks.filter((stack) => stack !== null) ?? [];
    return stacks.map((stack) => [
      stack.count > 1 ? 'game:pile-several' : 'game:pile-one',
      stack,
      stack.count,
    ]);
  },

  hintPlaced({ world, position, held }) {
    if (pileIn(world.dataAt(position))?.stacks.some((stack) => serveBetween(world.content, held, stack)))
      return [{ button: 'use', text: 'game:meal-serve-here' }];
    const isHeap = pileIn(world.dataAt(position))?.stacks.some((stack) => stack && stack.count > 1);
    return [{ button: 'use', text: isHeap ? 'game:blockhint-take-several' : 'game:blockhint-take' }];
  },

  onUse(context) {
    const { world, position, point, player } = context;
    const pile = pileIn(world.dataAt(position));
    const spot = pile && spotsNear(pile, point).find((index) => pile.stacks[index]);
    const present = spot !== undefined && pile?.stacks[spot];
    if (!pile || !present) return;
    const served = serveBetween(world.content, context.held, present);
    if (served) {
      pile.stacks[spot] = served.standing;
      store(world, position, pile);
      replaceOneHeld(world, player, served.held);
      return world.playSound(SERVING_SOUND, centerOf(position));
    }
    const count = Math.min(amount(pile, context), present.count);
    pile.stacks[spot] = withCount(present, present.count - count);
    store(world, position, pile);
    giveOrDrop(world, player, { ...present, count });
  },

  onNeighborChanged({ world, position }) {
    if (!isSupportedFrom(world, position, 'down')) world.breakBlock(position);
  },

  onRemoved({ world, position, data }) {
    for (const stack of pileIn(data)?.stacks ?? []) if (stack) world.dropStack(centerOf(position), stack);
  },
});
