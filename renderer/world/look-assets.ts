import { UNKNOWN_TEXTURE } from '../../shared/content/default-looks.ts';
import type { Shape } from '../../shared/content/looks.ts';
import type { Registry } from '../../shared/content/registry.ts';
import type { Code } from '../../shared/content/values.ts';
import type { AssetSource } from '../game/client-content.ts';
import { type Bitmap, plainBitmap } from './textures/bitmap.ts';
import { type ColorMapPicture, withSummerMaps } from './textures/color-maps.ts';
import { decodePng } from './textures/decode-png.ts';

/** Decoded pictures and shapes. */
export interface LookAssets {
  /** A picture that is lacking or broken gives the placeholder. */
  picture(code: Code): Promise<Bitmap>;
  shape(code: Code): Promise<Shape | undefined>;
}

/** An unchanged file keeps its bytes through a reload. */
const decodedPictures = new WeakMap<Uint8Array, Promise<Bitmap>>();

export function lookAssetsOf(source: AssetSource): LookAssets {
  const reader = <T>(folder: string, extension: string, decode: (bytes: Uint8Array) => T | Promise<T>) => {
    const cache = new Map<Code, Promise<T | undefined>>();
    return (code: Code): Promise<T | undefined> => {
      let result = cache.get(code);
      if (result) return result;
      const name = `${code.replace(':', `:${folder}/`)}.${extension}`;
      result = source
        .read(name)
        .then((bytes) => bytes && decode(bytes))
        .catch((error: unknown) => {
          console.warn(`${name} could not be read, so a placeholder is drawn: ${String(error)}`);
          return undefined;
        });
      cache.set(code, result);
      return result;
    };
  };
  const readPicture = reader('textures', 'png', (bytes) => {
    const picture = decodedPictures.get(bytes) ?? decodePng(bytes);
    decodedPictures.set(bytes, picture);
    return picture;
  });
  return {
    picture: async (code) =>
      (await readPicture(code)) ?? (await readPicture(UNKNOWN_TEXTURE)) ?? plainBitmap(150, 140, 125),
    shape: reader('shapes', 'json', (bytes) => JSON.parse(new TextDecoder().decode(bytes)) as Shape),
  };
}

export async function loadColorMapPictures(
  registry: Registry,
  assets: LookAssets,
): Promise<ColorMapPicture[]> {
  const pictures = registry.data.colorMaps.map(async ({ code, texture, padding }) => ({
    code,
    padding,
    picture: await assets.picture(texture),
  }));
  return withSummerMaps(await Promise.all(pictures));
}
