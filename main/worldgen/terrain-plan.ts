import type { NatFloat } from '../../shared/content/nat-float.ts';
import type { Condition } from './land/site.ts';
import type { DimensionPlan } from './loading/dimension-schema.ts';
import type { Curve } from './math/curves.ts';

// The worldgen files with their block codes turned into ids. docs/worldgen.md explains each setting.

/** A block id for each of `GeologyPlan.rocks`; air where that rock has no such block. */
export type BlockByRock = number[];

export interface Landform {
  ruggedness: number;
  variety: number;
  base: number;
  hills: number;
  bumps: number;
  ridges: number;
  plateaus: number;
  terracing: number;
  rain: number;
}

export interface ShapePlan {
  seaLevel: number;
  continentScale: number;
  continentHeights: Curve;
  ruggednessScale: number;
  varietyScale: number;
  hillScale: number;
  ridgeScale: number;
  terraceHeight: number;
  rivers: { scale: number; width: number; depth: number };
  lakes: { chance: number; radius: NatFloat; depth: NatFloat };
  landforms: Landform[];
}

export interface ClimatePlan {
  temperatureScale: number;
  temperatures: Curve;
  coolingByHeight: Curve;
  rainScale: number;
  forestScale: number;
  forestByRain: Curve;
  growthByTemperature: Curve;
  homeland: { radius: number; temperature: number; rain: number };
}

export interface Province {
  weight: number;
  /** Like each formation's `rocks`, an index into `GeologyPlan.rocks`. */
  sediment: number;
  formations: { top: number; rocks: number[]; thickness: NatFloat }[];
}

export interface GeologyPlan {
  floor: number;
  rocks: number[];
  provinceScale: number;
  foldScale: number;
  foldHeight: number;
  provinces: Province[];
}

export interface Soil {
  conditions: Condition[];
  top?: BlockByRock;
  under?: BlockByRock;
  depth: number;
  cover: number[];
  coverDensity: number;
  treeCover: number;
}

export interface SoilPlan {
  water: number;
  ice: number;
  freezesBelow: number;
  soils: Soil[];
}

export interface CavePlan {
  tunnels: number;
  entrances: number;
  length: NatFloat;
  radius: NatFloat;
  forkChance: number;
  cavernChance: number;
  cavernRadius: NatFloat;
  lava: number;
  lavaLevel: number;
}

/** What a deposit makes of one block that it lies in. */
export interface DepositHost {
  /** Poorest first. */
  grades: number[];
  /** For each grade, what the layers under the top one are. */
  lowerGrades: number[];
  surfaceBlock: number;
}

export interface ChildDeposit {
  clouds: number;
  radius: NatFloat;
  points: NatFloat;
  hosts: Map<number, DepositHost>;
}

export interface Deposit {
  /** Seeds it, so that other deposits coming and going leave it in place. */
  key: string;
  tries: number;
  withOreMap: boolean;
  anchor: 'surface' | 'belowSurface' | 'seaLevel' | 'world';
  level: NatFloat;
  radius: NatFloat;
  thickness: NatFloat;
  conditions: Condition[];
  hosts: Map<number, DepositHost>;
  /** Of an alluvial deposit, which has no hosts: each disc turns the ground into one of these. */
  sediments: BlockByRock[];
  surfaceBlockChance: number;
  showsOnSurfaceChance: number;
  children: ChildDeposit[];
}

export const PLACEMENTS = [
  'onsurface',
  'replacesurface',
  'nearwater',
  'anywhere',
  'underground',
  'underwater',
  'nearseawater',
  'underseawater',
  'undertrees',
  'ontrees',
  'onsurfaceplusundertrees',
  'onwater',
  'caveceiling',
] as const;

/** What a block of a patch needs of its place. */
export interface Habitat {
  /** Of the water over the ground; 0 is dry land. */
  minDepth: number;
  maxDepth: number;
  water: 'fresh' | 'salt' | 'any';
  floats: boolean;
  hangs: boolean;
  needsFertileGround: boolean;
}

export interface Patch {
  key: string;
  blocks: BlockByRock[];
  /** One for each of `blocks`. */
  habitats: Habitat[];
  /** The trait of the ground that its plants can root in. */
  soil: number;
  stack: { block: BlockByRock; count: NatFloat }[];
  placement: (typeof PLACEMENTS)[number];
  chance: number;
  quantity: NatFloat;
  offsetX: NatFloat;
  offsetZ: NatFloat;
  conditions: Condition[];
  onBlocks?: Set<number>;
}

export interface Evolution {
  transform: string;
  factor: number;
}

export interface Foliage {
  start: number;
  spacing: number;
  radius: number;
  tipRadius: number;
  squash: number;
}

export interface Limb {
  dx: number;
  dz: number;
  widthMultiplier: number;
  widthloss: number;
  randomWidthLoss?: NatFloat;
  widthlossCurve: number;
  dieAt: NatFloat;
  gravityDrag: number;
  angleVert: NatFloat;
  angleHori: NatFloat;
  angleVertEvolve?: Evolution;
  angleHoriEvolve?: Evolution;
  noLogs: boolean;
  segment: number;
  branchStart: NatFloat;
  branchSpacing: NatFloat;
  branchVerticalAngle: NatFloat;
  branchHorizontalAngle: NatFloat;
  branchWidthMultiplier: NatFloat;
  branchWidthMultiplierEvolve?: Evolution;
  branchQuantity: NatFloat;
  branchQuantityEvolve?: Evolution;
  branchWidthLossMul: number;
  logWidth: number;
  endsAtFork: boolean;
  foliage?: Foliage;
}

export interface TreeExtras {
  otherLog: number;
  otherLogChance: number;
  /** These have a block for each side, from north to west, or none. */
  vines: number[];
  vineEnds: number[];
  moss: number[];
}

export interface TreeForm {
  sizeMultiplier: number;
  sizeVar: NatFloat;
  yOffset: number;
  trunks: Limb[];
  branches: Limb[];
  /** By the parts in `features/tree-model.ts`. */
  blocks: number[];
  extras?: TreeExtras;
}

export interface Species {
  key: string;
  form: TreeForm;
  weight: number;
  conditions: Condition[];
  minSize: number;
  maxSize: number;
  suitabilitySizeBonus: number;
}

export interface WoodlandPlan {
  treesPerColumn: number;
  shrubsPerColumn: number;
  /** Where trees that have vines or moss grow them. */
  vineClimate: Condition[];
  mossClimate: Condition[];
  trees: Species[];
  shrubs: Species[];
}

// Bits of `TerrainPlan.traits`.
export const FIRM = 1;
export const FERTILE = 2;
export const FALLS = 4;
export const PLANT = 8;
export const LEAVES = 16;
export const WOOD = 32;
/** Fertile enough for desert plants. */
export const NOT_BARREN = 64;

export interface TerrainPlan {
  /** By block id. */
  traits: Uint8Array;
  shape: ShapePlan;
  climate: ClimatePlan;
  geology: GeologyPlan;
  soil: SoilPlan;
  caves: CavePlan;
  deposits: Deposit[];
  patches: Patch[];
  woodland: WoodlandPlan;
  dimensions: DimensionPlan[];
  /** Every tree file by name, even of trees that grow only when planted. Undefined for an unusable one. */
  treeForms: Map<string, TreeForm | undefined>;
}
