import {
  type Schema,
  choice,
  integer,
  jsonObject,
  list,
  number,
  object,
  optional,
  within,
} from '../schema/index.ts';
import type { JsonObject } from '../values.ts';

const knownKeys = object({
  requiredNutrient: optional(choice(['n', 'p', 'k']), 'What it uses up.'),
  nutrientConsumption: optional(within(number, 0), 'How much of that, in percent.'),
  growthStages: optional(within(integer, 0), 'The last state of its code counts them, from 1.'),
  totalGrowthDays: optional(within(number, 0), 'From sowing to ripeness, at best.'),
  totalGrowthMonths: optional(within(number, 0), 'In place of the days.'),
  coldDamageBelow: optional(number, 'In °C.'),
  heatDamageAbove: optional(number, 'In °C.'),
  behaviors: optional(list(jsonObject), 'What else it does.'),
});

/** Checked, and then kept as written, since mods add keys of their own. */
export const cropProps: Schema<JsonObject> = {
  type: jsonObject.type,
  bind(node, place, context) {
    const written = jsonObject.bind(node, place, context);
    if (written) knownKeys.bind(node, place, context);
    return written;
  },
};
