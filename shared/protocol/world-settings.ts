import { z } from './zod.ts';

const value = z.union([z.string(), z.number(), z.boolean()]);

/** Those that were chosen, by code. The rest have their defaults. */
export const chosenSettings = z.record(z.string(), value);
export type ChosenSettings = z.infer<typeof chosenSettings>;

export const SETTING_TYPES = [
  'bool',
  'intinput',
  'intrange',
  'doubleinput',
  'doublerange',
  'string',
  'dropdown',
] as const;

/** A world setting as a mod has declared it. */
export const declaredSetting = z.object({
  code: z.string(),
  name: z.string(),
  description: z.string(),
  dataType: z.enum(SETTING_TYPES),
  default: value,
  /** By playstyle, where it differs from the default. */
  presets: z.record(z.string(), value),
  /** If there are any, it must be one of them. */
  choices: z.array(z.object({ value: z.string(), name: z.string() })),
  min: z.number().optional(),
  max: z.number().optional(),
  onCustomizeScreen: z.boolean(),
  onlyDuringWorldCreate: z.boolean(),
});
export type DeclaredSetting = z.infer<typeof declaredSetting>;
