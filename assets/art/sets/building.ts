import { chestSide, chestTop } from '../materials/chest.ts';
import { embers, flame, hotMetal, moltenMetal } from '../materials/fire.ts';
import { glass } from '../materials/glass.ts';
import { clayBricks, cobblestone, drystone, polished, stoneBricks } from '../materials/masonry.ts';
import { hayBundle, hayEnd } from '../materials/straw.ts';
import { DYES } from '../tables/dyes.ts';
import { ROCKS } from '../tables/rocks.ts';
import { alternates, single, type TextureSet } from './texture-set.ts';

export function* building(): TextureSet {
  for (const [name, kind] of Object.entries(ROCKS)) {
    yield* alternates(`block/stone/cobblestone/${name}`, 2, (at) => cobblestone(kind, at));
    yield* alternates(`block/stone/brick/${name}`, 2, (at) => stoneBricks(kind, at));
    yield* alternates(`block/stone/drystone/${name}`, 2, (at) => drystone(kind, at));
    yield single(`block/stone/polishedrock/${name}`, (at) => polished(kind, at));
  }
  for (const [name, colour] of Object.entries(DYES))
    yield [`block/glass/${name}`, glass(colour, name === 'plain' ? 36 : 115)];
  for (const [name, colour] of Object.entries({ smoky: 0x5c5450, violet: 0x7058b0, vintage: 0xa8b078 }))
    yield [`block/glass/${name}`, glass(colour, 115)];
  yield ['block/glass/quartz', glass(0xe4dcdc, 150)];
  yield single('block/clay/brick/fire', (at) => clayBricks(0xc8aa7c, at));
  yield single('block/clay/brick/red', (at) => clayBricks(0xa0543c, at));
  yield single('block/hay/bundle', hayBundle);
  yield single('block/hay/end', hayEnd);
  yield single('block/wood/chest/side', chestSide);
  yield single('block/wood/chest/top', chestTop);
  yield single('block/coal/ember', embers);
  yield single('block/metal/molten', moltenMetal);
  yield single('block/metal/hot/red', (at) => hotMetal([0x8c2014, 0xc83818, 0xf06424], at));
  yield single('block/metal/hot/yellow', (at) => hotMetal([0xd87418, 0xf0a428, 0xffdc68], at));
  yield ['block/fire', flame()];
}
