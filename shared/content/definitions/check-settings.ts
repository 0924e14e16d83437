import { jsonObject, mapped, object, type Fields, type Schema, unbound } from '../schema/index.ts';
import type { BehaviorEntry } from '../types.ts';
import type { JsonObject } from '../values.ts';
import { type CodeSettings, type KnownCode, shared, type TypeContext } from './type-context.ts';

// Behaviours and classes read their settings when the game runs, long after lines are forgotten.
// So the same fields are tried here, for the faults alone.

/** `attributes`, or a behaviour's `properties`. */
export const settings: Schema<JsonObject, TypeContext> = shared({
  ...mapped(unbound, (written, place, context: TypeContext) => {
    const value = jsonObject.bind(written.node, place, context);
    if (value && context.knownCode?.settings) context.origins.set(value, { ...written, checkedFor: [] });
    return value;
  }),
  type: jsonObject.type,
});

interface WrittenType {
  class?: string;
  entityClass?: string;
  behaviors: BehaviorEntry[];
  attributes: JsonObject;
}

const formats = new WeakMap<CodeSettings, Schema<unknown>>();

function check(code: CodeSettings | undefined, value: JsonObject, context: TypeContext): void {
  const origin = code && context.origins.get(value);
  if (!code || !origin || origin.checkedFor.includes(code)) return;
  origin.checkedFor.push(code);
  const format = formats.get(code) ?? object(code.properties as Fields);
  formats.set(code, format);
  format.bind(origin.node, origin.place, context);
}

export function checkSettings(
  type: WrittenType,
  known: NonNullable<KnownCode['settings']>,
  context: TypeContext,
): void {
  for (const { name, properties } of type.behaviors) {
    const behavior = known.behaviors.get(name);
    check(behavior, properties, context);
    if (behavior?.readsAttributes) check(behavior, type.attributes, context);
  }
  if (type.class) check(known.classes.get(type.class), type.attributes, context);
  if (type.entityClass) check(known.entityClasses.get(type.entityClass), type.attributes, context);
}
