import { type BufferGeometry, Float32BufferAttribute, Matrix4 } from 'three';
import type { BlockLook, ShownBoxes } from '../../../shared/api/block-look.ts';
import type { ModelTransforms, Triple } from '../../../shared/content/looks.ts';
import type { BlockType, CollectibleType, CreatureType } from '../../../shared/content/types.ts';
import type { Code, Stack } from '../../../shared/content/values.ts';
import { bakeBoxes } from '../models/bake-boxes.ts';
import { bakeFigure, placeholderRig, shapeOfVariant, variantCount } from '../models/bake-figure.ts';
import {
  type LookSources,
  bakeLook,
  bakePart,
  bakeSurface,
  carriedType,
  lookOfStack,
  secondsOfLook,
} from '../models/bake-look.ts';
import { bakeCarried, isSprite, placingOf, skinOf } from '../models/bake.ts';
import { cubeQuads } from '../models/primitives.ts';
import type { Quad } from '../models/quad.ts';
import type { Rig } from '../models/rig.ts';
import { type ColorMapPicture, climateColor, indexOfColorMap } from '../textures/color-maps.ts';
import type { TextureStore } from '../textures/texture-store.ts';
import { type PaintedQuad, colorsOf, objectGeometry, visibleCorners } from './object-geometry.ts';
import { type Posable, type StackPoses, stackPoses } from './stack-poses.ts';

/** A block's animation is baked at this many evenly spaced moments. */
const ANIMATION_STAGES = 16;
/** How far a posed model may reach, in radii of the model at rest. */
const POSED_REACH = 2;
/** Carried things are tinted for a mild, moist place. */
const [MILD, MOIST] = [140, 160];

export interface ObjectModel {
  geometry: BufferGeometry;
}

export interface StackModel extends ObjectModel, Posable {
  type: CollectibleType;
  poses: StackPoses;
  colors: number[];
}

export interface FigureModel extends ObjectModel {
  rig: Rig;
  size: number;
  /** Puts the middle of its underside at the origin. */
  placing: Matrix4;
}

export interface AnimatedModel {
  /** From rest to the last keyframe. */
  stages: ObjectModel[];
  seconds: number;
}

/** A value that frames can ask for without waiting. */
export class Loading<T> {
  readonly promise: Promise<T>;
  value: T | undefined;

  constructor(promise: Promise<T>) {
    this.promise = promise.then((value) => (this.value = value));
  }
}

function kept<Value>(
  map: Map<string, Loading<Value>>,
  key: string,
  load: () => Promise<Value>,
): Loading<Value> {
  let loading = map.get(key);
  if (!loading) map.set(key, (loading = new Loading(load())));
  return loading;
}

const nameOf = ({ kind, code }: Pick<Stack, 'kind' | 'code'>): string => `${kind} ${code}`;

/** Geometry for the object shader, made on first sight. */
export class ObjectModels {
  readonly #sources: LookSources;
  readonly #textures: TextureStore;
  readonly #colorMaps: ColorMapPicture[];
  readonly #colorMapCodes: string[];
  readonly #stacks = new Map<string, Loading<StackModel>>();
  /** Spares each frame the work of naming a stack's look. */
  readonly #byStack = new WeakMap<Stack, Loading<StackModel>>();
  readonly #named = new Map<string, Loading<ObjectModel>>();
  readonly #animated = new Map<string, Loading<AnimatedModel>>();
  readonly #figures = new Map<Code, (Loading<FigureModel> | undefined)[]>();
  readonly #dressed = new Map<string, Loading<FigureModel>>();
  readonly #byOutfit = new WeakMap<object, Loading<FigureModel>>();
  readonly #overrides = new Map<string, ModelTransforms | null>();

  constructor(sources: LookSources, textures: TextureStore, colorMaps: ColorMapPicture[]) {
    this.#sources = sources;
    this.#textures = textures;
    this.#colorMaps = colorMaps;
    this.#colorMapCodes = colorMaps.map(({ code }) => code);
  }

