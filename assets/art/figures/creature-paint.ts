import { type Colour, mix, ramp } from '../paint/colour.ts';
import type { Spot } from './model.ts';

export interface Coat {
  grain: keyof typeof GRAINS;
  back: Colour;
  flank: Colour;
  belly: Colour;
  /** Lower legs and the tips of the ears; on a bird, the tail. */
  points: Colour;
  /** Where they differ from the flank. */
  face?: Colour;
  ruff?: Colour;
  rump?: Colour;
  muzzle?: Colour;
  nose?: Colour;
  eye?: Colour;
  /** Drawn on the trunk in the belly's colour. */
  marks?: keyof typeof MARKS;
}

export type Painter = (coat: Coat, spot: Spot) => Colour;

const [DARK, GLINT, PINK] = [0x1a1416, 0xf4f0e4, 0xc89488];

const jitter = (a: number, b = 0): number => (Math.imul(a * 73 + b * 151 + 19, 0x9e3779b1) >>> 13) % 8;

/** Rows of tufts, curls or feathers, as tones. */
const GRAINS = {
  fur(x: number, y: number): number {
    const along = x + jitter(y);
    return [0, 1, 0, 0, -1, 0, 0, 0][jitter(along >> 2, y)] * Number(along % 4 > 0);
  },
  bristle: (x: number, y: number): number => [0, 1, -1, 0, -1, 2, 0, 0][jitter(x, (y + jitter(x)) >> 2)],
  wool: (x: number, y: number): number =>
    [
      [0, 1, 1, 0, -1],
      [1, 1, 0, 0, -1],
      [0, 0, 0, -1, -2],
      [0, -1, -1, -1, 0],
    ][(y + (jitter(Math.floor(x / 5)) % 3)) % 4][x % 5],
  feather: (x: number, y: number): number =>
    [
      [-1, 0, 1, 0],
      [-1, 1, 1, 1],
      [0, -1, -2, -1],
    ][y % 3][(x + 2 * Math.floor(y / 3)) % 4],
};

/** By the pixel along the trunk, and the pixel down it or out from the spine. */
const MARKS = {
  spots: (x: number, y: number): boolean => y % 3 === 1 && (x + 2 * y) % 4 === 0,
  stripes: (x: number, y: number): boolean => (y + Number(x % 9 === 0)) % 3 === 1,
  ribs: (x: number, y: number): boolean => y > 1 && (x - (y >> 2)) % 3 === 0,
};

const isFlank = ({ side }: Spot): boolean => side === 'left' || side === 'right';
const fromFront = ({ side, x, width }: Spot): number => (side === 'right' ? width - 1 - x : x);
const fromMiddle = ({ side, x, y, width, height }: Spot): number =>
  side === 'top' || side === 'bottom' ? Math.abs(y - (height - 1) / 2) : Math.abs(x - (width - 1) / 2);

/** From 0 at the top to 1 at the bottom, with a ragged edge. */
function depth(spot: Spot): number {
  if (spot.side === 'top' || spot.side === 'bottom') return Number(spot.side === 'bottom');
  return (spot.y + (jitter(fromFront(spot)) % 3) * 0.6) / spot.height;
}

function grained(colour: Colour, grain: Coat['grain'], spot: Spot): Colour {
  return ramp(colour, grain === 'fur' ? 9 : 11)(GRAINS[grain](fromFront(spot), spot.y));
}

const sleek = (colour: Colour, spot: Spot): Colour => grained(colour, 'fur', spot);

function shaded({ back, flank, belly }: Coat, spot: Spot): Colour {
  const down = depth(spot);
  if (down < 0.4) return down < 0.2 ? back : mix(back, flank, 0.55);
  return down < 0.75 ? flank : down < 0.9 ? mix(flank, belly, 0.5) : belly;
}

export const trunk: Painter = (coat, spot) => {
  const row = spot.side === 'top' ? Math.floor(fromMiddle(spot)) : spot.y;
  const isMarkable = spot.side === 'top' ? coat.marks !== 'ribs' : isFlank(spot) && depth(spot) < 0.8;
  if (coat.marks && isMarkable && MARKS[coat.marks](fromFront(spot), row))
    return mix(coat.belly, coat.flank, 0.15);
  // A bib that narrows upwards: the belly's level edge would look like a bandage here.
  if (spot.side === 'front') {
    const isBib = fromMiddle(spot) < spot.width * (0.12 + depth(spot) * 0.16);
    return grained(isBib ? mix(coat.flank, coat.belly, 0.6) : coat.flank, coat.grain, spot);
  }
  const isRump = spot.side === 'back' && fromMiddle(spot) < spot.width * (0.2 + depth(spot) * 0.3);
  return grained(isRump && coat.rump ? coat.rump : shaded(coat, spot), coat.grain, spot);
};

export const neck: Painter = (coat, spot) => {
  const ruff = coat.ruff ?? coat.flank;
  const isThroat = spot.side === 'front' || (isFlank(spot) && fromFront(spot) + (jitter(spot.y) % 2) < 2);
  const isNape =
    spot.side === 'back' || (isFlank(spot) && fromFront(spot) + (jitter(spot.y) % 3) > spot.width * 0.75);
  const colour = isThroat ? mix(ruff, coat.belly, 0.6) : isNape ? mix(ruff, coat.back, 0.6) : ruff;
  return grained(colour, coat.grain, spot);
};

