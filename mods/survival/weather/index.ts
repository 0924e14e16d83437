import type { CommonApi, ServerApi } from 'wildstead/api';
import { startCover } from './cover.ts';
import { flames } from './flames.ts';
import { scorches, setsAlight, startBurns } from './kindling.ts';
import { openFlame } from './open-flames.ts';
import { snowCovered } from './snow.ts';

/** What snow, frost, rain and wildfire do to the land. */
export const weather = {
  start(api: CommonApi): void {
    for (const behavior of [openFlame, scorches, setsAlight, snowCovered]) api.registerBehavior(behavior);
    api.registerClass(flames);
  },
  startServer(api: ServerApi): void {
    startCover(api);
    startBurns(api);
  },
};
