import { climateMap, PLANT_COLOURS, WATER_COLOURS } from '../materials/tints.ts';
import { Picture } from '../paint/picture.ts';
import type { TextureSet } from './texture-set.ts';

export function* engine(): TextureSet {
  yield ['block/transparent', new Picture()];
  yield ['environment/planttint', climateMap(PLANT_COLOURS)];
  yield ['environment/watertint', climateMap(WATER_COLOURS)];
}
