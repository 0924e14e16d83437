// The types of "wildstead/api". Generated from its source, so edits are lost.

declare global {
  /** Writes to the game's log, as `api.log` does. */
  interface Console {
    log(...parts: unknown[]): void;
    debug(...parts: unknown[]): void;
    info(...parts: unknown[]): void;
    warn(...parts: unknown[]): void;
    error(...parts: unknown[]): void;
  }
  var console: Console;
}

/** A source of numbers in [0, 1), like `Math.random`. */
type Random = () => number;

declare const DISTRIBUTIONS: {
  uniform: (random: Random) => number;
  triangle: (random: Random) => number;
  gaussian: (random: Random) => number;
  narrowgaussian: (random: Random) => number;
  verynarrowgaussian: (random: Random) => number;
  inversegaussian: (random: Random) => number;
  narrowinversegaussian: (random: Random) => number;
  invexp: (random: Random) => number;
  stronginvexp: (random: Random) => number;
  strongerinvexp: (random: Random) => number;
  dirac: (random: Random) => number;
};

/** A random number as content files write it: `avg` give or take `var`. */
export interface NatFloat {
  avg: number;
  var: number;
  offset: number;
  dist: keyof typeof DISTRIBUTIONS;
}

declare const SMELTING_TYPES: readonly ['smelt', 'cook', 'bake', 'convert', 'fire'];

declare const FOOD_CATEGORIES: readonly [
  'fruit',
  'vegetable',
  'protein',
  'grain',
  'dairy',
  'unknown',
  'nonutrition',
];

declare const TRANSITIONS: readonly [
  'perish',
  'dry',
  'burn',
  'cure',
  'convert',
  'ripen',
  'melt',
  'harden',
  'none',
];

/** Temperatures are in °C, durations in seconds. */
interface Combustible {
  burnTemperature: number;
  burnDuration: number;
  heatResistance: number;
  meltingPoint: number;
  meltingDuration: number;
  /** 0 is none. */
  maxTemperature: number;
  smokeLevel: number;
  smeltedStack?: Stack;
  /** Inputs for one result. */
  smeltedRatio: number;
  requiresContainer: boolean;
  smeltingType: (typeof SMELTING_TYPES)[number];
}

export interface Nutrition {
  foodCategory: (typeof FOOD_CATEGORIES)[number];
  satiety: number;
  health: number;
  intoxication: number;
  psychedelic: number;
  saturationLossDelay: number;
  eatenStack?: Stack;
}

export interface Transition {
  type: (typeof TRANSITIONS)[number];
  freshHours: NatFloat;
  transitionHours: NatFloat;
  transitionedStack?: Stack;
  /** The new count is the old one times this. */
  transitionRatio: number;
}

interface Grinding {
  groundStack?: Stack;
}

/** `domain:path`, such as `game:plank-oak` or `game:block/wood/planks/oak1`. */
export type Code = string;

export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export interface Vec3 {
  x: number;
  y: number;
  z: number;
}

/** Axis-aligned, in blocks, with 1 below 2 on each axis. */
export interface Box {
  x1: number;
  y1: number;
  z1: number;
  x2: number;
  y2: number;
  z2: number;
}

export type CollectibleKind = 'block' | 'item';

/** A pile of one block or item. It names a code, never a run-time id, so it can be saved as it is. */
export interface Stack {
  readonly kind: CollectibleKind;
  readonly code: Code;
  readonly count: number;
  readonly attributes?: Readonly<JsonObject>;
}

interface GridIngredient extends Ingredient {
  /** Its letter in the recipe's pattern. */
  key: string;
}

/** One way to craft, after named wildcards have been expanded. */
export interface GridRecipe {
  name: string;
  modId: string;
  width: number;
  height: number;
  /** Row-major; null is an empty cell. */
  cells: (GridIngredient | null)[];
  shapeless: boolean;
  output: Stack;
  averageDurability: boolean;
  /** Keys of the ingredients whose stack attributes the output takes. */
  attributesFrom: string[];
  requiresTrait?: string;
  /** A state query, which takes in the station. */
  condition?: string;
  conditionHint?: string;
  /** A block's code or pattern. */
  station?: Code;
  recipeGroup: number;
  showInCreatedBy: boolean;
  attributes?: JsonObject;
}

/** Every part that is given must hold. A string holds when the type has that tag. */
interface TagCondition {
  allOf?: (string | TagCondition)[];
  anyOf?: (string | TagCondition)[];
  noneOf?: (string | TagCondition)[];
}

/** What a recipe asks for in one place, once named wildcards have been expanded. */
export interface Ingredient {
  kind: CollectibleKind;
  /** A code, or a pattern with `*`. */
  code: Code;
  count: number;
  /** An input must have at least these. Patterns ignore them. */
  attributes?: JsonObject;
  /** What the `*` may, and may not, stand for. */
  allowedVariants?: string[];
  skipVariants?: string[];
  tags?: TagCondition;
  /** Set on a tool: it stays, and loses this much durability. */
  durabilityCost?: number;
  /** Set on a tool that stays even when it is worn out. */
  neverBreaks?: true;
  returnedStack?: Stack;
  /** Set on a container: it must hold this much of an item, which is used up in its place. */
  liquid?: {
    code: Code;
    litres: number;
  };
}

export interface AlloyRecipe {
  modId: string;
  /** A state query. */
  condition?: string;
  /** Each share of the melt must lie in its inclusive range. */
  ingredients: (Pick<Stack, 'kind' | 'code'> & {
    minRatio: number;
    maxRatio: number;
  })[];
  output: Stack;
}

interface BarrelIngredient extends Ingredient {
  litres?: number;
  consumeQuantity?: number;
  consumeLitres?: number;
}

export interface BarrelRecipe {
  code: string;
  modId: string;
  /** A state query. */
  condition?: string;
  sealHours: number;
  ingredients: BarrelIngredient[];
  output: Stack;
  outputLitres?: number;
}

export interface CookingRecipe {
  code: string;
  modId: string;
  /** A state query. */
  condition?: string;
  shape?: Code;
  perishableProps?: Transition;
  /** What it makes, if not a meal. */
  cooksInto?: Stack;
  isFood: boolean;
  ingredients: {
    code: string;
    /** In slots of the pot. */
    minQuantity: number;
    maxQuantity: number;
    portionSizeLitres: number;
    typeName?: string;
    /** Their codes may hold `*`. */
    validStacks: (Stack & {
      shapeElement?: string;
      textureMapping?: string[];
      cookedStack?: Stack;
    })[];
  }[];
}

/** Each is a folder of `recipes/`. */
export interface Recipes {
  grid: GridRecipe[];
  knapping: VoxelRecipe[];
  clayforming: VoxelRecipe[];
  smithing: VoxelRecipe[];
  barrel: BarrelRecipe[];
  alloy: AlloyRecipe[];
  cooking: CookingRecipe[];
}

/** Knapping, clay forming or smithing: a workpiece is brought to a shape. */
export interface VoxelRecipe {
  name: string;
  modId: string;
  /** A state query. */
  condition?: string;
  ingredient: Ingredient;
  /** x, y, z of each voxel of the finished piece, within 16×16×16. */
  voxels: Triple[];
  output: Stack;
}

type BlendMode =
  | 'normal'
  | 'darken'
  | 'lighten'
  | 'multiply'
  | 'screen'
  | 'colordodge'
  | 'colorburn'
  | 'overlay'
  | 'overlaycutout';

interface CompositeTexture {
  /** `game:block/x` names the asset `game:textures/block/x.png`. */
  base: Code;
  overlays: {
    base: Code;
    blendMode: BlendMode;
  }[];
  rotation: 0 | 90 | 180 | 270;
  /** 255 leaves the picture as it is; 0-254 is a percentage. */
  alpha: number;
  alternates: CompositeTexture[];
  /** A pattern that spans blocks, row by row from the top left. */
  tiles?: CompositeTexture[];
  /** Tiles in a row; given whenever `tiles` is. */
  tilesWidth?: number;
}

interface CompositeShape {
  /** `game:block/x` names the asset `game:shapes/block/x.json`. */
  base: Code;
  /** Degrees about the block's centre. */
  rotate: Vec3;
  offset: Vec3;
  scale: number;
  alternates: CompositeShape[];
  overlays: CompositeShape[];
  quantityElements?: number;
  selectiveElements?: string[];
  ignoreElements?: string[];
  voxelizeTexture: boolean;
}

interface ModelTransform {
  translation: Vec3;
  rotation: Vec3;
  origin: Vec3;
  scale: Vec3;
}

type ModelTransforms = Record<'gui' | 'ground' | 'tpHand' | 'fpHand', ModelTransform>;

type Triple = [number, number, number];

/** An entry of an entity type's `client.animations`: how to play one of its shape's animations. */
interface EntityAnimation {
  code: string;
  animation: string;
  animationSpeed: number;
  weight: number;
  blendMode: 'add' | 'average' | 'addaverage';
  easeInSpeed: number;
  easeOutSpeed: number;
  elementWeight: Record<string, number>;
  elementBlendMode: Record<string, EntityAnimation['blendMode']>;
  /** It runs while no other does. */
  isDefault: boolean;
}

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

type DrawType =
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

type RenderPass =
  | 'opaque'
  | 'opaquenocull'
  | 'blendnocull'
  | 'transparent'
  | 'liquid'
  | 'topsoil'
  | 'meta'
  | 'opaquewaterplant'
  | 'decor';

type FaceCullMode =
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
type FaceMask = number;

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
  worldgen?: SpawnRule & {
    triesPerChunk: NatFloat;
  };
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
  hitbox: {
    width: number;
    height: number;
  };
  /** Of its corpse. */
  deadHitbox: {
    width: number;
    height: number;
  };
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

export type CollectibleType = BlockType | ItemType;

declare const TRANSFORM_FUNCTIONS: readonly [
  'identical',
  'linear',
  'linearnullify',
  'linearreduce',
  'linearincrease',
  'quadratic',
  'inverselinear',
  'root',
  'sinus',
  'clampedpositivesinus',
  'cosinus',
  'smoothstep',
];

/** How a value changes from its first, as `factor` times the share of the life gone by grows. */
interface Evolution {
  transform: (typeof TRANSFORM_FUNCTIONS)[number];
  factor: number;
}

type ForAxes<T> = [T, T, T];

