import type { Content, ItemSpawn, Phrase, Stack, Way } from 'wildstead/api';
import { stacksWhere } from '../fire/common.ts';
import { possibleStacks, queriesOf } from '../queries/listing.ts';
import { regionData } from './region-data.ts';
import { regionsOf } from './regions.ts';
import { structureData } from './structures.ts';

/** One way for each thing of each entry of that list, with a note on where and when. */
export function waysInRegions(
  content: Content,
  list: 'forage' | 'artifactSpots' | 'fish',
  method: string,
  tools: Stack[][] = [],
): Way[] {
  const { named, fallback } = regionsOf(content);
  return content.entriesOf(regionData).flatMap((written) => {
    const region = named.get(written.id.toLowerCase());
    const where = region === fallback ? 'game:region-anywhere' : (region?.displayName ?? written.id);
    return (written[list] as (ItemSpawn & { season?: string })[]).flatMap((entry) => {
      const when = entry.season
        ? `game:region-${entry.season}`
        : entry.condition
          ? 'game:region-at-times'
          : 'game:region-all-year';
      const note: Phrase = [`${method}-note`, where, when];
      const isArtifact = queriesOf(entry).includes('RANDOM_ARTIFACT_FOR_DIG_SPOT');
      const outputs = isArtifact
        ? stacksWhere(content, (stack) => content.typeOf(stack).attributes.artifactSpotChances)
        : possibleStacks(content, entry);
      return outputs.map((output) => ({ method, inputs: [], tools, outputs: [output], note }));
    });
  });
}

export function regionWays(content: Content): Way[] {
  const loot = content
    .entriesOf(structureData)
    .flatMap(({ loot: entries }) => entries.flatMap((entry) => possibleStacks(content, entry)));
  return [
    ...waysInRegions(content, 'forage', 'game:way-forage'),
    ...waysInRegions(content, 'artifactSpots', 'game:way-digging'),
    ...[...new Map(loot.map((stack) => [stack.code, stack])).values()].map((output) => ({
      ...{ method: 'game:way-loot', inputs: [], outputs: [output], note: 'game:way-loot-note' },
    })),
  ];
}
