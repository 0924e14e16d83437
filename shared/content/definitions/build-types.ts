import { ALL_FACES, UNIT_BOX } from '../default-looks.ts';
import { setOwn } from '../json/nodes.ts';
import type { CompositeTexture, ModelTransforms } from '../looks.ts';
import type { BlockType, CollectibleType, FaceMask, ItemType } from '../types.ts';
import type { Box, Code } from '../values.ts';
import type { blockSchema, FaceSettings } from './block-schema.ts';
import type { itemSchema, WrittenCollectible } from './collectible-schema.ts';
import type { Variant } from './variants.ts';

// From what a file says, for one variant, to the type that the game uses.

export interface Identity {
  code: Code;
  modId: string;
  variant: Variant;
  /** The type built before, whose equal parts are shared. */
  previous?: CollectibleType;
}

const WHOLE_BLOCK = [UNIT_BOX];
const NO_BOXES: Box[] = [];
const NO_SOUNDS = {};
const SOURCE_LEVEL = 7;
/** Until the type takes its place among the others. */
const UNNUMBERED = -1;

/** Set on a type only when given, so that 25,000 variants do not each send a dozen empty fields. */
const OPTIONAL_FIELDS = [
  'tool',
  'tags',
  'matterState',
  'liquidSelectable',
  'renderAlphaTest',
  'particleProperties',
  'attackRange',
  'combustibleProps',
  'nutritionProps',
  'transitionableProps',
  'grindingProps',
] as const;
const OPTIONAL_BLOCK_FIELDS = [
  'shapeInventory',
  'lod0Shape',
  'lod2Shape',
  'doNotRenderAtLod2',
  'climateColorMap',
  'seasonColorMap',
  'frostable',
  'liquidCode',
  'drops',
  'entityClass',
  'rainPermeable',
  'cropProps',
] as const;

function copyGiven<To, Key extends keyof To>(
  to: To,
  from: NoInfer<Pick<To, Key>>,
  keys: readonly Key[],
): void {
  for (const key of keys) if (from[key] !== undefined && from[key] !== '') to[key] = from[key];
}

export function statesByGroup({ groups, states }: Variant): Record<string, string> {
  const byGroup: Record<string, string> = {};
  for (let i = 0; i < groups.length; i++) setOwn(byGroup, groups[i], states[i]);
  return byGroup;
}

const isSameList = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

function tabsOf(
  { creativeInventory }: WrittenCollectible,
  { path }: Variant,
  previous?: CollectibleType,
): string[] {
  const tabs: string[] = [];
  for (const { tab, patterns } of creativeInventory) if (patterns.firstMatch(path) >= 0) tabs.push(tab);
  return previous && isSameList(previous.creativeTabs, tabs) ? previous.creativeTabs : tabs;
}

function transformsOf(written: WrittenCollectible, previous?: CollectibleType): ModelTransforms {
  const {
    guiTransform: gui,
    groundTransform: ground,
    tpHandTransform: tpHand,
    fpHandTransform: fpHand,
  } = written;
  const last = previous?.transforms;
  const isSame =
    last?.gui === gui && last.ground === ground && last.tpHand === tpHand && last.fpHand === fpHand;
  return isSame ? last : { gui, ground, tpHand, fpHand };
}

function texturesOf({ texture, textures }: WrittenCollectible): Record<string, CompositeTexture> {
  return texture ? { ...textures, all: texture } : textures;
}

function maskOf(
  own: FaceSettings | undefined,
  common: FaceSettings | undefined,
  fallback: FaceMask,
): FaceMask {
  const under = common ? common.on | (fallback & ~common.given) : fallback;
  return own ? own.on | (under & ~own.given) : under;
}

/** Strongest first. Null means no box, unless a weaker key gives one. */
function boxesOf(...keys: (Box[] | null | undefined)[]): Box[] {
  for (const boxes of keys) if (boxes) return boxes;
  return keys.includes(null) ? NO_BOXES : WHOLE_BLOCK;
}

function liquidLevelOf(given: number | undefined, code: Code): number {
  return Math.max(1, Math.min(SOURCE_LEVEL, given ?? Number(/-([1-7])$/.exec(code)?.[1] ?? SOURCE_LEVEL)));
}

