import { centerOf, defineBlockBehavior, property } from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import { blockNamed } from './variants.ts';

export const harvestable = defineBlockBehavior('Harvestable', {
  description: 'Holding the use button gathers something from it.',
  properties: {
    harvestTime: property.number(0, 'In seconds.'),
    tool: property.text('', 'The kind of tool that it takes, if any.'),
    harvestedStacks: property.drops('What it gives.'),
    harvestedStack: property.drops('The same, for one stack.'),
    harvestedBlockCode: property.code('What it becomes.'),
    exchangeBlock: property.boolean(false, 'Whether that block keeps its data.'),
    harvestingSound: property.code('Played when it is done.'),
  },

  canUse: ({ world, held, sneaking, properties: { tool } }) =>
    !sneaking && (tool === '' || (held !== null && world.content.typeOf(held).tool === tool.toLowerCase())),

  secondsToUse: ({ properties }) => properties.harvestTime,

  onUse({ world, position, player, held, properties }) {
    const { harvestedStacks, harvestedStack, harvestingSound } = properties;
    for (const stack of world.rollDrops(harvestedStacks.length > 0 ? harvestedStacks : harvestedStack, held))
      giveOrDrop(world, player, stack);
    if (harvestingSound) world.playSound(harvestingSound, centerOf(position));
    const harvested = blockNamed(world.content, properties.harvestedBlockCode);
    if (harvested) world[properties.exchangeBlock ? 'exchangeBlock' : 'setBlock'](position, harvested);
  },
});
