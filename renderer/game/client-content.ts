import type { Lang } from '../../shared/content/lang.ts';
import type { Registry } from '../../shared/content/registry.ts';

/** The server's textures, shapes, sounds and text, by asset name, such as `game:textures/unknown.png`. */
export interface AssetSource {
  has(name: string): boolean;
  /** Resolves to undefined for an asset that the server lacks. */
  read(name: string): Promise<Uint8Array | undefined>;
}

/** What the joined world is made of. */
export interface ClientContent {
  registry: Registry;
  assets: AssetSource;
  lang: Lang;
}
