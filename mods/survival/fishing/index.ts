import { type CommonApi, type ServerApi, defineItemBehavior, stackOf } from 'wildstead/api';
import type { FishEntry } from '../regions/region-data.ts';
import { waysInRegions } from '../regions/ways.ts';
import { locationFish, speciesOf, speciesSettings } from './catching.ts';
import { ROD_CLASS, bobber, rod, startLines } from './rod.ts';
import { fishTrap } from './trap.ts';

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

function spotOf(entry: FishEntry): string {
  if (entry.fishAreaId ?? entry.bobberPosition ?? entry.playerPosition) return 'game:fishing-one-spot';
  if (entry.minDistanceFromShore > 0) return 'game:fishing-offshore';
  return entry.maxDistanceFromShore >= 0 ? 'game:fishing-inshore' : '';
}

export const fishing = {
  start(api: CommonApi): void {
    for (const definition of [rod, bobber, fish]) api.registerClass(definition);
    for (const behavior of [fishTrap, targetedBait]) api.registerBehavior(behavior);
    api.registerItemQuery(locationFish);
    api.registerWays((content) => {
      const rods = content.items
        .filter(({ className }) => className === ROD_CLASS)
        .map((type) => stackOf(type));
      return waysInRegions(
        content,
        'fish',
        { method: 'game:way-fishing', tools: [rods] },
        (entry, output) => {
          const species = entry.ignoreFishDataRequirements ? undefined : speciesOf(content.typeOf(output));
          return {
            spot: spotOf(entry),
            isAtTimes: entry.requireMagicBait || Boolean(species?.condition),
            level: Math.max(entry.minFishingLevel, species?.minFishingLevel ?? 0),
          };
        },
      );
    });
  },
  startServer: (api: ServerApi): void => startLines(api),
};
