import { BASE_DOMAIN, domainOf } from './codes.ts';
import {
  ALL_FACES,
  CUBE_SHAPE,
  DEFAULT_TRANSFORMS,
  plainShape,
  plainTexture,
  UNIT_BOX,
  UNKNOWN_TEXTURE,
} from './default-looks.ts';
import type { BlockType, ItemType } from './types.ts';
import type { Code } from './values.ts';

// The only types that the engine makes itself.

export function placeholderItem(code: Code): ItemType {
  return {
    kind: 'item',
    id: -1,
    code,
    variant: {},
    modId: domainOf(code),
    isPlaceholder: true,
    behaviors: [],
    attributes: {},
    creativeTabs: [],
    maxStackSize: 64,
    materialDensity: 9999,
    textures: { all: plainTexture(UNKNOWN_TEXTURE) },
    transforms: DEFAULT_TRANSFORMS.item,
    lightHsv: [0, 0, 0],
    toolTier: 0,
    miningSpeed: {},
    durability: 0,
    damagedBy: [],
    attackPower: 0.5,
  };
}

export function placeholderBlock(code: Code, id: number): BlockType {
  return {
    ...placeholderItem(code),
    kind: 'block',
    id,
    transforms: DEFAULT_TRANSFORMS.block,
    shape: plainShape(CUBE_SHAPE),
    texturesInventory: {},
    drawType: 'cube',
    renderPass: 'opaque',
    faceCullMode: 'default',
    sideOpaque: ALL_FACES,
    sideSolid: ALL_FACES,
    sideAo: ALL_FACES,
    emitSideAo: ALL_FACES,
    ambientOcclusion: true,
    vertexFlags: { glowLevel: 0, zOffset: 0, windMode: 0, windData: 0 },
    randomDrawOffset: false,
    randomizeRotations: false,
    randomizeAxes: 'xyz',
    lightAbsorption: 99,
    collisionBoxes: [UNIT_BOX],
    selectionBoxes: [UNIT_BOX],
    material: 'other',
    resistance: 6,
    requiredMiningTier: 0,
    replaceable: 0,
    fertility: 0,
    climbable: false,
    walkSpeedMultiplier: 1,
    dragMultiplier: 1,
    liquidLevel: 0,

    entityBehaviors: [],
    sounds: {},
  };
}

export function airBlock(): BlockType {
  const { isPlaceholder, ...block } = placeholderBlock(`${BASE_DOMAIN}:air`, 0);
  return {
    ...block,
    textures: {},
    drawType: 'empty',
    sideOpaque: 0,
    sideSolid: 0,
    sideAo: 0,
    emitSideAo: 0,
    lightAbsorption: 0,
    collisionBoxes: [],
    selectionBoxes: [],
    material: 'air',
    drops: [],
    resistance: 0,
    replaceable: 9999,
  };
}
