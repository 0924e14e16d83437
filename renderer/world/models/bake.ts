import type { Matrix4 } from 'three';
import { CUBE_SHAPE, plainTexture } from '../../../shared/content/default-looks.ts';
import type { CompositeShape } from '../../../shared/content/looks.ts';
import type { BlockType, CollectibleType } from '../../../shared/content/types.ts';
import type { LookAssets } from '../look-assets.ts';
import { tintFor } from '../textures/color-maps.ts';
import { composeTexture } from '../textures/compose.ts';
import { crossQuads, cubeQuads, surfaceQuads, topsoilQuads } from './primitives.ts';
import { type Quad, normalOf, transformMatrix, transformed } from './quad.ts';
import { type Skin, shapeQuads } from './shape-quads.ts';
import { entryFor, firstTexture } from './texture-lookup.ts';
import { voxelize } from './voxelize.ts';

const SNOW_TEXTURE = plainTexture('game:block/liquid/snow/normal1');
const DEFAULT_ALPHA_TEST = 0.05;
const BLOCK_CENTER = { x: 0.5, y: 0.5, z: 0.5 };
export const PLAIN_STYLE: Skin['style'] = {
  renderPass: 'opaque',
  shade: true,
  glow: 0,
  windModes: [0, 0, 0, 0],
};

export function liquidHeight(level: number): number {
  return level / 8;
}

export function skinOf(type: CollectibleType): Skin {
  if (type.kind === 'item') return { textures: type.textures, style: PLAIN_STYLE };
  const { glowLevel, windMode } = type.vertexFlags;
  return {
    textures: type.textures,
    style: {
      renderPass: type.drawType === 'transparent' ? 'transparent' : type.renderPass,
      shade: true,
      glow: glowLevel,
      windModes: [windMode, windMode, windMode, windMode],
      colorMap: tintFor(type),
      seasonMap: type.seasonColorMap,
      isFrostable: type.frostable,
      alphaTest: type.renderAlphaTest ?? DEFAULT_ALPHA_TEST,
    },
  };
}

/** The block as it stands in the world: one list of quads for each alternate shape. */
export async function bakeBlock(
  block: BlockType,
  assets: LookAssets,
  skin = skinOf(block),
): Promise<Quad[][]> {
  const { drawType } = block;
  const shape = shapeInWorld(block);
  const layers = Number(/_(\d)$/.exec(drawType)?.[1] ?? 1);
  const snowSkin = { textures: { all: entryFor(skin.textures, 'snow') ?? SNOW_TEXTURE }, style: PLAIN_STYLE };
  const snow = drawType.includes('snowlayer') ? cubeQuads(snowSkin, layers / 8) : [];
  if (drawType.startsWith('json')) {
    const alternates = [shape, ...shape.alternates].map((each) => bakeShape(each, skin, assets));
    const detail = block.lod0Shape ? await bakeShape(block.lod0Shape, skin, assets) : [];
    return (await Promise.all(alternates)).map((quads) => [...quads, ...detail, ...snow]);
  }
  if (drawType.startsWith('cross')) return [[...crossQuads(skin), ...snow]];
  if (drawType.startsWith('blocklayer')) return [cubeQuads(skin, layers / 8)];
  if (drawType === 'liquid') return [cubeQuads(skin, liquidHeight(block.liquidLevel || 7))];
  if (drawType === 'topsoil') return [topsoilQuads(skin)];
  if (drawType === 'surfacelayer') return [surfaceQuads(skin)];
  return [drawType === 'empty' ? [] : cubeQuads(skin)];
}

export function placingOf({ offset, rotate, scale }: CompositeShape): Matrix4 {
  return transformMatrix({
    // Scaling keeps the model on the floor of its cell.
    translation: { ...offset, y: offset.y + (scale - 1) / 2 },
    origin: BLOCK_CENTER,
    rotation: rotate,
    scale: { x: scale, y: scale, z: scale },
  });
}

/** The shape with its overlays. One that the server lacks is drawn as a cube. */
export async function bakeShape(composite: CompositeShape, skin: Skin, assets: LookAssets): Promise<Quad[]> {
  const { base, overlays, voxelizeTexture } = composite;
  const shape = voxelizeTexture ? undefined : await assets.shape(base);
  let quads = shape ? shapeQuads(shape, skin, composite) : cubeQuads(skin);
  if (voxelizeTexture) quads = await bakeSprite(skin, assets);
  const matrix = placingOf(composite);
  const overlaid = await Promise.all(overlays.map((overlay) => bakeShape(overlay, skin, assets)));
  return [...quads.map((quad) => transformed(quad, matrix)), ...overlaid.flat()];
}

async function bakeSprite({ textures, style }: Skin, assets: LookAssets): Promise<Quad[]> {
  const texture = { ...firstTexture(textures), alternates: [] };
  return voxelize(await composeTexture(texture, assets.picture), { ...style, recipe: { texture } });
}

/** Whether it is carried as an extruded picture. */
export function isSprite(type: CollectibleType): boolean {
  if (type.kind === 'item') return type.shape?.voxelizeTexture ?? true;
  if (type.shapeInventory) return type.shapeInventory.voxelizeTexture;
  return type.drawType.startsWith('cross') || type.drawType === 'surfacelayer';
}

/** A model whose faces all look one way would vanish from behind. */
function seenFromAllSides(quads: Quad[]): Quad[] {
  const isOneSided = quads.every((quad) => normalOf(quad).dot(normalOf(quads[0])) > 0);
  return isOneSided ? quads.map((quad) => ({ ...quad, renderPass: 'opaquenocull' })) : quads;
}

/** A block that leaves its shape to code that we lack looks as it does in a slot. */
function shapeInWorld({ shape, shapeInventory, textures }: BlockType): CompositeShape {
  const isBare = shape.base === CUBE_SHAPE && Object.keys(textures).length === 0;
  return isBare ? (shapeInventory ?? shape) : shape;
}

/** The block or item as it looks in a slot, in the hand or lying on the ground. */
export async function bakeCarried(type: CollectibleType, assets: LookAssets): Promise<Quad[]> {
  const skin = skinOf(type);
  if (type.kind === 'item')
    return type.shape
      ? seenFromAllSides(await bakeShape(type.shape, skin, assets))
      : bakeSprite(skin, assets);
  skin.textures = { ...type.textures, ...type.texturesInventory };
  if (type.shapeInventory) return bakeShape(type.shapeInventory, skin, assets);
  return isSprite(type) ? bakeSprite(skin, assets) : (await bakeBlock(type, assets, skin))[0];
}
