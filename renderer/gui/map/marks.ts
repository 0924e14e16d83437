import type { MapPlace } from '../../../shared/protocol/map.ts';
import type { PlayerMap } from '../../game/map/player-map.ts';
import { t } from '../text.ts';
import type { SymbolName } from './symbols.ts';

/** A waypoint, or the place of death. */
export interface Mark extends MapPlace {
  /** A waypoint's index. */
  id: number | 'death';
  name: string;
  symbol: SymbolName;
}

const BEARINGS = [
  'south',
  'south-east',
  'east',
  'north-east',
  'north',
  'north-west',
  'west',
  'south-west',
] as const;
/** In blocks. */
const HERE = 3;

export function marksIn(map: PlayerMap, dimension: number): Mark[] {
  const death = map.deathPlace.value;
  const marks: Mark[] = map.waypoints.value.map((waypoint, id) => ({ ...waypoint, id }));
  if (death) marks.unshift({ ...death, id: 'death', name: t('map.death'), symbol: 'death' });
  return marks.filter((mark) => mark.dimension === dimension);
}

export function blocksBetween(from: MapPlace, to: MapPlace): number {
  return Math.hypot(to.x - from.x, to.z - from.z);
}

/** Such as "120 blocks NE". */
export function wayTo(mark: Mark, from: MapPlace): string {
  const blocks = Math.round(blocksBetween(from, mark));
  const bearing = BEARINGS[Math.round(Math.atan2(mark.x - from.x, mark.z - from.z) / (Math.PI / 4)) & 7];
  return blocks <= HERE ? t('map.here') : t('map.away', { blocks, bearing: t(`map.${bearing}`) });
}