export const mane: Painter = (coat, spot) => grained(mix(coat.back, DARK, 0.25), 'bristle', spot);
export const hackle: Painter = (coat, spot) => grained(coat.ruff ?? coat.flank, coat.grain, spot);
export const fleece: Painter = (coat, spot) => grained(coat.flank, coat.grain, spot);
export const thigh: Painter = (coat, spot) =>
  grained(mix(coat.flank, coat.points, depth(spot) > 0.85 ? 0.4 : 0), coat.grain, spot);
export const shin: Painter = (coat, spot) => sleek(coat.points, spot);
export const hoof: Painter = (_, spot) =>
  spot.side === 'front' && fromMiddle(spot) < 0.6 ? DARK : ramp(0x38302c)(Number(spot.y === 0));
export const paw: Painter = (coat, spot) =>
  ramp(mix(coat.points, coat.belly, 0.5))(spot.side === 'front' && spot.x % 2 === 1 ? -3 : 0);

export const tail: Painter = (coat, spot) =>
  grained(coat.rump ?? (depth(spot) > 0.7 ? coat.back : coat.flank), coat.grain, spot);

export const ear: Painter = (coat, spot) => {
  const { side, width } = spot;
  const isInside = side === 'front' && fromMiddle(spot) < width / 2 - 1;
  return isInside ? mix(PINK, coat.flank, 0.3) : sleek(coat.face ?? coat.flank, spot);
};

export const earTip: Painter = (coat, { side, y }) =>
  mix(coat.face ?? coat.back, DARK, side === 'top' || y < 2 ? 0.5 : 0.1);

/** A hunter's eyes look ahead; those of its prey lie on the sides. */
export function head(isHunter: boolean, isAwake = true): Painter {
  return (coat, spot) => {
    const { side, y, width, height } = spot;
    const row = y - Math.round(height * 0.24);
    const iris = coat.eye ?? DARK;
    if (!isAwake && row === 1) {
      const fromEdge = side === 'front' ? Math.min(spot.x, width - 1 - spot.x) : fromFront(spot);
      const lash = fromEdge - (isHunter || side === 'front' ? 0 : Math.round(width * 0.18) - 1);
      if ((isFlank(spot) || (isHunter && side === 'front')) && lash >= 0 && lash < 3) return DARK;
    }
    if (isAwake && (row === 0 || row === 1)) {
      const fromEdge = Math.min(spot.x, width - 1 - spot.x);
      const column = fromFront(spot) - Math.round(width * 0.18);
      if (isHunter && side === 'front' && (fromEdge === 1 || fromEdge === 2))
        return row === 0 ? mix(coat.back, DARK, 0.5) : fromEdge === 1 ? iris : DARK;
      if (isHunter && isFlank(spot) && row === 1 && fromFront(spot) < 2) return fromFront(spot) ? DARK : iris;
      if (!isHunter && isFlank(spot) && (column === 0 || column === 1))
        return [GLINT, DARK, DARK, iris][row * 2 + column];
      if (!isHunter && side === 'front' && fromEdge === 0) return DARK;
    }
    const face = coat.face ?? coat.flank;
    if (side === 'top') return sleek(coat.face ?? mix(face, coat.back, 0.6), spot);
    return sleek(depth(spot) > 0.68 ? mix(face, coat.muzzle ?? face, 0.7) : face, spot);
  };
}

export const muzzle: Painter = (coat, spot) => {
  const { side, y, width, height } = spot;
  const face = coat.face ?? coat.flank;
  const nose = coat.nose ?? DARK;
  if (side === 'front' && y < height * 0.5 && fromMiddle(spot) < Math.max(1, width * 0.3 - y * 0.8))
    return nose;
  if (side === 'top') return spot.x === 0 && fromMiddle(spot) < height * 0.3 ? nose : sleek(face, spot);
  return y === 0 && isFlank(spot) ? face : sleek(coat.muzzle ?? face, spot);
};

export const jaw: Painter = (coat, spot) =>
  spot.side === 'top' ? 0x7c3438 : ramp(coat.muzzle ?? coat.face ?? coat.flank)(-1);

export const snout: Painter = (coat, spot) =>
  spot.side === 'front' && Math.floor(fromMiddle(spot)) === 1 && Math.abs(spot.y - spot.height / 2 + 0.5) < 1
    ? DARK
    : ramp(coat.nose ?? PINK)(spot.y === 0 ? 1 : 0);

/** Bone, with sunken sockets and a crack down the brow. */
export const mask: Painter = (coat, spot) => {
  const down = depth(spot);
  const isNearFront = spot.side === 'front' || (isFlank(spot) && fromFront(spot) < 2);
  if (isNearFront && down > 0.15 && down < 0.8 && fromMiddle(spot) > 0.6) return DARK;
  const isCrack = spot.side === 'top' && spot.y === (spot.height >> 1) + (jitter(spot.x >> 1) % 2);
  return isCrack ? coat.flank : sleek(coat.face ?? GLINT, spot);
};

export const eyeshine: Painter = (coat) => coat.eye ?? GLINT;

export const wing: Painter = (coat, spot) =>
  fromFront(spot) < spot.width * 0.5 || !isFlank(spot)
    ? grained(coat.back, coat.grain, spot)
    : ramp(mix(coat.back, coat.points, 0.6), 13)(spot.y % 2 ? -1 : 1);

export const plume: Painter = (coat, { x, y }) => ramp(coat.points, 12)([1, -1, 0][x % 3] + Number(y === 0));

/** Of one colour whatever the coat, with a darker ring every few rows. */
export function ringed(colour: Colour, every: number): Painter {
  const tones = ramp(colour, 12);
  return (_, { side, y }) => tones(side === 'top' ? 1 : y % every === every - 1 ? -1 : 0);
}

export const bone = ringed(0xdcd2b8, 5);
