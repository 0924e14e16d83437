import { type Bitmap, blankBitmap, remapped, resized } from './bitmap.ts';

export const PAGE_SIZE = 1024;
export const MIP_LEVELS = 6;
/** Tiles start and end on this grid, so that no pixel of any mipmap mixes two of them. */
export const GRID = 1 << (MIP_LEVELS - 1);

/** Alternates side by side, each `width` × `height`, one every `stride` pixels. */
export interface Strip {
  picture: Bitmap;
  width: number;
  height: number;
  stride: number;
  count: number;
}

export interface Place {
  page: number;
  x: number;
  y: number;
}

function onGrid(length: number): number {
  return Math.ceil(length / GRID) * GRID;
}

/** Pixels keep their shape: odd sizes are padded with their edges, never stretched. */
export function stripOf(alternates: Bitmap[]): Strip {
  const widest = Math.max(...alternates.map(({ width }) => width));
  const tallest = Math.max(...alternates.map(({ height }) => height));
  let scale = Math.max(1, Math.floor(GRID / Math.max(widest, tallest)));
  while (Math.max(widest, tallest) * scale > PAGE_SIZE) scale /= 2;
  const [width, height] = [Math.ceil(widest * scale), Math.ceil(tallest * scale)];
  const stride = onGrid(width);
  const count = Math.min(alternates.length, Math.floor(PAGE_SIZE / stride));
  const picture = blankBitmap(stride * count, onGrid(height));
  alternates.slice(0, count).forEach((alternate, index) => {
    const { data } = remapped(
      resized(alternate, width, height),
      stride,
      picture.height,
      (x, y) => Math.min(x, width - 1) + Math.min(y, height - 1) * width,
    );
    for (let y = 0; y < picture.height; y++) {
      const row = data.subarray(y * stride * 4, (y + 1) * stride * 4);
      picture.data.set(row, (index * stride + y * picture.width) * 4);
    }
  });
  return { picture, width, height, stride, count };
}

/** Packs strips on shelves of their own height, adding pages as they fill. */
export class AtlasLayout {
  readonly #shelves: (Place & { height: number })[] = [];
  readonly #usedHeights: number[] = [];

  get pageCount(): number {
    return this.#usedHeights.length;
  }

  place(width: number, height: number): Place {
    let shelf = this.#shelves.find((each) => each.height === height && each.x + width <= PAGE_SIZE);
    if (!shelf) {
      let page = this.#usedHeights.findIndex((used) => used + height <= PAGE_SIZE);
      if (page < 0) page = this.#usedHeights.push(0) - 1;
      shelf = { page, x: 0, y: this.#usedHeights[page], height };
      this.#usedHeights[page] += height;
      this.#shelves.push(shelf);
    }
    shelf.x += width;
    return { page: shelf.page, x: shelf.x - width, y: shelf.y };
  }
}
