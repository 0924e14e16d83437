import type { CommonApi, ServerApi } from 'wildstead/api';
import { ageingWays, transitionable } from './ageing-text.ts';
import { berryBush, berryBushClass } from './berry-bush.ts';
import { edible } from './eating.ts';
import { startHunger } from './hunger.ts';
import { mealHolder } from './meal-holder.ts';
import { mealWays } from './meal-ways.ts';
import { grindingWays, quern } from './quern.ts';
import { agesContents, startSweep } from './sweep.ts';

/** Hunger, foraging, cooking, and the ageing of all things. */
export const food = {
  start(api: CommonApi): void {
    for (const behavior of [agesContents, edible, mealHolder, transitionable]) api.registerBehavior(behavior);
    for (const blockClass of [berryBushClass, quern]) api.registerClass(blockClass);
    api.registerBlockEntityClass(berryBush);
    for (const ways of [ageingWays, grindingWays, mealWays]) api.registerWays(ways);
  },
  startServer(api: ServerApi): void {
    startSweep(api);
    startHunger(api);
  },
};
