import type { CommonApi, ServerApi } from 'wildstead/api';
import { axe } from './axe.ts';
import { arrow, bow } from './bow.ts';
import { startProjectiles } from './projectiles.ts';
import { shears } from './shears.ts';
import { spear } from './spear.ts';
import { startToolWear } from './wear.ts';

export function registerTools(api: CommonApi): void {
  for (const itemClass of [arrow, axe, bow, shears, spear]) api.registerClass(itemClass);
}

export function startTools(api: ServerApi): void {
  startToolWear(api);
  startProjectiles(api);
}
