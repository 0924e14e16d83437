import type { CommonApi, ServerApi } from 'wildstead/api';
import { drivenQuern } from './driven-quern.ts';
import { QUERN, kindOf } from './kinds.ts';
import { wake } from './network.ts';
import { angledGears, axle } from './shafts.ts';
import { tripHammer } from './trip-hammer.ts';
import { windmillRotor } from './windmill.ts';

/** Windmills, and what they turn. */
export const power = {
  start(api: CommonApi): void {
    for (const blockClass of [angledGears, axle, tripHammer, windmillRotor]) api.registerClass(blockClass);
    api.registerBlockEntityClass(drivenQuern);
  },
  startServer({ world, on }: ServerApi): void {
    on('contentsChanged', ({ position }) => {
      if (kindOf(world.blockAt(position)) === QUERN) wake({ world, position });
    });
  },
};
