import { CURIOS } from '../materials/curios.ts';
import type { Icon, Sketch } from '../materials/emblem.ts';
import { type Drawing, GOODS } from '../materials/goods.ts';
import { PRODUCE } from '../materials/produce.ts';
import { TREE_SEED } from '../materials/tree-seeds.ts';
import { mix, ramp } from '../paint/colour.ts';
import { ball, curve, ellipse, line, slab } from '../paint/shapes.ts';
import { DYES } from '../tables/dyes.ts';
import { LIQUIDS, POWDERS } from '../tables/goods.ts';

const GLASS = ramp(0xb8d0d0, 14);
const CORK = ramp(0x9c7444, 18);

const goblet: Drawing = (picture, tones) => {
  picture.rect(12, 18, 3, 9, GLASS(0));
  ellipse(picture, [13, 27.5], 7, 2, GLASS(1));
  slab(picture, [4, 2, 23, 2, 23, 13, 18, 20, 9, 20, 4, 13], GLASS);
  slab(picture, [5, 6, 22, 6, 22, 13, 17, 19, 10, 19, 5, 13], tones);
  line(picture, [7, 8], [7, 12], tones(3));
};

const bottle: Drawing = (picture, tones) => {
  slab(picture, [11, 1, 16, 1, 16, 5, 11, 5], CORK);
  slab(picture, [10, 4, 17, 4, 17, 11, 22, 15, 22, 30, 5, 30, 5, 15, 10, 11], GLASS);
  slab(picture, [6, 15, 21, 15, 21, 29, 6, 29], tones);
  line(picture, [8, 17], [8, 26], tones(3));
};

const pitcher: Drawing = (picture, tones) => {
  const clay = ramp(0x6c88b0, 16);
  for (const [x, y] of curve([21, 9], [33, 9], [23, 22])) picture.rect(x, y, 2, 2, clay(-1));
  slab(picture, [3, 6, 23, 6, 21, 15, 8, 15], clay);
  ball(picture, [14, 21], 9.5, 8.5, clay);
  ellipse(picture, [13.5, 6.5], 9, 3.6, (x) => tones(x < 16 ? 1 : 0));
  picture.rect(6, 9, 3, 8, tones(0));
};

const bowlful: Drawing = (picture, tones) => {
  GOODS.bowl(picture, ramp(0xa86c48, 16));
  for (const centre of [
    [9, 13],
    [22, 13],
    [15.5, 10],
    [15.5, 14],
  ] as const)
    ball(picture, centre, 5, 3.6, tones);
};

/** A drop, and what is dissolved in it, unless a vessel says more. */
const LOOKS: Record<keyof typeof LIQUIDS, [Drawing, Sketch?]> = {
  water: [GOODS.drop],
  saltwater: [GOODS.drop, [PRODUCE.fish, 0xa8b4b8]],
  boilingwater: [GOODS.drop, [CURIOS.steam, 0xe0e4e8]],
  brine: [GOODS.drop, [GOODS.crushed, 0xfce8e8]],
  limewater: [GOODS.drop, [GOODS.lump, 0xb8ac88]],
  slakedlime: [bowlful, [GOODS.lump, 0xb8ac88]],
  milk: [pitcher],
  curdledmilk: [pitcher, [PRODUCE.fat, 0xf0e0a0]],
  cottagecheese: [bowlful],
  honey: [GOODS.drop, [GOODS.comb, 0xe8b838]],
  vinegar: [GOODS.flask],
  alcohol: [bottle],
  weaktannin: [GOODS.drop, [TREE_SEED.leaf, 0x80b048]],
  strongtannin: [GOODS.drop, [TREE_SEED.acorn, 0xb88440]],
  dilutedalum: [GOODS.drop, [GOODS.gem, 0xb89cd8]],
  dilutedborax: [GOODS.drop, [GOODS.rod, 0x90b0b8]],
  dilutedcassiterite: [GOODS.drop, [GOODS.crushed, POWDERS.cassiterite]],
  dilutedchromite: [GOODS.drop, [GOODS.gem, 0x5ca080]],
  tar: [bowlful],
};

/** `fruits` has the sketch of each fruit that is pressed. */
export function* liquidIcons(fruits: Record<string, Sketch>): Generator<[string, Icon]> {
  for (const [name, [drawing, emblem]] of Object.entries(LOOKS))
    yield [`${name}portion`, [drawing, LIQUIDS[name as keyof typeof LIQUIDS], emblem]];
  const { plain: _plain, ...dyes } = DYES;
  for (const [name, colour] of Object.entries({ ...dyes, woad: 0x344c88 }))
    yield [`dye-${name}`, [GOODS.drop, colour, [GOODS.cloth, colour]]];
  for (const [name, fruit] of Object.entries(fruits)) {
    yield [`juiceportion-${name}`, [GOODS.drop, fruit[1], fruit]];
    yield [`ciderportion-${name}`, [goblet, mix(fruit[1], 0x6c3c14, 0.3), fruit]];
    yield [`spiritportion-${name}`, [bottle, mix(fruit[1], 0xf4f8fc, 0.45), fruit]];
  }
}
