import type { CommonApi, ServerApi } from 'wildstead/api';
import { helm } from './helm.ts';
import { lift, ride } from './lift.ts';
import { portal, startPortals } from './portal.ts';
import { craftOf, sail } from './sailing.ts';

/** Ships, lifts and portals. */
export const vehicles = {
  start(api: CommonApi): void {
    for (const behavior of [helm, lift, portal]) api.registerBehavior(behavior);
  },

  startServer(api: ServerApi): void {
    const { world } = api;
    startPortals(api);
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
