import type { CommonApi } from 'wildstead/api';
import { dryGrass, firepit, firepitClass, firepitWays } from './firepit.ts';
import { canIgnite } from './ignition.ts';

export function registerFire(api: CommonApi): void {
  api.registerBehavior(canIgnite);
  for (const type of [dryGrass, firepitClass]) api.registerClass(type);
  api.registerBlockEntityClass(firepit);
  api.registerWays(firepitWays);
}
