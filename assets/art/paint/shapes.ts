import { ink, type Colour, type Ramp } from './colour.ts';
import { Picture, type Paint } from './picture.ts';

export type Point = readonly [x: number, y: number];

/** Rows of characters; any character without a colour is left unpainted. */
export type Sprite = readonly string[];

export function line(picture: Picture, [x0, y0]: Point, [x1, y1]: Point, paint: Paint): void {
  const steps = Math.max(1, Math.round(Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0))));
  for (let i = 0; i <= steps; i++)
    picture.set(x0 + ((x1 - x0) * i) / steps, y0 + ((y1 - y0) * i) / steps, paint);
}

export function path(picture: Picture, points: readonly Point[], paint: Paint): void {
  for (let i = 1; i < points.length; i++) line(picture, points[i - 1], points[i], paint);
}

/** Points about a pixel apart on a curve from `from` to `to` that is pulled towards `bend`. */
export function curve(from: Point, bend: Point, to: Point): Point[] {
  const points: Point[] = [];
  for (let step = 0; step <= 128; step++) {
    const t = step / 128;
    const [x, y] = [0, 1].map((i) =>
      Math.round((1 - t) ** 2 * from[i] + 2 * t * (1 - t) * bend[i] + t * t * to[i]),
    );
    // Dropping the middle of each L-shaped step keeps the line one pixel thin.
    const earlier = points.at(-2);
    if (earlier && Math.abs(earlier[0] - x) <= 1 && Math.abs(earlier[1] - y) <= 1) points.pop();
    const last = points.at(-1);
    if (!last || last[0] !== x || last[1] !== y) points.push([x, y]);
  }
  return points;
}

export function ellipse(picture: Picture, [cx, cy]: Point, rx: number, ry: number, paint: Paint): void {
  for (let y = Math.ceil(cy - ry); y <= cy + ry; y++) {
    for (let x = Math.ceil(cx - rx); x <= cx + rx; x++) {
      if (((x - cx) / rx) ** 2 + ((y - cy) / ry) ** 2 < 1) picture.set(x, y, paint);
    }
  }
}

/** An ellipse shaded as a rounded lump. */
export function pebble(picture: Picture, centre: Point, rx: number, ry: number, tones: Ramp, tone = 0): void {
  ellipse(picture, centre, rx, ry, (x, y) => {
    const away = ((x - centre[0]) / rx) * 0.55 + ((y - centre[1]) / ry) * 0.85;
    return tones(tone + (away < -0.35 ? 1 : away > 0.45 ? -1 : 0));
  });
}

/** `corners` is x, y, x, y… measured on pixel edges. */
export function polygon(picture: Picture, corners: readonly number[], paint: Paint): void {
  const rows = corners.filter((_, i) => i % 2 === 1);
  for (let y = Math.floor(Math.min(...rows)); y < Math.max(...rows); y++) {
    const crossings: number[] = [];
    for (let i = 0; i < corners.length; i += 2) {
      const [x0, y0, x1, y1] = [0, 1, 2, 3].map((k) => corners[(i + k) % corners.length]);
      if (y0 <= y + 0.5 !== y1 <= y + 0.5) crossings.push(x0 + ((y + 0.5 - y0) * (x1 - x0)) / (y1 - y0));
    }
    crossings.sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      for (let x = Math.round(crossings[i]); x < Math.round(crossings[i + 1]); x++) picture.set(x, y, paint);
    }
  }
}

/** The digits 0 to 6 are the ramp's tones, darkest first, moved by `tone`; `extra` colours other characters. */
export function stamp(
  picture: Picture,
  sprite: Sprite,
  [left, top]: Point,
  tones: Ramp,
  tone = 0,
  extra: Readonly<Record<string, Colour | undefined>> = {},
): void {
  sprite.forEach((row, y) => {
    [...row].forEach((mark, x) => {
      const colour = mark >= '0' && mark <= '6' ? tones(Number(mark) - 3 + tone) : extra[mark];
      if (colour !== undefined) picture.set(left + x, top + y, colour);
    });
  });
}

export function mirrored(sprite: Sprite): Sprite {
  const width = Math.max(...sprite.map((row) => row.length));
  return sprite.map((row) => [...row.padEnd(width)].reverse().join(''));
}

/** A polygon with a lit upper-left rim and a shaded lower-right rim. */
export function slab(picture: Picture, corners: readonly number[], tones: Ramp, tone = 0): void {
  const mask = new Picture(picture.width, picture.height);
  polygon(mask, corners, 0);
  polygon(picture, corners, (x, y) => {
    if (!mask.alpha(x, y - 1) || !mask.alpha(x - 1, y)) return tones(tone + 1);
    return tones(!mask.alpha(x, y + 1) || !mask.alpha(x + 1, y) ? tone - 1 : tone);
  });
}

export function outlined(picture: Picture): Picture {
  const result = new Picture(picture.width, picture.height).fill((x, y) => {
    const sides: Point[] = [
      [x, y + 1],
      [x + 1, y],
      [x - 1, y],
      [x, y - 1],
    ];
    const inside = sides.find((side) => picture.alpha(...side) > 0);
    return inside && ink(picture.colour(...inside));
  });
  return result.place(picture);
}

/** An ellipse shaded as a large, smooth body: a highlight, and rings that darken away from it. */
export function ball(picture: Picture, centre: Point, rx: number, ry: number, tones: Ramp): void {
  ellipse(picture, centre, rx, ry, (x, y) => {
    const fromLight = Math.hypot((x - centre[0]) / rx + 0.35, (y - centre[1]) / ry + 0.42);
    return tones([0.2, 0.58, 1.02, 1.34].filter((ring) => fromLight < ring).length - 2);
  });
}
