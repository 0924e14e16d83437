import { boxSchema } from '../content/definitions/boxes.ts';
import { dropFields, dropOf, makeStack, stackFields } from '../content/definitions/value-schemas.ts';
import { type JsonNode, ListNode, ObjectNode } from '../content/json/nodes.ts';
import * as schema from '../content/schema/index.ts';
import type { BlockDrop } from '../content/types.ts';
import type { Box, Code, Json, JsonObject, Stack, Vec3 } from '../content/values.ts';
import { copyJson, copyJsonObject, frozen } from '../modding/plain-data.ts';
import {
  conditionField,
  itemQuery,
  modifierModeField,
  modifiersField,
  spawnFields,
} from '../queries/query-schemas.ts';
import { FACES, type Face } from '../voxel/faces.ts';
import type { ItemSpawn, ModifierMode, QuantityModifier } from './queries.ts';

/** A value that a file or a message gives: of a behaviour, a recipe, a config file. Make one with `property`. */
export interface Property<Value> {
  readonly description: string;
  /** Never set: it carries the type. */
  readonly value?: Value;
}

export type Properties = Readonly<Record<string, Property<unknown>>>;
export type PropertyValues<Of> = {
  -readonly [Name in keyof Of]: Of[Name] extends { value?: unknown } ? Required<Of[Name]>['value'] : never;
};

/** Mods hold only the keys, so that they cannot reach the loader's schemas or pass off their own. */
const fields = new WeakMap<object, schema.Field<unknown>>();

function propertyOf<Value>(field: schema.Field<Value>): Property<Value> {
  const key = Object.freeze({ description: String(field.description) });
  fields.set(key, field);
  return key;
}

function fieldOf<Value>(key: Property<Value>): schema.Field<Value> {
  const field = fields.get(key);
  if (!field)
    throw new TypeError('Make each property with a function of "property", such as property.number.');
  return field as schema.Field<Value>;
}

export function fieldsOf(properties: Properties): Record<string, schema.Field<unknown>> {
  return Object.fromEntries(Object.entries(properties).map(([name, key]) => [name, fieldOf(key)]));
}

function withDefault<Value>(
  format: schema.Schema<Value>,
  fallback: Value,
  description: string,
): Property<Value> {
  return propertyOf(schema.field(format, copyJson(fallback) as Value, description));
}

const stack = schema.mapped(schema.object(stackFields), ({ type, code, stackSize, attributes }) =>
  makeStack(type, code.value, stackSize, attributes),
);

const drop = schema.mapped(schema.object(dropFields), dropOf);

