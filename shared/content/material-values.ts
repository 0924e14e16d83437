import type { NatFloat } from './nat-float.ts';
import type { Stack } from './values.ts';

// What a block or item is good for: tools, burning, eating, ageing and grinding.

export const TOOLS = [
  'knife',
  'pickaxe',
  'axe',
  'sword',
  'shovel',
  'hammer',
  'spear',
  'bow',
  'shears',
  'sickle',
  'hoe',
  'saw',
  'chisel',
  'scythe',
  'sling',
  'wrench',
  'probe',
  'meter',
  'drill',
  'firearm',
  'crossbow',
  'javelin',
  'pike',
  'shield',
  'club',
  'mace',
  'warhammer',
  'poleaxe',
  'halberd',
  'polearm',
  'staff',
  'tongs',
  'crowbar',
] as const;
export const MATERIALS = [
  'air',
  'soil',
  'gravel',
  'sand',
  'wood',
  'leaves',
  'stone',
  'ore',
  'water',
  'snow',
  'ice',
  'metal',
  'mantle',
  'plant',
  'glass',
  'ceramic',
  'cloth',
  'lava',
  'brick',
  'fire',
  'meta',
  'other',
] as const;
export const SMELTING_TYPES = ['smelt', 'cook', 'bake', 'convert', 'fire'] as const;
export const FOOD_CATEGORIES = [
  'fruit',
  'vegetable',
  'protein',
  'grain',
  'dairy',
  'unknown',
  'nonutrition',
] as const;
export const TRANSITIONS = [
  'perish',
  'dry',
  'burn',
  'cure',
  'convert',
  'ripen',
  'melt',
  'harden',
  'none',
] as const;

/** Temperatures are in °C, durations in seconds. */
export interface Combustible {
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

export interface Grinding {
  groundStack?: Stack;
}
