import { type CommonApi, type Content, type Way, stackOf } from 'wildstead/api';
import { anvil, hammers, workItem, workItemOf } from './anvil.ts';
import { chisel, chiselledBlock, chisellingWays } from './chiselling.ts';
import { clayForm, clayFormable, clayForming } from './clay-forming.ts';
import { waysOf } from './crafts.ts';
import { knappable, knapping, knappingSurface } from './knapping.ts';
import { metalOf, smithing, tierOf } from './smithing.ts';

function smithingWays(content: Content): Way[] {
  const anvils = content.blocks.filter(({ className }) => className === anvil.name);
  const [allHammers, forge] = [hammers(content), content.block('game:forge')];
  const ways = waysOf(content, smithing, (material) => [
    anvils
      .filter((block) => tierOf(block) >= metalOf(content, material).anvilTier)
      .map((block) => stackOf(block)),
    allHammers,
    ...(forge ? [[stackOf(forge)]] : []),
  ]);
  const unfinished = new Map<string, Way>();
  for (const { method, inputs, tools } of ways) {
    const [[material]] = inputs;
    const item = workItemOf(content, material);
    if (!item || unfinished.has(item.code) || !content.typeOf(material).variant.metal) continue;
    const note = 'game:smithing-unfinished';
    unfinished.set(item.code, { method, inputs: [[material]], tools, outputs: [item], note });
  }
  return [...ways, ...unfinished.values()];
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