/** Most take a default, and each a description. They are read as leniently as any content file. */
export const property = {
  boolean: (fallback: boolean, description: string): Property<boolean> =>
    withDefault(schema.boolean, fallback, description),
  number: (fallback: number, description: string): Property<number> =>
    withDefault(schema.number, fallback, description),
  integer: (fallback: number, description: string): Property<number> =>
    withDefault(schema.integer, fallback, description),
  text: (fallback: string, description: string): Property<string> =>
    withDefault(schema.text, fallback, description),
  faces: (fallback: Face[], description: string): Property<Face[]> =>
    withDefault(schema.list(schema.choice(FACES)), fallback, description),
  vec3: (fallback: Vec3, description: string): Property<Vec3> =>
    propertyOf(schema.vec3Field(copyJson(fallback) as unknown as Vec3, description)),
  /** In lower case. The first is the default. */
  choice: <const Choice extends string>(choices: Choice[], description: string): Property<Choice> =>
    withDefault(schema.choice(choices.map(String) as Choice[]), choices[0], description),
  texts: (description: string): Property<string[]> => withDefault(schema.list(schema.text), [], description),
  /** Optional. Without a domain it gets that of its file. */
  code: (description: string): Property<Code | undefined> =>
    propertyOf(schema.optional(schema.reference, description)),
  /** Optional. */
  box: (description: string): Property<Box | undefined> =>
    propertyOf(schema.optional(boxSchema(0), description)),
  /** Required. Written as `{ type, code, quantity }`. */
  stack: (description: string): Property<Stack> => propertyOf(schema.required(stack, description)),
  /** One entry or a list, as in a block's `drops`. */
  drops: (description: string): Property<BlockDrop[]> => withDefault(schema.oneOrMany(drop), [], description),
  /** Optional. A state query, for `world.queries.holds`. Its mistakes are reported with file and line. */
  condition: (description: string): Property<string | undefined> => propertyOf(conditionField(description)),
  /** Optional. An item query or an item's code, for `world.queries.items`. */
  itemQuery: (description: string): Property<string | undefined> =>
    propertyOf(schema.optional(itemQuery, description)),
  /** Optional. An object with the spawn fields, for `world.queries.spawn`, and these members besides. */
  itemSpawn<Members extends Properties>(
    members: Members,
    description: string,
  ): Property<ItemSpawn & PropertyValues<Members>> {
    const format = schema.mapped(schema.object({ ...fieldsOf(members), ...spawnFields }), (entry) => ({
      ...entry,
      id: entry.id || (entry.itemId ?? entry.randomItemId.join('|')),
    }));
    return propertyOf(schema.optional(format, description)) as Property<ItemSpawn & PropertyValues<Members>>;
  },
  /** A list, for `world.queries.modify`. */
  modifiers: (description: string): Property<QuantityModifier[]> => propertyOf(modifiersField(description)),
  modifierMode: (): Property<ModifierMode> => propertyOf(modifierModeField),
  /** Like `inner`, but undefined when it is left out. */
  optional: <Value>(inner: Property<Value>): Property<Value | undefined> =>
    propertyOf(schema.optional(fieldOf(inner).schema, inner.description)),
  /** Like `inner`, but the object that it is in is left out without it. */
  required: <Value>(inner: Property<Value>): Property<NonNullable<Value>> =>
    propertyOf(schema.required(fieldOf(inner).schema, inner.description)) as Property<NonNullable<Value>>,
  /** A rule of another game that has no counterpart here. Writing it gets a warning with this reason. */
  inapplicable: (reason: string): Property<undefined> =>
    propertyOf(
      schema.optional(
        schema.mapped(schema.json, (_value, place, { key, report }) => {
          const problem = `"${key}" does not apply here. ${reason}`;
          report(place, {
            severity: 'warning',
            code: 'rule-does-not-apply',
            problem,
            remedy: 'Take it out.',
          });
          return undefined;
        }),
        `Does not apply here. ${reason}`,
      ),
    ),
  /** Any value at all. */
  json: (fallback: Json, description: string): Property<Json> =>
    withDefault(schema.json, fallback, description),
  /** A list whose items are each like `item`. */
  list: <Value>(item: Property<Value>): Property<Value[]> =>
    withDefault(schema.list(fieldOf(item).schema), [], item.description),
  /** An object whose values are each like `entry`. */
  table: <Value>(entry: Property<Value>): Property<Partial<Record<string, Value>>> =>
    withDefault<Partial<Record<string, Value>>>(schema.record(fieldOf(entry).schema), {}, entry.description),
  /** An object with these members. */
  group: <Members extends Properties>(
    members: Members,
    description: string,
  ): Property<PropertyValues<Members>> =>
    propertyOf(schema.nested(schema.object(fieldsOf(members)), description)) as Property<
      PropertyValues<Members>
    >,
};

/** Reads them from a type's `attributes` or other data. A bad value gives way to its default. */
export function readValues<Of extends Properties>(
  properties: Of,
  json: JsonObject,
  domain: string,
): PropertyValues<Of> {
  return readProperties(properties, copyJsonObject(json), String(domain), () => {}) as PropertyValues<Of>;
}

/** A bad value is reported, and its default stands in. */
export function readProperties(
  properties: Properties,
  json: JsonObject,
  domain: string,
  report: (problem: string) => void,
): unknown {
  const format = schema.object(fieldsOf(properties));
  const context: schema.BindContext = {
    domain,
    key: '',
    report: (_place, { severity, problem }) => severity === 'error' && report(problem),
  };
  return frozen(format.bind(toNode(json), 0, context) ?? format.defaults);
}

function toNode(json: Json): JsonNode {
  if (typeof json !== 'object' || json === null) return json;
  const values = Object.values(json).map(toNode);
  return Array.isArray(json) ? new ListNode(values) : new ObjectNode(Object.keys(json), values);
}
