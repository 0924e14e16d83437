import type { Triple } from '../../../shared/content/looks.ts';
import { AIR } from '../../../shared/content/registry.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import { type LookAssets, loadColorMapPictures, lookAssetsOf } from '../../world/look-assets.ts';
import { bakeBlock } from '../../world/models/bake.ts';
import { normalOf } from '../../world/models/quad.ts';
import { type ColorMapPicture, climateColor, indexOfColorMap } from '../../world/textures/color-maps.ts';
import { TextureStore } from '../../world/textures/texture-store.ts';
import type { ClientContent } from '../client-content.ts';
import type { BlockColors } from './paint-tile.ts';

/** A block's mean colour: the part that the climate tints, and the rest. */
interface TopColor {
  plain: Triple;
  tinted: Triple;
  colorMap?: ColorMapPicture;
}

const NOTHING: TopColor = { plain: [24, 22, 34], tinted: [0, 0, 0] };
const BROKEN: TopColor = { plain: [128, 128, 128], tinted: [0, 0, 0] };
const MOST_QUADS = 8;
const LEAST_ALPHA = 32;

/** The colours of blocks from above, taken from their textures when first asked for. */
export class TopColors implements BlockColors {
  readonly content: ClientContent;
  readonly #assets: LookAssets;
  readonly #textures: TextureStore;
  readonly #colorMaps: Promise<ColorMapPicture[]>;
  /** Null while loading. */
  readonly #byId = new Map<number, TopColor | null>([[AIR, NOTHING]]);

  constructor(content: ClientContent) {
    this.content = content;
    this.#assets = lookAssetsOf(content.assets);
    this.#textures = new TextureStore(this.#assets.picture);
    this.#colorMaps = loadColorMapPictures(content.registry, this.#assets);
  }

  prepare(blockId: number): boolean {
    const known = this.#byId.get(blockId);
    if (known !== undefined) return known !== null;
    this.#byId.set(blockId, null);
    void this.#measure(this.content.registry.blocks[blockId])
      // The terrain reports a broken model.
      .catch(() => BROKEN)
      .then((color) => this.#byId.set(blockId, color));
    return false;
  }

  read(blockId: number, temperature: number, rainfall: number, color: Triple): void {
    const { plain, tinted, colorMap } = this.#byId.get(blockId) ?? NOTHING;
    const tint = colorMap ? climateColor(colorMap, temperature, rainfall) : 0xffffff;
    for (let channel = 0; channel < 3; channel++)
      color[channel] = plain[channel] + (tinted[channel] * ((tint >> (16 - 8 * channel)) & 255)) / 255;
  }

  async #measure(block: BlockType): Promise<TopColor> {
    const [all] = await bakeBlock(block, this.#assets);
    const upward = all.filter((quad) => normalOf(quad).y > 0.5);
    const quads = (upward.length > 0 ? upward : all).slice(0, MOST_QUADS);
    const sums: TopColor = { plain: [0, 0, 0], tinted: [0, 0, 0] };
    let count = 0;
    for (const { recipe, colorMap } of quads) {
      const { mipmaps, alphaIsTintMask } = await this.#textures.tile(recipe);
      const { data } = mipmaps[0];
      for (let at = 0; at < data.length; at += 4) {
        const isSolid = data[at + 3] >= LEAST_ALPHA;
        if (!isSolid && !alphaIsTintMask) continue;
        const sum = isSolid && colorMap ? sums.tinted : sums.plain;
        for (let channel = 0; channel < 3; channel++) sum[channel] += data[at + channel];
        count++;
      }
    }
    if (count === 0) return BROKEN;
    const maps = await this.#colorMaps;
    const codes = maps.map(({ code }) => code);
    const mean = (sum: Triple): Triple => [sum[0] / count, sum[1] / count, sum[2] / count];
    const colorMap = maps[indexOfColorMap(codes, quads.find((quad) => quad.colorMap)?.colorMap)];
    return { plain: mean(sums.plain), tinted: mean(sums.tinted), colorMap };
  }
}
