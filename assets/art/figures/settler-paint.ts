import { type Colour, mix, ramp } from '../paint/colour.ts';
import type { Settler } from '../tables/settlers.ts';
import type { Spot } from './model.ts';

export type Painter = (look: Settler, spot: Spot) => Colour;

const [LEATHER, BOOT, STRAW, BRASS] = [
  ramp(0x54361f, 9),
  ramp(0x63422a, 9),
  ramp(0xd0b068, 11),
  ramp(0xd0a850),
];

/** Digits are tones of skin; h is hair, b brow, w, i and p the eye, f a freckle, c cheek and m mouth. */
const FACE = [
  'hhhhhhhhhhhhhhh',
  'hhhhhhhhhhhhhhh',
  'hhhhhhhhh22hhhh',
  'hhhh22h223322hh',
  'hh223323344332h',
  'h2bbbb343bbbb2h',
  'h3333334333333h',
  'h33wpp343ppw33h',
  '233wii343iiw332',
  '23f3f33433f3f32',
  '23cc3344433cc32',
  '233333222333332',
  '2333m33333m3332',
  '22333mmmmm33322',
  '122333444333221',
];

const isUpright = ({ side }: Spot): boolean => side !== 'top' && side !== 'bottom';
const fromMiddle = ({ x, width }: Spot): number => Math.abs(x - (width - 1) / 2);

/** A weave, and shade towards the seams. */
export function homespun(colour: Colour, spot: Spot, tone = 0): Colour {
  const { x, y, width } = spot;
  const isThread = (x + 2 * (y >> 1)) % 5 === 0 && y % 4 < 2;
  const isSeam = x === 0 || x === width - 1;
  return ramp(colour, 7)(tone - Number(isThread) - Number(isSeam) - Number(spot.side === 'bottom'));
}

export const skin: Painter = (look, { side }) => ramp(look.skin, 8)(side === 'bottom' ? -2 : 0);

export const nose: Painter = (look, { side }) =>
  ramp(look.skin, 8)(side === 'front' ? 1 : side === 'bottom' ? -2 : 0);

export const hair: Painter = (look, { side, x, y }) => {
  const [across, along] = side === 'top' ? [y, x] : [x, y];
  const lock = [0, 1, 0, -1, 0, 0, 1, -1][(across + 3 * Math.floor((along + 2 * across) / 7)) % 8];
  return ramp(look.hair, 9)(lock + (side === 'top' ? 1 : side === 'bottom' ? -2 : 0));
};

export const braid: Painter = (look, { x, y, height }) =>
  y >= height - 5 && y < height - 3 ? look.accent : ramp(look.hair, 10)(1 - ((y + Math.abs(x - 2)) % 3));

export const head: Painter = (look, spot) => {
  const { side, x, y, width } = spot;
  const tones = ramp(look.skin, 8);
  if (side === 'top' || side === 'back') return y > 12 && side === 'back' ? tones(-1) : hair(look, spot);
  if (side === 'bottom') return look.hasBeard ? hair(look, spot) : tones(-2);
  if (side !== 'front') {
    const fromFace = side === 'left' ? x : width - 1 - x;
    const hairline = fromFace < 3 ? 4 : fromFace < 6 ? 8 : fromFace < 10 ? 6 : 12;
    const isBeard = look.hasBeard && fromFace < 7 && y > 11 - fromFace;
    return y <= hairline || isBeard ? hair(look, spot) : tones(y > 12 ? -1 : 0);
  }
  const mark = FACE[y][x];
  if (look.hasBeard && mark !== 'm' && (y > 10 || (y > 7 && fromMiddle(spot) > 15 - y)))
    return hair(look, spot);
  const marks: Record<string, Colour | undefined> = {
    h: hair(look, spot),
    b: mix(look.hair, tones(-2), 0.2),
    w: 0xf4eee4,
    p: mix(look.eyes, 0x14100e, 0.65),
    i: look.eyes,
    f: tones(look.hasFreckles ? -3 : 0),
    c: mix(look.skin, 0xd06050, 0.2),
    m: mix(tones(-3), 0x983c34, 0.5),
  };
  return marks[mark] ?? tones(Number(mark) - 3);
};

