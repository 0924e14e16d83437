import { type CollectibleType, type Content, type Stack, type Vec3, stackOf } from 'wildstead/api';
import type { Craft } from './crafts.ts';
import { type Cell, SIDE, Voxels } from './voxels.ts';
import type { Workpiece } from './workpiece.ts';

const BRUSH = 3;
const VOXELS_PER_BLOW = 4;
const VOXELS_PER_INGOT = 42;
/** What a bloom holds beside its iron. */
const SLAG_VOXELS = 28;
const MOST_LAYERS = 6;
/** All others are of tier 1. */
const METAL_TIERS: Partial<Record<string, number>> = {
  tinbronze: 2,
  bismuthbronze: 2,
  blackbronze: 2,
  iron: 3,
  meteoriciron: 3,
  steel: 4,
};

const barOrder = ([x, y, z]: Cell): number =>
  (y < 2 ? 0 : y) * 1000 + Math.max(3, Math.abs(x - 7)) * 20 + Math.abs(z - 7);
const lumpOrder = ([x, y, z]: Cell): number => Math.hypot(x - 7.2, y * 1.4, (z - 7.4) * 1.3);

export const smithing: Craft = {
  kind: 'smithing',
  voxelsPerItem: VOXELS_PER_INGOT,
  blankFor(_goal, { code, count }) {
    const isBar = code.includes(':ingot-');
    const order = isBar ? barOrder : lumpOrder;
    const cells = Voxels.cuboid([0, 0, 0], [SIDE, MOST_LAYERS, SIDE]).cells();
    cells.sort((a, b) => order(a) - order(b));
    return Voxels.of(cells.slice(0, count * VOXELS_PER_INGOT + (isBar ? 0 : SLAG_VOXELS)));
  },
};

export interface Metal {
  name: string;
  ingot: Stack;
  /** In °C. */
  workableFrom: number;
  anvilTier: number;
}

export function tierOf({ variant }: CollectibleType): number {
  return METAL_TIERS[variant.metal] ?? 1;
}

/** A material that names no metal, such as a bloom, is iron. */
export function metalOf(content: Content, material: Stack): Metal {
  const type = content.typeOf(material);
  const ingot = type.variant.metal ? type : (content.item('game:ingot-iron') ?? type);
  const { workableTemperature, requiresAnvilTier } = type.attributes;
  const meltingPoint = ingot.combustibleProps?.meltingPoint ?? 0;
  return {
    name: ingot.variant.metal,
    ingot: stackOf(ingot),
    workableFrom:
      typeof workableTemperature === 'number' ? workableTemperature : Math.round(meltingPoint / 2),
    anvilTier: typeof requiresAnvilTier === 'number' ? requiresAnvilTier : tierOf(ingot) - 1,
  };
}

/** A blow drives stray metal into the nearest gaps of the shape, lowest first. What finds no gap flies off. */
export function strike(
  { goal, voxels }: Workpiece,
  point: Vec3,
  width = BRUSH,
): { struck: Voxels; voxels: Voxels } {
  const stray = voxels.without(goal);
  const fromBlow = ([x, , z]: Cell): number => Math.hypot(x + 0.5 - point.x * SIDE, z + 0.5 - point.z * SIDE);
  const hit = stray.within(Voxels.brush(point, width)).cells();
  const moved = hit.sort((a, b) => b[1] - a[1] || fromBlow(a) - fromBlow(b)).slice(0, VOXELS_PER_BLOW);
  const gaps = goal.without(voxels).cells();
  const filled = gaps.sort((a, b) => a[1] - b[1] || fromBlow(a) - fromBlow(b)).slice(0, moved.length);
  const struck = Voxels.of(moved);
  return { struck, voxels: voxels.without(struck).with(Voxels.of(filled)) };
}
