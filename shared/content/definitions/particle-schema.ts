import type { NatFloat } from '../nat-float.ts';
import { type ParticleProperties, TRANSFORM_FUNCTIONS } from '../particles.ts';
import {
  boolean,
  choice,
  type Field,
  field,
  integer,
  list,
  mapped,
  natFloat,
  natFloatField,
  number,
  object,
  optional,
  recursive,
  type Schema,
} from '../schema/index.ts';

const GLOW_BITS = 0xff;

const evolution = object(
  {
    transform: field(choice(TRANSFORM_FUNCTIONS), 'identical', 'The curve that it follows.'),
    factor: field(number, 0, 'How far it goes in a whole life.'),
  },
  ['maxValue'],
);

const around = (avg: number, spread = 0): NatFloat => natFloat({ avg, var: spread }).defaults;

/** A short list keeps the defaults of the members that it lacks. */
function natFloats<Tuple extends NatFloat[]>(defaults: [...Tuple], description: string): Field<Tuple> {
  const schema = mapped(list(natFloat()), (given) => defaults.map((fallback, i) => given[i] ?? fallback));
  return field(schema as Schema<Tuple>, defaults as Tuple, description);
}

const offspring = list(recursive(() => particles));

export const particles: Schema<ParticleProperties> = mapped(
  object(
    {
      hsvaColor: natFloats(
        [around(128, 128), around(128, 128), around(128, 128), around(255)],
        'Hue, saturation, value and opacity, each 0-255.',
      ),
      colorByBlock: field(boolean, false, "Takes its colours from the block's texture."),
      posOffset: natFloats([around(0), around(0), around(0)], 'Where it starts, in blocks.'),
      velocity: natFloats([around(0, 0.5), around(0, 0.5), around(0, 0.5)], 'In blocks a second.'),
      quantity: natFloatField({ avg: 1 }, 'How many at a time; a fraction is a chance.'),
      lifeLength: natFloatField({ avg: 1 }, 'In seconds.'),
      size: natFloatField({ avg: 1 }, 'In eighths of a block.'),
      gravityEffect: natFloatField({ avg: 1 }, 'How fast it falls; below 0 it rises.'),
      particleModel: field(choice(['quad', 'cube']), 'cube', 'A flat square or a cube.'),
      glowLevel: field(integer, 0, 'How much it shines by itself, 0-255.', ['vertexFlags']),
      windAffectedness: field(number, 0, 'How much the wind carries it.', ['windAffectednes']),
      bounciness: field(number, 0, 'The share of its speed that it keeps when it lands.'),
      terrainCollision: field(boolean, true, 'Whether blocks stop it.'),
      selfPropelled: field(boolean, false, 'Whether it regains its speed after a bump.'),
      randomVelocityChange: field(boolean, false, 'Whether it wanders.'),
      swimOnLiquid: field(boolean, false, 'Whether it floats.'),
      dieInAir: field(boolean, false, 'Whether it ends on leaving a liquid.'),
      dieInLiquid: field(boolean, false, 'Whether it ends on entering a liquid.'),
      dieOnRainHeightmap: field(boolean, false, 'Whether it ends where rain would.'),
      sizeEvolve: optional(evolution, 'How its size changes.'),
      opacityEvolve: optional(evolution, 'How its opacity changes.'),
      redEvolve: optional(evolution, 'How its red changes.'),
      greenEvolve: optional(evolution, 'How its green changes.'),
      blueEvolve: optional(evolution, 'How its blue changes.'),
      velocityEvolve: optional(list(evolution), 'How its speed changes, for each axis.'),
      secondaryParticles: field(offspring, [], 'What each particle gives off in turn.'),
      secondarySpawnInterval: natFloatField({}, 'As a secondary particle: seconds between spawnings.'),
      deathParticles: field(offspring, [], 'What each particle leaves when it ends.'),
    },
    ['basePos', 'baseVelocity', 'async'],
  ),
  (written) => ({ ...written, glowLevel: written.glowLevel & GLOW_BITS }),
);
