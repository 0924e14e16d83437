import { boxSchema } from '../content/definitions/boxes.ts';
import { stackFields, tool } from '../content/definitions/value-schemas.ts';
import { type JsonNode, ListNode, ObjectNode } from '../content/json/nodes.ts';
import * as schema from '../content/schema/index.ts';
import type { BlockDrop } from '../content/types.ts';
import type { Box, Code, Json, JsonObject, Vec3 } from '../content/values.ts';
import { FACES, type Face } from '../voxel/faces.ts';

/** A setting that content files give a behaviour. Make one with `property`. */
export type Property<Value> = schema.Field<Value>;
export type PropertyValues<Properties> = schema.BoundFields<Properties>;

const drop = schema.mapped(
  schema.object({
    ...stackFields,
    quantity: schema.natFloatField({ avg: 1 }, 'How many.'),
    tool: schema.optional(tool, 'The tool that it takes.'),
    lastDrop: schema.field(schema.boolean, false, 'Whether the later entries are skipped if this one drops.'),
  }),
  ({ type, code, quantity, attributes, tool, lastDrop }): BlockDrop => ({
    kind: type,
    code: code.value,
    quantity,
    attributes,
    tool,
    lastDrop,
  }),
);

/** Each takes a default and a description. They are read as leniently as any content file. */
export const property = {
  boolean: (fallback: boolean, description: string): Property<boolean> =>
    schema.field(schema.boolean, fallback, description),
  number: (fallback: number, description: string): Property<number> =>
    schema.field(schema.number, fallback, description),
  integer: (fallback: number, description: string): Property<number> =>
    schema.field(schema.integer, fallback, description),
  text: (fallback: string, description: string): Property<string> =>
    schema.field(schema.text, fallback, description),
  faces: (fallback: Face[], description: string): Property<Face[]> =>
    schema.field(schema.list(schema.choice(FACES)), fallback, description),
  /** Optional. Without a domain it gets the block's. */
  code: (description: string): Property<Code | undefined> => schema.optional(schema.reference, description),
  /** In lower case. The first is the default. */
  choice: <const Choice extends string>(choices: Choice[], description: string): Property<Choice> =>
    schema.field(schema.choice(choices), choices[0], description),
  texts: (description: string): Property<string[]> => schema.field(schema.list(schema.text), [], description),
  vec3: (fallback: Vec3, description: string): Property<Vec3> => schema.vec3Field(fallback, description),
  /** Optional. */
  box: (description: string): Property<Box | undefined> => schema.optional(boxSchema(0), description),
  /** One entry or a list, as in a block's `drops`. */
  drops: (description: string): Property<BlockDrop[]> =>
    schema.field(schema.oneOrMany(drop), [], description),
  /** An object whose values are each like `entry`. */
  table: <Value>(entry: Property<Value>): Property<Partial<Record<string, Value>>> =>
    schema.field(schema.record(entry.schema), {}, entry.description),
  /** An object with these members. */
  group: <Members extends Record<string, Property<unknown>>>(
    members: Members,
    description: string,
  ): Property<PropertyValues<Members>> =>
    schema.nested(schema.object(members), description) as Property<PropertyValues<Members>>,
};

export function readProperties(
  properties: Readonly<Record<string, Property<unknown>>>,
  json: JsonObject,
  domain: string,
  report: (problem: string) => void,
): unknown {
  const format = schema.object(properties);
  const context: schema.BindContext = {
    domain,
    key: '',
    report: (_place, { severity, problem }) => severity === 'error' && report(problem),
  };
  return format.bind(toNode(json), 0, context) ?? format.defaults;
}

function toNode(json: Json): JsonNode {
  if (typeof json !== 'object' || json === null) return json;
  const values = Object.values(json).map(toNode);
  return Array.isArray(json) ? new ListNode(values) : new ObjectNode(Object.keys(json), values);
}
