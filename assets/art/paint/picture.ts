import type { Colour } from './colour.ts';

export const SIZE = 32;

/** One colour, or a colour for each pixel; `undefined` leaves the pixel as it is. */
export type Paint = Colour | ((x: number, y: number) => Colour | undefined);

export function wrap(value: number, period = SIZE): number {
  return ((value % period) + period) % period;
}

/** RGBA pixels, transparent at first. Drawing past an edge wraps round on a tile and is cut off otherwise. */
export class Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  readonly #wraps: boolean;

  constructor(width = SIZE, height = SIZE, wraps = false) {
    this.width = width;
    this.height = height;
    this.data = new Uint8Array(width * height * 4);
    this.#wraps = wraps;
  }

  #offset(x: number, y: number): number {
    const [column, row] = [Math.round(x), Math.round(y)];
    const outside = column < 0 || row < 0 || column >= this.width || row >= this.height;
    if (outside && !this.#wraps) return -1;
    return (wrap(column, this.width) + wrap(row, this.height) * this.width) * 4;
  }

  alpha(x: number, y: number): number {
    const at = this.#offset(x, y);
    return at < 0 ? 0 : this.data[at + 3];
  }

  colour(x: number, y: number): Colour {
    const at = this.#offset(x, y);
    return at < 0 ? 0 : (this.data[at] << 16) | (this.data[at + 1] << 8) | this.data[at + 2];
  }

  set(x: number, y: number, paint: Paint, alpha = 255): this {
    const at = this.#offset(x, y);
    if (at < 0) return this;
    const colour = typeof paint === 'number' ? paint : paint(Math.round(x), Math.round(y));
    if (colour === undefined) return this;
    this.data[at] = colour >> 16;
    this.data[at + 1] = colour >> 8;
    this.data[at + 2] = colour;
    this.data[at + 3] = alpha;
    return this;
  }

  rect(left: number, top: number, width: number, height: number, paint: Paint, alpha = 255): this {
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) this.set(left + x, top + y, paint, alpha);
    return this;
  }

  fill(paint: Paint, alpha = 255): this {
    return this.rect(0, 0, this.width, this.height, paint, alpha);
  }

  /** Copies every pixel of `other` that is not transparent. */
  place(other: Picture, left = 0, top = 0): this {
    for (let y = 0; y < other.height; y++) {
      for (let x = 0; x < other.width; x++) {
        if (other.alpha(x, y) > 0) this.set(left + x, top + y, other.colour(x, y), other.alpha(x, y));
      }
    }
    return this;
  }

  /** Swaps rows and columns, which lays grain on its side and keeps the light at the top left. */
  transposed(): Picture {
    const result = new Picture(this.height, this.width, this.#wraps);
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) result.set(y, x, this.colour(x, y), this.alpha(x, y));
    }
    return result;
  }
}

/** A block face that repeats. */
export function tile(paint?: Paint): Picture {
  const picture = new Picture(SIZE, SIZE, true);
  return paint === undefined ? picture : picture.fill(paint);
}