/** One kind of particle that a block or an item gives off. */
interface ParticleProperties {
  /** Hue, saturation, value and opacity, each 0-255. */
  hsvaColor: [NatFloat, NatFloat, NatFloat, NatFloat];
  /** Takes its colours from the block's texture instead. */
  colorByBlock: boolean;
  /** In blocks, from the middle of the block's top. */
  posOffset: ForAxes<NatFloat>;
  /** Blocks a second. */
  velocity: ForAxes<NatFloat>;
  /** For each spawning; a fraction is the chance of one more. */
  quantity: NatFloat;
  /** Seconds. */
  lifeLength: NatFloat;
  /** In eighths of a block. */
  size: NatFloat;
  /** 1 falls as a dropped item does; below 0 it rises. */
  gravityEffect: NatFloat;
  particleModel: 'quad' | 'cube';
  /** 0-255. */
  glowLevel: number;
  windAffectedness: number;
  bounciness: number;
  terrainCollision: boolean;
  selfPropelled: boolean;
  randomVelocityChange: boolean;
  swimOnLiquid: boolean;
  dieInAir: boolean;
  dieInLiquid: boolean;
  dieOnRainHeightmap: boolean;
  sizeEvolve?: Evolution;
  opacityEvolve?: Evolution;
  redEvolve?: Evolution;
  greenEvolve?: Evolution;
  blueEvolve?: Evolution;
  velocityEvolve?: Evolution[];
  /** What each particle gives off in turn, every `secondarySpawnInterval` seconds of these. */
  secondaryParticles: ParticleProperties[];
  secondarySpawnInterval: NatFloat;
  /** What each leaves when it ends. */
  deathParticles: ParticleProperties[];
}

/** What each of a player's `worn` slots takes. */
export declare const WORN_PLACES: readonly [
  'armorhead',
  'armorbody',
  'armorlegs',
  'head',
  'face',
  'neck',
  'shoulder',
  'upperbodyover',
  'emblem',
  'arm',
  'upperbody',
  'hand',
  'waist',
  'lowerbody',
  'foot',
  'bag',
  'bag',
  'bag',
];

export type WornPlace =
  | 'arm'
  | 'armorbody'
  | 'armorhead'
  | 'armorlegs'
  | 'bag'
  | 'emblem'
  | 'face'
  | 'foot'
  | 'hand'
  | 'head'
  | 'lowerbody'
  | 'neck'
  | 'shoulder'
  | 'upperbody'
  | 'upperbodyover'
  | 'waist';

/** The part of the registry that stacks need. */
export interface StackTypes {
  typeOf(stack: Stack): CollectibleType;
}

export declare function stackOf(
  { kind, code }: Pick<CollectibleType, 'kind' | 'code'>,
  count?: number,
): Stack;

export declare function withCount(stack: Stack, count: number): Stack | null;

/** Alike in all but their count and their attribute `blended`. */
export declare function canMerge(a: Stack, b: Stack): boolean;

/**
 * Two stacks that can merge, as one. The attribute `blended` is a table of numbers, such as an age:
 * each becomes the mean of the two, weighted by their counts. One that is missing counts as 0.
 */
export declare function merged(a: Stack | null, b: Stack): Stack;

/** A tool after some use; null once it has broken. */
export declare function worn(types: StackTypes, stack: Stack, amount: number): Stack | null;

export type GameMode = 'creative' | 'survival';

export declare const OVERWORLD = 0;

/** Holds the blocks of all moving structures, far apart from each other. */
export declare const MINI_DIMENSION = 1;

/** A place in a dimension. Whole numbers name a block. */
export interface Position {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly dimension: number;
}

export declare function blockOf({ x, y, z, dimension }: Position): Position;

export declare function centerOf({ x, y, z, dimension }: Position): Position;

export declare function offset(from: Position, x: number, y: number, z: number): Position;

export declare function distanceBetween(a: Position, b: Position): number;

/** A face's number is its place in this list. */
export declare const FACES: readonly ['north', 'east', 'south', 'west', 'up', 'down'];

export declare const HORIZONTAL_FACES: readonly ['north', 'east', 'south', 'west'];

export type Face = 'down' | 'east' | 'north' | 'south' | 'up' | 'west';

export type HorizontalFace = 'east' | 'north' | 'south' | 'west';

export declare function opposite(face: Face): Face;

/** The position one block past that face. */
export declare function neighbor({ x, y, z, dimension }: Position, face: Face): Position;

type Settings = Properties;

export interface BlockContext<Properties, Access extends WorldReader = World> {
  world: Access;
  position: Position;
  block: BlockType;
  properties: Properties;
}

export interface HeldContext<Properties, Access extends WorldReader = World> extends Click {
  world: Access;
  held: Stack;
  properties: Properties;
}

export interface PlayerContext<Properties> {
  world: World;
  player: Player;
  properties: Properties;
}

/** Something has run into a block, or rests on it. */
export interface Collision {
  /** The block's face that was hit. */
  face: Face;
  /** Of what hit it, in blocks a second. */
  velocity: Vec3;
}

export interface Bounce {
  velocity: Vec3;
  sound?: Code;
}

export interface Placed {
  block: BlockType;
  /** What the block is to keep. */
  data?: JsonObject;
  /** Somewhere other than beside the clicked face. */
  position?: Position;
}

export interface Click {
  /** The block that was clicked. */
  clicked: Position;
  face: Face;
  /** Where it was clicked, from its lowest corner. */
  point: Vec3;
  /** The compass direction nearest to the player's line of sight. */
  look: HorizontalFace;
  /** Of that line, in radians: 0 is south and π/2 east. */
  yaw: number;
  held: Stack | null;
  sneaking: boolean;
  sprinting: boolean;
}

/** One touch of fine work, which repeats while the button is held and dragged. */
export interface Stroke {
  /** What it would change, from the block's lowest corner. It is highlighted. With none, the click is taken and idle. */
  touches: Box[];
  /** Until the next stroke. */
  seconds: number;
  /** What the block turns into. The player's client shows it at once. */
  becomes?: {
    block: BlockType;
    data: JsonObject;
  };
}

export interface StrokeContext<Properties, Access extends WorldReader = World> extends Click {
  world: Access;
  button: 'attack' | 'use';
  properties: Properties;
}

/**
 * Hooks of a block or an item that is in a slot.
 *
 * Behaviours run in the order of the file, then the class, then the entity class. Hooks that get no
 * `World` also run on clients, to predict or to draw: keep them pure.
 */
export interface StackHooks<Properties> {
  /** For a behaviour: the types that have it without naming it, after all that they do name. */
  appliesTo?(context: { type: CollectibleType }): boolean;
  /** Once for each variant, on the server, when content has been loaded. */
  onLoaded?(context: { content: Content; type: CollectibleType; properties: Properties }): void;
  /** Takes a button for fine work, before mining or using. The clicked block is asked, and then what is held. */
  resolveStroke?(context: StrokeContext<Properties, WorldReader>): Stroke | undefined;
  /** A stroke of this behaviour has been made, and the block has become what it said. */
  onStroke?(
    context: StrokeContext<Properties> & {
      player: Player;
      stroke: Stroke;
    },
  ): void;
  /** Whether `onUseHeld` takes a click on a block. It is asked after that block, and before placing. */
  canUseHeld?(context: HeldContext<Properties, WorldReader>): boolean;
  onUseHeld?(
    context: HeldContext<Properties> & {
      player: Player;
    },
  ): void;
  /** A right click that nothing else took, or that was aimed at nothing. */
  onUseInAir?(
    context: PlayerContext<Properties> & {
      held: Stack;
    },
  ): void;
  /** Each tick while the button stays down, on the behaviour that took the click, held or placed. */
  onUseStep?(
    context: PlayerContext<Properties> & {
      seconds: number;
    },
  ): void;
  onUseStop?(
    context: PlayerContext<Properties> & {
      seconds: number;
    },
  ): void;
  /** A left click, whatever it is aimed at. */
  onAttack?(
    context: PlayerContext<Properties> & {
      held: Stack;
    },
  ): void;
  onBlockBrokenWith?(
    context: PlayerContext<Properties> & {
      held: Stack;
      position: Position;
      block: BlockType;
    },
  ): void;
  /** Adjusts a stack that is being crafted. `inputs` is the grid's stacks, row by row. */
  resolveCrafted?(context: {
    content: Content;
    stack: Stack;
    inputs: Stack[];
    properties: Properties;
  }): Stack;
  /** Like `registerWays`, for ways that follow from one variant's properties. */
  listWays?(context: { content: Content; type: CollectibleType; properties: Properties }): Way[];
  /** In place of its type's name. */
  resolveName?(context: { content: Content; stack: Stack; properties: Properties }): Phrase | undefined;
  /** Further lines for its tooltip. */
  describe?(context: {
    world: WorldReader;
    type: CollectibleType;
    stack: Stack;
    properties: Properties;
  }): Phrase[];
  /** What clicks would do with it in the hand. `target` is the block under the crosshair. */
  hintHeld?(context: {
    world: WorldReader;
    held: Stack;
    target: Position | undefined;
    /** The side of the target that is aimed at. */
    face: Face;
    properties: Properties;
  }): Hint[];
}

/** Hooks of a block in the world. */
export interface BlockHooks<Properties> extends StackHooks<Properties> {
  /** Chooses what to place; null refuses. `block` and `position` are the choice so far. */
  resolvePlacement?(context: BlockContext<Properties, WorldReader> & Click): Placed | BlockType | null;
  /** `stack` is the choice so far. */
  resolvePick?(
    context: BlockContext<Properties, WorldReader> & {
      stack: Stack;
    },
  ): Stack;
  /** `boxes` is the choice so far. */
  resolveBoxes?(
    context: BlockContext<Properties, WorldReader> & {
      kind: BoxKind;
      boxes: readonly Box[];
    },
  ): readonly Box[];
  /** `data` is what the placed block keeps, or the attributes of a stack of it. */
  resolveLook?(context: {
    content: Content;
    block: BlockType;
    data: Readonly<JsonObject>;
    properties: Properties;
  }): BlockLook | undefined;
  /** For a block whose data says how it lies. `block` and `data` are the choice so far: its variant has been turned. */
  resolveTurned?(context: {
    content: Content;
    /** As it was before. */
    original: BlockType;
    block: BlockType;
    data: Readonly<JsonObject>;
    turn: Turn;
    properties: Properties;
  }):
    | {
        block?: BlockType;
        data?: JsonObject;
      }
    | undefined;
  /** Throws back what hits it. A bounce ends a fall without harm. */
  resolveBounce?(
    context: BlockContext<Properties, WorldReader> &
      Collision & {
        sneaking: boolean;
      },
  ): Bounce | undefined;
  /** Lines under its name, while the player looks at it. */
  describePlaced?(context: BlockContext<Properties, WorldReader>): Phrase[];
  /** What clicks on it would do, while the player looks at it. */
  hintPlaced?(
    context: BlockContext<Properties, WorldReader> & {
      held: Stack | null;
    },
  ): Hint[];
  /** For a cell of something larger: where the block is that clicks on it go to. */
  resolveMain?(context: BlockContext<Properties, WorldReader>): Position;
  /** Whether `onUse` takes this click. Without this hook, it takes all but a sneaking player's. */
  canUse?(context: BlockContext<Properties, WorldReader> & Click): boolean;
  /** How long the button must be held before `onUse` runs. */
  secondsToUse?(context: BlockContext<Properties, WorldReader>): number;
  /** For a block that decorates a face: whether mining that face takes it off. */
  canRemoveDecor?(context: { block: BlockType; properties: Properties }): boolean;
  onUse?(
    context: BlockContext<Properties> &
      Click & {
        player: Player;
      },
  ): void;
  /** `drops` is the choice so far. */
  resolveDrops?(
    context: BlockContext<Properties> & {
      drops: Stack[];
    },
  ): Stack[];
  /** The block has been set, by anything but terrain generation or an exchange. */
  onAdded?(context: BlockContext<Properties>): void;
  /** A block that keeps data or slots has been loaded again, and can catch up on the time that it missed. */
  onRestored?(context: BlockContext<Properties>): void;
  /** The block has gone, and had this data and these slots. */
  onRemoved?(
    context: BlockContext<Properties> & {
      data: Readonly<JsonObject>;
      slots: readonly (Stack | null)[];
    },
  ): void;
  /** One of the six cells around it changed, or the other layer of its own. */
  onNeighborChanged?(context: BlockContext<Properties>): void;
  /** Each tick of contact with a player, or with an entity that is moving. */
  onEntityCollide?(
    context: BlockContext<Properties> &
      Collision & {
        player?: Player;
        entity?: Entity;
      },
  ): void;
  onScheduledTick?(context: BlockContext<Properties>): void;
  /** Comes `RANDOM_TICKS_PER_DAY` times a day on average, while a player is near. */
  onRandomTick?(context: BlockContext<Properties>): void;
}

