import type { CommonApi, ServerApi } from 'wildstead/api';
import { bloomery, bloomeryClass, bloomeryWays } from './bloomery.ts';
import { bomb, startBlasts } from './bomb.ts';
import { castingWays } from './casting-ways.ts';
import { charcoalBase, charcoalPile, charcoalPit, charcoalWays } from './charcoal.ts';
import { emptyCrucible, fullCrucible } from './crucible.ts';
import { dryGrass, firepit, firepitClass, firepitWays } from './firepit.ts';
import { forgeClass, forgeEntity } from './forge.ts';
import { showsHeat } from './hot-stacks.ts';
import { canIgnite } from './ignition.ts';
import { moldClass, moldEntity } from './mold.ts';
import { pan } from './pan.ts';
import { kiln, kilnBase, kilnClass, kilnWays } from './pit-kiln.ts';
import { torch } from './torch.ts';

const BEHAVIORS = [canIgnite, charcoalBase, kilnBase, showsHeat];
const CLASSES = [
  bloomeryClass,
  bomb,
  charcoalPile,
  charcoalPit,
  dryGrass,
  emptyCrucible,
  firepitClass,
  forgeClass,
  fullCrucible,
  kilnClass,
  moldClass,
  pan,
  torch,
];
const ENTITY_CLASSES = [bloomery, firepit, forgeEntity, kiln, moldEntity];

/** Fire, and all that it does to food, clay and metal. */
export const fire = {
  start(api: CommonApi): void {
    for (const behavior of BEHAVIORS) api.registerBehavior(behavior);
    for (const type of CLASSES) api.registerClass(type);
    for (const type of ENTITY_CLASSES) api.registerBlockEntityClass(type);
    for (const ways of [bloomeryWays, castingWays, charcoalWays, firepitWays, kilnWays])
      api.registerWays(ways);
  },
  startServer(api: ServerApi): void {
    startBlasts(api);
  },
};
