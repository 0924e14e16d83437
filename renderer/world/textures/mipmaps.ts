import { type Bitmap, blankBitmap } from './bitmap.ts';

/** `mask`: alpha says where to tint. `cutout`: it is tested against a half. `blend`: it is opacity. */
export type AlphaUse = 'mask' | 'cutout' | 'blend';

/** The picture, then `count - 1` halvings of it. Its sides must divide that often. */
export function mipmapsOf(picture: Bitmap, count: number, alphaUse: AlphaUse): Bitmap[] {
  const levels = [picture];
  while (levels.length < count) levels.push(halved(levels[levels.length - 1], alphaUse !== 'mask'));
  if (alphaUse !== 'cutout') return levels;
  const share = alphasOf(picture).filter((alpha) => alpha >= 128).length / (picture.width * picture.height);
  // Dense foliage closes up with distance, where its holes would only sparkle.
  const shareAt = (index: number): number => (share > 0.5 ? 1 - (1 - share) * 0.55 ** index : share);
  return levels.map((level, index) => (index === 0 ? level : withCoverage(level, shareAt(index))));
}

function halved({ width, height, data }: Bitmap, weighByAlpha: boolean): Bitmap {
  const result = blankBitmap(width / 2, height / 2);
  for (let y = 0, at = 0; y < height; y += 2) {
    for (let x = 0; x < width; x += 2) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      let total = 0;
      for (let corner = 0; corner < 4; corner++) {
        const from = (x + (corner & 1) + (y + (corner >> 1)) * width) * 4;
        // A clear pixel's colour means nothing, and would darken the edges of leaves.
        const weight = weighByAlpha ? data[from + 3] + 0.01 : 1;
        red += data[from] * weight;
        green += data[from + 1] * weight;
        blue += data[from + 2] * weight;
        alpha += data[from + 3];
        total += weight;
      }
      result.data[at++] = red / total;
      result.data[at++] = green / total;
      result.data[at++] = blue / total;
      result.data[at++] = alpha / 4;
    }
  }
  return result;
}

function alphasOf({ data }: Bitmap): Uint8ClampedArray {
  return data.filter((_, at) => at % 4 === 3);
}

/** Keeps the densest pixels, as many as the full picture has: averaging alone makes thin blades vanish. */
function withCoverage(level: Bitmap, share: number): Bitmap {
  const alphas = alphasOf(level).sort();
  const threshold = Math.max(1, alphas[Math.min(alphas.length - 1, Math.floor(alphas.length * (1 - share)))]);
  const data = level.data.map((value, at) => (at % 4 < 3 ? value : value >= threshold ? 255 : 0));
  return { ...level, data };
}