export interface BlockBehavior extends BlockHooks<unknown> {
  readonly name: string;
  /** One sentence, for the reference. */
  readonly description: string;
  /** A behaviour reads them from its entry's `properties`, a class from the type's `attributes`. */
  readonly properties: Settings;
  /** A behaviour that reads the type's `attributes` too, under its own properties. */
  readonly readsAttributes?: boolean;
}

export declare function defineBlockBehavior<Properties extends Settings>(
  name: string,
  definition: {
    description: string;
    properties?: Properties;
    readsAttributes?: boolean;
  } & BlockHooks<PropertyValues<Properties>>,
): BlockBehavior;

/** For a behaviour or a class of items. Blocks may name it too. */
export declare function defineItemBehavior<Properties extends Settings>(
  name: string,
  definition: {
    description: string;
    properties?: Properties;
    readsAttributes?: boolean;
  } & StackHooks<PropertyValues<Properties>>,
): BlockBehavior;

/** The blocks and items of all loaded mods. */
export interface Content {
  readonly air: BlockType;
  readonly blocks: readonly BlockType[];
  readonly items: readonly ItemType[];
  readonly creatures: readonly CreatureType[];
  /** Of the kinds that Vintage Story has. */
  readonly recipes: Recipes;
  /** Whether the stack is the right thing, whatever its count. */
  satisfies(ingredient: Ingredient, stack: Stack): boolean;
  /** A stack of each thing that would do, in the ingredient's count. */
  choicesFor(ingredient: Ingredient): Stack[];
  /** What a barrel's contents would turn into, and what would be left of them. Null if they do not fit the recipe. */
  matchBarrel(
    recipe: BarrelRecipe,
    inputs: readonly Stack[],
  ): {
    output: Stack;
    left: Stack[];
  } | null;
  /** All that the mods' files hold of a registered data type, in load order. */
  entriesOf<Entry>(type: DataType<Entry>): readonly Entry[];
  block(code: Code): BlockType | undefined;
  item(code: Code): ItemType | undefined;
  creature(code: Code): CreatureType | undefined;
  hasCreature(code: Code): boolean;
  typeOf(stack: Stack): CollectibleType;
  /** The block's sibling that has these states. Groups that the block lacks are ignored. */
  variantOf(block: BlockType, states: Readonly<Record<string, string>>): BlockType | undefined;
}

export type BoxKind = 'collisionBoxes' | 'selectionBoxes';

/** What both the server and a client can see. Where nothing is loaded there is air. */
export interface WorldReader {
  readonly content: Content;
  /** Since the world began. The fraction is the time of day, 0.5 at noon. */
  readonly days: number;
  /** Chosen when the world was created. An operator can change them at any time. */
  readonly settings: WorldSettings;
  /** By default, now. */
  dateAt(days?: number): WorldDate;
  /**
   * By default, now. It follows from the seed, the place and the time, so the past can be asked for too.
   * Where nothing is loaded, the climate is taken to be temperate.
   */
  weatherAt(position: Position, days?: number): Weather;
  /**
   * The y of the highest block at this x and z that stops rain, or -1. Anything higher is under the open sky.
   * Liquids, leaves and whatever can be bumped into stop rain, unless they are `rainPermeable`.
   */
  rainHeightAt(position: Position): number;
  /** The overworld first. */
  dimensions(): readonly Dimension[];
  /** In a moving structure, the one around it. */
  dimensionAt(position: Position): Dimension;
  /** Where a place in a moving structure is seen. Any other comes back as it is. */
  outsideOf(position: Position): Position;
  /** Whether a block can be there: within its dimension's heights, or its structure's limits. */
  isInside(position: Position): boolean;
  isLoaded(position: Position): boolean;
  /** The cell's solid layer. */
  blockAt(position: Position): BlockType;
  /** The cell's liquid layer. */
  liquidAt(position: Position): BlockType;
  /** The data that the block there keeps. */
  dataAt(position: Position): Readonly<JsonObject> | undefined;
  /** The block that decorates this face of the cell. */
  decorAt(position: Position, face: Face): BlockType | undefined;
  /** From the cell's lowest corner. */
  boxesAt(position: Position, kind: BoxKind): readonly Box[];
}

/** The server's world. A change to a place that is not loaded does nothing. */
export interface World extends WorldReader {
  readonly name: string;
  readonly playstyle: string;
  readonly progress: Progress;
  readonly queries: Queries;
  knownPlayers(): KnownPlayer[];
  /** Where new players start. Undefined until the first has joined. */
  readonly spawnPoint: Position | undefined;
  /** `sun` is as at noon, from 0 to 24. `block` is the strongest colour of lamps and fires, from 0 to 31. */
  lightAt(position: Position): {
    sun: number;
    block: number;
  };
  /** At the surface, over the year: in °C, and from 0 for dry to 1 for wet. Undefined where nothing is loaded. */
  climateAt(position: Position):
    | {
        temperature: number;
        rainfall: number;
      }
    | undefined;
  /** Everywhere, from now until it is set again. Null lets the weather take its course. */
  setWeather(override: WeatherOverride | null): void;
  /** In [0, 1). */
  random(): number;
  /**
   * The blocks of a tree that would stand on `root`, different each time. `game:oak` names the file
   * `worldgen/treegen/oak.json`, and `size` scales it. Nothing is set. Undefined if there is no such file.
   */
  planTree(
    tree: Code,
    root: Position,
    size?: number,
  ):
    | {
        position: Position;
        block: BlockType;
      }[]
    | undefined;
  /** A liquid goes in the liquid layer, anything else in the solid one. A full block displaces liquid. */
  setBlock(position: Position, block: BlockType, data?: JsonObject): void;
  /**
   * The solid blocks of a box, as indices into `content.blocks`: x varies fastest, then z, then y.
   * They last for this run only. A box holds at most 4,194,304 blocks.
   */
  readBlocks(from: Position, to: Position): Uint32Array;
  /** Sets each block as `setBlock` does. */
  writeBlocks(from: Position, to: Position, ids: ArrayLike<number>): void;
  /** A box of at most 4,194,304 blocks. */
  copyBlocks(from: Position, to: Position): BlockVolume;
  /**
   * `origin` is the lowest corner. Nothing drops and no neighbour is told. A cell with data gets `onRestored`,
   * and any other new block `onAdded`.
   */
  pasteBlocks(origin: Position, volume: BlockVolume): void;
  /** A copy in which each block is turned too, by its variant and by `resolveTurned`. */
  turnBlocks(volume: BlockVolume, turn: Turn): BlockVolume;
  /** Lifts these blocks out, with all that they keep. They must be loaded, and span at most 1,024 a side. */
  launchStructure(cells: readonly Position[]): MovingStructure;
  /** `origin` is where its lowest corner is seen. */
  createStructure(
    origin: Position,
    volume: BlockVolume,
    options?: {
      isPreview?: boolean;
    },
  ): MovingStructure;
  /** Those that are loaded. */
  structures(): MovingStructure[];
  /** The one among whose own blocks this is. */
  structureAt(position: Position): MovingStructure | undefined;
  /** A safe place to stand in another dimension: near its `arrival`, or else where `from` lies by their scales. */
  arrivalIn(dimension: number, from: Position): Promise<Position>;
  /** Swaps the solid block, keeping its data, slots and decor. Neither `onRemoved` nor `onAdded` runs. */
  exchangeBlock(position: Position, block: BlockType): void;
  setData(position: Position, data: JsonObject): void;
  /** Decor goes when its block does. */
  setDecor(position: Position, face: Face, decor: BlockType | null): void;
  removeLiquid(position: Position): void;
  /** Removes a block and leaves its drops. */
  breakBlock(position: Position, breaker?: Player): void;
  /** What breaking it would drop this time. */
  dropsAt(position: Position, tool?: Stack | null, breaker?: Player): Stack[];
  /** `subject` is for their conditions and item queries, to which the tool is `Input`. */
  rollDrops(drops: readonly BlockDrop[], tool?: Stack | null, subject?: QuerySubject): Stack[];
  /** What a player who picks the block there gets. */
  pickAt(position: Position): Stack;
  /** A container's slots. */
  slotsAt(position: Position): readonly (Stack | null)[] | undefined;
  /** Makes the block there a container, or changes its contents. */
  setSlots(position: Position, slots: readonly (Stack | null)[]): void;
  /** Calls `onScheduledTick` for the blocks there. One tick waits per cell, and it is saved. Skipping time brings it nearer. */
  scheduleTick(position: Position, delayInTicks: number): void;
  /** Undefined where nothing is loaded. */
  spawnStack(
    kind: LooseStack['kind'],
    position: Position,
    stack: Stack,
    velocity?: Vec3,
  ): LooseStack | undefined;
  spawnCreature(code: Code, position: Position): Creature | undefined;
  /** Spawns an item that hops a little way. */
  dropStack(position: Position, stack: Stack): void;
  /** For everyone near. A code such as `game:block/door` names a file in `sounds`. */
  playSound(sound: Code, position: Position, options?: SoundOptions): void;
  spawnParticles(position: Position, particles: Particles): void;
  /** This and `entitiesNear` reach into and out of moving structures. */
  playersNear(position: Position, radius: number): Player[];
  /** Within at most 128 blocks. */
  entitiesNear(position: Position, radius: number): Entity[];
  /** Loads or generates the box between two corners, at most 1,024 a side, and keeps it loaded while `work` runs. */
  withArea<Result>(from: Position, to: Position, work: () => Result): Promise<Result>;
}

