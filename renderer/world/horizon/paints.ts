import type { Triple } from '../../../shared/content/looks.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import { FACES } from '../../../shared/voxel/faces.ts';
import { type ModelQuad, NO_TINT } from '../meshing/block-model.ts';
import type { LookSources } from '../models/bake-look.ts';
import { bakeBlock } from '../models/bake.ts';
import { blockModelOf } from '../models/block-model-of.ts';
import { Loading } from '../objects/object-models.ts';
import { FAR_FRINGE } from '../shaders/tiles.ts';
import type { ColorMapPicture } from '../textures/color-maps.ts';
import type { TextureStore } from '../textures/texture-store.ts';

/** A face's mean colour is `plain + tinted × its tint`. Parts run from 0 to 1. */
export interface FacePaint {
  plain: Triple;
  tinted: Triple;
}

/** All that is left of a block's look from afar. */
export interface Paint {
  top: FacePaint;
  side: FacePaint;
  colorMap: ColorMapPicture | undefined;
  /** The season band and the frost bit, placed as in `meshing/vertex-format.ts`. */
  seasonBits: number;
}

const GREY: FacePaint = { plain: [0.5, 0.5, 0.5], tinted: [0, 0, 0] };
const UNKNOWN: Paint = { top: GREY, side: GREY, colorMap: undefined, seasonBits: 0 };

/** Works out paints from the models and textures that the near terrain is drawn with. */
export class Paints {
  readonly #sources: LookSources;
  readonly #textures: TextureStore;
  readonly #colorMaps: ColorMapPicture[];
  readonly #byId = new Map<number, Loading<Paint>>();

  constructor(sources: LookSources, textures: TextureStore, colorMaps: ColorMapPicture[]) {
    this.#sources = sources;
    this.#textures = textures;
    this.#colorMaps = colorMaps;
  }

  /** Undefined until all have loaded. */
  of(ids: readonly number[]): Paint[] | undefined {
    const paints = ids.map((id) => this.#loading(id).value);
    return paints.every((paint) => paint !== undefined) ? paints : undefined;
  }

  #loading(id: number): Loading<Paint> {
    let paint = this.#byId.get(id);
    // A broken model is reported by the terrain.
    if (!paint)
      this.#byId.set(
        id,
        (paint = new Loading(this.#mix(this.#sources.registry.blocks[id]).catch(() => UNKNOWN))),
      );
    return paint;
  }

  async #mix(block: BlockType): Promise<Paint> {
    const codes = this.#colorMaps.map(({ code }) => code);
    const baked = await bakeBlock(block, this.#sources.assets);
    const { farVariants, variants } = await blockModelOf(block, baked, this.#textures, codes);
    const [{ sheets }, { quads }] = [farVariants[0], variants[0]];
    const top = sheets[FACES.indexOf('up')] ?? quads.at(0);
    if (!top) return UNKNOWN;
    return {
      top: this.#meanOf(top),
      side: this.#meanOf(sheets[FACES.indexOf('north')] ?? top, FAR_FRINGE),
      colorMap: top.colorMap === NO_TINT ? undefined : this.#colorMaps[top.colorMap],
      seasonBits: (top.season << 16) | (Number(top.isFrostable) << 23),
    };
  }

  /** Of a texture with a tinted cover, only the upper `fringe` counts. */
  #meanOf({ tile, colorMap }: ModelQuad, fringe = 1): FacePaint {
    const { mipmaps, alphaIsTintMask } = this.#textures.tiles[tile];
    const { data } = mipmaps[mipmaps.length - 2];
    const paint: FacePaint = { plain: [0, 0, 0], tinted: [0, 0, 0] };
    let total = 0;
    for (let at = 0; at < data.length * (alphaIsTintMask ? fringe : 1); at += 4) {
      const alpha = data[at + 3] / 255;
      const weight = alphaIsTintMask ? 1 : alpha;
      const tintedShare = colorMap === NO_TINT ? 0 : alphaIsTintMask ? alpha : 1;
      total += weight;
      for (let channel = 0; channel < 3; channel++) {
        paint.plain[channel] += data[at + channel] * weight * (1 - tintedShare);
        paint.tinted[channel] += data[at + channel] * weight * tintedShare;
      }
    }
    const mean = (sums: Triple): Triple => sums.map((sum) => sum / 255 / Math.max(total, 1e-6)) as Triple;
    return { plain: mean(paint.plain), tinted: mean(paint.tinted) };
  }
}
