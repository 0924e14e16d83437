import { ramp, type Colour } from '../paint/colour.ts';
import { SIZE, tile, wrap, type Picture } from '../paint/picture.ts';
import { scatter, type Alternate } from '../paint/scatter.ts';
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
