import { centerOf, defineBlockBehavior, property, stackOf } from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import { toolsOfKind } from './tool-kinds.ts';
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

  hintPlaced: ({ world, properties: { tool, harvestTime } }) => [
    {
      button: 'use',
      text: 'game:blockhint-gather',
      hold: harvestTime > 0,
      with: tool ? toolsOfKind(world.content, tool) : [],
    },
  ],

  listWays({ content, type, properties: { tool, harvestedStacks, harvestedStack } }) {
    const outputs = (harvestedStacks.length > 0 ? harvestedStacks : harvestedStack)
      .map((drop) => stackOf(drop, Math.max(1, Math.round(drop.quantity.avg))))
      .filter((stack) => !content.typeOf(stack).isPlaceholder);
    const tools = [[stackOf(type)], ...(tool ? [toolsOfKind(content, tool)] : [])];
    return [{ method: 'game:way-gathering', inputs: [], tools, outputs, note: 'game:way-gathering-note' }];
  },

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
