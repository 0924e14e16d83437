import type { Box, Code, JsonObject, ShownStack, Stack, Vec3 } from 'wildstead/api';

export type Layout = 'singlecenter' | 'halves' | 'wallhalves' | 'quadrants' | 'messy12' | 'stacking';

/** The data of a ground storage block. It keeps the settings of the first thing put down. */
export interface GroundPile {
  layout: Layout;
  /** One for each spot of the layout. */
  stacks: (Stack | null)[];
  /** What one spot holds. */
  capacity: number;
  /** Degrees about the vertical. Unturned, a wall is to the north. */
  yaw: number;
  /** Of the tallest that it gets, in blocks. */
  height: number;
  transfer: { one: number; bulk: number };
  model: { shape: Code; elementsPerItem: number } | null;
}

const at = (x: number, z: number): Vec3 => ({ x, y: 0, z });
const SPOTS: Record<Layout, { spots: Vec3[]; width: number }> = {
  singlecenter: { spots: [at(0.5, 0.5)], width: 0.95 },
  halves: { spots: [at(0.25, 0.5), at(0.75, 0.5)], width: 0.8 },
  wallhalves: { spots: [at(0.25, 0.25), at(0.75, 0.25)], width: 0.95 },
  quadrants: { spots: [at(0.25, 0.25), at(0.75, 0.25), at(0.25, 0.75), at(0.75, 0.75)], width: 0.48 },
  messy12: { spots: [at(0.5, 0.5)], width: 0.4 },
  stacking: { spots: [at(0.5, 0.5)], width: 0.48 },
};
/** A pile without a model of its own shows no more than this many things. */
const MAX_SHOWN = 16;
const GOLDEN_ANGLE = 2.39996;

export function pileIn(data: Readonly<JsonObject> | undefined): GroundPile | undefined {
  const pile = data && 'layout' in data ? (data as unknown as GroundPile) : undefined;
  return pile && { ...pile, stacks: [...pile.stacks] };
}

export function spotCount(layout: Layout): number {
  return SPOTS[layout].spots.length;
}

function turned({ x, y, z }: Vec3, degrees: number): Vec3 {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return { x: 0.5 + (x - 0.5) * cos + (z - 0.5) * sin, y, z: 0.5 - (x - 0.5) * sin + (z - 0.5) * cos };
}

/** The indices of its spots, nearest to that point first. */
export function spotsNear({ layout, yaw }: GroundPile, point: Vec3): number[] {
  const distances = SPOTS[layout].spots
    .map((spot) => turned(spot, yaw))
    .map(({ x, z }) => Math.hypot(x - point.x, z - point.z));
  return [...distances.keys()].sort((a, b) => distances[a] - distances[b]);
}

export function boundsOfPile({ layout, stacks, capacity, height }: GroundPile): Box {
  const fullness = layout === 'stacking' ? (stacks[0]?.count ?? 0) / capacity : 1;
  return { x1: 0, y1: 0, z1: 0, x2: 1, y2: Math.max(1 / 16, height * fullness), z2: 1 };
}

export function showPile({ layout, stacks, capacity, yaw, height, model }: GroundPile): ShownStack[] {
  const { spots, width: maxWidth } = SPOTS[layout];
  return stacks.flatMap((stack, index): ShownStack[] => {
    if (!stack) return [];
    const shown = {
      stack,
      position: turned(spots[index], yaw),
      yaw,
      maxWidth,
      leans: layout === 'wallhalves',
    };
    if (model)
      return [
        {
          ...shown,
          maxWidth: 1,
          pile: { shape: model.shape, quantityElements: Math.ceil(stack.count * model.elementsPerItem) },
        },
      ];
    if (capacity === 1) return [shown];
    const most = Math.min(capacity, MAX_SHOWN);
    return Array.from({ length: Math.ceil((stack.count / capacity) * most) }, (_, item) => {
      const layer = {
        ...SPOTS.quadrants.spots[item % 4],
        y: (Math.floor(item / 4) * height) / Math.ceil(most / 4),
      };
      const [radius, angle] = [0.1 * Math.sqrt(item), item * GOLDEN_ANGLE];
      const strewn = {
        x: 0.5 + radius * Math.sin(angle),
        y: item * 0.003,
        z: 0.5 + radius * Math.cos(angle),
      };
      return layout === 'stacking'
        ? { ...shown, position: turned(layer, yaw) }
        : { ...shown, position: strewn, yaw: item * 137 };
    });
  });
}