/** A new kind of file, such as a region or a shop. Any mod can write them, and both sides can read them. */
export interface DataType<Entry> {
  /** Its folder in `config`. A file holds one entry or a list. */
  readonly name: string;
  readonly fields: Properties;
  /** Never set: it carries the type. */
  readonly entry?: Entry;
}

export declare function defineDataType<Fields extends Properties>(
  name: string,
  fields: Fields,
): DataType<PropertyValues<Fields>>;

/** A value that a file or a message gives: of a behaviour, a recipe, a config file. Make one with `property`. */
export interface Property<Value> {
  readonly description: string;
  /** Never set: it carries the type. */
  readonly value?: Value;
}

export type Properties = Readonly<Record<string, Property<unknown>>>;

export type PropertyValues<Of> = {
  -readonly [Name in keyof Of]: Of[Name] extends {
    value?: unknown;
  }
    ? Required<Of[Name]>['value']
    : never;
};

/** Most take a default, and each a description. They are read as leniently as any content file. */
export declare const property: {
  boolean: (fallback: boolean, description: string) => Property<boolean>;
  number: (fallback: number, description: string) => Property<number>;
  integer: (fallback: number, description: string) => Property<number>;
  text: (fallback: string, description: string) => Property<string>;
  faces: (fallback: Face[], description: string) => Property<Face[]>;
  vec3: (fallback: Vec3, description: string) => Property<Vec3>;
  /** In lower case. The first is the default. */
  choice: <const Choice extends string>(choices: Choice[], description: string) => Property<Choice>;
  texts: (description: string) => Property<string[]>;
  /** Optional. Without a domain it gets that of its file. */
  code: (description: string) => Property<Code | undefined>;
  /** Optional. */
  box: (description: string) => Property<Box | undefined>;
  /** Required. Written as `{ type, code, quantity }`. */
  stack: (description: string) => Property<Stack>;
  /** One entry or a list, as in a block's `drops`. */
  drops: (description: string) => Property<BlockDrop[]>;
  /** Optional. A state query, for `world.queries.holds`. Its mistakes are reported with file and line. */
  condition: (description: string) => Property<string | undefined>;
  /** Optional. An item query or an item's code, for `world.queries.items`. */
  itemQuery: (description: string) => Property<string | undefined>;
  /** Optional. An object with the spawn fields, for `world.queries.spawn`, and these members besides. */
  itemSpawn<Members extends Properties>(
    members: Members,
    description: string,
  ): Property<ItemSpawn & PropertyValues<Members>>;
  /** A list, for `world.queries.modify`. */
  modifiers: (description: string) => Property<QuantityModifier[]>;
  modifierMode: () => Property<ModifierMode>;
  /** Like `inner`, but undefined when it is left out. */
  optional: <Value>(inner: Property<Value>) => Property<Value | undefined>;
  /** Like `inner`, but the object that it is in is left out without it. */
  required: <Value>(inner: Property<Value>) => Property<NonNullable<Value>>;
  /** A rule of another game that has no counterpart here. Writing it gets a warning with this reason. */
  inapplicable: (reason: string) => Property<undefined>;
  /** Any value at all. */
  json: (fallback: Json, description: string) => Property<Json>;
  /** A list whose items are each like `item`. */
  list: <Value>(item: Property<Value>) => Property<Value[]>;
  /** An object whose values are each like `entry`. */
  table: <Value>(entry: Property<Value>) => Property<Partial<Record<string, Value>>>;
  /** An object with these members. */
  group: <Members extends Properties>(
    members: Members,
    description: string,
  ) => Property<PropertyValues<Members>>;
};

/** Reads them from a type's `attributes` or other data. A bad value gives way to its default. */
export declare function readValues<Of extends Properties>(
  properties: Of,
  json: JsonObject,
  domain: string,
): PropertyValues<Of>;

export type Season = 'spring' | 'summer' | 'fall' | 'winter';

/** A world begins on the first of month 5, late in the spring of year 1. */
export interface WorldDate {
  readonly year: number;
  /** From 1 to 12. Spring is 3 to 5, and winter is 12, 1 and 2. */
  readonly month: number;
  /** From 1. */
  readonly dayOfMonth: number;
  readonly season: Season;
  /** In [0, 1), from the start of month 1. */
  readonly yearFraction: number;
}

export interface Weather {
  /** Of the air, in °C. Deep in the ground it is the same all year. */
  readonly temperature: number;
  /** From 0 for a clear sky to 1 for an overcast one. */
  readonly clouds: number;
  /** From 0 for none to 1 for a downpour, whether or not there is a roof. */
  readonly precipitation: number;
  /** Whether it is so cold that whatever falls is snow, even if nothing is falling. */
  readonly isSnow: boolean;
  /** From 0 to 1: thunder, or a blizzard. */
  readonly storm: number;
  /** Where it blows to, in blocks a second: about 2 in a breeze and 12 in a storm. */
  readonly wind: {
    readonly x: number;
    readonly z: number;
  };
}

/** What is left out takes its natural course. */
export interface WeatherOverride {
  clouds?: number;
  precipitation?: number;
  storm?: number;
  minTemperature?: number;
  maxTemperature?: number;
}

export type SettingValue = string | number | boolean;

/** By code, as mods declare them in their `worldconfig.json`. */
export interface WorldSettings {
  readonly daysPerMonth: number;
  readonly [code: string]: SettingValue | undefined;
}

/** A whole world: the overworld, or one from a file in `config/dimensions`. */
export interface Dimension {
  /** What positions carry. It differs from one savegame to the next. */
  readonly id: number;
  readonly code: Code;
  /** Its mod is not loaded. Its contents are kept, and nobody can go there. */
  readonly isAbsent: boolean;
  /** Without one it has no sun, moon or weather. */
  readonly hasSky: boolean;
  readonly hasCeiling: boolean;
  /** Blocks can be placed from here up to, but not including, `maxHeight`. */
  readonly minHeight: number;
  readonly maxHeight: number;
  /** From 0 to 15: nowhere is darker than this. */
  readonly ambientLight: number;
  /** Red, green and blue, from 0 to 1. */
  readonly fogColor?: readonly [number, number, number];
  readonly skyColor?: readonly [number, number, number];
  /** A factor on the overworld's. */
  readonly gravity: number;
  /** How many blocks of the overworld one of its blocks spans. */
  readonly coordinateScale: number;
  readonly arrival?: Vec3;
  readonly properties: Readonly<JsonObject>;
}

/** What a world or a player has done. It is saved, and all mods and state queries share it. Names ignore case. */
export interface Progress {
  hasFlag(name: string): boolean;
  /** For good, or for that many days. */
  setFlag(name: string, forDays?: number): void;
  clearFlag(name: string): void;
  /** The names of those that are set, in lower case. */
  flags(): string[];
  /** 0 until it has been set. */
  stat(name: string): number;
  setStat(name: string, value: number): void;
  addToStat(name: string, amount: number): void;
  /** By name, in lower case. */
  stats(): Record<string, number>;
  text(name: string): string | undefined;
  /** Undefined removes it. */
  setText(name: string, value: string | undefined): void;
}

/** Someone who has played in this world, here or away. */
export interface KnownPlayer {
  readonly id: string;
  readonly name: string;
  /** Whether they play at the computer that the world is on. */
  readonly isHost: boolean;
  readonly progress: Progress;
  /** Undefined while they are away. */
  readonly online: Player | undefined;
  /** The stacks in their hotbar and backpack. */
  carried(): Stack[];
}

/** What a query is asked about. */
export interface QuerySubject {
  /** By default the player's, or else the world's spawn. */
  position?: Position;
  /** `Current`, in a query. */
  player?: Player | KnownPlayer;
  /** `Target`. By default, `player`. */
  targetPlayer?: Player | KnownPlayer;
  /** The item `Target`. */
  target?: Stack;
  /** The item `Input`. */
  input?: Stack;
  /** The moment that it is asked for. By default, now. */
  days?: number;
  /** In [0, 1). */
  random?(): number;
  /** For the queries that know them, such as the `shop` that is open. */
  values?: Readonly<JsonObject>;
}

/** A subject, with its defaults filled in. */
export interface QueryContext extends QuerySubject {
  world: World;
  position: Position;
  player?: KnownPlayer;
  targetPlayer?: KnownPlayer;
  days: number;
  /** Counts from the world's creation. */
  tick: number;
  random(): number;
  values: Readonly<JsonObject>;
  seeded: Queries['seeded'];
}

export type QueryTest = (context: QueryContext) => boolean;

export type QueryItems = (context: QueryContext) => Stack[];

/**
 * The words after a query's name. Each reader takes the next, and ends the reading with a mistake if
 * it is missing or unfit. `name` is what the mistake calls it. Words that are left over are a mistake too.
 */
export interface QueryWords {
  readonly content: Content;
  /** How many are left. */
  readonly left: number;
  peek(): string | undefined;
  word(name: string): string;
  /** All that are left, as one text. */
  text(name: string): string;
  number(name: string): number;
  /** `min [max]`, inclusive. */
  range(name: string): (value: number) => boolean;
  /** One of these, which are in lower case, in any case. */
  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice;
  /** Of an item or a block that exists. It may hold `*`. Without a domain it is the base game's. */
  code(name: string): Code;
  /** One or more: calls `read` until no word is left. */
  each<Value>(read: () => Value): Value[];
  /** `Any`, `All`, `Current`, `Host`, `Target`, or a player's id or name. The result asks those players. */
  players(): (context: QueryContext, test: (player: KnownPlayer) => boolean) => boolean;
  /** `Target` or `Input`. */
  item(): (context: QueryContext) => Stack | undefined;
  /** A state query, in one word. */
  condition(): QueryTest;
  /** An item query, in all the words that are left. */
  items(): QueryItems;
  refuse(problem: string): never;
  /** For a rule of another game that has no counterpart here. */
  doesNotApply(reason: string): never;
}

export interface QueryDefinition<Run> {
  /** A mod's own start with its id and `_`. Case is ignored. */
  readonly name: string;
  /** Its arguments, for the reference and for mistakes. */
  readonly usage: string;
  readonly description: string;
  /** A whole query that uses it. */
  readonly example?: string;
  /** Runs once for each text. What it returns runs each time that the query is asked. */
  read(words: QueryWords): Run;
}

export type Condition = QueryDefinition<QueryTest>;

export type ItemQuery = QueryDefinition<QueryItems>;

export interface QuantityModifier {
  id?: string;
  condition?: string;
  modification: 'add' | 'subtract' | 'multiply' | 'divide' | 'set';
  amount: number;
  randomAmount: number[];
}

export type ModifierMode = 'stack' | 'minimum' | 'maximum';

