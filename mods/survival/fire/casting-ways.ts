import { type Code, type Content, type Stack, type Way, stackOf } from 'wildstead/api';
import { block, stacksWhere } from './common.ts';
import { emptyCrucible } from './crucible.ts';
import { fuelsReaching } from './fuel.ts';
import { IGNITERS } from './ignition.ts';
import { UNITS_PER_INGOT, ingotOf, meltingPointOf, metalOf, percentRange, yieldOf } from './metal.ts';
import { UNITS_PER_BIT, castingsOf, moldClass, unitsFor } from './mold.ts';

/** Alike moulds of every colour are one choice. */
function moldsByCasting(content: Content): Stack[][] {
  const groups = new Map<string, Stack[]>();
  for (const mold of content.blocks.filter(({ className }) => className === moldClass.name)) {
    const key = JSON.stringify([mold.modId, mold.attributes.drop, mold.attributes.drops, unitsFor(mold)]);
    groups.set(key, [...(groups.get(key) ?? []), stackOf(mold)]);
  }
  return [...groups.values()];
}

export function castingWays(content: Content): Way[] {
  const meltable = stacksWhere(content, (stack) => yieldOf(content, stack));
  const crucibles = stacksWhere(content, (stack) => content.typeOf(stack).className === emptyCrucible.name);
  const kit = [crucibles, [block('firepit-cold')], IGNITERS];
  const molds = moldsByCasting(content);
  const ingotMolds = molds.flat().filter(({ code }) => code.startsWith('game:ingotmold-'));
  const fuelsFor = (ingots: Code[]): Stack[] =>
    fuelsReaching(content, Math.max(...ingots.map((ingot) => meltingPointOf(content, ingotOf(ingot)))));
  // Anything of the metal melts down, but the handbook names only its raw forms.
  const sources = (ingot: Code, units: number): Stack[] =>
    meltable.flatMap((stack) => {
      const melt = yieldOf(content, stack);
      const isRaw = /:(nugget|ingot|metalbit)-/.test(stack.code);
      return isRaw && melt?.ingot === ingot ? [{ ...stack, count: Math.ceil(units / melt.units) }] : [];
    });

  const ingots = new Set(meltable.flatMap((stack) => yieldOf(content, stack)?.ingot ?? []));
  const cast = [...ingots].flatMap((ingot): Way[] => {
    const fuels = fuelsFor([ingot]);
    if (fuels.length === 0) return [];
    const ways = molds.flatMap((alike): Way[] => {
      const mold = content.block(alike[0].code) ?? content.air;
      const outputs = castingsOf(content, mold, ingot);
      const metal = sources(ingot, unitsFor(mold)).filter(({ code }) => code !== outputs.at(0)?.code);
      if (outputs.length === 0 || metal.length === 0) return [];
      const note = ['game:way-cast-note', unitsFor(mold)] as const;
      return [{ method: 'game:way-cast', inputs: [metal, fuels], tools: [alike, ...kit], outputs, note }];
    });
    const bit = content.item(`game:metalbit-${metalOf(ingot)}`);
    const part = sources(ingot, UNITS_PER_BIT).filter(({ code }) => code.includes(':nugget-'));
    if (bit && part.length > 0)
      ways.push({
        method: 'game:way-scrap',
        inputs: [part, fuels],
        tools: [ingotMolds, ...kit],
        outputs: [stackOf(bit)],
        note: 'game:way-scrap-note',
      });
    return ways;
  });

  const alloyed = content.recipes.alloy.flatMap(({ ingredients, output }): Way[] => {
    const fuels = fuelsFor(ingredients.map(({ code }) => code));
    const metals = ingredients.map(({ code, minRatio, maxRatio }) =>
      sources(code, Math.round(((minRatio + maxRatio) / 2) * UNITS_PER_INGOT)).filter(
        (stack) => stack.code !== code,
      ),
    );
    if (fuels.length === 0 || metals.some((choice) => choice.length === 0)) return [];
    const note = ['game:way-alloy-note', ingredients.map(percentRange).join(', ')] as const;
    return [
      {
        method: 'game:way-alloy',
        inputs: [...metals, fuels],
        tools: [ingotMolds, ...kit],
        outputs: [output],
        note,
      },
    ];
  });
  return [...cast, ...alloyed];
}
