import { tallGrass } from '../materials/grass.ts';
import type { TextureSet } from './texture-set.ts';

const GRASS_HEIGHTS = { veryshort: 6, short: 10, mediumshort: 14, medium: 19, tall: 25, verytall: 30 };

export function* plants(): TextureSet {
  for (const [name, height] of Object.entries(GRASS_HEIGHTS))
    yield [`block/plant/tallgrass/${name}`, tallGrass(height, name)];
}
