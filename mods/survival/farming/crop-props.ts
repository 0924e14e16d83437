import type { BlockType, Code, Json, JsonObject, WorldReader } from 'wildstead/api';
import { lastStateOf } from '../blocks/variants.ts';

export const CROP_CLASS = 'BlockCrop';
export const NUTRIENTS = ['N', 'P', 'K'] as const;
export type Nutrient = (typeof NUTRIENTS)[number];

/** A block's `cropProps`, with the defaults filled in. */
export interface CropProps {
  nutrient: Nutrient;
  /** In percent, from sowing to ripeness. */
  consumption: number;
  stages: number;
  /** When nothing holds it back. */
  days: number;
  coldDamageBelow: number;
  heatDamageAbove: number;
  vines?: { fromStage: number; count: number; code: string };
}

/** Keys ignore case, as everywhere in content files. */
function member(json: Json | undefined, name: string): Json | undefined {
  if (typeof json !== 'object' || json === null) return undefined;
  return Object.entries(json).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

function numberIn(json: Json | undefined, name: string, fallback: number): number {
  const value = Number(member(json, name) ?? fallback);
  return Number.isFinite(value) ? value : fallback;
}

function vinesOf(props: JsonObject | undefined): CropProps['vines'] {
  const behaviors = member(props, 'behaviors');
  const entry = Array.isArray(behaviors)
    ? behaviors.find((one) => String(member(one, 'name')).toLowerCase() === 'pumpkin')
    : undefined;
  if (!entry) return undefined;
  const settings = member(entry, 'properties');
  return {
    fromStage: numberIn(settings, 'vineGrowthStage', 3),
    count: numberIn(member(settings, 'vineGrowthQuantity'), 'avg', 2),
    code: String(member(settings, 'vineBlockCode') ?? 'game:pumpkinvine'),
  };
}

export const isCrop = (block: BlockType): boolean => block.className === CROP_CLASS;

export const isSeedCode = (code: Code): boolean => /:.*seed/.test(code);

export const stageOf = (block: BlockType): number => Number(lastStateOf(block)) || 1;

export function cropPropsOf({ settings }: WorldReader, { cropProps }: BlockType): CropProps {
  const days =
    numberIn(cropProps, 'totalGrowthDays', 0) ||
    numberIn(cropProps, 'totalGrowthMonths', 0) * settings.daysPerMonth;
  const nutrient = String(member(cropProps, 'requiredNutrient')).toUpperCase();
  return {
    nutrient: NUTRIENTS.find((one) => one === nutrient) ?? 'N',
    consumption: Math.max(0, numberIn(cropProps, 'nutrientConsumption', 0)),
    stages: Math.max(1, numberIn(cropProps, 'growthStages', 1)),
    days: days > 0 ? days : 3,
    coldDamageBelow: numberIn(cropProps, 'coldDamageBelow', -5),
    heatDamageAbove: numberIn(cropProps, 'heatDamageAbove', 40),
    vines: vinesOf(cropProps),
  };
}

export const isRipe = (block: BlockType): boolean =>
  stageOf(block) >= numberIn(block.cropProps, 'growthStages', 1);
