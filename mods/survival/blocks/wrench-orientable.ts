import { type BlockType, type Content, centerOf, defineBlockBehavior, property } from 'wildstead/api';

function baseCodeOf(block: BlockType): unknown {
  return block.behaviors.find(({ name }) => name === 'WrenchOrientable')?.properties.baseCode;
}

function nextTurn(content: Content, block: BlockType): BlockType {
  const turns = content.blocks
    .filter((other) => baseCodeOf(other) === baseCodeOf(block))
    .sort((a, b) => (a.code < b.code ? -1 : 1));
  return turns[(turns.indexOf(block) + 1) % turns.length];
}

export const wrenchOrientable = defineBlockBehavior('WrenchOrientable', {
  description: 'A click with a wrench turns it into the next block that has the same base code.',
  properties: { baseCode: property.text('', 'Shared by all the turns of one block.') },

  canUse: ({ world, held, properties }) =>
    properties.baseCode !== '' && held !== null && world.content.typeOf(held).tool === 'wrench',

  hintPlaced: ({ world, held, properties }) =>
    properties.baseCode !== '' && held && world.content.typeOf(held).tool === 'wrench'
      ? [{ button: 'use', text: 'game:blockhint-turn' }]
      : [],

  onUse({ world, position, block }) {
    world.exchangeBlock(position, nextTurn(world.content, block));
    if (block.sounds.place) world.playSound(block.sounds.place, centerOf(position));
  },
});
