import type { Content, ItemSpawn, Phrase, Stack, Way } from 'wildstead/api';
import { item, stacksWhere } from '../fire/common.ts';
import { possibleStacks, queriesOf } from '../queries/listing.ts';
import { type Region, regionData } from './region-data.ts';
import { regionsOf } from './regions.ts';
import { structureNamed } from './structures.ts';

type Entry = ItemSpawn & { chance: number; season?: string };

/** What narrows a find further than its region and season. */
export interface Limits {
  /** A lang key that is put after the region's name. */
  spot?: string;
  isAtTimes?: boolean;
  level?: number;
  tools?: Stack[][];
}

function noteOn(content: Content, region: Region, season: string | undefined, limits: Limits): Phrase {
  const isDefault = region === regionsOf(content).fallback;
  return [
    limits.level ? 'game:region-way-skilled' : 'game:region-way',
    isDefault ? 'game:region-anywhere' : (region.displayName ?? region.id),
    limits.spot ?? '',
    `game:region-${season ?? 'all-year'}`,
    limits.isAtTimes || (!isDefault && region.accessCondition) ? 'game:region-at-times' : '',
    limits.level ?? 0,
  ];
}

function artifactsIn(content: Content, region: Region): Stack[] {
  const { named, fallback } = regionsOf(content);
  return stacksWhere(content, (stack) =>
    Object.keys(content.typeOf(stack).attributes.artifactSpotChances ?? {}).some((id) =>
      [region, fallback].some((one) => one === named.get(id.toLowerCase())),
    ),
  );
}

/** Default, and those that are somewhere. */
function placedRegions(content: Content): Region[] {
  const { fallback, ranked } = regionsOf(content);
  return [fallback, ...ranked];
}

/** One way for each thing of each entry of that list, with a note on where and when. */
export function waysInRegions<List extends 'forage' | 'artifactSpots' | 'fish'>(
  content: Content,
  list: List,
  method: string,
  limitsOf: (entry: Region[List][number], output: Stack) => Limits = () => ({}),
): Way[] {
  const { named } = regionsOf(content);
  const placed = placedRegions(content);
  return content.entriesOf(regionData).flatMap((written) => {
    const region = named.get(written.id.toLowerCase());
    if (!region || !placed.includes(region)) return [];
    return (written[list] as Entry[]).flatMap((entry) => {
      const isArtifact = queriesOf(entry).includes('RANDOM_ARTIFACT_FOR_DIG_SPOT');
      return (isArtifact ? artifactsIn(content, region) : possibleStacks(content, entry)).map((output) => {
        const limits = limitsOf(entry as Region[List][number], output);
        const isAtTimes = Boolean(entry.condition) || limits.isAtTimes === true;
        const note = noteOn(content, region, entry.season, { ...limits, isAtTimes });
        return { method, inputs: [], tools: limits.tools ?? [], outputs: [output], note };
      });
    });
  });
}

function clayWays(content: Content): Way[] {
  const { fallback } = regionsOf(content);
  const withSpots = placedRegions(content).filter(({ artifactSpots }) => artifactSpots.length > 0);
  const withClay = withSpots.filter(({ chanceForClay }) => chanceForClay > 0);
  const isEverywhere = withClay.length === withSpots.length && withClay.includes(fallback);
  return (isEverywhere ? [fallback] : withClay.filter((region) => region !== fallback)).map((region) => ({
    ...{ method: 'game:way-digging', inputs: [], outputs: [item('clay-blue')] },
    note: noteOn(content, region, undefined, {}),
  }));
}

export function regionWays(content: Content): Way[] {
  const scattered = placedRegions(content).flatMap(({ structures }) => structures.map(({ id }) => id));
  const unique = content.entriesOf(regionData).flatMap(({ createOnLoad }) => createOnLoad?.mapPath ?? []);
  const loot = [...new Set([...scattered, ...unique])]
    .flatMap((id) => structureNamed(content, id)?.loot ?? [])
    .flatMap((entry) => possibleStacks(content, entry));
  return [
    ...waysInRegions(content, 'forage', 'game:way-forage'),
    ...waysInRegions(content, 'artifactSpots', 'game:way-digging'),
    ...clayWays(content),
    ...[...new Map(loot.map((stack) => [stack.code, stack])).values()].map((output) => ({
      ...{ method: 'game:way-loot', inputs: [], outputs: [output], note: 'game:way-loot-note' },
    })),
  ];
}
