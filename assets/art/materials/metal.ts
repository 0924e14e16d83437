import { cells } from '../paint/cells.ts';
import { mix, ramp, type Colour } from '../paint/colour.ts';
import { SIZE, tile, wrap, type Picture } from '../paint/picture.ts';
import { layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { stamp } from '../paint/shapes.ts';

const SHEEN = [
  0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 2, 2, 1, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, -1, -1, -1, -1, 0, 0,
];

/** Cast metal, with a slanting band of light. */
export function ingot(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 11);
  const picture = tile((x, y) => tones(SHEEN[wrap(x + y)]));
  for (const { x, y, random } of scatter(alternate, 9, 5)) {
    picture.rect(x, y, random.integer(2, 4), 1, tones(SHEEN[wrap(x + y)] + random.pick([-1, 1])));
  }
  return picture;
}

/** A hammered plate, riveted at its corners. */
export function sheet(colour: Colour, alternate: Alternate): Picture {
  const [soft, hard] = [ramp(colour, 7), ramp(colour, 18)];
  const lightAt = (x: number, y: number): number => SHEEN[wrap(((x + y) >> 1) + 1)];
  const picture = tile((x, y) => soft(lightAt(x, y)));
  for (const { x, y } of scatter(alternate, 7))
    stamp(picture, [' 22', '2  4', ' 44'], [x - 2, y - 1], soft, lightAt(x, y));
  picture.rect(0, 0, SIZE, 1, hard(1)).rect(0, 0, 1, SIZE, hard(1));
  picture.rect(0, 31, SIZE, 1, hard(-2)).rect(31, 0, 1, SIZE, hard(-2));
  for (const x of [3, 27]) for (const y of [3, 27]) stamp(picture, ['64', '431', ' 11'], [x, y], hard);
  return picture;
}

/** Rolled metal with no rim, so that a model can wear any part of it. */
export function brushed(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 6);
  const picture = tile((x, y) => tones(SHEEN[wrap(x + y + 9)]));
  for (const { x, y, random } of scatter(alternate, 9, 2.5)) {
    const shift = random.pick([-1, 1]);
    picture.rect(x - 3, y, random.integer(4, 7), 1, (column) => tones(SHEEN[wrap(column + y + 9)] + shift));
  }
  return picture;
}

/** A thick, bevelled plate. */
export function plate(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 14);
  const picture = brushed(colour, alternate);
  for (const inset of [0, 1]) {
    const [far, length] = [31 - inset, SIZE - inset * 2];
    picture.rect(inset, inset, length, 1, tones(2 - inset)).rect(inset, inset, 1, length, tones(2 - inset));
    picture.rect(inset, far, length, 1, tones(inset - 2)).rect(far, inset, 1, length, tones(inset - 2));
  }
  return picture;
}

/** Dulled metal, eaten by patches of `patina`. */
export function tarnished(colour: Colour, patina: Colour, alternate: Alternate): Picture {
  const dull = mix(colour, 0x4c4640, 0.25);
  const [bare, crust] = [brushed(dull, alternate), ramp(mix(dull, patina, 0.5), 7)];
  const [patches, ragged] = [cells(layer(alternate, 'patina'), 6, 4), wave(alternate.seed, 4)];
  const isEaten = (x: number, y: number): boolean => patches(x + ragged(y), y + ragged(x)).luck < 0.42;
  return tile((x, y) => {
    if (isEaten(x, y)) return crust(isEaten(x, y - 1) ? (isEaten(x + 1, y + 2) ? 0 : 1) : -2);
    // Rain carries the stain downwards.
    const isStained = isEaten(x, y - 1) || isEaten(x, y - 1 - ((x * 3) % 4));
    return mix(bare.colour(x, y), patina, isStained ? 0.25 : 0);
  });
}

export function mail(colour: Colour): Picture {
  const tones = ramp(colour, 18);
  const picture = tile(mix(colour, 0x18141c, 0.7));
  for (let y = 0; y < SIZE; y += 4)
    for (let x = y % 8 ? 2 : 0; x < SIZE; x += 4)
      stamp(picture, [' 54', '4  3', '3  2', ' 21'], [x, y], tones);
  return picture;
}
