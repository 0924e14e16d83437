import {
  type BlockHooks,
  type Content,
  type JsonObject,
  type Position,
  type Stack,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  withCount,
} from 'wildstead/api';
import { twoHalves } from '../blocks/two-halves.ts';
import { eats } from './diet.ts';
import { rememberFixture } from './fixtures.ts';

const CAPACITY = 16;
const PER_CLICK = 4;

const fodderIn = (data: Readonly<JsonObject> | undefined): Stack | null =>
  (data?.fodder ?? null) as Stack | null;

export function fodderAt(world: WorldReader, position: Position): Stack | null {
  return fodderIn(world.dataAt(position));
}

function fill(world: World, position: Position, fodder: Stack | null): void {
  world.setData(position, { fodder: fodder && { ...fodder } });
}

export function takeFodder(world: World, position: Position): Stack | null {
  const fodder = fodderAt(world, position);
  if (fodder) fill(world, position, withCount(fodder, fodder.count - 1));
  return fodder;
}

function isFodder(content: Content, stack: Stack): boolean {
  return content.creatures.some((type) => eats(type, content.typeOf(stack)));
}

function roomFor(world: WorldReader, position: Position, held: Stack | null): number {
  const fodder = fodderAt(world, position);
  if (!held || (fodder ? fodder.code !== held.code : !isFodder(world.content, held))) return 0;
  return CAPACITY - (fodder?.count ?? 0);
}

const holdsFodder: BlockHooks<object> = {
  onRestored: rememberFixture,
  canUse: ({ world, position, held }) => roomFor(world, position, held) > 0,

  onUse(context) {
    const { world, position, held, player } = context;
    if (!held) return;
    const count = Math.min(PER_CLICK, held.count, roomFor(world, position, held));
    const fodder = fodderAt(world, position) ?? { ...held, count: 0 };
    fill(world, position, { ...fodder, count: fodder.count + count });
    player.useUpHeld(count);
    rememberFixture(context);
    world.playSound('game:block/plant', centerOf(position));
  },

  onRemoved({ world, position, data }) {
    const fodder = fodderIn(data);
    if (fodder) world.dropStack(centerOf(position), fodder);
  },

  describePlaced({ world, position }) {
    const fodder = fodderAt(world, position);
    return [fodder ? ['game:trough-holds', fodder.count, CAPACITY, fodder] : 'game:trough-empty'];
  },

  hintPlaced: ({ world, position, held }) =>
    roomFor(world, position, held) > 0 ? [{ button: 'use', text: 'game:hint-trough-fill' }] : [],

  resolveLook({ content, block, data }) {
    const [fodder, box] = [fodderIn(data), block.collisionBoxes.at(0)];
    if (!fodder || !box) return undefined;
    const isAlongZ = /^(n|s)/.test(block.variant.side ?? '');
    const across = box.x2 - box.x1 === box.z2 - box.z1 ? 0.19 : 0.07;
    const [x, z] = isAlongZ ? [across, 0.01] : [0.01, across];
    const y2 = 0.1 + (box.y2 - 0.12) * Math.sqrt(fodder.count / CAPACITY);
    const skin = content.typeOf(fodder).nutritionProps ? 'game:block/hay/end' : 'game:block/hay/bundle';
    return {
      boxes: [
        { skin, boxes: [{ x1: box.x1 + x, y1: 0.1, z1: box.z1 + z, x2: box.x2 - x, y2, z2: box.z2 - z }] },
      ],
    };
  },
};

export const trough = defineBlockBehavior('BlockTrough', {
  description: 'Holds one kind of food, for the creatures that eat it.',
  ...holdsFodder,
});

export const largeTrough = defineBlockBehavior('BlockTroughDoubleBlock', {
  description: 'Two troughs that are placed and broken together.',
  ...holdsFodder,
  ...twoHalves,
  onRemoved(context) {
    holdsFodder.onRemoved?.(context);
    twoHalves.onRemoved?.(context);
  },
});
