import { type JsonNode, ListNode, ObjectNode } from '../content/json/nodes.ts';
import * as schema from '../content/schema/index.ts';
import type { Code, Json, JsonObject } from '../content/values.ts';
import { FACES, type Face } from '../voxel/faces.ts';

/** A setting that content files give a behaviour. Make one with `property`. */
export type Property<Value> = schema.Field<Value>;
export type PropertyValues<Properties> = schema.BoundFields<Properties>;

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