/** The fields that say what is given out, as `property.itemSpawn` reads them. -1 is unset. */
export interface ItemSpawn {
  id: string;
  itemId?: string;
  randomItemId: string[];
  condition?: string;
  perItemCondition?: string;
  maxItems?: number;
  minStack: number;
  maxStack: number;
  quality: number;
  stackModifiers: QuantityModifier[];
  stackModifierMode: ModifierMode;
  qualityModifiers: QuantityModifier[];
  qualityModifierMode: ModifierMode;
  isRecipe: boolean;
  objectInternalName?: string;
  objectDisplayName?: string;
  toolUpgradeLevel: number;
  modData: Partial<Record<string, string>>;
}

/** Asks state queries and item queries. Each text is parsed once. A mistaken one is logged, and is false or gives nothing. */
export interface Queries {
  /** True if there is no condition. */
  holds(condition: string | undefined, subject?: QuerySubject): boolean;
  /** All that an item query, or an item's code, gives. */
  items(query: string, subject?: QuerySubject): Stack[];
  /** All that an entry gives, whether or not its `condition` holds. */
  spawn(entry: ItemSpawn, subject?: QuerySubject): Stack[];
  /** One of those, at random. */
  spawnOne(entry: ItemSpawn, subject?: QuerySubject): Stack | undefined;
  modify(
    value: number,
    modifiers: readonly QuantityModifier[],
    mode: ModifierMode,
    subject?: QuerySubject,
  ): number;
  /** In [0, 1), and always the same in one world for the same keys. */
  seeded(...keys: (string | number)[]): number;
  /** What is wrong with a text, if anything, in sentences. */
  mistakesIn(kind: 'condition' | 'items', text: string): string[];
}

/** What the hand does with the held thing: brings it to the mouth, draws it as a bow, or winds up to throw it. */
export type HandPose = 'eat' | 'draw' | 'throw';

/** What the engine lets a player do. Mods grant these as the player joins; they are not saved. */
export interface Abilities {
  fly: boolean;
  /** Breaks any block at a touch, and gets no drops. */
  breakInstantly: boolean;
  /** Placing uses nothing up, and any stack can be conjured. */
  endlessStacks: boolean;
  /** In blocks, from the eye. */
  reach: number;
}

/** A gauge that is saved with the player and shown to them. */
export interface Meter {
  value: number;
  max: number;
}

/** The keys of movement, as they were last held. */
export interface Controls {
  /** -1, 0 or 1. */
  readonly forward: number;
  readonly right: number;
  readonly jump: boolean;
  readonly sneak: boolean;
  readonly sprint: boolean;
}

export interface Player {
  readonly id: string;
  readonly name: string;
  /** The middle of the soles. */
  readonly position: Position;
  readonly eye: Position;
  /** In radians: yaw 0 looks south and π/2 east; pitch π/2 looks up. */
  readonly look: {
    yaw: number;
    pitch: number;
  };
  /** In blocks a second. */
  readonly velocity: Vec3;
  readonly controls: Controls;
  /** An anchored player looks and clicks, but the keys of movement only show in `controls`. */
  readonly isAnchored: boolean;
  readonly gameMode: GameMode;
  readonly isAlive: boolean;
  readonly heldStack: Stack | null;
  readonly progress: Progress;
  /** The block whose slots they have open. */
  readonly openContainer: Position | undefined;
  setVelocity(velocity: Vec3): void;
  /** Until they are teleported, die or leave. */
  setAnchored(isAnchored: boolean): void;
  /** The hotbar has 10 slots, and the backpack 30 and those of the worn bags. `worn` follows `WORN_PLACES`. */
  slots(inventory: 'hotbar' | 'backpack' | 'worn'): readonly (Stack | null)[];
  /** When a bag comes off, what no longer fits is dropped. */
  setSlot(inventory: 'hotbar' | 'backpack' | 'worn', index: number, stack: Stack | null): void;
  setGameMode(mode: GameMode): void;
  /** Abilities that are left out go back to their defaults. */
  setAbilities(abilities: Partial<Abilities>): void;
  setHeldStack(stack: Stack | null): void;
  /** Takes some of the held stack, unless the player's stacks are endless. */
  useUpHeld(count: number): void;
  /** Returns what did not fit. */
  give(stack: Stack): Stack | null;
  /** Empties every slot. */
  takeEverything(): Stack[];
  meter(name: string): Meter | undefined;
  setMeter(name: string, meter: Meter): void;
  /** Angles are in radians. */
  teleport(
    position: Position,
    look?: {
      yaw: number;
      pitch: number;
    },
  ): void;
  /** The message goes on the death screen. */
  kill(message: Phrase): void;
  /** In place of any other. */
  showDialog(dialog: Dialog): void;
  closeDialog(): void;
  /** For this player alone. Without a position it is heard alike everywhere. */
  playSound(
    sound: Code,
    options?: SoundOptions & {
      position?: Position;
    },
  ): void;
  /** Plays it once, in place of any other music. Null ends it. */
  playMusic(sound: Code | null): void;
  /** An operator has them all. */
  hasPrivilege(privilege: string): boolean;
  /** Until they leave. */
  setPrivilege(privilege: string, granted: boolean): void;
  /** Shows it in the player's own view for one tick, so call it from `onUseStep`. A `missile` points at the crosshair. */
  showPose(pose: HandPose, missile?: Stack): void;
  /** Text, or a lang key with its domain. */
  tell(text: Phrase): void;
}

/** One way of making things, as the handbook shows it. Each list of stacks is a choice: any one of them will do. */
export interface Way {
  /** A lang key with its domain, or text, such as "Knapping". */
  method: string;
  /** What is used up. */
  inputs: Stack[][];
  /** What is needed and kept: tools, and blocks to work at. */
  tools?: Stack[][];
  outputs: Stack[];
  /** A sentence on how it is done: a lang key with its domain, or text. */
  note?: Phrase;
  /** x, y and z of each voxel, if it is shaped by hand. */
  voxels?: readonly (readonly [number, number, number])[];
}

/** What a click would do, shown at the crosshair. */
export interface Hint {
  button: 'use' | 'attack';
  text: Phrase;
  sneak?: boolean;
  sprint?: boolean;
  /** The button is held down. */
  hold?: boolean;
  /** What must be in the hand: any one of them. */
  with?: Stack[];
}

/** A lang key with its domain, or text. In a list, the rest fills in `{0}` and so on, and a stack stands for its name. */
export type Phrase = string | readonly [key: string, ...values: (string | number | Stack)[]];

/** A piece of a dialog or of the HUD. Any text may be a lang key with its domain, and may hold lang markup. */
export type Widget =
  | {
      kind: 'text';
      text: Phrase;
    }
  /** `value` runs from 0 to 1. */
  | {
      kind: 'bar';
      value: number;
      label?: string;
    }
  /** A picture of a stack. */
  | {
      kind: 'stack';
      stack: Stack;
    }
  | {
      kind: 'row';
      widgets: Widget[];
    }
  /** In a dialog only. With `selected`, true or false, it is drawn as a tab. */
  | {
      kind: 'button';
      label: string;
      selected?: boolean;
      disabled?: boolean;
      onClick(): void;
    }
  /** In a dialog only: a button that shows a stack with its name, under a `badge` and over a `note`. A row of them makes a grid. */
  | {
      kind: 'choice';
      stack: Stack;
      badge?: Phrase;
      note?: Phrase;
      disabled?: boolean;
      onClick(): void;
    }
  /** In a dialog only: some slots of its container, or all of them. */
  | {
      kind: 'slots';
      columns: number;
      first?: number;
      count?: number;
    };

export interface Dialog {
  title: string;
  /** A block whose slots it shows, above the player's own. It closes when that block goes or is out of reach. */
  container?: Position;
  /** Things can be taken out of it, and not put in. */
  takeOnly?: boolean;
  /** Asked each tick, so what it shows follows the world. */
  widgets(): Widget[];
  onClose?(): void;
}

declare const HUD_ANCHORS: readonly [
  'top-left',
  'top',
  'top-right',
  'left',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
];

export interface HudElement {
  anchor: (typeof HUD_ANCHORS)[number];
  /** Asked each tick. With none, nothing shows. */
  widgets(): Widget[];
}

export type SoundCategory = 'ambient' | 'effects' | 'footsteps' | 'music';

export interface SoundOptions {
  /** From 0 to 2400. 1200 is as recorded, and 100 more is a semitone up. */
  pitch?: number;
  /** From 0 to 1. */
  volume?: number;
  delayMs?: number;
}

/** Gives a sound's code other files, whether or not it has some already. */
export interface SoundCue {
  code: Code;
  /** Codes of files in `sounds`. One is picked each time. */
  files: Code[];
  category?: SoundCategory;
}

/** In place of a block's id: pasting leaves that layer of the cell as it is. */
export declare const UNTOUCHED = 4294967295;

/** What a cell has besides its blocks. */
export interface CellDetails {
  data?: JsonObject;
  slots?: (Stack | null)[];
  decor?: Partial<Record<Face, Code>>;
  /** Until its scheduled tick. */
  ticksLeft?: number;
}

/** A box of blocks with all that they keep. Cells are numbered with x varying fastest, then z, then y. */
export interface BlockVolume {
  size: Vec3;
  /** Indices into `content.blocks`. They last for this run only. */
  solid: Uint32Array;
  liquid: Uint32Array;
  details: Map<number, CellDetails>;
}

/** `quarter` takes north to west, and `mirror` swaps east and west. */
export type Turn = 'quarter' | 'mirror';

export declare function emptyVolume(size: Vec3, id?: number): BlockVolume;

/** The files in the data folder's `schematics`, in Vintage Story's format. A name has no `.json`. */
export interface Schematics {
  list(): string[];
  /**
   * Throws a `CommandError` that says what is wrong with the file.
   * Blocks that no mod defines become placeholders, and `unknown` has their codes.
   */
  read(name: string): {
    volume: BlockVolume;
    unknown: Code[];
    notes: string[];
  };
  /** Throws a `CommandError` if the name is taken and `overwrite` is not set. */
  write(
    name: string,
    volume: BlockVolume,
    options?: {
      overwrite?: boolean;
    },
  ): void;
}

/** In radians. Yaw π/2 turns south to east, pitch lifts the south end, and roll the east side. */
export interface Angles {
  yaw: number;
  pitch: number;
  roll: number;
}

/**
 * Blocks that move and turn as one. They lie still in `MINI_DIMENSION`, where all block code works on them,
 * and are seen in another dimension. Whoever is aboard has a position among them too.
 */
