import {
  type BlockContext,
  type BlockHooks,
  type Content,
  type Stack,
  type WorldReader,
  defineItemBehavior,
  worn,
} from 'wildstead/api';
import { block, item, soundAt, sparksAt } from './common.ts';

const SECONDS_TO_LIGHT = 1;

export const IGNITERS = [item('firestarter'), block('torch-basic-lit-up')];

export const canIgnite = defineItemBehavior('CanIgnite', {
  description: 'Holding the use button with it lights a fire, at the cost of one point of its durability.',
});

export function isIgniter(content: Content, held: Stack | null): boolean {
  return held !== null && content.typeOf(held).behaviors.some(({ name }) => name === canIgnite.name);
}

/** Whether the hand holds something that gives or takes a flame, and so is not for putting in. */
export function isForLighting(content: Content, held: Stack | null): boolean {
  return isIgniter(content, held) || (held !== null && content.typeOf(held).className === 'BlockTorch');
}

/** The hooks of a block that a firestarter or a torch lights. */
export function ignitable<Properties>(
  isReady: (context: BlockContext<Properties, WorldReader>) => boolean,
  light: (context: BlockContext<Properties>) => void,
): Required<Pick<BlockHooks<Properties>, 'canUse' | 'secondsToUse' | 'onUse' | 'hintPlaced'>> {
  return {
    canUse: (context) => isIgniter(context.world.content, context.held) && isReady(context),
    secondsToUse: () => SECONDS_TO_LIGHT,
    hintPlaced: (context) =>
      isReady(context) ? [{ button: 'use', hold: true, text: 'game:fire-light', with: IGNITERS }] : [],
    onUse(context) {
      const { world, position, player, held } = context;
      if (held && player.gameMode === 'survival') player.setHeldStack(worn(world.content, held, 1));
      soundAt(world, position, 'effect/ignite');
      sparksAt(world, position);
      light(context);
    },
  };
}
