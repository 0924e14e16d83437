import type { Colour } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';

export type Triple = [number, number, number];
/** A figure faces west, so its right is north. */
export type Side = 'front' | 'back' | 'right' | 'left' | 'top' | 'bottom';

/** One pixel of one side of a box, counted from the top left as seen from outside. */
export interface Spot {
  side: Side;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A box. Every length is in sixteenths, and counted from the whole figure's corner. */
export interface Part<Look> {
  name: string;
  from: Triple;
  size: Triple;
  pivot?: Triple;
  /** About the pivot, in degrees. */
  turn?: Triple;
  glows?: boolean;
  /** Without one it is not drawn. */
  paint?: (look: Look, spot: Spot) => Colour;
  attachment?: string;
  children?: Part<Look>[];
}

interface Layout {
  pixelsPerUnit: number;
  width: number;
  /** The sheet's height is a multiple of this. */
  rows: number;
}

/** Round each face, so that a far figure's colours do not run together. */
const MARGIN = 1;
/** With the axes that run across and down it. */
const SIDES = [
  ['north', 'right', 0, 1],
  ['east', 'back', 2, 1],
  ['south', 'left', 0, 1],
  ['west', 'front', 2, 1],
  ['up', 'top', 0, 2],
  ['down', 'bottom', 0, 2],
] as const;

interface Patch<Look> extends Spot {
  part: Part<Look>;
  face: string;
}

export function flatten<Look>(parts: Part<Look>[]): Part<Look>[] {
  return parts.flatMap((part) => [part, ...flatten(part.children ?? [])]);
}

function relative(point: Triple, origin: Triple): number[] {
  return point.map((value, axis) => Math.round((value - origin[axis]) * 100) / 100);
}

/** Gives each face of some parts its own patch of one picture. */
export class SkinSheet<Look> {
  readonly #patches: Patch<Look>[];
  readonly #width: number;
  readonly #height: number;

  constructor(parts: Part<Look>[], { pixelsPerUnit, width, rows }: Layout) {
    const pixels = (units: number): number => Math.max(1, Math.round(units * pixelsPerUnit));
    this.#patches = flatten(parts)
      .filter(({ paint }) => paint)
      .flatMap((part) =>
        SIDES.map(([face, side, across, down]) => {
          return {
            part,
            face,
            side,
            x: 0,
            y: 0,
            width: pixels(part.size[across]),
            height: pixels(part.size[down]),
          };
        }),
      );
    let [left, top, bottom] = [0, 0, 0];
    for (const patch of this.#patches.toSorted((a, b) => b.height - a.height)) {
      if (left + patch.width + 2 * MARGIN > width) [left, top] = [0, bottom];
      [patch.x, patch.y] = [left + MARGIN, top + MARGIN];
      left += patch.width + 2 * MARGIN;
      bottom = Math.max(bottom, top + patch.height + 2 * MARGIN);
    }
    this.#width = width;
    this.#height = Math.ceil(bottom / rows) * rows;
  }

  draw(look: Look, ground: Colour): Picture {
    const picture = new Picture(this.#width, this.#height).fill(ground);
    for (const { part, side, x: left, y: top, width, height } of this.#patches) {
      picture.rect(left - MARGIN, top - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN, (column, row) => {
        const x = Math.max(0, Math.min(width - 1, column - left));
        const y = Math.max(0, Math.min(height - 1, row - top));
        return part.paint?.(look, { side, x, y, width, height });
      });
    }
    return picture;
  }

  /** The content of a shape file. With `hangsOn` it is a garment for that part of another shape. */
  shape(parts: Part<Look>[], texture: string, hangsOn?: Part<Look>): object {
    return {
      textureWidth: this.#width,
      textureHeight: this.#height,
      textures: { skin: texture },
      elements: parts.map((part) => ({
        stepParentName: hangsOn?.name,
        ...this.#element(part, hangsOn?.from ?? [0, 0, 0]),
      })),
    };
  }

  #element(part: Part<Look>, origin: Triple): object {
    const { name, from, size, pivot, turn, glows, attachment, children } = part;
    const [rotationX, rotationY, rotationZ] = (turn ?? []).map((angle) => Math.round(angle) || undefined);
    const faces = this.#patches
      .filter((patch) => patch.part === part)
      .map(({ face, x, y, width, height }) => [
        face,
        { texture: '#skin', uv: [x, y, x + width, y + height], glow: glows ? 255 : undefined },
      ]);
    return {
      name,
      from: relative(from, origin),
      to: relative([from[0] + size[0], from[1] + size[1], from[2] + size[2]], origin),
      rotationOrigin: pivot && relative(pivot, origin),
      rotationX,
      rotationY,
      rotationZ,
      faces: Object.fromEntries(faces) as object,
      attachmentpoints: attachment && [{ code: attachment }],
      children: children?.map((child) => this.#element(child, from)),
    };
  }
}
