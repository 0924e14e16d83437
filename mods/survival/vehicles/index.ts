import type { CommonApi, ServerApi } from 'wildstead/api';
import { helm } from './helm.ts';
import { lift, ride } from './lift.ts';
import { portal, startPortals } from './portal.ts';
import { craftOf, sail } from './sailing.ts';

const SECONDS_PER_CREAK = 6;

/** Ships, lifts and portals. */
export const vehicles = {
  start(api: CommonApi): void {
    for (const behavior of [helm, lift, portal]) api.registerBehavior(behavior);
  },

  startServer(api: ServerApi): void {
    const { world } = api;
    startPortals(api);
    api.every(SECONDS_PER_CREAK, () => {
      for (const structure of world.structures())
        if (craftOf(structure)?.throttle)
          world.playSound('game:block/creak', structure.position, { volume: 0.45 });
    });
    api.on('tick', () => {
      for (const structure of world.structures()) {
        const craft = craftOf(structure);
        const aboard = api.players().filter(({ position }) => world.structureAt(position) === structure);
        if (craft) sail(world, structure, craft, aboard);
        else ride(world, structure);
      }
    });
  },
};
