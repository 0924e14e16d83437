import type { BlockLook } from '../../shared/api/block-look.ts';
import type { Lang } from '../../shared/content/lang.ts';
import type { Registry } from '../../shared/content/registry.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { JsonObject, Stack } from '../../shared/content/values.ts';

/** The server's textures, shapes, sounds and text, by asset name, such as `game:textures/unknown.png`. */
export interface AssetSource {
  has(name: string): boolean;
  /** The names that start so. */
  names(prefix: string): string[];
  /** Resolves to undefined for an asset that the server lacks. */
  read(name: string): Promise<Uint8Array | undefined>;
}

/** What the joined world is made of. */
export interface ClientContent {
  registry: Registry;
  assets: AssetSource;
  lang: Lang;
  /** How this data, of a placed block or in a stack's attributes, changes the block's model. */
  lookOf(block: BlockType, data: Readonly<JsonObject>): BlockLook | undefined;
  nameOf(stack: Stack): string;
  /** Lines that behaviours add to a stack's tooltip. They may hold markup. */
  describe(stack: Stack): string[];
}
