import type { CommonApi, ServerApi } from 'wildstead/api';
import { startCover } from './cover.ts';
import { snowCovered } from './snow.ts';

/** What the weather does to the land. */
export const weather = {
  start(api: CommonApi): void {
    api.registerBehavior(snowCovered);
  },
  startServer(api: ServerApi): void {
    startCover(api);
  },
};
