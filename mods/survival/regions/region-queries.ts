import { type Condition, type ItemQuery, type QueryWords, stackOf } from 'wildstead/api';
import type { Region } from './region-data.ts';
import { regionAt, regionsOf } from './regions.ts';

export function readRegion(words: QueryWords): Region {
  const name = words.word('region');
  return (
    regionsOf(words.content).named.get(name.toLowerCase()) ?? words.refuse(`There is no region "${name}".`)
  );
}

export const REGION_CONDITIONS: Condition[] = [
  {
    name: 'LOCATION_ACCESSIBLE',
    usage: 'region',
    description: 'That region’s accessCondition holds. True for any other name.',
    example: 'LOCATION_ACCESSIBLE Default',
    read(words) {
      const region = regionsOf(words.content).named.get(words.word('region').toLowerCase());
      return (context) => context.world.queries.holds(region?.accessCondition, context);
    },
  },
  {
    name: 'IN_REGION',
    usage: 'region+',
    description: 'The place is in one of these.',
    example: 'IN_REGION Default',
    read(words) {
      const regions = words.each(() => readRegion(words));
      return ({ world, position }) => regions.includes(regionAt(world, position));
    },
  },
];

export const REGION_QUERIES: ItemQuery[] = [
  {
    name: 'RANDOM_BASE_SEASON_ITEM',
    usage: '',
    description: 'One thing that is foraged here in this season, and not all year.',
    example: 'RANDOM_BASE_SEASON_ITEM',
    read: () => (context) => {
      const { world, position, days, random } = context;
      const entries = regionAt(world, position).forage.filter(
        ({ season }) => season === world.dateAt(days).season,
      );
      const entry = entries.at(Math.floor(random() * entries.length));
      return entry ? [world.queries.spawnOne(entry, context) ?? []].flat() : [];
    },
  },
  {
    name: 'RANDOM_ARTIFACT_FOR_DIG_SPOT',
    usage: '',
    description:
      'The first item that passes the chance which its attribute `artifactSpotChances` gives for this region, or for Default.',
    example: 'RANDOM_ARTIFACT_FOR_DIG_SPOT',
    read({ content }) {
      const artifacts = content.items.filter(({ attributes }) => attributes.artifactSpotChances);
      return ({ world, position, random }) => {
        const here = regionAt(world, position);
        const { named, fallback } = regionsOf(content);
        const found = artifacts.find(({ attributes }) => {
          const chances = Object.entries(attributes.artifactSpotChances ?? {});
          const chanceIn = (region: Region): unknown =>
            chances.find(([id]) => named.get(id.toLowerCase()) === region)?.[1];
          return random() < Number(chanceIn(here) ?? chanceIn(fallback) ?? 0);
        });
        return found ? [stackOf(found)] : [];
      };
    },
  },
];
