import { type CommonApi, type ServerApi, defineItemBehavior, stackOf } from 'wildstead/api';
import { locationFish, speciesSettings } from './catching.ts';
import { bobber, rod, startLines } from './rod.ts';
import { fishTrap } from './trap.ts';
import { fishingWays } from './ways.ts';

const fish = defineItemBehavior('ItemFish', {
  description: 'Has the rules of a species checked.',
  properties: speciesSettings,
});

const targetedBait = defineItemBehavior('TargetedBait', {
  description: 'Bait that is crafted from a fish draws that fish.',
  describe({ world, stack }) {
    const target = world.content.item(String(stack.attributes?.flavor));
    return target ? [['game:bait-for', stackOf(target)]] : [];
  },
  resolveCrafted({ content, stack, inputs }) {
    const source = inputs.find((input) => content.typeOf(input).attributes.fish);
    return source ? { ...stack, attributes: { ...stack.attributes, flavor: source.code } } : stack;
  },
});

export const fishing = {
  start(api: CommonApi): void {
    for (const definition of [rod, bobber, fish]) api.registerClass(definition);
    for (const behavior of [fishTrap, targetedBait]) api.registerBehavior(behavior);
    api.registerItemQuery(locationFish);
    api.registerWays(fishingWays);
  },
  startServer: (api: ServerApi): void => startLines(api),
};
