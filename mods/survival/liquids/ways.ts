import { type Content, type Stack, type Way, liquidCapacity, portionsIn, stackOf } from 'wildstead/api';
import { barrel } from './barrel.ts';
import { portionsFrom } from './portion.ts';
import { measuredInputs, measuredOutput } from './recipe-amounts.ts';

function containersOf(content: Content): Stack[] {
  return content.blocks.filter(liquidCapacity).map((block) => stackOf(block));
}

export function fillingWays(content: Content): Way[] {
  const liquids = content.blocks.flatMap((block) => (block.liquidCode && portionsFrom(content, block)) || []);
  return [...new Map(liquids.map((liquid) => [liquid.code, liquid])).values()].map((liquid) => ({
    method: 'game:way-filling',
    inputs: [],
    tools: [containersOf(content)],
    outputs: [{ ...liquid, count: portionsIn(content.typeOf(liquid), 1) }],
    note: 'game:way-filling-note',
  }));
}

export function barrelWays(content: Content): Way[] {
  const barrels = content.blocks
    .filter(({ className }) => className === barrel.name)
    .map((block) => stackOf(block));
  return content.recipes.barrel.map((recipe) => ({
    method: 'game:way-barrel',
    inputs: measuredInputs(content, recipe),
    tools: [barrels],
    outputs: [measuredOutput(content, recipe)],
    note: recipe.sealHours > 0 ? ['game:way-barrel-sealed', recipe.sealHours] : 'game:way-barrel-mixed',
  }));
}
