import { type Content, type Way, stackOf } from 'wildstead/api';
import type { FishEntry } from '../regions/region-data.ts';
import { waysInRegions } from '../regions/ways.ts';
import { speciesOf, takesTrainingRod } from './catching.ts';
import { ROD_CLASS } from './rod.ts';

function spotOf(entry: FishEntry): string {
  if (entry.fishAreaId ?? entry.bobberPosition ?? entry.playerPosition) return 'game:fishing-one-spot';
  if (entry.minDistanceFromShore > 0) return 'game:fishing-offshore';
  return entry.maxDistanceFromShore >= 0 ? 'game:fishing-inshore' : '';
}

export function fishingWays(content: Content): Way[] {
  const rods = content.items.filter(({ className }) => className === ROD_CLASS);
  return waysInRegions(content, 'fish', 'game:way-fishing', (entry, output) => {
    const fish = content.typeOf(output);
    const species = entry.ignoreFishDataRequirements ? undefined : speciesOf(fish);
    const suited = rods.filter(({ attributes }) => !attributes.trainingRod || takesTrainingRod(entry, fish));
    return {
      tools: [suited.map((rod) => stackOf(rod))],
      spot: spotOf(entry),
      isAtTimes: entry.requireMagicBait || Boolean(species?.condition),
      level: Math.max(entry.minFishingLevel, species?.minFishingLevel ?? 0),
    };
  });
}
