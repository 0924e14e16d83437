import type { CommonApi, ServerApi } from 'wildstead/api';
import { bed, bedEntity } from './bed.ts';
import { candle, candles } from './candles.ts';
import { DISPLAY_CLASSES, DISPLAY_ENTITY_CLASSES } from './displays.ts';
import { startSleep } from './sleep.ts';
import { heldBag, wearable, wearableClass } from './wearable.ts';

/** Furniture, lights, and what a player wears. */
export const home = {
  start(api: CommonApi): void {
    for (const behavior of [heldBag, wearable]) api.registerBehavior(behavior);
    for (const each of [bed, candle, candles, wearableClass, ...DISPLAY_CLASSES]) api.registerClass(each);
    for (const each of [bedEntity, ...DISPLAY_ENTITY_CLASSES]) api.registerBlockEntityClass(each);
  },
  startServer(api: ServerApi): void {
    startSleep(api);
  },
};