export interface MovingStructure {
  /** For good. */
  readonly id: number;
  /** Where its pivot is seen. */
  readonly position: Position;
  readonly angles: Angles;
  /** In blocks a second. Whatever stops it takes away that part. */
  readonly velocity: Vec3;
  /** In radians a second. */
  readonly spin: Angles;
  /** What it turns about, among its own blocks. */
  readonly pivot: Position;
  /** Around its own blocks. */
  readonly bounds: Box;
  /** A preview is seen, and nothing else: it is neither touched nor ticked, and goes when the world closes. */
  readonly isPreview: boolean;
  /** False while it is unloaded, and once it has gone. */
  readonly isPresent: boolean;
  /** Saved with it. */
  readonly data: Readonly<JsonObject>;
  setVelocity(velocity: Vec3): void;
  setSpin(spin: Partial<Angles>): void;
  setData(data: JsonObject): void;
  /** At once, whatever is in the way. It stays in its dimension. */
  moveTo(position: Vec3, angles?: Partial<Angles>): void;
  /** From now on it moves and turns with that creature, through anything. Null frees it. */
  tieTo(carrier: Creature | null): void;
  /** Where a place of the dimension around it is among its own blocks. */
  toInside(position: Position): Position;
  /**
   * Puts its blocks back, level and turned to the nearest quarter, with all who are aboard.
   * If a block or a body is in the way, it changes nothing and returns that cell.
   */
  setDown(): Position | undefined;
  /** Its blocks are gone, and those aboard fall. */
  remove(): void;
}

interface EntityBase {
  /** The middle of its underside. */
  readonly position: Position;
  /** In blocks a second. */
  readonly velocity: Vec3;
  readonly ageInTicks: number;
  setVelocity(velocity: Vec3): void;
  remove(): void;
}

/** A stack that is loose in the world. */
export interface LooseStack extends EntityBase {
  /** A projectile points the way that it flies, and sticks in the block that it hits. */
  readonly kind: 'item' | 'fallingBlock' | 'projectile';
  readonly stack: Stack;
  /** Null removes the entity. */
  setStack(stack: Stack | null): void;
}

/** An entity of a type in `entities`. It falls and collides; all else is up to its behaviours. */
export interface Creature extends EntityBase {
  readonly kind: 'creature';
  readonly code: Code;
  /** In radians: 0 faces south and π/2 east. */
  readonly yaw: number;
  /** Saved with it. */
  readonly data: Readonly<JsonObject>;
  /** The codes of those that have been started and not stopped, in lower case. Saved with it. */
  readonly animations: readonly string[];
  /** False for a corpse, which takes no damage. Its other hooks still run. */
  readonly isAlive: boolean;
  setYaw(yaw: number): void;
  /** For this tick it walks or swims the way that it faces, in blocks a second, and climbs ledges up to `stepHeight`. */
  walk(speed: number, stepHeight: number): void;
  /**
   * Takes a code from its type's `client.animations`, or from its shape. Several can run at once.
   * One that does not repeat plays once for each call. A code that it lacks shows nothing.
   * A `speed` takes the place of its `animationSpeed`.
   */
  startAnimation(
    code: string,
    options?: {
      speed?: number;
    },
  ): void;
  stopAnimation(code: string): void;
  setData(data: JsonObject): void;
  /** Passes the damage through each `onReceiveDamage`. */
  hurt(damage: number, attacker?: Player): void;
  /** Runs each `onDeath`, and removes it unless it leaves a corpse. */
  kill(options?: { leavesCorpse?: boolean }): void;
}

export type Entity = LooseStack | Creature;

export interface EntityContext<Values> {
  world: World;
  entity: Creature;
  properties: Values;
}

/** The class's run first, then the behaviours' in the order of the file. Those that get no `World` run on clients. */
export interface EntityHooks<Values> {
  onSpawn?(context: EntityContext<Values>): void;
  onTick?(context: EntityContext<Values>): void;
  /** Like `registerWays`, for ways that follow from one type's properties. */
  listWays?(context: { content: Content; type: CreatureType; properties: Values }): Way[];
  /** What clicks on it would do, while the player looks at it. A client knows its animations, and not its data. */
  hintCreature?(context: {
    content: Content;
    type: CreatureType;
    animations: readonly string[];
    held: Stack | null;
    properties: Values;
  }): Hint[];
  /** Whether `onInteract` takes this click. Without this hook, it takes all. */
  canInteract?(
    context: EntityContext<Values> & {
      player: Player;
    },
  ): boolean;
  /** A player's right click. */
  onInteract?(
    context: EntityContext<Values> & {
      player: Player;
    },
  ): void;
  /** May return another damage, for the hooks after it. */
  onReceiveDamage?(
    context: EntityContext<Values> & {
      damage: number;
      attacker?: Player;
    },
  ): number | undefined;
  onDeath?(context: EntityContext<Values>): void;
}

export interface EntityBehavior extends EntityHooks<unknown> {
  readonly name: string;
  readonly description: string;
  /** A behaviour reads them from its entry, a class from the entity's `attributes`. */
  readonly properties: Properties;
}

export declare function defineEntityBehavior<Settings extends Properties>(
  name: string,
  definition: {
    description: string;
    properties?: Settings;
  } & EntityHooks<PropertyValues<Settings>>,
): EntityBehavior;

/** A burst of small cubes. */
export interface Particles {
  /** Red, green and blue, from 0 to 255. */
  color: [number, number, number];
  /** At most 256. The default is 8. */
  count?: number;
  /** In blocks a second, in every direction. The default is 1. */
  speed?: number;
  /** In blocks. The default is 0.08. */
  size?: number;
  /** The default is 1. */
  lifeSeconds?: number;
  /** 1 falls as a stone does, and below 0 rises. The default is 0.3. */
  gravity?: number;
}

/** A stack that is drawn inside a block, such as a tool laid on the ground. */
export interface ShownStack {
  stack: Stack;
  /** Where the middle of its underside goes, from the block's lowest corner. */
  position: Vec3;
  /** Degrees about the vertical. */
  yaw: number;
  /** Stands it up, to lean towards the north before `yaw` turns it. */
  leans?: boolean;
  /** It is shrunk, if need be, to be no wider than this, in blocks. */
  maxWidth: number;
  /** Draws this shape, wearing the stack's textures, in place of the stack's own model. */
  pile?: {
    shape: Code;
    quantityElements: number;
  };
}

/** Plain boxes that are drawn inside a block. They are cheap to change, even every tick. */
export interface ShownBoxes {
  boxes: Box[];
  /** A texture, or a stack whose textures they wear. Without one they are unlit marks in `color`. */
  skin?: Code | Stack;
  /** Red, green and blue, from 0 to 255. It tints a skin. */
  color?: [number, number, number];
  /** Of a skin, from 0 to 255. */
  glow?: number;
  /** Of marks, from 0 to 1. */
  opacity?: number;
}

/**
 * A shape that turns or swings by the world's clock, so every player sees it alike and nothing is sent
 * while it moves. It has made `phase + speed × seconds` turns, with the seconds since the world began.
 */
export interface MovingPart {
  /** It wears the block's textures, and the look's. */
  shape: Code;
  axis: 'x' | 'y' | 'z';
  /** A point on the axis, from the block's lowest corner. The default is its centre. */
  pivot?: Vec3;
  /** In turns a second, anticlockwise as seen from the axis' positive end. */
  speed: number;
  /** In turns. The default is 0. */
  phase?: number;
  /** In place of going round, it passes evenly through these angles, in degrees, once each turn. */
  swing?: number[];
  /** Rotations of the moving whole about the block's centre, in degrees. The first acts first. */
  turns?: Vec3[];
}

/** How the data that a block keeps, or a stack's attributes, change its model. */
export interface BlockLook {
  /** In place of the block's own shape. */
  shape?: Code;
  /** Pictures, such as `game:item/food/fruit/pear`, in place of these texture codes' own. */
  textures?: Record<string, Code>;
  /** Each texture code is first looked up with this before it. */
  texturePrefix?: string;
  /** Swaps east and west, before any turn. */
  mirrored?: boolean;
  /** Rotations about the block's centre, in degrees. The first acts first. */
  turns?: Vec3[];
  /** An animation of the shape. It plays when it is set, holds its last frame, and runs back when it goes. */
  animation?: string;
  /** It bulges in and out, as a machine at work does. */
  wobbles?: boolean;
  /** Beside a placed block's model, which `shape` can cut down to what stands still. */
  parts?: MovingPart[];
  stacks?: ShownStack[];
  /** Beside a placed block's model. In a stack's look, those with a skin take the model's place. */
  boxes?: ShownBoxes[];
  /** The level, eight-sided surface of a liquid, in the middle of the block. It wears the texture `liquid` of `of`, or else its first. */
  surface?: {
    of: Stack;
    height: number;
    width: number;
  };
}

/** A key, a mouse button or a gamepad button. Keys are named by their place on a US keyboard; `D1` is the digit 1. */
export type Button =
  | 'A'
  | 'B'
  | 'Backquote'
  | 'Backslash'
  | 'Backspace'
  | 'BracketLeft'
  | 'BracketRight'
  | 'C'
  | 'CapsLock'
  | 'Comma'
  | 'ControllerA'
  | 'ControllerB'
  | 'ControllerBack'
  | 'ControllerStart'
  | 'ControllerX'
  | 'ControllerY'
  | 'D'
  | 'D0'
  | 'D1'
  | 'D2'
  | 'D3'
  | 'D4'
  | 'D5'
  | 'D6'
  | 'D7'
  | 'D8'
  | 'D9'
  | 'Delete'
  | 'Down'
  | 'DPadDown'
  | 'DPadLeft'
  | 'DPadRight'
  | 'DPadUp'
  | 'E'
  | 'End'
  | 'Enter'
  | 'Equal'
  | 'Escape'
  | 'F'
  | 'F1'
  | 'F2'
  | 'F3'
  | 'F4'
  | 'F5'
  | 'F6'
  | 'F7'
  | 'F8'
  | 'F9'
  | 'F10'
  | 'F11'
  | 'F12'
  | 'G'
  | 'H'
  | 'Home'
  | 'I'
  | 'Insert'
  | 'J'
  | 'K'
  | 'L'
  | 'Left'
  | 'LeftAlt'
  | 'LeftControl'
  | 'LeftShift'
  | 'LeftShoulder'
  | 'LeftStick'
  | 'LeftTrigger'
  | 'M'
  | 'Minus'
  | 'MouseLeft'
  | 'MouseMiddle'
  | 'MouseRight'
  | 'MouseX1'
  | 'MouseX2'
  | 'N'
  | 'NumPad0'
  | 'NumPad1'
  | 'NumPad2'
  | 'NumPad3'
  | 'NumPad4'
  | 'NumPad5'
  | 'NumPad6'
  | 'NumPad7'
  | 'NumPad8'
  | 'NumPad9'
  | 'O'
  | 'P'
  | 'PageDown'
  | 'PageUp'
  | 'Period'
  | 'Q'
  | 'Quote'
  | 'R'
  | 'Right'
  | 'RightAlt'
  | 'RightControl'
  | 'RightShift'
  | 'RightShoulder'
  | 'RightStick'
  | 'RightTrigger'
  | 'S'
  | 'Semicolon'
  | 'Slash'
  | 'Space'
  | 'T'
  | 'Tab'
  | 'U'
  | 'Up'
  | 'V'
  | 'W'
  | 'X'
  | 'Y'
  | 'Z';

/** Every button, by its name. */
export declare const Button: { readonly [Name in Button]: Name };

