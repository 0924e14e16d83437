import type { CommonApi } from 'wildstead/api';
import { crop } from './crop.ts';
import { deadCrop } from './dead-crop.ts';
import { farmland } from './farmland.ts';
import { fertilizer } from './fertilizer.ts';
import { hoe, tillingWays } from './hoe.ts';
import { startRounds } from './rounds.ts';
import { growingWays, seedClass, sowable } from './seeds.ts';
import { vine } from './vine.ts';

/** Tilled soil, and what is sown on it. */
export const farming = {
  start(api: CommonApi): void {
    for (const behavior of [fertilizer, sowable]) api.registerBehavior(behavior);
    for (const typeClass of [crop, deadCrop, farmland, hoe, seedClass, vine]) api.registerClass(typeClass);
    for (const ways of [growingWays, tillingWays]) api.registerWays(ways);
  },
  startServer: startRounds,
};