/** A jerkin, laced at the front over the shirt. */
export const chest: Painter = (look, spot) => {
  const { side, y } = spot;
  const opening = Math.max(1.5, 5 - y * 0.5);
  if (side === 'front' && fromMiddle(spot) < opening)
    return y > 6 && y % 3 === 1 ? LEATHER(0) : homespun(look.shirt, spot);
  return homespun(look.jerkin, spot, side === 'front' && fromMiddle(spot) < opening + 1 ? 3 : 0);
};

export const waist: Painter = (look, spot) => chest(look, { ...spot, y: spot.y + 15 });

export const hem: Painter = (look, spot) => {
  const { side, y, height } = spot;
  if (side === 'front' && fromMiddle(spot) < 1 + y * 0.3) return homespun(look.shirt, spot, -1);
  return homespun(look.jerkin, spot, isUpright(spot) && y === height - 1 ? 3 : 0);
};

export const belt: Painter = (_, spot) => {
  const isBuckle = spot.side === 'front' && fromMiddle(spot) < 2 && (spot.y !== 1 || fromMiddle(spot) >= 1);
  return isBuckle ? BRASS(1 - spot.y) : LEATHER(spot.y === 0 ? 1 : 0);
};

export const pouch: Painter = (_, spot) =>
  spot.y === 2 && fromMiddle(spot) < 1 ? BRASS(0) : BOOT(spot.y < 2 ? 3 : spot.y === 2 ? -1 : 1);

export const neckerchief: Painter = (look, { x, y }) => ramp(look.accent, 10)((x + 2 * y) % 5 === 0 ? -1 : 0);

export const shoulders: Painter = (look, spot) => homespun(look.jerkin, spot, 1);

export const sleeve: Painter = (look, spot) => homespun(look.shirt, spot);

export const cuff: Painter = (look, spot) => homespun(look.shirt, spot, 1 - spot.y / 2);

/** Bare from the rolled sleeve down, with a wrist strap and fingers. */
export const forearm: Painter = (look, spot) => {
  const { x, y, height } = spot;
  const fromTip = height - 1 - y;
  if (!isUpright(spot)) return spot.side === 'top' ? sleeve(look, spot) : skin(look, spot);
  if (y < 6) return sleeve(look, spot);
  if (fromTip === 7 || fromTip === 8) return LEATHER(fromTip - 6);
  return ramp(look.skin, 8)(fromTip < 3 && x % 2 === 1 ? -2 : y < 9 ? -1 : 0);
};

export const thigh: Painter = (look, spot) => {
  const isPatch = spot.side === 'front' && spot.y > spot.height - 8 && fromMiddle(spot) < 3;
  return homespun(look.trousers, spot, isPatch ? 2 : 0);
};

export const shin: Painter = (look, spot) => {
  const { side, y, height } = spot;
  if (side === 'bottom' || (isUpright(spot) && y >= height - 1)) return LEATHER(-3);
  if (side === 'top' || y < 10) return homespun(look.trousers, spot);
  const isLace = side === 'front' && y % 3 === 0 && fromMiddle(spot) < 2;
  return isLace ? STRAW(-2) : BOOT(y % 6 === 5 ? -1 : 0);
};

export const bootTop: Painter = (_, { y }) => BOOT(3 - y / 2);

export const toe: Painter = (_, spot) =>
  spot.side === 'bottom' || (isUpright(spot) && spot.y === spot.height - 1)
    ? LEATHER(-3)
    : BOOT(spot.y < 2 ? 1 : 0);

export const straw: Painter = (_, { x, y }) => STRAW(((x >> 1) + y) % 3 === 0 ? -1 : 0);

export const crown: Painter = (look, spot) =>
  isUpright(spot) && spot.y >= spot.height - 2 ? neckerchief(look, spot) : straw(look, spot);