export function buildItem(
  written: typeof itemSchema.defaults,
  { code, modId, variant, previous }: Identity,
): ItemType {
  const item: ItemType = {
    kind: 'item',
    id: UNNUMBERED,
    code,
    variant: statesByGroup(variant),
    modId,
    behaviors: written.behaviors,
    attributes: written.attributes,
    creativeTabs: tabsOf(written, variant, previous),
    maxStackSize: Math.max(1, written.maxStackSize),
    materialDensity: written.materialDensity,
    textures: texturesOf(written),
    transforms: transformsOf(written, previous),
    lightHsv: written.lightHsv,
    toolTier: written.toolTier,
    miningSpeed: written.miningSpeed,
    durability: written.durability,
    damagedBy: written.damagedBy,
    attackPower: written.attackPower,
  };
  if (written.shape) item.shape = written.shape;
  if (written.class) item.className = written.class;
  copyGiven(item, written, OPTIONAL_FIELDS);
  return item;
}

export function buildBlock(
  written: typeof blockSchema.defaults,
  { code, modId, variant, previous }: Identity,
): BlockType {
  const {
    sideSolidOpaqueAo: common,
    collisionSelectionBoxes: bothBoxes,
    collisionSelectionBox: bothBox,
  } = written;
  // One literal, not a spread of the item's fields: it gives every block the same fast layout.
  const block: BlockType = {
    kind: 'block',
    id: UNNUMBERED,
    code,
    variant: statesByGroup(variant),
    modId,
    behaviors: written.behaviors,
    attributes: written.attributes,
    creativeTabs: tabsOf(written, variant, previous),
    maxStackSize: Math.max(1, written.maxStackSize),
    materialDensity: written.materialDensity,
    textures: texturesOf(written),
    transforms: transformsOf(written, previous),
    lightHsv: written.lightHsv,
    toolTier: written.toolTier,
    miningSpeed: written.miningSpeed,
    durability: written.durability,
    damagedBy: written.damagedBy,
    attackPower: written.attackPower,
    shape: written.shape,
    texturesInventory: written.texturesInventory,
    drawType: written.drawType,
    renderPass: written.renderPass,
    faceCullMode: written.faceCullMode,
    sideOpaque: maskOf(written.sideOpaque, common, ALL_FACES),
    sideSolid: maskOf(written.sideSolid, common, ALL_FACES),
    sideAo: maskOf(written.sideAo, undefined, ALL_FACES),
    emitSideAo: maskOf(written.emitSideAo, common, written.lightAbsorption > 0 ? ALL_FACES : 0),
    ambientOcclusion: written.ambientOcclusion,
    vertexFlags: written.vertexFlags,
    randomDrawOffset: written.randomDrawOffset,
    randomizeRotations: written.randomizeRotations,
    randomizeAxes: written.randomizeAxes,
    lightAbsorption: Math.max(0, written.lightAbsorption),
    collisionBoxes: boxesOf(bothBoxes, bothBox, written.collisionBoxes, written.collisionBox),
    selectionBoxes: boxesOf(bothBoxes, bothBox, written.selectionBoxes, written.selectionBox),
    material: written.blockMaterial,
    resistance: written.resistance,
    requiredMiningTier: written.requiredMiningTier,
    replaceable: written.replaceable,
    fertility: written.fertility,
    climbable: written.climbable,
    walkSpeedMultiplier: written.walkSpeedMultiplier,
    dragMultiplier: written.dragMultiplier,
    liquidLevel: written.liquidCode ? liquidLevelOf(written.liquidLevel, code) : 0,
    entityBehaviors: written.entityBehaviors,
    sounds: written.sounds?.plain ?? NO_SOUNDS,
  };
  if (written.class) block.className = written.class;
  if (written.sounds?.byTool) block.soundsByTool = written.sounds.byTool;
  if (written.sounds?.ambientBlockCount) block.ambientBlockCount = written.sounds.ambientBlockCount;
  copyGiven(block, written, OPTIONAL_FIELDS);
  copyGiven(block, written, OPTIONAL_BLOCK_FIELDS);
  return block;
}
