import { type Drawing, itemSprite } from '../materials/goods.ts';
import { LARDER } from '../materials/larder.ts';
import { type Colour, mix, ramp } from '../paint/colour.ts';
import { Picture, SIZE } from '../paint/picture.ts';
import { ball, curve, ellipse, line, path, polygon, slab, stamp } from '../paint/shapes.ts';

type ModIcon = readonly [drawing: Drawing, colour: Colour, ground: Colour];

const [MARGIN, ZOOM] = [2, 4];
const [WOOD, STONE, TURF, SKIN] = [0x96683c, 0x7c7888, 0x68a850, 0xe0ac84].map((colour) => ramp(colour, 18));

const kettle: Drawing = (picture, tones) => {
  for (const drop of [0, 1])
    path(picture, curve([10, 14], [17, -4 + drop * 2], [25, 14]), WOOD(1 - drop * 2));
  slab(picture, [1, 11, 5, 11, 10, 18, 9, 24, 5, 20], tones);
  ball(picture, [17.5, 20], 10.5, 8.5, tones);
  picture.rect(13, 12, 10, 1, tones(-3)).rect(16, 9, 3, 3, WOOD(0)).rect(11, 27, 14, 2, tones(-2));
};

const floatingIsle: Drawing = (picture, tones) => {
  slab(picture, [3, 20, 29, 20, 24, 25, 19, 26, 16, 31, 12, 26, 7, 25], STONE, -1);
  slab(picture, [6, 11, 9, 9, 13, 13, 14, 20, 10, 20], tones);
  slab(picture, [25, 9, 27, 13, 23, 20, 18, 20, 21, 11], tones, -1);
  slab(picture, [16, 1, 20, 6, 19, 20, 13, 20, 12, 6], tones, 1);
  line(picture, [15, 4], [15, 18], tones(3));
  picture.rect(3, 19, 26, 2, (_, y) => ramp(0x3f8f92, 18)(y === 19 ? 2 : 0));
};

const company: Drawing = (picture, tones) => {
  const people = [
    [7, 9, ramp(0x5c8cc0, 18)],
    [24, 9, TURF],
    [15.5, 13, tones],
  ] as const;
  for (const [x, y, coat] of people) {
    slab(picture, [x - 4, y + 5, x + 5, y + 5, x + 7, y + 16, x - 6, y + 16], coat);
    ball(picture, [x, y], 4.2, 4.6, SKIN);
    stamp(picture, [' 22221', '2221111', '2     1'], [x - 3, y - 4], WOOD);
  }
};

const flag: Drawing = (picture, tones) => {
  ball(picture, [14, 27], 11, 3.5, TURF);
  picture.rect(9, 2, 2, 25, (x) => WOOD(x === 9 ? 2 : -1));
  slab(picture, [11, 3, 19, 5, 29, 4, 25, 10, 29, 16, 19, 17, 11, 15], tones);
  picture.rect(18, 6, 2, 10, tones(-1));
};

const speech: Drawing = (picture, tones) => {
  polygon(picture, [8, 21, 16, 23, 5, 30], tones(-1));
  ball(picture, [15.5, 13.5], 13.5, 11, tones);
  stamp(picture, [' ##', ' ##', '', '###', ...Array<string>(7).fill(' ##'), '####'], [14, 7], tones, 0, {
    '#': 0x8a330c,
  });
};

const trampoline: Drawing = (picture, tones) => {
  for (const x of [4, 15, 26]) picture.rect(x, 22, 2, x === 15 ? 9 : 7, WOOD(-1));
  ellipse(picture, [15.5, 22], 14, 5.5, WOOD(1));
  ball(picture, [15.5, 21.5], 11, 3.6, tones);
  slab(picture, [16, 1, 23, 9, 19, 9, 19, 15, 13, 15, 13, 9, 9, 9], ramp(0xf0c850, 18));
};

const spyglass: Drawing = (picture, tones) => {
  slab(picture, [2, 26, 10, 18, 14, 22, 6, 30], tones, -1);
  slab(picture, [8, 18, 17, 9, 23, 15, 14, 24], WOOD);
  slab(picture, [15, 9, 22, 2, 30, 10, 23, 17], tones);
  slab(picture, [22, 2, 25, 2, 30, 7, 30, 10], ramp(0xa8dcf0, 14));
};

export const MOD_ICONS = {
  brewing: [kettle, 0xc8784c, 0x40506c],
  crystalrealm: [floatingIsle, 0xb48cf0, 0x38305c],
  lfg: [company, 0xc85844, 0x6c5c40],
  orchard: [LARDER.pear, 0xe8c440, 0x44643c],
  spawn: [flag, 0xd8503c, 0x5484b0],
  tips: [speech, 0xe8d8b0, 0x3c6868],
  trampoline: [trampoline, 0x5c9cd8, 0x6c4460],
  zoom: [spyglass, 0xd8ac48, 0x34486c],
} satisfies Record<string, ModIcon>;

/** Enlarged, because the mod manager smooths a picture as it scales it. */
export function modIcon([drawing, colour, ground]: ModIcon): Picture {
  const side = SIZE + 2 * MARGIN;
  const small = new Picture(side, side)
    .fill((_, y) => mix(ground, 0x14101c, Math.floor(y / 6) * 0.08))
    .place(itemSprite(drawing, colour), MARGIN, MARGIN);
  return new Picture(side * ZOOM, side * ZOOM).fill((x, y) =>
    small.colour(Math.floor(x / ZOOM), Math.floor(y / ZOOM)),
  );
}
