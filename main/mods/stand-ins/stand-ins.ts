import { PNG } from 'pngjs';
import { BASE_DOMAIN, pathOf, shapeAsset, textureAsset } from '../../../shared/content/codes.ts';
import type { ResolvedContent } from '../../../shared/content/load/resolve-content.ts';
import { loadShape } from '../../../shared/content/load/shapes.ts';
import type { CompositeShape, Shape } from '../../../shared/content/looks.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import type { Box } from '../../../shared/content/values.ts';
import { buildShape } from './build-shape.ts';
import { drawTexture, RECIPE_VERSION, type TextureUse } from './draw-texture.ts';
import { dressShape } from './dress-shape.ts';

type Sources = Pick<ResolvedContent, 'assets' | 'references' | 'registry'>;

/** `game:textures/block/x.png` to `block/x`. */
const bare = (name: string): string => pathOf(name).replace(/^\w+\/|\.\w+$/g, '');

function withParts(shape?: CompositeShape): CompositeShape[] {
  return shape ? [shape, ...shape.alternates.flatMap(withParts), ...shape.overlays.flatMap(withParts)] : [];
}

/** Makes the textures and shapes that something names and no mod has. */
export class StandIns {
  readonly #sources: Sources;
  /** By shape asset. */
  readonly #wearers = new Map<string, CollectibleType[]>();
  /** By texture asset. The rest are surfaces. */
  readonly #uses = new Map<string, TextureUse>();

  constructor(sources: Sources) {
    this.#sources = sources;
    for (const type of [...sources.registry.blocks, ...sources.registry.items]) {
      const shapes = [
        ...withParts(type.shape),
        ...withParts(type.kind === 'block' ? type.shapeInventory : undefined),
      ];
      for (const name of shapes.map(({ base }) => shapeAsset(base))) {
        if (!this.#wearers.has(name)) this.#wearers.set(name, []);
        this.#wearers.get(name)?.push(type);
      }
      this.#noteTextureUses(type);
    }
  }

  #noteTextureUses(type: CollectibleType): void {
    const isFlat = type.kind === 'item' && (type.shape?.voxelizeTexture ?? true);
    for (const texture of Object.values(type.textures)) {
      for (const { base, overlays } of [texture, ...texture.alternates]) {
        if (isFlat && !pathOf(base).startsWith('block')) this.#uses.set(textureAsset(base), 'flat item');
        for (const overlay of overlays) this.#uses.set(textureAsset(overlay.base), 'overlay');
      }
    }
  }

  /** `key` changes whenever the picture would. Nothing is drawn until `draw` is called. */
  texture(name: string): { key: string; draw: () => Uint8Array } {
    const path = bare(name);
    const use = this.#uses.get(name) ?? 'surface';
    const draw = (): Uint8Array => {
      const { width, height, data } = drawTexture(path, use);
      const png = new PNG({ width, height });
      png.data.set(data);
      return PNG.sync.write(png);
    };
    return { key: `stand-in ${RECIPE_VERSION} ${use} ${path}`, draw };
  }

  /** The shape, and the texture assets that it names. */
  shape(name: string): [Shape, string[]] {
    const { assets, references } = this.#sources;
    const path = bare(name);
    const { form, ours } = references.standInShape(path);
    const borrowed = ours && loadShape(shapeAsset(`${BASE_DOMAIN}:${ours}`), assets, references)?.shape;
    const shape = borrowed || buildShape(form, path, this.#outline(name));
    // A creature's skin is laid out for its own model, and would leave holes in ours.
    const wearers = form === 'figure' ? [] : (this.#wearers.get(name) ?? []);
    // The shape's path names its material too, as in `block/wood/table`.
    return dressShape(shape, wearers, `${BASE_DOMAIN}:stand-in/${path}`);
  }

  /** The selection boxes of a block that wears the shape unturned. */
  #outline(name: string): readonly Box[] {
    for (const type of this.#wearers.get(name) ?? []) {
      if (type.kind === 'block' && Object.values(type.shape.rotate).every((degrees) => degrees === 0))
        return type.selectionBoxes;
    }
    return [];
  }
}
