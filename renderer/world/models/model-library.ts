import type { Registry } from '../../../shared/content/registry.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import type { Column } from '../../../shared/voxel/column.ts';
import type { LookAssets } from '../look-assets.ts';
import type { BlockModel } from '../meshing/block-model.ts';
import type { TextureStore } from '../textures/texture-store.ts';
import { bakeBlock } from './bake.ts';
import { blockModelOf } from './block-model-of.ts';

const [UNSEEN, BAKING, READY] = [0, 1, 2];

/** Bakes each block's model when it is first seen. */
export class ModelLibrary {
  onBaked?: (model: BlockModel) => void;
  readonly #registry: Registry;
  readonly #assets: LookAssets;
  readonly #textures: TextureStore;
  readonly #states: Uint8Array;

  constructor(registry: Registry, assets: LookAssets, textures: TextureStore) {
    this.#registry = registry;
    this.#assets = assets;
    this.#textures = textures;
    this.#states = new Uint8Array(registry.blocks.length);
    this.#states[0] = READY;
  }

  /** Starts baking what the column lacks, and says whether all of it is ready. */
  prepareColumn({ chunks }: Column): boolean {
    let isReady = true;
    for (const { solid, liquid } of chunks) {
      for (const id of solid.palette) isReady = this.prepare(id) && isReady;
      for (const id of liquid.palette) isReady = this.prepare(id) && isReady;
    }
    return isReady;
  }

  prepare(id: number): boolean {
    if (this.#states[id] === UNSEEN) {
      this.#states[id] = BAKING;
      void this.#bake(this.#registry.blocks[id]).then((model) => {
        this.#states[id] = READY;
        this.onBaked?.(model);
      });
    }
    return this.#states[id] !== BAKING;
  }

  async #bake(block: BlockType): Promise<BlockModel> {
    const colorMapCodes = this.#registry.data.colorMaps.map(({ code }) => code);
    const modelOf = async (type: BlockType): Promise<BlockModel> =>
      blockModelOf(type, await bakeBlock(type, this.#assets), this.#textures, colorMapCodes);
    try {
      return await modelOf(block);
    } catch (error) {
      console.warn(`The model of ${block.code} is broken, so a placeholder is drawn: ${String(error)}`);
      return modelOf({ ...block, drawType: 'cube', textures: {} });
    }
  }
}
