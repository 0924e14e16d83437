import { unzlibSync } from 'fflate';
import type { Bitmap } from './bitmap.ts';

/** Where the header's fields are, and the chunk after it. */
const AT = { width: 16, height: 20, depth: 24, colorType: 25, interlace: 28, chunks: 33 };
const RGBA = 6;
const [IDAT, IEND] = [0x49444154, 0x49454e44];
const [NONE, LEFT, ABOVE, AVERAGE, PAETH] = [0, 1, 2, 3, 4];
/** Larger ones would hold up a frame. */
const SMALL = { bytes: 32_768, pixels: 128 * 128 };

/**
 * The browser reads every kind, off the main thread. But a call to it, or to a PNG library, costs
 * ten times what decoding a small picture does, and a world needs hundreds before it can be shown.
 */
export async function decodePng(bytes: Uint8Array): Promise<Bitmap> {
  const small = decodeSmallRgba(bytes);
  if (small) return small;
  const image = await createImageBitmap(new Blob([bytes.slice()]), { colorSpaceConversion: 'none' });
  const { width, height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('No 2D canvas is available.');
  context.drawImage(image, 0, 0);
  image.close();
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}

/** Undefined for any other kind. It throws if the file is damaged. */
export function decodeSmallRgba(bytes: Uint8Array): Bitmap | undefined {
  const isPlain = bytes[AT.depth] === 8 && bytes[AT.colorType] === RGBA && bytes[AT.interlace] === 0;
  if (!isPlain || bytes.length > SMALL.bytes) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height] = [view.getUint32(AT.width), view.getUint32(AT.height)];
  if (width * height > SMALL.pixels || width * height === 0) return undefined;

  const packed = new Uint8Array(bytes.length);
  let packedLength = 0;
  for (let at = AT.chunks; at < bytes.length; at += view.getUint32(at) + 12) {
    if (at + 12 + view.getUint32(at) > bytes.length) throw new Error('It is cut short.');
    if (view.getUint32(at + 4) === IEND) break;
    if (view.getUint32(at + 4) !== IDAT) continue;
    packed.set(bytes.subarray(at + 8, at + 8 + view.getUint32(at)), packedLength);
    packedLength += view.getUint32(at);
  }
  const rows = unzlibSync(packed.subarray(0, packedLength), {
    out: new Uint8Array((width * 4 + 1) * height),
  });
  return { width, height, data: unfilter(rows, width * 4, height) };
}

/** Each row starts with a byte that says from which neighbours its values are guessed. */
function unfilter(rows: Uint8Array, stride: number, height: number): Uint8ClampedArray {
  const data = new Uint8ClampedArray(stride * height);
  for (let y = 0, from = 0, at = 0; y < height; y++) {
    const filter = rows[from++];
    if (!(filter <= PAETH)) throw new Error('Its pixels are damaged.');
    for (let x = 0; x < stride; x++, at++) {
      const left = x < 4 ? 0 : data[at - 4];
      const above = y === 0 ? 0 : data[at - stride];
      const corner = x < 4 || y === 0 ? 0 : data[at - stride - 4];
      data[at] = (rows[from++] + guess(filter, left, above, corner)) & 255;
    }
  }
  return data;
}

function guess(filter: number, left: number, above: number, corner: number): number {
  if (filter === NONE) return 0;
  if (filter === LEFT) return left;
  if (filter === ABOVE) return above;
  if (filter === AVERAGE) return (left + above) >> 1;
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}
