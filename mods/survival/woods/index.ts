import type { CommonApi, ServerApi } from 'wildstead/api';
import { bees, startStings } from './bees.ts';
import { grassy } from './grass.ts';
import { partOfTree } from './leaf-decay.ts';
import { sapling, watchForBystanders } from './sapling.ts';
import { skep } from './skep.ts';
import { treeSeed } from './tree-seed.ts';

/** What grows and lives without being farmed: trees, grass and bees. */
export const woods = {
  start(api: CommonApi): void {
    for (const behavior of [bees, grassy, partOfTree]) api.registerBehavior(behavior);
    for (const type of [sapling, skep, treeSeed]) api.registerClass(type);
  },
  startServer(api: ServerApi): void {
    startStings(api);
    watchForBystanders(api);
  },
};
