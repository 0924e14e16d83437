import type { LoadedWorld } from '../../../shared/rules/loaded-world.ts';
import { liquidHeight } from '../models/bake.ts';
import type { RainLanding } from './rain-floor.ts';

/** Rain lands on the very top of the block or the liquid that stops it. */
export function rainLandingIn(world: LoadedWorld, dimension: number): RainLanding {
  const voxels = world.voxels(dimension);
  const place = { x: 0, y: 0, z: 0, dimension };
  return (x, z) => {
    place.x = x;
    place.z = z;
    const y = world.reader.rainHeightAt(place);
    if (y < 0) return y;
    const { blocks } = world.registry;
    let top = liquidHeight(blocks[voxels.liquidAt(x, y, z)].liquidLevel);
    for (const box of blocks[voxels.solidAt(x, y, z)].collisionBoxes) top = Math.max(top, box.y2);
    return y + (top || 1);
  };
}
