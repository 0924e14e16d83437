import type { ModSystem } from 'wildstead/api';
import { registerBlocks } from './blocks/index.ts';
import { landFallingBlocks } from './blocks/unstable-falling.ts';
import { fire } from './fire/index.ts';
import { food } from './food/index.ts';
import { home } from './home/index.ts';
import { creatureHealth } from './rules/creature-health.ts';
import { startHazards } from './rules/hazards.ts';
import { startHealth } from './rules/health.ts';
import { startLooseItems } from './rules/loose-items.ts';
import { startToolWear } from './rules/tool-wear.ts';
import { registerWorkpieces } from './workpieces/index.ts';

/** How blocks behave, and what keeps a player alive. */
export const survival: ModSystem = {
  start(api) {
    registerBlocks(api);
    registerWorkpieces(api);
    fire.start(api);
    food.start(api);
    home.start(api);
    api.registerEntityBehavior(creatureHealth);
  },
  startServer(api) {
    fire.startServer(api);
    food.startServer(api);
    home.startServer(api);
    for (const start of [startHealth, startHazards, startLooseItems, startToolWear, landFallingBlocks])
      start(api);
  },
};
