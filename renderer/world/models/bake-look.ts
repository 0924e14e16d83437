import { Matrix4, Vector3 } from 'three';
import type { BlockLook, ShownStack } from '../../../shared/api/block-look.ts';
import { plainShape, plainTexture } from '../../../shared/content/default-looks.ts';
import type { BlockType, CollectibleType } from '../../../shared/content/types.ts';
import type { Code, Json, Stack, Vec3 } from '../../../shared/content/values.ts';
import type { ClientContent } from '../../game/client-content.ts';
import type { LookAssets } from '../look-assets.ts';
import { findAnimation, secondsToHold } from './animation.ts';
import { bakeBlock, bakeCarried, bakeShape, isSprite, skinOf } from './bake.ts';
import { octagonQuads } from './primitives.ts';
import { type Quad, aboutCenter, boundsOf, rotationMatrix, transformMatrix, transformed } from './quad.ts';
import { type Textures, entryFor } from './texture-lookup.ts';

/** What baking a look needs to know. */
export interface LookSources extends Pick<ClientContent, 'registry' | 'lookOf'> {
  assets: LookAssets;
}

const LEAN_DEGREES = 14;
/** For things built upright, on a slant or lying down. */
const WAYS_TO_STAND = [
  ...[0, 45, -45, 90].map((roll) => rotationMatrix(0, 0, roll)),
  rotationMatrix(90, 0, 0),
];
/** In blocks: a flat picture would look huge at the width of its cell. */
const SHOWN_SPRITE_SIZE = 0.7;

function withPrefix(textures: Textures, prefix: string): Textures {
  const chosen = Object.entries(textures).filter(([code]) =>
    code.toLowerCase().startsWith(prefix.toLowerCase()),
  );
  return {
    ...textures,
    ...Object.fromEntries(chosen.map(([code, each]) => [code.slice(prefix.length), each])),
  };
}

/** The block with the shape and textures that the look gives it. */
async function dressed(block: BlockType, look: BlockLook, assets: LookAssets): Promise<BlockType> {
  const prefix = look.texturePrefix ?? '';
  const own = Object.fromEntries(
    Object.entries(look.textures ?? {}).map(([code, base]) => [code, plainTexture(base)]),
  );
  const result = {
    ...block,
    textures: { ...withPrefix(block.textures, prefix), ...own },
    texturesInventory: { ...withPrefix(block.texturesInventory, prefix), ...own },
  };
  if (!look.shape || !(await assets.shape(look.shape))) return result;
  const shape = { ...block.shape, base: look.shape, alternates: [] };
  return { ...result, drawType: 'json', shape, shapeInventory: undefined };
}

export function turningOf({ mirrored, turns = [] }: Pick<BlockLook, 'mirrored' | 'turns'>): Matrix4 {
  const turn = new Matrix4().makeScale(mirrored ? -1 : 1, 1, 1);
  for (const { x, y, z } of turns) turn.premultiply(rotationMatrix(x, y, z));
  return aboutCenter(turn);
}

/** A moving part at rest, before its turns. */
export async function bakePart(
  block: BlockType,
  look: BlockLook,
  shape: Code,
  { assets }: LookSources,
): Promise<Quad[]> {
  return bakeShape(plainShape(shape), skinOf(await dressed(block, look, assets)), assets);
}

/** One list of quads for each alternate. `progress` is how far its animation has got, from 0 to 1. */
export async function bakeLook(
  block: BlockType,
  look: BlockLook | undefined,
  sources: LookSources,
  progress = 1,
): Promise<Quad[][]> {
  if (!look) return bakeBlock(block, sources.assets);
  const type = await dressed(block, look, sources.assets);
  const skin = { ...skinOf(type), playing: look.animation ? { code: look.animation, progress } : undefined };
  const matrix = turningOf(look);
  const [alternates, ...shown] = await Promise.all([
    bakeBlock(type, sources.assets, skin),
    ...(look.stacks ?? []).map((stack) => bakeShown(stack, sources)),
  ]);
  return alternates.map((quads) => [
    ...quads.map((quad) => transformed(quad, matrix)),
    ...shown.flat(),
    ...bakeSurface(look, sources),
  ]);
}

export function bakeSurface(look: BlockLook | undefined, { registry }: LookSources): Quad[] {
  const surface = look?.surface;
  return surface ? octagonQuads(skinOf(registry.typeOf(surface.of)), surface.height, surface.width) : [];
}

/** Zero if the shape lacks the look's animation. */
export async function secondsOfLook(block: BlockType, look: BlockLook, assets: LookAssets): Promise<number> {
  const shape = await assets.shape((await dressed(block, look, assets)).shape.base);
  const animation = findAnimation(shape?.animations ?? [], look.animation ?? '');
  return animation ? secondsToHold(animation) : 0;
}

