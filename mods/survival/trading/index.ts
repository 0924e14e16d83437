import type { CommonApi } from 'wildstead/api';
import { shopData } from './shop-data.ts';
import { SHOP_QUERIES } from './shop-queries.ts';
import { trader } from './trader.ts';
import { tradeWays } from './ways.ts';

export const trading = {
  start(api: CommonApi): void {
    api.registerDataType(shopData);
    api.registerEntityBehavior(trader);
    for (const query of SHOP_QUERIES) api.registerItemQuery(query);
    api.registerWays(tradeWays);
  },
};
