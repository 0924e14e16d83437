import { type CommonApi, type Content, type Way, stackOf } from 'wildstead/api';
import { anvil, hammers, workItem } from './anvil.ts';
import { chisel, chiselledBlock, chisellingWays } from './chiselling.ts';
import { clayForm, clayFormable, clayForming } from './clay-forming.ts';
import { waysOf } from './crafts.ts';
import { knappable, knapping, knappingSurface } from './knapping.ts';
import { metalOf, smithing, tierOf } from './smithing.ts';

function smithingWays(content: Content): Way[] {
  const anvils = content.blocks.filter(({ className }) => className === anvil.name);
  const [allHammers, forge] = [hammers(content), content.block('game:forge')];
  return waysOf(content, smithing, (material) => [
    anvils
      .filter((block) => tierOf(block) >= metalOf(content, material).anvilTier)
      .map((block) => stackOf(block)),
    allHammers,
    ...(forge ? [[stackOf(forge)]] : []),
  ]);
}

/** Knapping, clay forming, smithing and chiselling. */
export function registerWorkpieces(api: CommonApi): void {
  for (const behavior of [knappable, clayFormable, chisel]) api.registerBehavior(behavior);
  for (const each of [knappingSurface, clayForm, anvil, workItem, chiselledBlock]) api.registerClass(each);
  api.registerWays((content) => [
    ...waysOf(content, knapping),
    ...waysOf(content, clayForming),
    ...smithingWays(content),
    ...chisellingWays(content),
  ]);
}