  ofStack(stack: Stack): Loading<StackModel> {
    let model = this.#byStack.get(stack);
    if (model) return model;
    const look = lookOfStack(stack, this.#sources);
    model = kept(this.#stacks, `${nameOf(stack)} ${JSON.stringify(look)}`, () =>
      carriedType(stack, this.#sources).then((type) => this.#bake(type, look)),
    );
    this.#byStack.set(stack, model);
    return model;
  }

  /** One without a shape, or of an absent mod, is the placeholder's cube. */
  ofFigure(code: Code, look: number): Loading<FigureModel> {
    const type = this.#sources.registry.creature(code);
    let variants = this.#figures.get(code);
    if (!variants)
      this.#figures.set(code, (variants = Array.from({ length: type?.look ? variantCount(type.look) : 1 })));
    const variant = look % variants.length;
    return (variants[variant] ??= new Loading(this.#bakeFigure(type, variant)));
  }

  /** `worn` is one entity's own list, and stays the same object until its clothes change. */
  ofDressedFigure(code: Code, look: number, worn: Pick<Stack, 'kind' | 'code'>[]): Loading<FigureModel> {
    if (worn.length === 0) return this.ofFigure(code, look);
    let model = this.#byOutfit.get(worn);
    if (model) return model;
    const { registry } = this.#sources;
    const type = registry.creature(code);
    const variant = look % (type?.look ? variantCount(type.look) : 1);
    const garments = worn.map((thing) => registry.typeOf(thing));
    model = kept(this.#dressed, [code, variant, ...worn.map(nameOf)].join(), () =>
      this.#bakeFigure(type, variant, garments),
    );
    this.#byOutfit.set(worn, model);
    return model;
  }

  /** `quads` is called only the first time that a name is asked for. */
  named(name: string, quads: () => Quad[]): Loading<ObjectModel> {
    return kept(this.#named, name, () => this.#build(quads()));
  }

  /** It is not kept: the caller disposes of its geometry. */
  ofBoxes(shown: readonly ShownBoxes[]): Promise<ObjectModel> {
    return this.#build(bakeBoxes(shown, this.#sources.registry));
  }

  ofPart(block: BlockType, look: BlockLook, shape: Code): Loading<ObjectModel> {
    const name = JSON.stringify([block.code, shape, look.textures, look.texturePrefix]);
    return kept(this.#named, name, () =>
      bakePart(block, look, shape, this.#sources)
        .then((quads) => this.#build(quads))
        .catch((error: unknown) => {
          console.warn(`The part ${shape} of ${block.code} is broken, so it is left out: ${String(error)}`);
          return this.#build([]);
        }),
    );
  }

  animated(block: BlockType, look: BlockLook): Loading<AnimatedModel> {
    return kept(this.#animated, `${block.code} ${JSON.stringify(look)}`, async () => {
      const stages = Array.from({ length: look.animation ? ANIMATION_STAGES : 1 }, async (_, stage) => {
        // A broken model has been reported by the terrain.
        const baked = bakeLook(block, look, this.#sources, stage / (ANIMATION_STAGES - 1)).catch(() => [[]]);
        return this.#build((await baked)[0]);
      });
      return {
        stages: await Promise.all(stages),
        seconds: await secondsOfLook(block, look, this.#sources.assets),
      };
    });
  }

  /** Poses every model of the stack's type anew. Null goes back to the type's own transforms. */
  overrideTransforms(stack: Stack, transforms: ModelTransforms | null): void {
    this.#overrides.set(nameOf(stack), transforms);
    for (const { value: model } of this.#stacks.values()) {
      if (model && nameOf(model.type) === nameOf(stack))
        model.poses = stackPoses(model, transforms ?? model.type.transforms);
    }
  }

  tintOf(colorMap: string | undefined): Triple {
    const index = indexOfColorMap(this.#colorMapCodes, colorMap);
    const color = index < 0 ? 0xffffff : climateColor(this.#colorMaps[index], MILD, MOIST);
    return [(color >> 16) / 255, ((color >> 8) & 255) / 255, (color & 255) / 255];
  }

  freeGpuMemory(): void {
    for (const { value } of [...this.#stacks.values(), ...this.#named.values()]) value?.geometry.dispose();
    for (const figure of [...this.#figures.values(), ...this.#dressed.values()].flat())
      figure?.value?.geometry.dispose();
    for (const { value } of this.#animated.values())
      value?.stages.forEach(({ geometry }) => geometry.dispose());
  }

  async #bake(type: CollectibleType, look: BlockLook | undefined): Promise<StackModel> {
    const boxes = look?.boxes;
    const { registry, assets } = this.#sources;
    const quads = await (boxes ? Promise.resolve(bakeBoxes(boxes, registry)) : bakeCarried(type, assets))
      .then((baked) => this.#paint([...baked, ...bakeSurface(look, this.#sources)]))
      .catch((error: unknown) => {
        console.warn(`The model of ${type.code} is broken, so a placeholder is drawn: ${String(error)}`);
        return this.#paint(cubeQuads({ ...skinOf(type), textures: {} }));
      });
    const geometry = objectGeometry(quads);
    const positions = isSprite(type) ? geometry.getAttribute('position').array : visibleCorners(quads);
    const posable = { kind: type.kind, isSprite: isSprite(type), isTool: Boolean(type.tool), positions };
    const poses = stackPoses(posable, this.#overrides.get(nameOf(type)) ?? type.transforms);
    return { ...posable, geometry, type, poses, colors: colorsOf(quads) };
  }

  async #bakeFigure(
    type: CreatureType | undefined,
    variant: number,
    worn: CollectibleType[] = [],
  ): Promise<FigureModel> {
    const look = type?.look;
    const rig = look
      ? await bakeFigure(look, variant, this.#sources.assets, worn).catch((error: unknown) => {
          console.warn(`The model of ${type.code} is broken, so a placeholder is drawn: ${String(error)}`);
          return placeholderRig();
        })
      : placeholderRig();
    const { geometry } = await this.#build(rig.quads.map(({ quad }) => quad));
    const rows = rig.quads.flatMap(({ quad, joint }) => quad.corners.map(() => joint + 1));
    geometry.setAttribute('jointRow', new Float32BufferAttribute(rows, 1)).computeBoundingSphere();
    if (geometry.boundingSphere) geometry.boundingSphere.radius *= POSED_REACH;
    const placing = new Matrix4().makeTranslation(-0.5, 0, -0.5);
    if (look) placing.multiply(placingOf(shapeOfVariant(look, variant)));
    return { geometry, rig, placing, size: look?.size ?? type?.hitbox.height ?? 0.5 };
  }

  async #build(quads: Quad[]): Promise<ObjectModel> {
    return { geometry: objectGeometry(await this.#paint(quads)) };
  }

  async #paint(quads: Quad[]): Promise<PaintedQuad[]> {
    const tiles = await Promise.all(quads.map(({ recipe }) => this.#textures.tile(recipe)));
    return quads.map((quad, index) => ({
      quad,
      tile: tiles[index],
      tint: quad.tint ?? this.tintOf(quad.colorMap),
    }));
  }
}