export type ButtonState = 'none' | 'pressed' | 'held' | 'released';

export interface ClientEvents {
  /** 20 times a second, unless the game is paused. */
  tick: object;
  /** Before the game sees it, so it can be suppressed. */
  buttonPressed: {
    button: Button;
  };
  buttonReleased: {
    button: Button;
  };
}

/** A button that the player can change in the controls menu. */
export interface Hotkey {
  /** Undefined if it is bound to a key that has no name. */
  readonly button: Button | undefined;
  readonly state: ButtonState;
  readonly isDown: boolean;
}

export interface Cursor {
  /** In pixels from the window's top left. While the mouse turns the view, it is the middle. */
  readonly screen: {
    x: number;
    y: number;
  };
  /** The same, divided by the GUI scale. */
  readonly scaled: {
    x: number;
    y: number;
  };
  /** Where the line of sight meets a block, up to 128 blocks away. */
  readonly point: Position | null;
  /** That block. */
  readonly block: Position | null;
  /** That block, if a click would reach it. */
  readonly grabbed: Position | null;
}

/** Buttons count only while the world has the keyboard: a mod never sees what is typed in the chat. */
export interface Input {
  /** From the last tick to this one. */
  stateOf(button: Button): ButtonState;
  /** Pressed or held. */
  isDown(button: Button): boolean;
  /**
   * Hides a button that is down from the game, until it is let go. Other mods still get the press.
   * From the next tick on it reads as released. Escape cannot be suppressed.
   */
  suppress(button: Button): void;
  isSuppressed(button: Button): boolean;
  /** Whether the player has it bound to mining. */
  isUseToolButton(button: Button): boolean;
  /** Whether the player has it bound to placing and using. */
  isActionButton(button: Button): boolean;
  cursor(): Cursor;
  /** `name` is what the controls menu calls it. */
  registerHotkey(hotkey: { id: string; name: string; button: Button }): Hotkey;
}

/** The player at this client. */
export interface ClientPlayer {
  readonly position: Position;
  readonly yaw: number;
  readonly pitch: number;
  readonly gameMode: GameMode;
  readonly heldStack: Stack | null;
}

export interface ClientApi extends RunningApi {
  readonly world: WorldReader;
  readonly player: ClientPlayer;
  readonly input: Input;
  readonly handbook: Handbook;
  readonly days: number;
  on<Name extends keyof ClientEvents>(event: Name, handler: (event: ClientEvents[Name]) => void): Cancel;
  showHud(element: HudElement): Cancel;
  /** Magnifies the view and slows the mouse to match, from 1 to 32. */
  setZoom(factor: number): void;
  /** Adds a line to this player's chat alone. */
  tell(text: string): void;
  /** For this player alone. Without a position it is heard alike everywhere. */
  playSound(
    sound: Code,
    options?: SoundOptions & {
      position?: Position;
    },
  ): void;
  spawnParticles(position: Position, particles: Particles): void;
  /** To this mod on the server. */
  send<Body>(type: MessageType<Body>, body: Body): void;
  onMessage<Body>(type: MessageType<Body>, handler: (body: Body) => void): Cancel;
}

/** A mod's `apiVersion` is the least that it needs. */
export declare const API_VERSION = 1;

export type Side = 'server' | 'client';

/** Undoes what the call that returned it began. A reload undoes everything by itself. */
export type Cancel = () => void;

export interface Logger {
  info(...parts: unknown[]): void;
  warn(...parts: unknown[]): void;
  error(...parts: unknown[]): void;
}

/** What every phase gets. */
export interface BaseApi {
  readonly modId: string;
  readonly side: Side;
  readonly log: Logger;
  /** The live system that another mod exports, or its first. Undefined if that mod has none on this side. */
  getSystem<System extends ModSystem>(modId: string): System | undefined;
}

/** What the server's phases get. */
export interface ServerSideApi extends BaseApi {
  isModLoaded(modId: string): boolean;
  /** Reads `modconfig/<mod id>.json`, and writes it with the defaults if it is not there. */
  loadConfig<Settings extends Properties>(settings: Settings): PropertyValues<Settings>;
  storeConfig(values: JsonObject): void;
}

/** Defines content as if it were in the mod's `assets`, so a code without a domain is the mod's own. */
export interface LoadApi extends ServerSideApi {
  /** Takes what a file in `blocktypes` holds. */
  defineBlock(type: JsonObject): void;
  /** Takes what a file in `itemtypes` holds. */
  defineItem(type: JsonObject): void;
  /** Takes what a file in `config/dimensions` holds. */
  defineDimension(dimension: JsonObject): void;
  /** Takes what a file in `recipes/<kind>` holds. */
  defineRecipe(kind: string, recipe: JsonObject): void;
  defineShapedRecipe(recipe: ShapedRecipe): void;
  defineShapelessRecipe(recipe: ShapelessRecipe): void;
  /** Sets the input's `combustibleProps`. */
  defineSmeltingRecipe(recipe: SmeltingRecipe): void;
  defineSound(cue: SoundCue): void;
}

/** Registers the code that content files name. */
export interface CommonApi extends BaseApi {
  /** For the `behaviors` of a block or an item. */
  registerBehavior(behavior: BlockBehavior): void;
  /** For the `class` of a block or an item. */
  registerClass(behavior: BlockBehavior): void;
  /** For a block's `entityClass`. */
  registerBlockEntityClass(behavior: BlockBehavior): void;
  /** For an entity's `server.behaviors`. */
  registerEntityBehavior(behavior: EntityBehavior): void;
  /** For an entity's `class`. */
  registerEntityClass(behavior: EntityBehavior): void;
  /** Tells the handbook of ways to make things, other than the grid and drops. It is asked once, when needed. */
  registerWays(list: (content: Content) => Way[]): void;
  /** Has every mod's `recipes/<name>` read and checked. */
  registerRecipeType(type: RecipeType<unknown>): void;
  /** Has every mod's `config/<name>` read and checked, for `content.entriesOf`. */
  registerDataType(type: DataType<unknown>): void;
  /** For state queries. */
  registerCondition(condition: Condition): void;
  registerItemQuery(query: ItemQuery): void;
}

export interface AssetsApi extends ServerSideApi {
  /** The names, such as `m:config/a.json`, of the JSON assets of any mod whose path starts so. */
  listAssets(prefix: string): string[];
  /** After patches. */
  readAsset(name: string): Json | undefined;
}

type Shared = 'maxStackSize' | 'materialDensity' | 'durability' | 'attackPower' | 'toolTier' | 'attributes';

export type ItemTypeChanges = Partial<Pick<ItemType, Shared>>;

export type BlockTypeChanges = Partial<
  Pick<
    BlockType,
    | Shared
    | 'resistance'
    | 'requiredMiningTier'
    | 'lightAbsorption'
    | 'replaceable'
    | 'fertility'
    | 'climbable'
    | 'walkSpeedMultiplier'
    | 'dragMultiplier'
  >
>;

export interface FinalizeApi extends AssetsApi {
  /** As loaded. The changes show once every mod has made its own. */
  readonly content: Content;
  changeBlock(code: Code, changes: BlockTypeChanges): void;
  changeItem(code: Code, changes: ItemTypeChanges): void;
}

/** What a running game offers on both sides. */
export interface RunningApi extends BaseApi {
  /** The text of a lang key, with `{0}` and so on filled in. A key without a domain is the mod's own. */
  translate(key: string, ...values: unknown[]): string;
  /** In game time, to the nearest tick. Timers are not saved. */
  after(seconds: number, callback: () => void): Cancel;
  every(seconds: number, callback: () => void): Cancel;
}

/**
 * What a mod's entry exports by default, alone or in a list. Each phase runs for all mods before the
 * next: dependencies first, then by `executeOrder`. The server and each client have their own copy.
 */
export interface ModSystem {
  /** Lower runs earlier. The default is 0.1. */
  readonly executeOrder?: number;
  shouldLoad?(side: Side): boolean;
  /** On the server, before any content is read. */
  load?(api: LoadApi): void;
  /** On both sides. */
  start?(api: CommonApi): void;
  /** On the server. */
  assetsLoaded?(api: AssetsApi): void;
  /** On the server. */
  finalize?(api: FinalizeApi): void;
  startServer?(api: ServerApi): void;
  startClient?(api: ClientApi): void;
  /** Each tick on the server and each frame on a client, with the seconds since the last. */
  update?(seconds: number, side: Side): void;
  /** The world is closing, or the mod is being reloaded. */
  dispose?(): void;
}

/** Checks a system, and keeps the types of its own members, which other mods may call. */
export declare function defineMod<System extends ModSystem>(system: System & ModSystem): System;

/** An item, or a block if it says so. An ingredient's code may hold a `*`. */
export type RecipeStack =
  | Code
  | {
      code: Code;
      kind?: 'block' | 'item';
      count?: number;
    };

export interface ShapedRecipe {
  /** Up to three rows of up to three keys. A space or `_` is an empty cell. */
  pattern: string[];
  ingredients: Record<string, RecipeStack>;
  output: RecipeStack;
}

export interface ShapelessRecipe {
  ingredients: RecipeStack[];
  output: RecipeStack;
}

export interface SmeltingRecipe {
  input: RecipeStack;
  output: RecipeStack;
  /** The default is 10. */
  seconds?: number;
  /** In °C. The default is 600. */
  temperature?: number;
}

/** A new kind of recipe. The mod that defines it decides where and how it is made. */
export interface RecipeType<Recipe> {
  /** Its folder in `recipes`. */
  readonly name: string;
  readonly fields: Properties;
  /** Never set: it carries the type. */
  readonly recipe?: Recipe;
}

export declare function defineRecipeType<Fields extends Properties>(
  name: string,
  fields: Fields,
): RecipeType<PropertyValues<Fields>>;

export interface Cancellable {
  /** Stops it from happening. Later handlers do not hear of it. */
  cancel(): void;
}

/** A column of 32 × 32 blocks that has just been generated. Its methods take world coordinates within it. */
export interface NewColumn {
  /** Its lowest corner. */
  readonly origin: Position;
  /** In [0, 1), from the seed, the column and the mod. Use nothing else, so that a seed gives one world. */
  random(): number;
  /** The y of the highest block that a player could stand on. */
  surfaceAt(x: number, z: number): number;
  blockAt(x: number, y: number, z: number): BlockType;
  /** Runs no hooks. */
  setBlock(x: number, y: number, z: number, block: BlockType): void;
}

