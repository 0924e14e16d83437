import { unknownCrate } from '../materials/chest.ts';
import { CRACK_STAGES, cracks } from '../materials/cracks.ts';
import { SEASONS, seasonMap } from '../materials/seasons.ts';
import { hand } from '../materials/skin.ts';
import { moon, sun } from '../materials/sky.ts';
import { climateMap, PLANT_COLOURS, WATER_COLOURS } from '../materials/tints.ts';
import { Picture } from '../paint/picture.ts';
import { titleBackdrop } from '../scenes/title.ts';
import { single, type TextureSet } from './texture-set.ts';

export function* engine(): TextureSet {
  yield ['block/transparent', new Picture()];
  yield single('unknown', unknownCrate);
  yield ['environment/planttint', climateMap(PLANT_COLOURS)];
  yield ['environment/watertint', climateMap(WATER_COLOURS)];
  for (const [name, year] of Object.entries(SEASONS)) yield [`environment/seasons/${name}`, seasonMap(year)];
  yield ['environment/sun', sun()];
  yield ['environment/moon', moon()];
  for (let stage = 0; stage < CRACK_STAGES; stage++) yield [`environment/crack${stage}`, cracks(stage)];
  yield single('entity/hand', hand);
  yield ['gui/title', titleBackdrop()];
}
