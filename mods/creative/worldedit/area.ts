import {
  type BlockVolume,
  type CellDetails,
  CommandError,
  type Position,
  type Vec3,
  emptyVolume,
  offset,
} from 'wildstead/api';

export const LIMITS = { blocks: 4_194_304, side: 1024 };
const COLUMN = 32;

/** A box of the world. */
export interface Area {
  /** Its lowest corner. */
  origin: Position;
  size: Vec3;
}

export const blocksIn = ({ x, y, z }: Vec3): number => x * y * z;
export const lastOf = ({ origin, size }: Area): Position =>
  offset(origin, size.x - 1, size.y - 1, size.z - 1);
export const describeSize = ({ x, y, z }: Vec3): string => `${x} × ${y} × ${z}`;
export const describePlace = ({ x, y, z }: Vec3): string => `${x}, ${y}, ${z}`;

export function areaBetween(a: Position, b: Position): Area {
  const [x, y, z] = [a.x - b.x, a.y - b.y, a.z - b.z].map((span) => Math.abs(span) + 1);
  if (x * y * z > LIMITS.blocks || Math.max(x, z) > LIMITS.side) {
    throw new CommandError(
      `An edit takes at most ${LIMITS.blocks} blocks, and ${LIMITS.side} a side. Do it in parts.`,
    );
  }
  const origin = {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    z: Math.min(a.z, b.z),
    dimension: a.dimension,
  };
  return { origin, size: { x, y, z } };
}

/** Its part in each column of the world. */
export function slicesOf({ origin, size }: Area): Area[] {
  const cuts = (from: number, length: number): [number, number][] => {
    const parts: [number, number][] = [];
    for (let start = from; start < from + length;) {
      const end = Math.min((Math.floor(start / COLUMN) + 1) * COLUMN, from + length);
      parts.push([start, end - start]);
      start = end;
    }
    return parts;
  };
  return cuts(origin.z, size.z).flatMap(([z, depth]) =>
    cuts(origin.x, size.x).map(([x, width]) => ({
      origin: { ...origin, x, z },
      size: { x: width, y: size.y, z: depth },
    })),
  );
}

/** Visits each run along x of a slice, with its first cell there and in the whole. */
function eachRow(
  whole: Area,
  { origin, size }: Area,
  visit: (inSlice: number, inWhole: number) => void,
): void {
  const [east, south] = [origin.x - whole.origin.x, origin.z - whole.origin.z];
  for (let y = 0; y < size.y; y++)
    for (let z = 0; z < size.z; z++)
      visit((z + y * size.z) * size.x, east + (south + z + y * whole.size.z) * whole.size.x);
}

function copyRow(source: BlockVolume, from: number, target: BlockVolume, to: number, count: number): void {
  target.solid.set(source.solid.subarray(from, from + count), to);
  target.liquid.set(source.liquid.subarray(from, from + count), to);
  for (let step = 0; source.details.size > 0 && step < count; step++) {
    const details: CellDetails | undefined = source.details.get(from + step);
    if (details) target.details.set(to + step, details);
  }
}

/** `volume` lies at `whole`. */
export function cutOut(volume: BlockVolume, whole: Area, slice: Area): BlockVolume {
  const part = emptyVolume(slice.size);
  eachRow(whole, slice, (inSlice, inWhole) => copyRow(volume, inWhole, part, inSlice, slice.size.x));
  return part;
}

export function putIn(volume: BlockVolume, whole: Area, slice: Area, part: BlockVolume): void {
  eachRow(whole, slice, (inSlice, inWhole) => copyRow(part, inSlice, volume, inWhole, slice.size.x));
}
