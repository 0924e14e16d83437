import {
  type BlockType,
  type Position,
  type World,
  centerOf,
  defineBlockBehavior,
  stackOf,
} from 'wildstead/api';
import { carriedAs } from '../blocks/variants.ts';
import { rememberFixture } from './fixtures.ts';

export const EGG = 'game:egg-chicken-raw';
const STATES = ['empty', '1egg', '2eggs', '3eggs'];

const eggsIn = (block: BlockType): number => Math.max(0, STATES.indexOf(block.variant.eggCount));

/** False if it is full, or has gone. */
export function layInBox(world: World, position: Position): boolean {
  const block = world.blockAt(position);
  const eggCount = STATES.at(eggsIn(block) + 1);
  const fuller = eggCount && block.variant.eggCount && world.content.variantOf(block, { eggCount });
  if (fuller) world.exchangeBlock(position, fuller);
  return Boolean(fuller);
}

const { resolvePick } = carriedAs((content, block) => content.variantOf(block, { eggCount: 'empty' }));

export const henBox = defineBlockBehavior('BlockHenbox', {
  description: 'Hens lay up to three eggs in it, which a click takes.',
  onAdded: rememberFixture,
  onRestored: rememberFixture,
  resolvePick,
  resolveDrops(context) {
    const egg = context.world.content.item(EGG);
    const eggs = eggsIn(context.block);
    return [
      resolvePick({ ...context, stack: stackOf(context.block) }),
      ...(egg && eggs > 0 ? [stackOf(egg, eggs)] : []),
    ];
  },
  canUse: ({ block }) => eggsIn(block) > 0,
  hintPlaced: ({ block }) => (eggsIn(block) > 0 ? [{ button: 'use', text: 'game:hint-henbox-take' }] : []),

  onUse({ world, position, block, player }) {
    const [egg, empty] = [world.content.item(EGG), world.content.variantOf(block, { eggCount: 'empty' })];
    if (!egg || !empty) return;
    const left = player.give(stackOf(egg, eggsIn(block)));
    if (left) world.dropStack(centerOf(position), left);
    world.exchangeBlock(position, empty);
    world.playSound('game:block/plant', centerOf(position));
  },
});
