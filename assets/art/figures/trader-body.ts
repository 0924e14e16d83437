import { type Colour, ramp } from '../paint/colour.ts';
import { BODY, HEADWEAR, type Piece, box } from './settler-body.ts';
import { type Painter, homespun, neckerchief, pouch, straw } from './settler-paint.ts';

/** What a trader wears and carries, by the part of a settler that it hangs on. */
export type Outfit = Record<string, Piece[]>;

const cloth =
  (colour: Colour): Painter =>
  (_, spot) =>
    homespun(colour, spot);

/** Lighter along its top, and darker at its other edges. */
const edged =
  (colour: Colour): Painter =>
  (_, { x, y, width, height }) =>
    ramp(colour, 9)(y === 0 ? 1 : x === 0 || x === width - 1 || y === height - 1 ? -1 : 0);

const [FELT, STRAP, HIDE, IRON, LINEN] = [0x4a3c58, 0x54361f, 0x8a5a30, 0x70767c, 0xece4d0];

const hatCrown: Painter = (look, spot) =>
  spot.side !== 'top' && spot.y >= spot.height - 3 ? neckerchief(look, spot) : homespun(FELT, spot);

const pack: Painter = (look, spot) =>
  Math.abs(Math.abs(spot.x - spot.width / 2) - 5) < 1 ? edged(STRAP)(look, spot) : homespun(0xa88c5c, spot);

const blanket: Painter = (look, spot) =>
  homespun((spot.side === 'top' ? spot.y : spot.x) % 7 < 2 ? LINEN : look.accent, spot);

const apron =
  (colour: Colour): Painter =>
  (look, spot) => {
    const isPocket = spot.height > 20 && spot.y > 6 && spot.y < 14 && Math.abs(spot.x - spot.width / 2) < 5;
    return isPocket ? ramp(colour, 9)(spot.y === 7 ? 1 : -2) : edged(colour)(look, spot);
  };

const spotted: Painter = (look, spot) =>
  spot.x % 4 === 1 && (spot.y + (spot.x % 8 > 3 ? 2 : 0)) % 4 === 1 ? LINEN : neckerchief(look, spot);

const bib = (colour: Colour): Piece => box('Bib', [5.1, 21.6, 5.9], [0.4, 3.9, 4.2], apron(colour));
const skirt = (colour: Colour): Piece => box('Apron', [4.8, 11, 4.9], [0.45, 10.7, 6.2], apron(colour));

export const PEDLAR: Outfit = {
  Head: [
    ...HEADWEAR.beard,
    box('Brim', [3.2, 32.3, 3.4], [9.2, 0.4, 9.2], cloth(FELT)),
    box('Crown', [4.9, 32.6, 5.1], [5.8, 3, 5.8], hatCrown),
    {
      ...box('Feather', [7.6, 33, 10.9], [1.1, 5, 0.25], edged(LINEN)),
      ...{ pivot: [8, 33, 11], turn: [12, 0, -35] },
    },
  ],
  UpperTorso: [
    box('Pack', [9.8, 19.6, 4.4], [4.6, 8.4, 7.2], pack),
    box('Bedroll', [11, 28, 3.2], [3, 3, 9.6], blanket),
    box('Pan', [14.4, 20.4, 6.2], [0.6, 3.6, 3.6], edged(IRON)),
    box('PanHandle', [14.4, 24, 7.65], [0.4, 3, 0.7], edged(IRON)),
    box('StrapR', [5.3, 22, 5.2], [4.6, 5.15, 0.9], edged(STRAP)),
    box('StrapL', [5.3, 22, 9.9], [4.6, 5.15, 0.9], edged(STRAP)),
  ],
  LowerTorso: [box('Purse', [4.3, 16.4, 5.2], [1.1, 2.4, 2.2], pouch)],
};

export const SMITH: Outfit = {
  Head: [
    box('Beard', [4.6, 25.8, 6.2], [2.2, 2.9, 3.6], HEADWEAR.beard[0].paint as Painter),
    box('Band', [4.85, 31.7, 5.05], [5.95, 0.9, 5.9], neckerchief),
  ],
  UpperTorso: [bib(HIDE)],
  LowerTorso: [skirt(HIDE)],
  LowerArmR: [
    box('Haft', [1.8, 13.1, 3.4], [7.6, 0.8, 0.8], edged(0xa88050)),
    box('HammerHead', [1, 11.6, 2.8], [2.2, 3.8, 2], edged(IRON)),
  ],
};

export const GROCER: Outfit = {
  Head: [
    ...HEADWEAR.braid,
    box('Scarf', [5.6, 31.9, 5], [5.3, 1.8, 6], spotted),
    box('ScarfBack', [8.6, 29.6, 5.05], [2.3, 2.3, 5.9], spotted),
  ],
  UpperTorso: [bib(LINEN)],
  LowerTorso: [box('Skirt', [5.2, 7, 4.4], [4.9, 8.7, 7.2], cloth(0x4e6a3a)), skirt(LINEN)],
  LowerArmL: [
    box('Handle', [7.4, 10.6, 12.1], [0.6, 2.4, 0.6], straw),
    box('Basket', [4.7, 7.4, 11.7], [6, 3.2, 3.6], straw),
    box('Apple', [5.2, 10.2, 12.8], [1.6, 1.5, 1.6], edged(0xc03828)),
    box('Cabbage', [8.2, 10, 12.4], [2.2, 2.1, 2.3], edged(0x7cac54)),
  ],
};

export function dressedIn(outfit: Outfit, part = BODY): Piece {
  const children = (part.children ?? []).map((child) => dressedIn(outfit, child));
  return { ...part, children: [...children, ...(outfit[part.name] ?? [])] };
}
