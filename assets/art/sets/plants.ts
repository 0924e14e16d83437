import { cobweb } from '../materials/fabric.ts';
import { glowworms } from '../materials/fire.ts';
import { flower } from '../materials/flowers.ts';
import { vines } from '../materials/garden.ts';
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
} from '../materials/undergrowth.ts';
import { Picture } from '../paint/picture.ts';
import { FLOWERS, LUPINES } from '../tables/flowers.ts';
import { MUSHROOMS } from '../tables/mushrooms.ts';
import { family, single, type TextureSet } from './texture-set.ts';

const GRASS_HEIGHTS = { veryshort: 6, short: 10, mediumshort: 14, medium: 19, tall: 25, verytall: 30 };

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
  yield* family('block/plant/flower/lupine-*', LUPINES, (petals) =>
    flower({ ...FLOWERS.lupine, petals, eye: petals }),
  );
  const [name, vine] = single('block/plant/vine/section', (at) => vines(0x5c8c40, at));
  yield [name, vine];
  yield [
    'block/plant/vine/end',
    new Picture().fill((x, y) =>
      vine.alpha(x, y) && y < 27 - Math.abs(x - 16) ? vine.colour(x, y) : undefined,
    ),
  ];
  yield ['block/creature/spiderweb', cobweb(0xdcdcd8)];
  yield ['block/plant/deadbush', deadBush()];
  yield ['block/plant/reeds/coopersreed', reeds()];
  yield ['block/plant/seaweed/section', seaweed(false)];
  yield ['block/plant/seaweed/top', seaweed(true)];
  yield ['block/plant/waterlily', waterLily()];
  yield ['block/plant/cactus/side', cactusSide()];
  yield ['block/plant/cactus/top', cactusTop()];
  yield ['block/creature/glowworms', glowworms()];
}
