import type { BlendMode, CompositeTexture } from '../../../shared/content/looks.ts';
import type { Code } from '../../../shared/content/values.ts';
import { type Bitmap, remapped, resized, turnedClockwise } from './bitmap.ts';

/** What goes into one entry of the texture store: a texture and its alternates, perhaps reworked. */
export interface TileRecipe {
  texture: CompositeTexture;
  /** Lays one half of this picture on top. The result is solid, and its alpha says where to tint. */
  turf?: { texture: CompositeTexture; half: 'left' | 'right' };
  /** Fills the holes with shadow, so that far foliage can be drawn as solid blocks. */
  filled?: true;
  /** Makes holes of the pixels with less alpha than this, from 0 to 1, and the rest solid. */
  alphaTest?: number;
}

export type PictureSource = (code: Code) => Promise<Bitmap>;

type Blend = (below: number, above: number) => number;

const BLENDS: Record<Exclude<BlendMode, 'overlaycutout'>, Blend> = {
  normal: (_below, above) => above,
  darken: Math.min,
  lighten: Math.max,
  multiply: (below, above) => below * above,
  screen: (below, above) => below + above - below * above,
  colordodge: (below, above) => (below === 0 ? 0 : Math.min(1, below / (1 - above))),
  colorburn: (below, above) => (below === 1 ? 1 : 1 - Math.min(1, (1 - below) / above)),
  overlay: (below, above) => (below < 0.5 ? 2 * below * above : 1 - 2 * (1 - below) * (1 - above)),
};

/** The coarser picture is scaled up to the finer. */
export function blended(base: Bitmap, overlay: Bitmap, mode: BlendMode): Bitmap {
  const result = resized(base, Math.max(base.width, overlay.width), Math.max(base.height, overlay.height));
  const below = result.data;
  const above = resized(overlay, result.width, result.height).data;
  for (let at = 0; at < below.length; at += 4) {
    const aboveAlpha = above[at + 3] / 255;
    if (aboveAlpha === 0) continue;
    if (mode === 'overlaycutout') {
      below[at + 3] = 0;
      continue;
    }
    const belowAlpha = below[at + 3] / 255;
    const alpha = aboveAlpha + belowAlpha * (1 - aboveAlpha);
    for (let channel = at; channel < at + 3; channel++) {
      const [under, over] = [below[channel] / 255, above[channel] / 255];
      const mixed = over + (BLENDS[mode](under, over) - over) * belowAlpha;
      below[channel] = (255 * (mixed * aboveAlpha + under * belowAlpha * (1 - aboveAlpha))) / alpha;
    }
    below[at + 3] = 255 * alpha;
  }
  return result;
}

/** The texture itself, without its alternates. */
export async function composeTexture(texture: CompositeTexture, read: PictureSource): Promise<Bitmap> {
  const [base, ...overlays] = await Promise.all(
    [texture, ...texture.overlays].map((part) => read(part.base)),
  );
  let picture = overlays.reduce(
    (below, above, i) => blended(below, above, texture.overlays[i].blendMode),
    base,
  );
  for (let turned = 0; turned < texture.rotation; turned += 90) picture = turnedClockwise(picture);
  if (texture.alpha === 255) return picture;
  const data = picture.data.map((value, at) => (at % 4 === 3 ? (value * texture.alpha) / 100 : value));
  return { ...picture, data };
}

/** One picture for each alternate. */
export async function composeTile(
  { texture, turf, filled, alphaTest }: TileRecipe,
  read: PictureSource,
): Promise<Bitmap[]> {
  const composeAll = (first: CompositeTexture): Promise<Bitmap[]> =>
    Promise.all([first, ...first.alternates].map((each) => composeTexture(each, read)));
  const [pictures, covers] = await Promise.all([composeAll(texture), turf ? composeAll(turf.texture) : []]);
  if (alphaTest !== undefined) return pictures.map((picture) => cutAt(picture, alphaTest));
  if (!turf) return filled ? pictures.map(withHolesFilled) : pictures;
  return Array.from({ length: Math.max(pictures.length, covers.length) }, (_, i) =>
    withTurf(pictures[i % pictures.length], halfOf(covers[i % covers.length], turf.half)),
  );
}

function cutAt(picture: Bitmap, alphaTest: number): Bitmap {
  const least = Math.max(1, alphaTest * 255);
  return {
    ...picture,
    data: picture.data.map((value, at) => (at % 4 < 3 ? value : value < least ? 0 : 255)),
  };
}

function halfOf(picture: Bitmap, half: 'left' | 'right'): Bitmap {
  if (picture.width < 2 * picture.height) return picture;
  const width = picture.width >> 1;
  const left = half === 'left' ? 0 : width;
  return remapped(picture, width, picture.height, (x, y) => left + x + y * picture.width);
}

function withTurf(soil: Bitmap, turf: Bitmap): Bitmap {
  const result = blended(soil, turf, 'normal');
  const mask = resized(turf, result.width, result.height).data;
  for (let at = 3; at < mask.length; at += 4) result.data[at] = mask[at];
  return result;
}

const HOLE_BRIGHTNESS = 0.62;

function withHolesFilled(picture: Bitmap): Bitmap {
  const data = picture.data.slice();
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    for (let channel = 0; channel < 3; channel++) sums[channel] += data[at + channel] * data[at + 3];
    sums[3] += data[at + 3];
  }
  const shadow = sums.slice(0, 3).map((sum) => (HOLE_BRIGHTNESS * sum) / (sums[3] || 1));
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < 128) data.set(shadow, at);
    data[at + 3] = 255;
  }
  return { ...picture, data };
}
