import {
  type BlockType,
  HORIZONTAL_FACES,
  type Position,
  type WorldReader,
  defineBlockBehavior,
  neighbor,
  opposite,
  property,
} from 'wildstead/api';
import { isSupportedFrom } from './support.ts';
import { carriedAs, lastStateOf, withLastState } from './variants.ts';

/** Some rung of its column must rest on a wall, or an end on a floor or ceiling. */
function isHeld(world: WorldReader, position: Position, ladder: BlockType): boolean {
  const wall = HORIZONTAL_FACES.find((face) => face === lastStateOf(ladder)) ?? 'north';
  return (['down', 'up'] as const).some((way) => {
    for (let rung = position; ; rung = neighbor(rung, way)) {
      if (isSupportedFrom(world, rung, wall) || isSupportedFrom(world, rung, way)) return true;
      if (world.blockAt(neighbor(rung, way)) !== ladder) return false;
    }
  });
}

export const ladder = defineBlockBehavior('Ladder', {
  properties: { dropBlockFace: property.text('north', 'The variant that is dropped and picked.') },

  ...carriedAs<{ dropBlockFace: string }>((content, block, { dropBlockFace }) =>
    withLastState(content, block, dropBlockFace),
  ),

  resolvePlacement({ world, position, block, face, look }) {
    const side = face === 'up' || face === 'down' ? look : opposite(face);
    const turned = withLastState(world.content, block, side) ?? block;
    return isHeld(world, position, turned) ? turned : null;
  },

  onNeighborChanged({ world, position, block }) {
    if (!isHeld(world, position, block)) world.breakBlock(position);
  },
});
