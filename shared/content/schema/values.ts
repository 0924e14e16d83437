import { DISTRIBUTIONS, type NatFloat } from '../nat-float.ts';
import type { Vec3 } from '../values.ts';
import { field, object } from './containers.ts';
import { choice, number } from './scalars.ts';
import type { Field, Schema } from './schema.ts';

const distribution = choice(Object.keys(DISTRIBUTIONS) as NatFloat['dist'][]);

/** Members that a file omits keep these defaults. */
export function natFloat(defaults: Partial<NatFloat> = {}): Schema<NatFloat> & { defaults: NatFloat } {
  return object({
    avg: field(number, defaults.avg ?? 0, 'The middle of the range.'),
    var: field(number, defaults.var ?? 0, 'How far a sample may lie from the middle.'),
    offset: field(number, defaults.offset ?? 0, 'Added to every sample.'),
    dist: field(distribution, defaults.dist ?? 'uniform', 'How samples spread over the range.'),
  });
}

export function natFloatField(
  defaults: Partial<NatFloat>,
  description: string,
  aliases: readonly string[] = [],
): Field<NatFloat> {
  const schema = natFloat(defaults);
  return field(schema, schema.defaults, description, aliases);
}

export function vec3Field(defaults: Vec3, description: string): Field<Vec3> {
  const schema = object({
    x: field(number, defaults.x, 'East.'),
    y: field(number, defaults.y, 'Up.'),
    z: field(number, defaults.z, 'South.'),
  });
  return field(schema, defaults, description);
}
