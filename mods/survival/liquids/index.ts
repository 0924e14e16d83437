import type { CommonApi } from 'wildstead/api';
import { barrel, barrelEntity } from './barrel.ts';
import { containerClasses } from './container.ts';
import { liquidPortion } from './portion.ts';
import { barrelWays, fillingWays } from './ways.ts';

export function registerLiquids(api: CommonApi): void {
  for (const each of [barrel, liquidPortion, ...containerClasses]) api.registerClass(each);
  api.registerBlockEntityClass(barrelEntity);
  api.registerWays(fillingWays);
  api.registerWays(barrelWays);
}
