import type { CommonApi } from 'wildstead/api';
import { CHANCE_CONDITIONS } from './chance-conditions.ts';
import { ITEM_CONDITIONS } from './item-conditions.ts';
import { ITEM_QUERIES } from './item-queries.ts';
import { PLAYER_CONDITIONS } from './player-conditions.ts';
import { WORLD_CONDITIONS } from './world-conditions.ts';

export function registerQueries(api: CommonApi): void {
  for (const condition of [
    ...WORLD_CONDITIONS,
    ...CHANCE_CONDITIONS,
    ...PLAYER_CONDITIONS,
    ...ITEM_CONDITIONS,
  ])
    api.registerCondition(condition);
  for (const query of ITEM_QUERIES) api.registerItemQuery(query);
}
