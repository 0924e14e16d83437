import {
  type Content,
  type Player,
  type Position,
  type Stack,
  type VoxelRecipe,
  type Way,
  type World,
  distanceBetween,
} from 'wildstead/api';
import { carriedBy, countIn, takeFrom } from '../rules/carrying.ts';
import { Voxels } from './voxels.ts';
import type { Workpiece } from './workpiece.ts';

/** In blocks: how far from the spot a player may be when they choose. */
const CHOOSING_RANGE = 10;

/** What sets knapping, clay forming and smithing apart, before the first stroke. */
export interface Craft {
  /** Its folder of recipes, and the stem of its lang keys. */
  kind: 'knapping' | 'clayforming' | 'smithing';
  /** How many voxels one of the material makes. */
  voxelsPerItem: number;
  /** What there is to begin with. */
  blankFor(goal: Voxels, material: Stack): Voxels;
}

export interface Spot {
  position: Position;
  /** Whether work can still begin there: another player may have been quicker. */
  isFree(): boolean;
  /** Whether this stack of the material is fit to be used. */
  accepts?(stack: Stack): boolean;
  begin(piece: Workpiece): void;
}

export function recipesFor(content: Content, { kind }: Craft, material: Stack): VoxelRecipe[] {
  return content.recipes[kind].filter(({ ingredient }) => content.satisfies(ingredient, material));
}

function costOf({ voxelsPerItem }: Craft, { voxels }: VoxelRecipe): number {
  return Math.max(1, Math.ceil(voxels.length / voxelsPerItem));
}

/** Shows what the held material can become. Choosing uses up all that it takes, and begins the work. */
export function offerRecipes(world: World, player: Player, craft: Craft, held: Stack, spot: Spot): void {
  const isFit = (stack: Stack): boolean => stack.code === held.code && (spot.accepts?.(stack) ?? true);
  const recipes = recipesFor(world.content, craft, held).filter(({ condition }) =>
    world.queries.holds(condition, { player, position: spot.position, input: held }),
  );
  const choose = (recipe: VoxelRecipe): void => {
    player.closeDialog();
    if (distanceBetween(player.position, spot.position) > CHOOSING_RANGE || !spot.isFree()) return;
    const material = { ...held, count: costOf(craft, recipe) };
    const goal = Voxels.of(recipe.voxels);
    if (player.gameMode !== 'creative') takeFrom(player, isFit, material.count);
    spot.begin({ material, output: recipe.output, goal, voxels: craft.blankFor(goal, material) });
  };
  player.showDialog({
    title: `game:${craft.kind}-title`,
    widgets() {
      const carried = player.gameMode === 'creative' ? Infinity : countIn(carriedBy(player), isFit);
      const choices = recipes.map((recipe) => {
        const cost = costOf(craft, recipe);
        return {
          kind: 'choice' as const,
          stack: recipe.output,
          note: cost > 1 ? ([`game:${craft.kind}-cost`, cost] as const) : undefined,
          disabled: carried < cost,
          onClick: () => choose(recipe),
        };
      });
      return [
        { kind: 'row', widgets: choices.slice(0, 256) },
        { kind: 'text', text: `game:${craft.kind}-howto` },
      ];
    },
  });
}

export function waysOf(content: Content, craft: Craft, toolsFor?: (material: Stack) => Stack[][]): Way[] {
  return content.recipes[craft.kind].flatMap((recipe) => {
    const materials = content.choicesFor({ ...recipe.ingredient, count: costOf(craft, recipe) });
    if (materials.length === 0) return [];
    return {
      method: `game:${craft.kind}-title`,
      inputs: [materials],
      tools: toolsFor?.(materials[0]),
      outputs: [recipe.output],
      note: `game:${craft.kind}-note`,
      voxels: recipe.voxels,
    };
  });
}
