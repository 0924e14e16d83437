import { glowworms } from '../materials/fire.ts';
import { flower } from '../materials/flowers.ts';
import { tallGrass } from '../materials/grass.ts';
import {
  cactusSide,
  cactusTop,
  deadBush,
  fern,
  mushrooms,
  reeds,
  seaweed,
  waterLily,
  type Frond,
  type Mushroom,
} from '../materials/undergrowth.ts';
import { FLOWERS } from '../tables/flowers.ts';
import type { TextureSet } from './texture-set.ts';

const GRASS_HEIGHTS = { veryshort: 6, short: 10, mediumshort: 14, medium: 19, tall: 25, verytall: 30 };

const MUSHROOMS: Record<string, Mushroom> = {
  fieldmushroom: { cap: 0xd4c8b4, stalk: 0xd0c0ac, capHeight: 6, stalkWidth: 4, spotted: false },
  flyagaric: { cap: 0xb8382c, stalk: 0xdcd4c4, capHeight: 8, stalkWidth: 3.4, spotted: true },
  bolete: { cap: 0x84542e, stalk: 0xccb888, capHeight: 7, stalkWidth: 6.5, spotted: false },
};

const ARCHING: Frond[] = [
  [
    [12, 20],
    [1, 25],
  ],
  [
    [20, 20],
    [30, 25],
  ],
  [
    [13, 11],
    [1, 11],
  ],
  [
    [19, 11],
    [30, 10],
  ],
  [
    [16, 14],
    [15, 2],
  ],
];
const UPRIGHT: Frond[] = [
  [
    [7, 25],
    [2, 15],
  ],
  [
    [25, 25],
    [29, 14],
  ],
  [
    [11, 15],
    [7, 4],
  ],
  [
    [21, 15],
    [25, 4],
  ],
  [
    [16, 14],
    [16, 1],
  ],
];

export function* plants(): TextureSet {
  for (const [name, height] of Object.entries(GRASS_HEIGHTS))
    yield [`block/plant/tallgrass/${name}`, tallGrass(height, name)];
  for (const [name, kind] of Object.entries(FLOWERS)) yield [`block/plant/flower/${name}`, flower(kind)];
  for (const [name, kind] of Object.entries(MUSHROOMS))
    yield [`block/plant/mushroom/${name}`, mushrooms(kind)];
  yield ['block/plant/fern/eaglefern', fern(ARCHING, 3.6, 0.4)];
  yield ['block/plant/fern/cinnamonfern', fern(UPRIGHT, 2.4, 0.35)];
  yield ['block/plant/deadbush', deadBush()];
  yield ['block/plant/reeds/coopersreed', reeds()];
  yield ['block/plant/seaweed/section', seaweed(false)];
  yield ['block/plant/seaweed/top', seaweed(true)];
  yield ['block/plant/waterlily', waterLily()];
  yield ['block/plant/cactus/side', cactusSide()];
  yield ['block/plant/cactus/top', cactusTop()];
  yield ['block/creature/glowworms', glowworms()];
}
