import { BufferGeometry, Float32BufferAttribute, MathUtils, Vector3 } from 'three';
import type { Triple } from '../../../shared/content/looks.ts';
import type { Registry } from '../../../shared/content/registry.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import type { Stack } from '../../../shared/content/values.ts';
import type { LookAssets } from '../look-assets.ts';
import { UV_SCALE } from '../meshing/vertex-format.ts';
import { bakeCarried, isSprite, skinOf } from '../models/bake.ts';
import { cubeQuads } from '../models/primitives.ts';
import { type Quad, normalOf } from '../models/quad.ts';
import { type ColorMapPicture, climateColor } from '../textures/color-maps.ts';
import type { TextureStore } from '../textures/texture-store.ts';

/** Carried things are tinted for a mild, moist place. */
const [MILD, MOIST] = [140, 160];

export interface ObjectModel {
  geometry: BufferGeometry;
  /** Of its bounds. */
  center: Vector3;
  size: Vector3;
}

export interface StackModel extends ObjectModel {
  type: CollectibleType;
  isSprite: boolean;
}

/** A value that frames can ask for without waiting. */
export class Loading<T> {
  readonly promise: Promise<T>;
  value: T | undefined;

  constructor(promise: Promise<T>) {
    this.promise = promise.then((value) => (this.value = value));
  }
}

/** Geometry for the object shader, made on first sight. */
export class ObjectModels {
  readonly #registry: Registry;
  readonly #assets: LookAssets;
  readonly #textures: TextureStore;
  readonly #colorMaps: ColorMapPicture[];
  readonly #stacks = {
    block: new Map<string, Loading<StackModel>>(),
    item: new Map<string, Loading<StackModel>>(),
  };
  readonly #named = new Map<string, Loading<ObjectModel>>();

  constructor(registry: Registry, assets: LookAssets, textures: TextureStore, colorMaps: ColorMapPicture[]) {
    this.#registry = registry;
    this.#assets = assets;
    this.#textures = textures;
    this.#colorMaps = colorMaps;
  }

  ofStack(stack: Stack): Loading<StackModel> {
    let model = this.#stacks[stack.kind].get(stack.code);
    if (!model)
      this.#stacks[stack.kind].set(
        stack.code,
        (model = new Loading(this.#bake(this.#registry.typeOf(stack)))),
      );
    return model;
  }

  /** `quads` is called only the first time that a name is asked for. */
  named(name: string, quads: () => Quad[]): Loading<ObjectModel> {
    let model = this.#named.get(name);
    if (!model) this.#named.set(name, (model = new Loading(this.#build(quads()))));
    return model;
  }

  /** White for a colour map that no mod defines. */
  tintOf(colorMap: string | undefined): Triple {
    const map = this.#colorMaps.find(({ code }) => code === colorMap);
    const color = map ? climateColor(map, MILD, MOIST) : 0xffffff;
    return [(color >> 16) / 255, ((color >> 8) & 255) / 255, (color & 255) / 255];
  }

  freeGpuMemory(): void {
    for (const models of [this.#stacks.block, this.#stacks.item, this.#named]) {
      for (const { value } of models.values()) value?.geometry.dispose();
    }
  }

  async #bake(type: CollectibleType): Promise<StackModel> {
    try {
      return {
        ...(await this.#build(await bakeCarried(type, this.#assets))),
        type,
        isSprite: isSprite(type),
      };
    } catch (error) {
      console.warn(`The model of ${type.code} is broken, so a placeholder is drawn: ${String(error)}`);
      return { ...(await this.#build(cubeQuads({ ...skinOf(type), textures: {} }))), type, isSprite: false };
    }
  }

  async #build(quads: Quad[]): Promise<ObjectModel> {
    const tiles = await Promise.all(quads.map(({ recipe }) => this.#textures.tile(recipe)));
    const values: Record<'position' | 'normal' | 'uv' | 'color' | 'tileAndGlow', number[]> = {
      position: [],
      normal: [],
      uv: [],
      color: [],
      tileAndGlow: [],
    };
    const [solid, blended]: number[][] = [[], []];
    quads.forEach((quad, index) => {
      const normal = quad.shade ? normalOf(quad) : new Vector3();
      const tint = this.tintOf(quad.colorMap);
      quad.corners.forEach((corner, at) => {
        values.position.push(...corner);
        values.normal.push(...normal);
        values.uv.push(
          ...quad.uvs[at].map((uv) =>
            uv < 0 || uv > 1 ? uv : MathUtils.clamp(uv, 1 / UV_SCALE, 1 - 1 / UV_SCALE),
          ),
        );
        values.color.push(...tint);
        values.tileAndGlow.push(tiles[index].index, Math.sqrt(quad.glow / 255));
      });
      const corners = quad.renderPass.endsWith('nocull')
        ? [0, 1, 2, 0, 2, 3, 2, 1, 0, 3, 2, 0]
        : [0, 1, 2, 0, 2, 3];
      (tiles[index].coverage === 'translucent' ? blended : solid).push(
        ...corners.map((corner) => index * 4 + corner),
      );
    });
    const geometry = new BufferGeometry().setIndex([...solid, ...blended]);
    for (const [name, numbers] of Object.entries(values))
      geometry.setAttribute(
        name,
        new Float32BufferAttribute(numbers, name === 'uv' || name === 'tileAndGlow' ? 2 : 3),
      );
    geometry.computeBoundingBox();
    const [center, size] = [new Vector3(), new Vector3()];
    geometry.boundingBox?.getCenter(center);
    geometry.boundingBox?.getSize(size);
    return { geometry, center, size };
  }
}
