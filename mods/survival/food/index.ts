import type { CommonApi, ServerApi } from 'wildstead/api';
import { ageingWays, transitionable } from './ageing-text.ts';
import { agesContents, startSweep } from './sweep.ts';

/** Hunger, foraging, cooking, and the ageing of all things. */
export const food = {
  start(api: CommonApi): void {
    for (const behavior of [agesContents, transitionable]) api.registerBehavior(behavior);
    api.registerWays(ageingWays);
  },
  startServer(api: ServerApi): void {
    startSweep(api);
  },
};
