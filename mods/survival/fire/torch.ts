import {
  type BlockType,
  type Content,
  type Position,
  type Stack,
  type Way,
  type WorldReader,
  defineBlockBehavior,
  stackOf,
} from 'wildstead/api';
import { block as blockStack, soundAt, sparksAt } from './common.ts';
import { IGNITERS, ignitable } from './ignition.ts';

function litFormOf(content: Content, torch: BlockType | undefined): BlockType | undefined {
  return torch?.variant.state === 'extinct' ? content.variantOf(torch, { state: 'lit' }) : undefined;
}

function litAt(world: WorldReader, held: Stack, fire: Position | undefined): BlockType | undefined {
  const isAflame = fire && world.blockAt(fire).attributes.aflame === true;
  return isAflame ? litFormOf(world.content, world.content.block(held.code)) : undefined;
}

export const torch = defineBlockBehavior('BlockTorch', {
  description:
    'An `extinct` torch is lit where it stands, or in the hand at a block whose attribute `aflame` is true.',
  ...ignitable(
    ({ world, block }) => litFormOf(world.content, block) !== undefined,
    ({ world, position, block }) => world.exchangeBlock(position, litFormOf(world.content, block) ?? block),
  ),

  canUseHeld: ({ world, held, clicked }) => litAt(world, held, clicked) !== undefined,
  hintHeld: ({ world, held, target }) =>
    litAt(world, held, target) ? [{ button: 'use', text: 'game:torch-light' }] : [],
  onUseHeld({ world, held, clicked, player }) {
    const lit = litAt(world, held, clicked);
    if (!lit) return;
    player.setHeldStack(stackOf(lit, held.count));
    soundAt(world, clicked, 'effect/ignite');
    sparksAt(world, clicked);
  },

  listWays({ content, type }): Way[] {
    const lit = type.variant.orientation === 'up' && litFormOf(content, content.block(type.code));
    if (!lit) return [];
    const tools = [[blockStack('firepit-cold')], IGNITERS];
    return [
      {
        method: 'game:way-torch',
        inputs: [[stackOf(type)]],
        tools,
        outputs: [stackOf(lit)],
        note: 'game:way-torch-note',
      },
    ];
  },
});
