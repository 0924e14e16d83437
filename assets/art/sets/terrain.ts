import { grassCover } from '../materials/grass.ts';
import { clay, farmland, gravel, leafLitter, peat, sand, sandRipples, soil } from '../materials/ground.ts';
import { ice, lava, snow, water } from '../materials/liquid.ts';
import { rock } from '../materials/rock.ts';
import { mix } from '../paint/colour.ts';
import { ROCKS } from '../tables/rocks.ts';
import { alternates, single, varied, type TextureSet } from './texture-set.ts';

const SOILS = { verylow: 0x907a58, low: 0x846a48, medium: 0x765c3e, compost: 0x604832, high: 0x504030 };
const GRASS_COVERS = { verysparse: 0.25, sparse: 0.6, normal: 1 };
const CLAYS = { blue: 0x7b8794, fire: 0xb5a089, red: 0xa5654a };

export function* terrain(): TextureSet {
  for (const [name, kind] of Object.entries(ROCKS)) {
    yield* alternates(`block/stone/rock/${name}`, 4, (at) => rock(kind, at));
    yield* varied(`block/stone/gravel/${name}`, (at) => gravel(kind.colour, kind.accent, at));
    yield* varied(`block/stone/sand/${name}`, (at) => sand(mix(kind.colour, 0xe4cc9a, 0.5), at));
  }
  yield single('block/stone/sand/ripples', sandRipples);
  yield single('block/stone/mantle', (at) =>
    rock({ colour: 0x33292c, accent: 0x8f3c22, structure: 'veins' }, at),
  );

  for (const [name, colour] of Object.entries(SOILS)) {
    const inclusions = colour >= SOILS.medium ? 'stones' : 'roots';
    yield* varied(`block/soil/fert${name}`, (at) => soil(colour, inclusions, at));
    yield single(`block/soil/farmland/dry/fert${name}`, (at) => farmland(colour, at));
    yield single(`block/soil/farmland/moist/fert${name}`, (at) => farmland(mix(colour, 0x20140c, 0.42), at));
  }
  for (const [name, cover] of Object.entries(GRASS_COVERS)) {
    yield* alternates(`block/plant/grasscoverage/${name}`, 4, (at) => grassCover(cover, at));
  }
  for (const [n, gap] of [2.8, 3.6, 4.8, 7].entries()) {
    yield* varied(`block/soil/forest/top${n}`, (at) => leafLitter(soil(0x654b34, 'roots', at), gap, at));
  }
  yield single('block/soil/forest/side', (at) => leafLitter(soil(SOILS.medium, 'roots', at), 2.4, at, 4));
  yield* varied('block/soil/peat', peat);
  yield* varied('block/soil/packeddirt', (at) => clay(0x866b4c, at));
  yield* varied('block/soil/muddygravel', (at) => gravel(0x6a5c4a, 0x8a8880, at));
  for (const [name, colour] of Object.entries(CLAYS))
    yield* varied(`block/clay/${name}clay`, (at) => clay(colour, at));

  yield* alternates('block/liquid/snow/normal', 4, snow);
  yield single('block/liquid/ice/lake', (at) => ice(0xb0d0dc, 205, at));
  yield single('block/liquid/ice/glacier', (at) => ice(0xa8cade, 255, at));
  yield single('block/liquid/water', water);
  yield* varied('block/liquid/lava', lava);
}
