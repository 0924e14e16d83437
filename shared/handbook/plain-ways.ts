import type { Phrase, Way } from '../api/guidance.ts';
import type { GridRecipe } from '../content/grid-recipe.ts';
import { type Ingredient, choicesFor as anyChoice } from '../content/recipes/ingredient.ts';
import type { Registry } from '../content/registry.ts';
import type { BlockDrop, BlockType } from '../content/types.ts';
import type { Stack } from '../content/values.ts';
import { stackOf } from '../inventory/stacks.ts';
import type { LoadedWorld } from '../rules/loaded-world.ts';
import { miningSeconds } from '../rules/mining.ts';
import { carriedForm } from '../rules/stack-rules.ts';

// The ways that need no mod to list them: the crafting grid, and breaking blocks.

export interface KnownWay extends Way {
  /** Of a way on the grid, with the choices for each of its cells. */
  grid?: { recipe: GridRecipe; cells: (Stack[] | null)[] };
  /** The block that is broken. It must stand in the world, and need never have been in a slot. */
  broken?: BlockType;
  /** Of a drop that does not come every time. */
  chance?: number;
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** Why a recipe cannot always be made. */
export function noteOnCondition(registry: Registry, { conditionHint, station }: GridRecipe): Phrase {
  const aStation = station && anyChoice(registry, { kind: 'block', code: station, count: 1 })[0];
  return conditionHint ?? (aStation ? ['game:way-station', aStation] : 'game:way-conditional');
}

export function gridWays({ content, registry }: LoadedWorld): KnownWay[] {
  const known = new Map<string, Stack[]>();
  function choicesFor(ingredient: Ingredient): Stack[] {
    const { kind, code, count, attributes, allowedVariants, skipVariants, tags, liquid } = ingredient;
    const key = JSON.stringify([kind, code, count, attributes, allowedVariants, skipVariants, tags, liquid]);
    return remembered(known, key, () => content.choicesFor(ingredient));
  }
  return content.recipes.grid.map((recipe) => {
    const cells = recipe.cells.map((cell) => cell && choicesFor(cell));
    const [inputs, tools]: Stack[][][] = [[], []];
    for (const cell of recipe.cells) {
      if (!cell) continue;
      const { liquid, durabilityCost } = cell;
      (liquid || durabilityCost !== undefined ? tools : inputs).push(
        choicesFor({ ...cell, liquid: undefined }),
      );
      if (liquid) inputs.push(choicesFor({ kind: 'item', code: liquid.code, count: 1 }));
    }
    if (recipe.station) tools.push(choicesFor({ kind: 'block', code: recipe.station, count: 1 }));
    const returned = recipe.cells.flatMap((cell) => cell?.returnedStack ?? []);
    return {
      method: 'game:way-grid',
      inputs,
      tools,
      outputs: [recipe.output, ...returned],
      grid: { recipe, cells },
      ...(recipe.condition && { note: noteOnCondition(registry, recipe) }),
    };
  });
}

const meanOf = ({ quantity }: BlockDrop): number => quantity.avg + quantity.offset;

/** The drops that a tool of this kind can get. A sure last drop hides those after it. */
function dropsWith(drops: readonly BlockDrop[], tool: string | undefined): BlockDrop[] {
  const open = drops.filter(
    (drop) => !drop.itemId && (drop.tool ?? tool) === tool && meanOf(drop) + drop.quantity.var > 0,
  );
  const last = open.findIndex(
    (drop) => drop.lastDrop && !drop.condition && meanOf(drop) - drop.quantity.var >= 1,
  );
  return last < 0 ? open : open.slice(0, last + 1);
}

/** Of the blocks that name their drops or are generated. Any other gives back only what was placed. */
export function breakingWays(world: LoadedWorld, isGenerated: (block: BlockType) => boolean): KnownWay[] {
  const { blocks, items } = world.registry;
  const allTools = [...items, ...blocks].filter(
    ({ tool, miningSpeed }) => tool !== undefined || Object.keys(miningSpeed).length > 0,
  );
  const known = new Map<string, Stack[]>();
  function toolsFor(block: BlockType, kind: string | undefined): Stack[][] {
    if (block.requiredMiningTier === 0 && kind === undefined) return [];
    const fitting = (): Stack[] =>
      allTools
        .filter((tool) => (kind ?? tool.tool) === tool.tool && miningSeconds(block, tool) < Infinity)
        .sort((a, b) => a.toolTier - b.toolTier)
        .map((tool) => stackOf(tool));
    return [remembered(known, `${block.material} ${block.requiredMiningTier} ${kind}`, fitting)];
  }
  const way = (broken: BlockType, output: Stack, tool?: string, chance = 1): KnownWay => ({
    method: 'game:way-breaking',
    inputs: [],
    tools: toolsFor(broken, tool),
    outputs: [output],
    broken,
    ...(chance < 1 && { chance }),
  });

  return blocks.flatMap((block) => {
    if (block.isPlaceholder || block.liquidCode !== undefined) return [];
    const { drops } = block;
    if (!drops) return isGenerated(block) ? way(block, carriedForm(world, block)) : [];
    return drops
      .filter((drop) => dropsWith(drops, drop.tool).includes(drop))
      .map((drop) => {
        const { kind, code, attributes, tool } = drop;
        const output = { kind, code, count: Math.max(1, Math.round(meanOf(drop))) };
        return way(block, attributes ? { ...output, attributes } : output, tool, meanOf(drop) || 1);
      });
  });
}
