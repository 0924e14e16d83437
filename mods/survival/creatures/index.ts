import type { CommonApi, ServerApi } from 'wildstead/api';
import { breathe, controlledPhysics, despawn, floatUpWhenStuck, repulseAgents } from './body.ts';
import { grow, milkable, multiply } from './breeding.ts';
import { deadDecay, harvestable } from './corpse.ts';
import { readSeaLevel } from './habitat.ts';
import { emotionStates, health, startKnockBack } from './health.ts';
import { henBox } from './hen-box.ts';
import { spawnItem, startSpawning } from './spawning.ts';
import { taskAi, warnOfUnknownTasks } from './task-ai.ts';
import { largeTrough, trough } from './trough.ts';
import { Wilds } from './wilds.ts';

const BEHAVIORS = [
  controlledPhysics,
  repulseAgents,
  despawn,
  health,
  emotionStates,
  taskAi,
  harvestable,
  deadDecay,
  multiply,
  grow,
  milkable,
  breathe,
  floatUpWhenStuck,
];

export const creatures = {
  start(api: CommonApi): void {
    for (const behavior of BEHAVIORS) api.registerEntityBehavior(behavior);
    for (const definition of [trough, largeTrough, henBox, spawnItem]) api.registerClass(definition);
  },
  assetsLoaded: readSeaLevel,
  startServer(api: ServerApi): void {
    warnOfUnknownTasks(api);
    startKnockBack(api);
    startSpawning(new Wilds(api));
  },
};
