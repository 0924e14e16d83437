import type { Vec3 } from '../content/values.ts';

/** Where an entity is, and where it looks. */
export interface Place extends Vec3 {
  yaw: number;
  pitch: number;
}

/** The id and y take four bytes each, x and z six, and yaw and pitch two. */
export const PLACE_BYTES = 24;
const STEPS_PER_BLOCK = 1024;
const STEPS_PER_RADIAN = 8192;
const TURN = 2 * Math.PI;

/** The world is too wide for four bytes. */
function writeAcross(view: DataView, at: number, blocks: number): void {
  const whole = Math.floor(blocks);
  view.setInt32(at, whole);
  view.setUint16(at + 4, Math.round((blocks - whole) * STEPS_PER_BLOCK));
}

function readAcross(view: DataView, at: number): number {
  return view.getInt32(at) + view.getUint16(at + 4) / STEPS_PER_BLOCK;
}

// A small array is cheap only until something asks for its buffer.
const scratch = new Uint8Array(PLACE_BYTES);
const scratchView = new DataView(scratch.buffer);

export function packPlace(id: number, { x, y, z, yaw, pitch }: Place): Uint8Array {
  const view = scratchView;
  view.setInt32(0, id);
  writeAcross(view, 4, x);
  view.setInt32(10, Math.round(y * STEPS_PER_BLOCK));
  writeAcross(view, 14, z);
  view.setUint16(20, Math.round((yaw - Math.floor(yaw / TURN) * TURN) * STEPS_PER_RADIAN));
  view.setInt16(22, Math.round(pitch * STEPS_PER_RADIAN));
  return scratch.slice();
}

/** Reads places that lie end to end, by entity id. */
export function unpackPlaces(bytes: Uint8Array): Map<number, Place> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const places = new Map<number, Place>();
  for (let at = 0; at < bytes.length; at += PLACE_BYTES) {
    places.set(view.getInt32(at), {
      x: readAcross(view, at + 4),
      y: view.getInt32(at + 10) / STEPS_PER_BLOCK,
      z: readAcross(view, at + 14),
      yaw: view.getUint16(at + 20) / STEPS_PER_RADIAN,
      pitch: view.getInt16(at + 22) / STEPS_PER_RADIAN,
    });
  }
  return places;
}
