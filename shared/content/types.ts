import type { CompositeShape, CompositeTexture, EntityAnimation, ModelTransforms } from './looks.ts';
import type { Combustible, Grinding, Nutrition, Transition } from './material-values.ts';
import type { NatFloat } from './nat-float.ts';
import type { ParticleProperties } from './particles.ts';
import type { Box, Code, CollectibleKind, JsonObject, Stack } from './values.ts';

// Resolved types: one per variant, defaults filled in, enum values in lower case, every reference
// given its domain. They are plain data, sent to clients as they are.

export interface BehaviorEntry {
  name: string;
  properties: JsonObject;
}

interface CollectibleBase {
  /** Position in the registry's list for this kind. It changes with the mods, so it is never saved. */
  id: number;
  code: Code;
  /** Group code to state, in the order of the code's parts. */
  variant: Record<string, string>;
  /** The mod whose file defines it. */
  modId: string;
  /** Set on the stand-in for a saved block or item that no loaded mod defines. */
  isPlaceholder?: true;
  className?: string;
  behaviors: BehaviorEntry[];
  attributes: JsonObject;
  /** The creative inventory tabs that list this variant. */
  creativeTabs: string[];
  maxStackSize: number;
  materialDensity: number;
  textures: Record<string, CompositeTexture>;
  /** Absent on an item that is drawn from its texture. */
  shape?: CompositeShape;
  transforms: ModelTransforms;
  /** Hue 0-63, saturation 0-7, level 0-31. */
  lightHsv: [number, number, number];
  tool?: string;
  toolTier: number;
  /** Block material to speed factor. */
  miningSpeed: Record<string, number>;
  durability: number;
  damagedBy: string[];
  attackPower: number;
  /** What recipes that ask by tag look for. */
  tags?: string[];
  /** Absent: 1.5 blocks. */
  attackRange?: number;
  /** Absent: solid. */
  matterState?: string;
  liquidSelectable?: boolean;
  /** Absent: 0.05. */
  renderAlphaTest?: number;
  particleProperties?: ParticleProperties[];
  combustibleProps?: Combustible;
  nutritionProps?: Nutrition;
  transitionableProps?: Transition[];
  grindingProps?: Grinding;
}

export interface ItemType extends CollectibleBase {
  kind: 'item';
}

export type DrawType =
  | 'json'
  | 'cube'
  | 'transparent'
  | 'empty'
  | 'cross'
  | 'liquid'
  | 'topsoil'
  | `blocklayer_${1 | 2 | 3 | 4 | 5 | 6 | 7}`
  | `crossandsnowlayer${'' | '_2' | '_3' | '_4'}`
  | 'jsonandsnowlayer'
  | 'jsonandwater'
  | 'surfacelayer';

export type RenderPass =
  | 'opaque'
  | 'opaquenocull'
  | 'blendnocull'
  | 'transparent'
  | 'liquid'
  | 'topsoil'
  | 'meta'
  | 'opaquewaterplant'
  | 'decor';

export type FaceCullMode =
  | 'default'
  | 'nevercull'
  | 'merge'
  | 'collapse'
  | 'mergematerial'
  | 'collapsematerial'
  | 'liquid'
  | 'flushexcepttop'
  | 'stairs'
  | 'callback'
  | 'mergesnowlayer';

export interface BlockDrop {
  kind: CollectibleKind;
  /** Empty if it has only an `itemId`. */
  code: Code;
  /** An item query. */
  itemId?: string;
  /** A state query. */
  condition?: string;
  quantity: NatFloat;
  attributes?: JsonObject;
  tool?: string;
  lastDrop: boolean;
}

/** Bit `1 << face` for each face that has the property, by its index in `FACES`. */
export type FaceMask = number;

