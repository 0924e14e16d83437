import type { BlockLook } from '../../../shared/api/block-look.ts';
import type { BlockType } from '../../../shared/content/types.ts';
import type { BlockModel } from '../meshing/block-model.ts';
import type { TextureStore } from '../textures/texture-store.ts';
import { paced } from '../work-pacer.ts';
import { bakeDecor } from './bake-decor.ts';
import { type LookSources, bakeLook } from './bake-look.ts';
import { bakeBlock } from './bake.ts';
import { blockModelOf } from './block-model-of.ts';
import type { Quad } from './quad.ts';

const [UNSEEN, BAKING, READY] = [0, 1, 2];

/**
 * Bakes each model when it is first seen. A block's own model has the block's id; looks and decor
 * take the ids after those.
 */
export class ModelLibrary {
  onBaked?: (model: BlockModel) => void;
  readonly #sources: LookSources;
  readonly #textures: TextureStore;
  readonly #colorMapCodes: string[];
  readonly #states: number[];
  readonly #idsByKey = new Map<string, number>();

  constructor(sources: LookSources, textures: TextureStore, colorMapCodes: string[]) {
    this.#sources = sources;
    this.#textures = textures;
    this.#colorMapCodes = colorMapCodes;
    this.#states = sources.registry.blocks.map((_, id) => (id === 0 ? READY : UNSEEN));
  }

  /** Starts baking it if need be, and says whether it is ready. */
  prepare(id: number): boolean {
    if (this.#states[id] === UNSEEN) {
      const block = this.#sources.registry.blocks[id];
      void this.#bake(id, block, () => bakeLook(block, this.#sources.lookOf(block, {}), this.#sources));
    }
    return this.#states[id] !== BAKING;
  }

  idOfLook(block: BlockType, look: BlockLook): number {
    return this.#idOf(block, JSON.stringify(look), () => bakeLook(block, look, this.#sources));
  }

  idOfDecor(block: BlockType, face: number): number {
    return this.#idOf(block, String(face), () => bakeDecor(block, face, this.#sources.assets));
  }

  #idOf(block: BlockType, name: string, bake: () => Promise<Quad[][]>): number {
    const key = `${block.id} ${name}`;
    let id = this.#idsByKey.get(key);
    if (id === undefined) {
      this.#idsByKey.set(key, (id = this.#states.length));
      void this.#bake(id, block, bake);
    }
    return id;
  }

  async #bake(id: number, block: BlockType, bake: () => Promise<Quad[][]>): Promise<void> {
    this.#states[id] = BAKING;
    const modelOf = (alternates: Quad[][]): Promise<BlockModel> =>
      blockModelOf(block, alternates, this.#textures, this.#colorMapCodes);
    let model: BlockModel;
    try {
      const alternates = await paced(bake);
      model = await paced(() => modelOf(alternates));
    } catch (error) {
      console.warn(`The model of ${block.code} is broken, so a placeholder is drawn: ${String(error)}`);
      model = await modelOf(
        await bakeBlock({ ...block, drawType: 'cube', textures: {} }, this.#sources.assets),
      );
    }
    this.#states[id] = READY;
    this.onBaked?.({ ...model, id });
  }
}
