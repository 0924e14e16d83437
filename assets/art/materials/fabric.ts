import { mix, ramp, type Colour } from '../paint/colour.ts';
import { borders, cells } from '../paint/cells.ts';
import { SIZE, tile, wrap, Picture } from '../paint/picture.ts';
import { layer, scatter, wave, type Alternate } from '../paint/scatter.ts';
import { curve, line, path, stamp, type Point } from '../paint/shapes.ts';

/** A fine plain weave, with the thicker threads of hand-spun yarn. */
export function linen(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 6);
  const picture = tile((x, y) => tones(y % 2 ? (x % 2 ? -1 : 0) : x % 2 ? 0 : 1));
  for (const { x, y, random } of scatter(alternate, 7, 5)) {
    if (random.chance(0.6)) picture.rect(x - 2, y, 5, 1, tones(2)).rect(x - 1, y + 1, 4, 1, tones(-2));
    else picture.rect(x, y - 2, 1, 5, tones(2)).rect(x + 1, y - 1, 1, 4, tones(-1));
  }
  return picture;
}

/** Strands `width` pixels wide that go over and under: sacking when thin, basketwork when wide. */
export function woven(colour: Colour, width: number, alternate: Alternate): Picture {
  const tones = ramp(colour, 8 + width);
  const shade = wave(`${alternate.seed}/${alternate.index}`, 3);
  return tile((x, y) => {
    const isAcross = (Math.floor(x / width) + Math.floor(y / width)) % 2 === 0;
    const [over, along, strand] = isAcross ? [y % width, x % width, y] : [x % width, y % width, x];
    const own = shade(strand - over) * 0.8 - (isAcross ? 0 : 0.6);
    if (over === width - 1) return tones(own - (along === width - 1 ? 3 : 1.6));
    return tones(own + (over === 0 ? 1.4 : 0.4) - (width > 2 && along === width - 1 ? 1 : 0));
  });
}

/** Stitched gores of cloth that bulge through a knotted net. */
export function balloon(colour: Colour): Picture {
  const [cloth, rope] = [ramp(colour, 10), ramp(0xa88450, 20)];
  const picture = tile((x, y) => {
    const [down, up] = [wrap(x + y, 16), wrap(y - x, 16)];
    if (down === 0 || up === 0) return rope(x % 2 ? 2 : 0);
    if (down === 1 || up === 1) return cloth(-3);
    if (x % 16 === 8) return cloth(y % 2 ? -2 : 2);
    const bulge = Math.min(down, up, 16 - down, 16 - up);
    return cloth(bulge / 2.5 - (down > 11 ? 1.6 : 0.7) + ((x + y) % 2) * 0.3);
  });
  for (let y = 0; y < SIZE; y += 8)
    for (let x = y % 16; x < SIZE; x += 16) stamp(picture, ['554', '532', '210'], [x - 1, y - 1], rope);
  return picture;
}

/** Twisted cords, side by side. */
export function cord(colour: Colour): Picture {
  const tones = ramp(colour, 12);
  return tile((x, y) =>
    tones(y % 4 === 3 ? -2.5 : [1.6, 1, 0, -1.2][(x + y + (y >> 2)) % 4] - (y % 4) * 0.3),
  );
}

export function leather(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 6);
  const wear = cells(alternate, 11, 8);
  const picture = tile((x, y) => tones(wear(x, y).depth > 1.8 && wear(x, y).luck > 0.35 ? 1 : 0));
  const creases = [
    ['   11', '111 44', '444'],
    ['11', '4411', '  44'],
    ['1', '41', ' 1'],
    ['2 2', ' 2'],
  ];
  for (const { x, y, random } of scatter(layer(alternate, 'creases'), 7, 5))
    stamp(picture, random.pick(creases), [x - 2, y - 1], tones);
  return picture;
}

/** Overlapping locks that hang downwards. */
export function fur(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 11);
  const picture = tile(tones(-1));
  const locks = [
    ['343', '4432', '5432', ' 531', ' 41', ' 1'],
    [' 343', '3442', '4531', '441', '31'],
  ];
  for (const { x, y, random } of scatter(alternate, 3, 4).reverse())
    stamp(picture, random.pick(locks), [x - 1, y - 2], tones, random.pick([0, 0, -1]));
  return picture;
}

/** Vanes that slant from upright shafts. */
export function plumage(colour: Colour): Picture {
  const tones = ramp(colour, 10);
  return tile((x, y) => {
    const fromShaft = Math.abs((x % 16) - 8);
    if (fromShaft === 0) return tones(3);
    return tones(fromShaft === 8 ? -3 : [1, 0, 0, -1][wrap(y + fromShaft, 4)] - (x % 16 > 8 ? 1 : 0));
  });
}

/** Parchment, with fibres and the line of a fold. */
export function paper(colour: Colour, alternate: Alternate): Picture {
  const tones = ramp(colour, 5);
  const picture = tile((x, y) => tones(x < 16 === y < 16 ? 1 : 0));
  for (const { x, y, random } of scatter(alternate, 6))
    line(picture, [x, y], [x + random.integer(1, 3), y + random.integer(-1, 1)], tones(random.pick([-1, 2])));
  return picture.rect(15, 0, 1, SIZE, tones(-2)).rect(0, 15, SIZE, 1, tones(-1));
}

/** Threads with nothing between them. */
export function webbing(colour: Colour, alternate: Alternate): Picture {
  const mesh = cells(alternate, 7);
  return tile((x, y) => {
    if (borders(mesh, x, y, 0, 1)) return colour;
    return borders(mesh, x, y, 1, 0) ? mix(colour, 0x606068, 0.25) : undefined;
  });
}

/** Where the weft lies on top, for each figured weave. */
const WEAVES = {
  offset: (x: number, y: number) => y % 4 < 2 && (x + (y >> 2) * 4) % 8 < 5,
  diamond: (x: number, y: number) => (Math.abs((x % 16) - 8) + Math.abs((y % 16) - 8)) % 4 < 2,
  square: (x: number, y: number) => x % 8 < 2 || y % 8 < 2,
};

export function figuredLinen(colour: Colour, weave: keyof typeof WEAVES, alternate: Alternate): Picture {
  const [ground, figure] = [colour, mix(colour, 0x60503c, 0.2)].map((yarn) => linen(yarn, alternate));
  return tile((x, y) => (WEAVES[weave](x, y) ? figure : ground).colour(x, y));
}

/** Spokes, and turns of thread that sag between them. */
export function cobweb(colour: Colour): Picture {
  const picture = new Picture();
  const hub: Point = [15, 14];
  const anchors: Point[] = [
    [0, 0],
    [17, 0],
    [31, 1],
    [31, 17],
    [30, 31],
    [14, 31],
    [0, 29],
    [0, 13],
  ];
  const towards = ([x, y]: Point, share: number): Point => [
    hub[0] + (x - hub[0]) * share,
    hub[1] + (y - hub[1]) * share,
  ];
  anchors.forEach((anchor, i) => {
    const next = anchors[(i + 1) % anchors.length];
    for (const share of [0.3, 0.56, 0.82]) {
      const sag = towards([(anchor[0] + next[0]) / 2, (anchor[1] + next[1]) / 2], share * 0.75);
      path(picture, curve(towards(anchor, share), sag, towards(next, share)), mix(colour, 0x606068, 0.25));
    }
    line(picture, hub, anchor, colour);
  });
  return picture;
}
