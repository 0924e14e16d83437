import {
  balloon,
  cord,
  figuredLinen,
  fur,
  leather,
  linen,
  paper,
  plumage,
  woven,
} from '../materials/fabric.ts';
import { bark } from '../materials/bark.ts';
import { flame } from '../materials/fire.ts';
import { boneSurface, brew, hiveHollow, honeycomb, wax } from '../materials/foodstuff.ts';
import { halfTimbered, rug, wallpaper } from '../materials/furnishings.ts';
import { strewn } from '../materials/garden.ts';
import { sand } from '../materials/ground.ts';
import { brushed, tarnished } from '../materials/metal.ts';
import { ceramic, charred, facets, paving, plaster, ribbed } from '../materials/pottery.ts';
import { rock } from '../materials/rock.ts';
import { longGrain } from '../materials/timber.ts';
import { mix, ramp } from '../paint/colour.ts';
import { recoloured } from '../paint/recolour.ts';
import { DYES } from '../tables/dyes.ts';
import { GEMS, HIDE_COLOURS, LIQUIDS, POWDERS, SEASHELLS } from '../tables/goods.ts';
import { METALS, patinaOf } from '../tables/metals.ts';
import { WOODS } from '../tables/woods.ts';
import { alternates, family, single, type TextureSet } from './texture-set.ts';

const [FLAX, TAN] = [0xccc0a0, 0x8c5c38];
const FIRED_CLAYS = {
  blue: 0x7c8490,
  fire: 0xc8b08c,
  red: 0xa85c40,
  black: 0x443c3e,
  brown: 0x7c543c,
  cream: 0xdccca8,
  earthyorange: 0xb87844,
  gray: 0x8c8884,
  orange: 0xcc7c3c,
  tan: 0xb89468,
};

/** Every dye as it takes on a material whose own colour is `plain`. */
function dyed(plain: number, share: number): Record<string, number> {
  return {
    ...Object.fromEntries(Object.entries(DYES).map(([name, dye]) => [name, mix(plain, dye, share)])),
    plain,
  };
}

export function* crafts(): TextureSet {
  yield* family('block/cloth/linen/*', { ...dyed(FLAX, 0.88), normal1: 0xd2ccbc, normal2: 0xd4ccbe }, linen);
  for (const weave of ['offset', 'diamond', 'square'] as const)
    yield single(`block/cloth/linen/${weave}1`, (at) => figuredLinen(FLAX, weave, at));
  yield* family('block/cloth/balloon/*', { plain: 0xdcd0b0, red: DYES.red, blue: DYES.blue }, balloon);
  yield single('block/linen', (at) => linen(0xd0c4a8, at));
  yield* family('block/cloth/rug/*', dyed(0xbca880, 0.88), rug);
  yield* family('block/wallpaper/*', dyed(0xe0d4b0, 0.75), wallpaper);
  yield* family('block/leather/*', dyed(TAN, 0.78), leather);
  yield single('block/cloth/burlap/bottom', (at) => woven(0xac9064, 2, at));
  yield single('block/reed/basket', (at) => woven(0xb89860, 4, at));
  yield ['block/cloth/burlap/string', cord(0x987848)];
  yield ['item/tool/material/string', cord(0xc8b488)];
  yield single('item/wearable/hooved/blanket/blackguard', (at) => woven(0x443c48, 2, at));
  yield* alternates('item/tool/material/feather', 2, ({ index }) =>
    plumage(index === 1 ? 0xd4d0c8 : 0x94785c),
  );
  yield* family('item/resource/hide/*', HIDE_COLOURS, leather);
  yield single('item/resource/hide/pelt', (at) => fur(0x80603c, at));
  yield single('item/resource/fat', (at) => wax(0xe4d4b8, at));
  yield single('block/candle', (at) => wax(0xe4cc88, at));
  yield single('item/resource/coke', (at) => charred(0x54565c, at));
  yield single('item/resource/beeswax', (at) => wax(0xdcb448, at));
  yield ['item/resource/honeycomb', honeycomb(0xd89c28)];
  yield single('block/wood/wildhive', (at) => hiveHollow(bark(...WOODS.aged.bark, at), 0xd89c28));
  yield single('item/resource/parchment', (at) => paper(0xe0d0a4, at));
  yield single('item/resource/reeds', (at) => strewn(0xb8a468, at));
  yield single('item/resource/gear/rusty', (at) =>
    tarnished(mix(METALS.iron, 0x8c5030, 0.7), patinaOf('iron'), at),
  );
  yield single('item/resource/gear/temporal', (at) => brushed(0x40b89c, at));
  yield* family('item/resource/powder/*', POWDERS, sand);
  yield* family('item/resource/gem/*', GEMS, facets);
  yield* family('block/creature/seashell/*', SEASHELLS, ribbed);
  yield* family('block/liquid/portion/*', LIQUIDS, (colour, at) => brew(colour, 255, at));
  yield single('block/creature/bone', (at) => boneSurface(0xd8ccb0, at));

  yield* family('block/clay/*', { ceramic: 0xb07450, 'ceramic-dark': 0x744c38 }, ceramic);
  yield* family('block/clay/hardened/*', FIRED_CLAYS, ceramic);
  yield* alternates('block/stone/path/normal', 6, (at) => paving(0x908a80, at));
  const [plainPlaster, wall] = single('block/stone/plaster/plain', (at) => plaster(0xdcd4c0, at));
  yield [plainPlaster, wall];
  for (const framing of ['square', 'diagonal', 'stripes'] as const)
    yield [`block/stone/plaster/${framing}`, halfTimbered(wall, framing)];
  yield single('block/stone/quartz', (at) =>
    rock({ colour: 0xdcd6d4, accent: 0xf4f0ec, structure: 'shards' }, at),
  );
  yield* family(
    'block/*',
    { 'wood/charred': 0x3c3434, 'coal/bituminous': 0x2e2d35, 'coal/coke': 0x505058 },
    charred,
  );
  yield single('block/wood/oak', ({ seed }) => longGrain({ ...WOODS.oak, knotty: false }, seed));
  for (const name of ['block/wood-generic', 'item/tool/material/wood'])
    yield [name, longGrain({ colour: 0x987048, ringGap: 3, knotty: false }, name)];
  for (const name of ['blue', 'red', 'yellow', 'green'] as const)
    yield [`block/fire-${name}`, recoloured(flame(), ramp(mix(DYES[name], 0xffffff, 0.15), 30), 24)];
}
