import { CROWN_TIERS } from '../../../shared/voxel/far-tiles.ts';
import { TWIGS, type TreeModel } from './tree-model.ts';

/** The outline of a tree's leaves, in blocks from its root. */
export interface Crown {
  bottom: number;
  top: number;
  /** Of equal tiers, lowest first. */
  widths: number[];
}

const crowns = new WeakMap<TreeModel, Crown | undefined>();

/** Undefined for a tree without leaves. */
export function crownOf(model: TreeModel): Crown | undefined {
  if (!crowns.has(model)) crowns.set(model, measure(model));
  return crowns.get(model);
}

function measure({ blocks }: TreeModel): Crown | undefined {
  const leaves: { y: number; square: number }[] = [];
  for (let at = 0; at < blocks.length; at += 4) {
    if (blocks[at + 3] <= TWIGS && blocks[at + 1] >= 0)
      leaves.push({ y: blocks[at + 1], square: blocks[at] ** 2 + blocks[at + 2] ** 2 });
  }
  if (leaves.length === 0) return undefined;
  const bottom = leaves.reduce((lowest, { y }) => Math.min(lowest, y), Infinity);
  const top = leaves.reduce((highest, { y }) => Math.max(highest, y), 0) + 1;
  const widths = Array.from({ length: CROWN_TIERS }, (_, tier) => {
    const own = leaves.filter(({ y }) => Math.floor(((y - bottom) * CROWN_TIERS) / (top - bottom)) === tier);
    const meanSquare = own.reduce((sum, { square }) => sum + square, 0) / Math.max(1, own.length);
    // The width of a disc with that spread.
    return Math.round(2 * Math.sqrt(2 * meanSquare) + 0.5);
  });
  return { bottom, top, widths };
}