export function lookOfStack(stack: Stack, { registry, lookOf }: LookSources): BlockLook | undefined {
  const type = registry.typeOf(stack);
  return type.kind === 'block' ? lookOf(type, stack.attributes ?? {}) : undefined;
}

/** The stack's type, with the shape and textures that its attributes give it. */
export async function carriedType(stack: Stack, sources: LookSources): Promise<CollectibleType> {
  const [own, look] = [sources.registry.typeOf(stack), lookOfStack(stack, sources)];
  const isUntinted = own.kind === 'block' && member(own.attributes, 'ignoreTintInventory') === true;
  const type = isUntinted ? { ...own, climateColorMap: undefined, seasonColorMap: undefined } : own;
  return type.kind === 'block' && look ? dressed(type, look, sources.assets) : type;
}

function member(value: Json | undefined, key: string): Json | undefined {
  return typeof value === 'object' && value && !Array.isArray(value) ? entryFor(value, key) : undefined;
}

/** Only its turn and scale: the bounds of the model decide where it stands. */
function storageTransform({ attributes }: CollectibleType): Matrix4 | undefined {
  const written = member(attributes, 'groundStorageTransform');
  if (!written) return undefined;
  const vector = (key: string, fallback: number): Vec3 => {
    const [x, y, z] = ['x', 'y', 'z'].map((axis) => Number(member(member(written, key), axis)) || fallback);
    return { x, y, z };
  };
  const scale = vector('scaleXYZ', Number(member(written, 'scale')) || 1);
  return transformMatrix({
    translation: new Vector3(),
    origin: new Vector3(),
    rotation: vector('rotation', 0),
    scale,
  });
}

/** Lays a picture flat, or stands a thing on end. */
function restingPose(type: CollectibleType, quads: Quad[], leans: boolean): Matrix4 {
  const lean = rotationMatrix(leans ? -LEAN_DEGREES : 0, 0, 0);
  if (isSprite(type)) {
    // A tool's picture runs from corner to corner.
    const laid = leans ? lean.multiply(rotationMatrix(0, 0, type.tool ? 45 : 0)) : rotationMatrix(-90, 0, 0);
    return laid.scale(new Vector3().setScalar(SHOWN_SPRITE_SIZE));
  }
  const written = storageTransform(type);
  if (written || !leans) return written ?? lean;
  const footprintOf = (turn: Matrix4): number => {
    const { x, z } = boundsOf(quads.map((quad) => transformed(quad, turn))).getSize(new Vector3());
    return x + z;
  };
  return lean.multiply(
    WAYS_TO_STAND.reduce((best, turn) => (footprintOf(turn) < footprintOf(best) - 1e-3 ? turn : best)),
  );
}

async function bakeShown(shown: ShownStack, sources: LookSources): Promise<Quad[]> {
  const { stack, position, yaw, leans = false, maxWidth, pile } = shown;
  const { assets } = sources;
  const type = await carriedType(stack, sources);
  const matrix = rotationMatrix(0, yaw, 0).setPosition(position.x, position.y, position.z);
  let quads: Quad[];
  if (pile && (await assets.shape(pile.shape))) {
    const shape = { ...plainShape(pile.shape), quantityElements: pile.quantityElements };
    // A flat item's picture is no skin for a pile.
    const skin = { ...skinOf(type), ...(isSprite(type) && { textures: {} }) };
    quads = await bakeShape(shape, skin, assets);
    matrix.multiply(new Matrix4().makeTranslation(-0.5, 0, -0.5));
  } else {
    quads = [...(await bakeCarried(type, assets)), ...bakeSurface(lookOfStack(stack, sources), sources)];
    const pose = restingPose(type, quads, leans);
    const bounds = boundsOf(quads.map((quad) => transformed(quad, pose)));
    const [size, center] = [bounds.getSize(new Vector3()), bounds.getCenter(new Vector3())];
    matrix
      .scale(new Vector3().setScalar(Math.min(1, maxWidth / Math.max(size.x, size.z))))
      .multiply(new Matrix4().makeTranslation(-center.x, -bounds.min.y, -center.z))
      .multiply(pose);
  }
  return quads.map((quad) => ({
    ...transformed(quad, matrix),
    windModes: [0, 0, 0, 0],
    // An item names no pass, and its glass should stay clear.
    renderPass: type.kind === 'item' && quad.renderPass === 'opaque' ? 'transparent' : quad.renderPass,
  }));
}
