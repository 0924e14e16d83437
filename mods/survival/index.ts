import type { ModSystem } from 'wildstead/api';
import { registerBlocks } from './blocks/index.ts';
import { landFallingBlocks } from './blocks/unstable-falling.ts';
import { checklists } from './checklists/index.ts';
import { conveyor, startConveying } from './conveying/conveyor.ts';
import { creatures } from './creatures/index.ts';
import { farming } from './farming/index.ts';
import { fire } from './fire/index.ts';
import { fishing } from './fishing/index.ts';
import { food } from './food/index.ts';
import { home } from './home/index.ts';
import { registerLiquids } from './liquids/index.ts';
import { machines } from './machines/index.ts';
import { power } from './power/index.ts';
import { progress } from './progress/index.ts';
import { registerQueries } from './queries/index.ts';
import { regions } from './regions/index.ts';
import { startHazards } from './rules/hazards.ts';
import { startHealth } from './rules/health.ts';
import { startLooseItems } from './rules/loose-items.ts';
import { registerTools, startTools } from './tools/index.ts';
import { trading } from './trading/index.ts';
import { vehicles } from './vehicles/index.ts';
import { warmth } from './warmth/index.ts';
import { weather } from './weather/index.ts';
import { woods } from './woods/index.ts';
import { registerWorkpieces } from './workpieces/index.ts';

/** How blocks behave, and what keeps a player alive. */
export const survival: ModSystem = {
  start(api) {
    registerQueries(api);
    machines.start(api);
    api.registerBlockEntityClass(conveyor);
    regions.start(api);
    fishing.start(api);
    trading.start(api);
    progress.start(api);
    registerBlocks(api);
    registerWorkpieces(api);
    fire.start(api);
    registerLiquids(api);
    registerTools(api);
    weather.start(api);
    woods.start(api);
    food.start(api);
    power.start(api);
    farming.start(api);
    home.start(api);
    warmth.start(api);
    vehicles.start(api);
    creatures.start(api);
  },
  assetsLoaded: creatures.assetsLoaded,
  finalize: machines.finalize,
  startClient(api) {
    checklists.startClient(api);
    regions.startClient(api);
    warmth.startClient(api);
  },
  startServer(api) {
    creatures.startServer(api);
    progress.startServer(api);
    startConveying(api);
    regions.startServer(api);
    fishing.startServer(api);
    fire.startServer(api);
    weather.startServer(api);
    woods.startServer(api);
    checklists.startServer(api);
    food.startServer(api);
    power.startServer(api);
    farming.startServer(api);
    home.startServer(api);
    warmth.startServer(api);
    vehicles.startServer(api);
    for (const start of [startHealth, startHazards, startLooseItems, startTools, landFallingBlocks])
      start(api);
  },
};