export interface ServerEvents {
  /** All mods have started, and stored data can be read. */
  loaded: object;
  /** The last moment to store data for this save. */
  saving: object;
  /** 20 times a second, unless the game is paused. `tick` counts from the world's creation. */
  tick: {
    tick: number;
  };
  /** Before `tick`, for each dimension that a player is in. */
  dimensionTick: {
    dimension: Dimension;
    players: Player[];
  };
  /** In any dimension but that of the moving structures. */
  columnGenerated: {
    column: NewColumn;
  };
  /** After a reload, it comes again for everyone who is playing. */
  playerJoined: {
    player: Player;
  };
  playerLeft: {
    player: Player;
  };
  playerChangedMode: {
    player: Player;
  };
  playerLanded: {
    player: Player;
    fallen: number;
  };
  playerDied: {
    player: Player;
  };
  playerRespawned: {
    player: Player;
  };
  playerChatting: {
    player: Player;
    text: string;
  } & Cancellable;
  playerPlacingBlock: {
    player: Player;
    position: Position;
    block: BlockType;
  } & Cancellable;
  playerPlacedBlock: {
    player: Player;
    position: Position;
    block: BlockType;
  };
  playerBreakingBlock: {
    player: Player;
    position: Position;
    block: BlockType;
  } & Cancellable;
  playerBrokeBlock: {
    player: Player;
    position: Position;
    block: BlockType;
  };
  /** A block's data or slots have changed. It comes once a tick at most for each block, before `tick`. */
  contentsChanged: {
    position: Position;
  };
  /** A blow with whatever is in the hand has hurt it. */
  playerAttacked: {
    player: Player;
    creature: Creature;
  };
  /** The projectile still has its speed, and drops afterwards. */
  projectileHit: {
    projectile: LooseStack;
    creature: Creature;
  };
  entitySpawned: {
    entity: Entity;
  };
  entityCameToRest: {
    entity: Entity;
  };
}

/** Values that one mod keeps. They are saved with the world, and stay while the mod is absent. */
export interface Store {
  get<Value = Json>(key: string): Value | undefined;
  /** Keeps a copy, which can hold only what JSON can. Undefined removes it. */
  set(key: string, value: Json | object | undefined): void;
}

export interface ModData {
  readonly world: Store;
  /** Of the chunk of 32³ blocks that holds this position, loaded or not. */
  chunk(position: Position): Store;
  /** By id, so also of a player who is away. */
  player(playerId: string): Store;
  ofStack<Value extends Json = Json>(stack: Stack, key: string): Value | undefined;
  /** A stack is a value, so this returns a changed copy. */
  withStackData(stack: Stack, key: string, value: Json | undefined): Stack;
}

export interface ServerApi extends RunningApi, ServerSideApi {
  readonly world: World;
  readonly data: ModData;
  readonly schematics: Schematics;
  readonly seed: string;
  /** Since the world began. The fraction is the time of day, 0.5 at noon. */
  readonly days: number;
  setDays(days: number): void;
  players(): Player[];
  on<Name extends keyof ServerEvents>(event: Name, handler: (event: ServerEvents[Name]) => void): Cancel;
  registerCommand(command: Command): void;
  recipes<Recipe>(type: RecipeType<Recipe>): readonly Recipe[];
  /** To this mod on that player's client, or on everyone's. */
  send<Body>(type: MessageType<Body>, body: Body, player?: Player): void;
  onMessage<Body>(type: MessageType<Body>, handler: (body: Body, player: Player) => void): Cancel;
  /** Everyone hears it alike, wherever they are. */
  playSound(sound: Code, options?: SoundOptions): void;
}

/** Its message is shown to whoever typed the command, and nothing is logged. */
export declare class CommandError extends Error {}

export interface ArgumentContext {
  content: Content;
  players: readonly Player[];
  dimensions: readonly Dimension[];
  /** What `~` stands for. The console has no position. */
  origin: Position | undefined;
}

export interface Argument<Value> {
  /** How the usage line writes it, given the argument's name. */
  usage(name: string): string;
  /** How many words it takes. Infinity takes the rest of the line. */
  readonly words: number;
  readonly isOptional?: boolean;
  /** Throws a `CommandError` at words that it cannot take. */
  parse(words: readonly string[], context: ArgumentContext): Value;
  /** The words that it could be. */
  suggest?(context: ArgumentContext): readonly string[];
}

type ArgumentValues<Arguments> = {
  [Name in keyof Arguments]: Arguments[Name] extends Argument<infer Value> ? Value : never;
};

export interface Caller {
  /** Undefined for the server's console. */
  readonly player: Player | undefined;
  /** Throws a `CommandError` for the console. */
  requirePlayer(): Player;
}

export interface Command<Arguments = Record<string, Argument<unknown>>> {
  /** Several words, as in `lfg join`, make a subcommand. */
  readonly name: string;
  readonly description: string;
  /** Without one, everyone may use it. */
  readonly privilege?: string;
  /** In the order in which they are typed. */
  readonly arguments?: Arguments;
  /** Returns the answer. */
  run(values: ArgumentValues<Arguments>, caller: Caller): string | Promise<string>;
}

export declare function defineCommand<Arguments extends Record<string, Argument<unknown>>>(
  command: Command<Arguments>,
): Command;

/** A kind of message between a mod's server and client sides. Each that arrives is checked against it. */
export interface MessageType<Body> {
  readonly name: string;
  readonly fields: Properties;
  /** Never set: it carries the type. */
  readonly body?: Body;
}

export declare function defineMessage<Fields extends Properties>(
  name: string,
  fields: Fields,
): MessageType<PropertyValues<Fields>>;

/** A piece of a page. Text may hold lang markup, with links such as `<a href="handbook://item-flint">`. */
export type PagePart =
  | {
      kind: 'heading';
      text: Phrase;
    }
  | {
      kind: 'text';
      text: Phrase;
    }
  /** Pictures that lead to the stacks' pages. */
  | {
      kind: 'stacks';
      stacks: Stack[];
    }
  /** Draws the ways that the game knows of making this. */
  | {
      kind: 'recipes';
      stack: Stack;
    }
  | {
      kind: 'way';
      way: Way;
    };

export interface HandbookCategory {
  id: string;
  name: Phrase;
  /** Turns an entry's data into its page, each time that it is opened. Without it, the data is the page's text. */
  template?(data: Json): PagePart[];
}

export interface HandbookEntry {
  id: string;
  name: Phrase;
  icon?: Stack;
  data: Json;
}

export interface ChecklistStep {
  text: Phrase;
  /** How it is done. It shows while this is the first open step. */
  detail?: Phrase;
  isDone: boolean;
  /** What follows `handbook://` in a link to its page. */
  page?: string;
}

/** Shown on the handbook's first page, and on the HUD until it is done, unless the player has switched that off. */
export interface Checklist {
  title: Phrase;
  /** Asked twice a second. With none, nothing shows. */
  steps(): ChecklistStep[];
}

/**
 * The category `guides` is open to all. `blocks`, `items` and `creatures` are generated, and their
 * entries' ids are codes. Ids ignore case.
 */
export interface Handbook {
  addCategory(category: HandbookCategory): void;
  /** It replaces an entry of the same id. */
  addEntry(category: string, entry: HandbookEntry): void;
  /** Further ids that open the entry, within its category. */
  addAliases(category: string, entry: string, aliases: string[]): void;
  hasEntry(category: string, entry: string): boolean;
  /** Opens the first page, a category or an entry, unless the player is in a menu or the chat. */
  show(category?: string, entry?: string): void;
  showChecklist(checklist: Checklist): Cancel;
}

interface Types {
  typeOf(stack: Stack): CollectibleType;
}

/** How many of it make a litre. Zero for what is no liquid. */
export declare function portionsPerLitre({ attributes }: CollectibleType): number;

/** The litres that one of it carries. Zero for what is no container of liquids. */
export declare function liquidCapacity({ attributes }: CollectibleType): number;

/** Rounded down. */
export declare function portionsIn(liquid: CollectibleType, litres: number): number;

/** The portions in each container of the stack. */
export declare function liquidIn(types: Types, container: Stack): Stack | null;

/** The containers with these portions in each, in place of what they held. */
export declare function withLiquid({ attributes, ...container }: Stack, liquid: Stack | null): Stack;

/** `*` is any run and ignores case; `@` starts a case-sensitive regular expression. Both match the whole text. */
export declare function matchesPattern(pattern: string, text: string): boolean;

/** How many slots it adds to the backpack while it is worn. */
export declare function bagSlotsOf({ attributes }: CollectibleType): number;

/** Undefined for a thing that cannot be worn. */
export declare function wornPlaceOf(type: CollectibleType): WornPlace | undefined;

export declare function shifted(box: Box, x: number, y: number, z: number): Box;

/** From 0 for the usual to 4. */
export declare function qualityOf({ attributes }: Stack): number;

/** Of one, in coins: the attribute `price` of the stack or else its type, and a quarter more for each step of quality. */
export declare function priceOf(types: StackTypes, stack: Stack): number;

/** The type's attribute `category`, or else its food category, `tool`, or a block's material. */
export declare function categoryOf(types: StackTypes, stack: Stack): string | undefined;

/**
 * In lower case: the type's `tags` and `attributes.contextTags`, then `id_<code>`, `item_<first word>`, `<group>_<state>`
 * for each variant, `category_<category>`, `quality_<number>`, `edible`, `tool_<tool>` and `preserve_<flavour>`.
 */
export declare function contextTagsOf(types: StackTypes, stack: Stack): string[];

/** Whether it has all of these, and none of those that start with `!`. */
export declare function hasContextTags(types: StackTypes, stack: Stack, wanted: readonly string[]): boolean;

export declare function isSideSolid(block: BlockType, face: Face): boolean;

export declare function canReplace(present: BlockType, incoming: BlockType): boolean;

/** The bounds of a box after rotations about the block's centre, in degrees. The first acts first. */
export declare function turnedBox(box: Box, turns: readonly Vec3[]): Box;

export declare function isFreeFor(world: WorldReader, position: Position, block: BlockType): boolean;

export declare const TICKS_PER_SECOND = 20;

/** An hour of the world takes a minute. */
export declare const TICKS_PER_DAY: number;

/** For one block, on average. */
export declare const RANDOM_TICKS_PER_DAY: number;

/** Such as `06:30`. */
export declare function formatTimeOfDay(days: number): string;

export declare function turnedFace<Side extends Face>(face: Side, turn: Turn): Side;

/** The kinds of argument that commands take. */
export declare const argument: {
  word: <Value>(parse: (word: string) => Value, suggestions?: readonly string[]) => Argument<Value>;
  /** The rest of the line. */
  text: () => Argument<string>;
  boolean: () => Argument<boolean>;
  /** One who is playing, by name. A `_` stands for a space. */
  player: () => Argument<Player>;
  number: () => Argument<number>;
  integer: (min: number, max: number) => Argument<number>;
  choice: <const Choice extends string>(...choices: Choice[]) => Argument<Choice>;
  /** Three coordinates inside the world. `~` is the player's own, and `~2` two more. */
  point: (suffix?: string) => Argument<Vec3>;
  dimension: () => Argument<number>;
  block: () => Argument<BlockType>;
  /** An item, or else a block. */
  collectible: () => Argument<CollectibleType>;
  optional: <Value>(inner: Argument<Value>) => Argument<Value | undefined>;
};

export {};
