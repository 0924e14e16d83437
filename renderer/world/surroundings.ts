import type { Triple } from '../../shared/content/looks.ts';
import type { Registry } from '../../shared/content/registry.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';
import { lightColor } from '../../shared/voxel/light/light-table.ts';
import type { VoxelWorld } from '../../shared/voxel/voxel-world.ts';
import type { Frame } from './frame.ts';
import { liquidHeight } from './models/bake.ts';
import type { ObjectModels } from './objects/object-models.ts';
import type { Surroundings } from './sky/atmosphere.ts';

const CLEAR_LIQUID_RANGE = 40;
const MOLTEN: Surroundings['liquid'] = { color: [0.85, 0.27, 0.04], range: 2, glows: true };

/** The liquid that the eye is in, if any. */
export function liquidAround(
  eye: Position,
  world: VoxelWorld,
  registry: Registry,
  models: ObjectModels,
): Surroundings['liquid'] {
  const [x, y, z] = [Math.floor(eye.x), Math.floor(eye.y), Math.floor(eye.z)];
  const id = world.liquidAt(x, y, z);
  if (id === 0) return undefined;
  const liquid = registry.blocks[id];
  if (eye.y - y > liquidHeight(liquid.liquidLevel) && world.liquidAt(x, y + 1, z) === 0) return undefined;
  if (liquid.lightHsv[2] > 0) return MOLTEN;
  const [red, green, blue] = models.tintOf(liquid.climateColorMap);
  return { color: [red * 0.55, green * 0.9, blue], range: CLEAR_LIQUID_RANGE, glows: false };
}

export function lightCarried(hand: Frame['hand'], registry: Registry): Triple {
  const [red, green, blue] = hand?.stack ? lightColor(registry.typeOf(hand.stack).lightHsv) : [0, 0, 0];
  return [red / 8, green / 8, blue / 8];
}
