import { type BlockLook, type Hint, centerOf, defineBlockBehavior, property } from 'wildstead/api';
import { barrelDialog } from './barrel-dialog.ts';
import { HOURS_PER_DAY, catchUp, isLiquid, stateAt, stateIn, store, unpacked } from './barrel-state.ts';
import { litresOf } from './contents.ts';
import { describeFill } from './portion.ts';
import { transfer, transferHints, transferOf } from './transfer.ts';

/** In blocks. A little liquid is drawn high, where it can be seen over the rim. */
const INSIDE = { bottom: 0.5, top: 0.87, width: 0.76 };

const properties = { capacityLitres: property.number(50, 'What it holds.') };

export const barrel = defineBlockBehavior('BlockBarrel', {
  description: 'Holds a liquid and a stack, and makes barrel recipes of them, at once or under its lid.',
  properties,

  canUse: ({ world, position, held, sneaking, properties: { capacityLitres: capacity } }) =>
    !sneaking ||
    transferOf(world.content, held, { ...stateIn(world.dataAt(position)), capacity }) !== undefined,

  onUse(context) {
    const {
      world,
      player,
      held,
      properties: { capacityLitres: capacity },
    } = context;
    catchUp(context);
    const state = stateAt(context);
    const vessel = { liquid: state.liquid, capacity };
    const moves = !state.seal && transferOf(world.content, held, vessel);
    store(context, moves ? { ...state, liquid: transfer(context, vessel) } : state);
    const showItem = (): void => {
      if (world.blockAt(context.position) === context.block) store(context, stateAt(context));
    };
    if (!moves) player.showDialog(barrelDialog(context, showItem));
  },

  onScheduledTick: catchUp,

  onRemoved({ world, position, data, slots }) {
    const sealed = stateIn(data).seal?.inputs.map(unpacked) ?? [];
    for (const stack of [...sealed, ...slots])
      if (stack && !isLiquid(world.content, stack)) world.dropStack(centerOf(position), stack);
  },

  resolveLook({ content, data, properties: { capacityLitres } }): BlockLook {
    const { liquid, item, seal } = stateIn(data);
    if (seal) return { shape: 'game:block/wood/barrel/closed' };
    const height =
      INSIDE.bottom + ((INSIDE.top - INSIDE.bottom) * litresOf(content, liquid)) / capacityLitres;
    const position = { x: 0.5, y: liquid ? height - 0.03 : 0.1, z: 0.5 };
    return {
      ...(liquid && { surface: { of: liquid, height, width: INSIDE.width } }),
      ...(item && { stacks: [{ stack: item, position, yaw: 30, maxWidth: 0.4 }] }),
    };
  },

  describePlaced({ world, position, properties: { capacityLitres } }) {
    const { liquid, item, seal } = stateIn(world.dataAt(position));
    if (seal)
      return [
        [
          'game:barrel-sealed',
          unpacked(seal.output),
          Math.max(1, Math.ceil((seal.until - world.days) * HOURS_PER_DAY)),
        ],
      ];
    const fill = describeFill(world.content, liquid, capacityLitres);
    return item ? [fill, ['game:barrel-count', item, item.count]] : [fill];
  },

  hintPlaced({ world, position, held, properties: { capacityLitres: capacity } }): Hint[] {
    const { liquid, seal } = stateIn(world.dataAt(position));
    const hints = seal ? [] : transferHints(world.content, held, { liquid, capacity });
    return hints.length > 0 ? hints : [{ button: 'use', text: 'game:hint-barrel-open' }];
  },
});

export const barrelEntity = defineBlockBehavior('Barrel', {
  description: 'Opens a sealed barrel whose time ran out while it was not loaded.',
  properties,
  onRestored: catchUp,
});