export interface BlockType extends CollectibleBase {
  kind: 'block';
  shape: CompositeShape;
  shapeInventory?: CompositeShape;
  /** Drawn as well, close by. */
  lod0Shape?: CompositeShape;
  /** May be drawn instead, far off. */
  lod2Shape?: CompositeShape;
  /** It may be left out, far off. */
  doNotRenderAtLod2?: boolean;
  texturesInventory: Record<string, CompositeTexture>;
  drawType: DrawType;
  renderPass: RenderPass;
  faceCullMode: FaceCullMode;
  sideOpaque: FaceMask;
  sideSolid: FaceMask;
  sideAo: FaceMask;
  emitSideAo: FaceMask;
  ambientOcclusion: boolean;
  /** `windMode` is the number of the mode, 0-11. */
  vertexFlags: {
    glowLevel: number;
    zOffset: number;
    windMode: number;
    windData: number;
    reflective?: boolean;
  };
  climateColorMap?: string;
  seasonColorMap?: string;
  frostable?: boolean;
  randomDrawOffset: boolean;
  randomizeRotations: boolean;
  randomizeAxes: 'xyz' | 'xz';
  lightAbsorption: number;
  collisionBoxes: Box[];
  selectionBoxes: Box[];
  material: string;
  resistance: number;
  requiredMiningTier: number;
  replaceable: number;
  fertility: number;
  climbable: boolean;
  walkSpeedMultiplier: number;
  dragMultiplier: number;
  /** Set on liquids, which live in a cell's liquid layer: `water`, `lava`. */
  liquidCode?: string;
  /** 1-7 on liquids, where 7 is a source; else 0. */
  liquidLevel: number;
  /** Absent: the block drops itself. */
  drops?: BlockDrop[];
  entityClass?: string;
  entityBehaviors: BehaviorEntry[];
  /** `place`, `break`, `hit`, `walk`, `inside` or `ambient` to a sound. */
  sounds: Record<string, Code>;
  /** Tool to the sounds that differ with it. */
  soundsByTool?: Record<string, Record<string, Code>>;
  /** How many must be near for the ambient sound to be at its loudest. Absent: 10. */
  ambientBlockCount?: number;
  rainPermeable?: boolean;
  /** As written. */
  cropProps?: JsonObject;
}

/** Temperatures are in °C. `Y` runs from 0 through 1 at sea level to 2, and the rest from 0 to 1. */
export type ClimateLimits = Partial<
  Record<`${'min' | 'max'}${'Temp' | 'Rain' | 'Forest' | 'Shrubs' | 'Y'}` | 'minForestOrShrubs', number>
>;

export interface SpawnRule extends ClimateLimits {
  group: string;
  /** A state query. */
  condition?: string;
  groupSize: NatFloat;
  companions: string[];
  insideBlockCodes: string[];
  minLightLevel: number;
  maxLightLevel: number;
  lightLevelType: 'maxlight' | 'onlyblocklight' | 'onlysunlight' | 'maxtimeofdaylight' | 'timeofdaysunlight';
}

export interface SpawnConditions {
  climate?: ClimateLimits;
  worldgen?: SpawnRule & { triesPerChunk: NatFloat };
  runtime?: SpawnRule & {
    chance: number;
    maxQuantity: number;
    minDistanceToPlayer: number;
    tryOnlySurface: boolean;
  };
}

/** What both sides know of an entity type. */
export interface CreatureType {
  code: Code;
  className?: string;
  /** The server's. */
  behaviors: BehaviorEntry[];
  attributes: JsonObject;
  hitbox: { width: number; height: number };
  /** Of its corpse. */
  deadHitbox: { width: number; height: number };
  /** In blocks above its feet. */
  eyeHeight: number;
  /** In kg. */
  weight: number;
  /** What it leaves as it dies. */
  drops: BlockDrop[];
  knockbackResistance: number;
  /** As written. */
  sounds: JsonObject;
  spawnConditions?: SpawnConditions;
  /** Absent if it has no shape. Its front is its west side. */
  look?: {
    shape: CompositeShape;
    textures: Record<string, CompositeTexture>;
    size: number;
    animations: EntityAnimation[];
  };
}

/** A creature or other entity: its variants are resolved, and its other fields are as written. */
export interface EntityType extends CreatureType {
  kind: 'entity';
  variant: Record<string, string>;
  modId: string;
  properties: JsonObject;
}

export type CollectibleType = BlockType | ItemType;

/** An entry of `config/colormaps.json`. A climate map's x is temperature; its y is rainfall, wet at the top. */
export interface ColorMap {
  code: string;
  texture: Code;
  padding: number;
}

export interface CreativeStacks {
  tabs: string[];
  stacks: Stack[];
}
