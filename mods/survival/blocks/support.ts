import {
  type Box,
  type Click,
  type Face,
  type Position,
  type WorldReader,
  isSideSolid,
  neighbor,
  opposite,
  property,
} from 'wildstead/api';

export type AttachmentAreas = Partial<Record<string, Box | undefined>>;

export const attachmentAreas = property.table(
  property.box('For each face, the patch that a partial block must cover, in sixteenths.'),
);

const PLANES = {
  north: { side: 'z2', at: 1, across: ['x', 'y'] },
  south: { side: 'z1', at: 0, across: ['x', 'y'] },
  east: { side: 'x1', at: 0, across: ['z', 'y'] },
  west: { side: 'x2', at: 1, across: ['z', 'y'] },
  up: { side: 'y1', at: 0, across: ['x', 'z'] },
  down: { side: 'y2', at: 1, across: ['x', 'z'] },
} as const;

/** Whether the neighbour on that side can hold a block. Unloaded ground can, or things would drop at its edge. */
export function isSupportedFrom(world: WorldReader, position: Position, side: Face, area?: Box): boolean {
  const support = neighbor(position, side);
  if (!world.isLoaded(support) || isSideSolid(world.blockAt(support), opposite(side))) return true;
  if (!area) return false;
  const plane = PLANES[side];
  const covers = (box: Box): boolean =>
    plane.across.every(
      (axis) => box[`${axis}1`] * 16 <= area[`${axis}1`] && box[`${axis}2`] * 16 >= area[`${axis}2`],
    );
  const touches = (box: Box): boolean => (plane.at === 1 ? box[plane.side] >= 1 : box[plane.side] <= 0);
  return world.boxesAt(support, 'collisionBoxes').some((box) => touches(box) && covers(box));
}

/** The areas are keyed by the face of the block that gives the support. */
export function isAttachedTo(
  world: WorldReader,
  position: Position,
  side: Face,
  areas: AttachmentAreas,
): boolean {
  return isSupportedFrom(world, position, side, areas[opposite(side)]);
}

/** Where a click may set something on the ground, best first. One on a wall, as of a hole, is for its foot. */
export function groundCellsFor({ clicked, face }: Pick<Click, 'clicked' | 'face'>): Position[] {
  return face === 'down' ? [clicked] : [clicked, neighbor(clicked, face), neighbor(clicked, 'up')];
}
