import { createHash } from 'node:crypto';
import { PNG } from 'pngjs';

const SIDE = 32;
const TILE = 16;

/** A PNG of four glazed tiles. The seed picks the glaze, so that two new mods look different. */
export function drawTiles(seed: string): Uint8Array {
  const noise = createHash('shake256', { outputLength: SIDE * SIDE })
    .update(seed)
    .digest();
  const hue = (noise[0] / 256) * 2 * Math.PI;
  const glaze = [0, 1, 2].map((channel) => 135 + 45 * Math.cos(hue - (channel * 2 * Math.PI) / 3));
  const picture = new PNG({ width: SIDE, height: SIDE });
  for (const [pixel, grain] of noise.entries()) {
    const light = lightAt(pixel % TILE, Math.floor(pixel / SIDE) % TILE) + (grain / 255 - 0.5) * 0.1;
    picture.data.set([...glaze.map((value) => Math.round(value * light)), 255], pixel * 4);
  }
  return PNG.sync.write(picture);
}

function lightAt(x: number, y: number): number {
  const last = TILE - 1;
  if (x === last || y === last) return 0.5;
  if (x === 0 || y === 0) return 1.2;
  if (x === last - 1 || y === last - 1) return 0.8;
  const isOnDiamond = Math.abs(x - 7) + Math.abs(y - 7) === 4;
  return isOnDiamond ? 1.3 : 1;
}
