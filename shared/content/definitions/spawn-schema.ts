import { conditionField } from '../../queries/query-schemas.ts';
import {
  boolean,
  choice,
  field,
  list,
  natFloatField,
  number,
  object,
  optional,
  text,
} from '../schema/index.ts';

const climate = {
  minTemp: optional(number, 'In °C.'),
  maxTemp: optional(number, 'In °C.'),
  minRain: optional(number, 'From 0 to 1.'),
  maxRain: optional(number, 'From 0 to 1.'),
  minForest: optional(number, 'The share of the ground nearby that lies under leaves.'),
  maxForest: optional(number, 'Likewise.'),
  minShrubs: optional(number, 'The share of the ground nearby on which leaves or bushes stand.'),
  maxShrubs: optional(number, 'Likewise.'),
  minForestOrShrubs: optional(number, 'For the greater of the two.'),
  minY: optional(number, '0 is the bottom of the world, 1 sea level and 2 the top.'),
  maxY: optional(number, 'Likewise.'),
};

const common = {
  ...climate,
  condition: conditionField('It comes only where and while this state query holds.'),
  group: field(text, 'neutral', 'A `hostile` creature is kept away from the world’s spawn.'),
  groupSize: natFloatField({ avg: 1 }, 'How many come at once.', ['herdSize']),
  companions: field(list(text), [], 'The codes that the rest of a group is drawn from.'),
  insideBlockCodes: field(list(text), ['air'], 'Patterns for the block that it may stand in.'),
  minLightLevel: field(number, 0, 'From 0 to 32.'),
  maxLightLevel: field(number, 32, 'From 0 to 32.'),
  lightLevelType: field(
    choice(['maxlight', 'onlyblocklight', 'onlysunlight', 'maxtimeofdaylight', 'timeofdaysunlight']),
    'maxlight',
    'Which light counts.',
  ),
};

export const spawnConditionsSchema = object({
  climate: optional(object(climate), 'Limits for both kinds of spawning.'),
  worldgen: optional(
    object({ ...common, triesPerChunk: natFloatField({ avg: 0 }, 'Tries in each new column.') }),
    'Spawning in new terrain.',
  ),
  runtime: optional(
    object({
      ...common,
      chance: field(number, 1, 'Of a try, each second, near each player.'),
      maxQuantity: field(number, 20, 'None comes while this many of its kind are near.'),
      minDistanceToPlayer: field(number, 18, 'In blocks.'),
      tryOnlySurface: field(boolean, false, 'It never comes in caves.'),
    }),
    'Spawning near players.',
  ),
});
