import type { Registry } from '../../shared/content/registry.ts';
import type { AssetSource } from '../game/client-content.ts';
import { ItemIcons } from './item-icons.ts';
import { loadColorMapPictures, lookAssetsOf } from './look-assets.ts';
import { ObjectModels } from './objects/object-models.ts';
import { disposeRenderer, rendererOn, Surface } from './surface.ts';
import { TextureStore } from './textures/texture-store.ts';

/** Draws icons where there is no world. Aborting the signal frees it. */
export async function openIconStudio(
  registry: Registry,
  source: AssetSource,
  signal: AbortSignal,
): Promise<ItemIcons> {
  const assets = lookAssetsOf(source);
  const colorMaps = await loadColorMapPictures(registry, assets);
  signal.throwIfAborted();
  const textures = new TextureStore(assets.picture);
  const surface = new Surface(rendererOn(document.createElement('canvas')), textures, () => {});
  const icons = new ItemIcons(
    surface,
    new ObjectModels({ registry, assets, lookOf: () => undefined }, textures, colorMaps),
  );
  signal.addEventListener('abort', () => {
    icons.dispose();
    surface.release();
    disposeRenderer(surface.renderer);
  });
  return icons;
}
