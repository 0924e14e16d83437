import { borders, cells } from '../paint/cells.ts';
import { mix, ramp, type Colour } from '../paint/colour.ts';
import { SIZE, tile, wrap, type Picture } from '../paint/picture.ts';
import { Random } from '../paint/random.ts';
import { layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { stamp } from '../paint/shapes.ts';

/** Fired clay, ridged by the potter's fingers. */
export function ceramic(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 6);
  const sway = wave(alternate.seed);
  const picture = tile((x, y) =>
    tones([1, 1, 0, 0, 0, 0, -1, 0][wrap(Math.round(y + sway(x + y * 3) * 0.7), 8)]),
  );
  for (const { x, y, random } of scatter(alternate, 8, 6))
    stamp(picture, random.pick([['1', '5'], ['222'], ['5555'], ['11', ' 4']]), [x, y], tones);
  return picture;
}

/** A skim with the sweeps of a trowel in it. */
export function plaster(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 4);
  const picture = tile(tones(0));
  const sweeps = [
    ['   5555', ' 55444445', '54442222', '4422', '22'],
    ['5555', '4444455', '2222444', '    222'],
    ['1', '4'],
  ];
  for (const { x, y, random } of scatter(alternate, 8, 6))
    stamp(picture, random.pick(sweeps), [x - 4, y - 2], tones);
  return picture;
}

/** Glazed squares in grout. */
export function tiles(colour: Colour, alternate: Alternate): Picture {
  const random = new Random(`${alternate.seed}/${alternate.index}`);
  const picture = tile(mix(colour, 0x4c463e, 0.6));
  for (let i = 0; i < 16; i++) {
    const [x, y] = [(i % 4) * 8, (i >> 2) * 8];
    const tones = ramp(mix(colour, random.pick([0x30282c, 0xf4e8d0]), random.between(0, 0.1)), 9);
    picture
      .rect(x, y, 7, 7, tones(-1))
      .rect(x, y, 6, 6, tones(1))
      .rect(x + 1, y + 1, 5, 5, tones(0));
    if (random.chance(0.5)) stamp(picture, [' 5', '5'], [x + 1, y + 1], tones);
  }
  return picture;
}

/** Rows of rounded plates that overlap: roof shingles or armour. */
export function shingles(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 12);
  const random = new Random(`${alternate.seed}/${alternate.index}`);
  const picture = tile(tones(-3));
  const plate = ['2111112', '3222222', '4333332', '4333332', '4343332', '4333332', '4443322', ' 44332'];
  for (let row = 0; row < 4; row++) {
    for (let x = (row % 2) * 4; x < SIZE; x += 8)
      stamp(picture, plate, [x, row * 8], tones, x > 24 ? 0 : random.pick([0, 0, 1]));
  }
  return picture;
}

/** Flat stones trodden into the ground. */
export function paving(colour: Colour, alternate: Alternate): Picture {
  const [tones, earth] = [ramp(colour, 10), ramp(0x6c5840, 8)];
  const stones = cells(alternate, 9, 8, 3);
  const isGap = (x: number, y: number): boolean => stones(x, y).depth < 0.45 || borders(stones, x, y, 1, 1);
  const picture = tile((x, y) => {
    if (isGap(x, y)) return earth(isGap(x, y - 1) ? 0 : -2);
    return tones(stones(x, y).luck * 2 - 1 + (isGap(x, y - 1) ? 1 : isGap(x, y + 1) ? -1 : 0));
  });
  for (const { x, y } of scatter(layer(alternate, 'pits'), 6))
    if (stones(x, y).depth > 1.5) picture.rect(x, y, 2, 1, tones(-1));
  return picture;
}

/** Charred wood or coal, cracked into glinting blocks. */
export function charred(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 10);
  const blocks = cells(alternate, 5, 7, 4);
  return tile((x, y) => {
    if (borders(blocks, x, y, 1, 0) || borders(blocks, x, y, 0, 1)) return tones(-3);
    const { luck } = blocks(x, y);
    return tones(borders(blocks, x, y, 0, -1) ? 1 + luck * 2 : luck * 1.6 - 1);
  });
}

/** The flat faces of a cut or broken crystal. */
export function facets(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 14);
  const faces = cells(alternate, 6, 8, 1.2);
  return tile((x, y) => {
    const { luck, dx, dy } = faces(x, y);
    return tones(borders(faces, x, y, -1, -1) && luck > 0.5 ? 3 : luck * 3 - 2 + (dx < dy ? 1 : 0));
  });
}

/** The ribs of a shell, crossed by lines of growth. */
export function ribbed(colour: Colour): Picture {
  const tones = ramp(colour, 10);
  return tile((x, y) => tones([1, 1, 0, -2][x % 4] - ((y + (x % 4 === 1 ? 7 : 0)) % 8 === 0 ? 1 : 0)));
}
