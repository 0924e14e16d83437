import { setOwn } from '../content/json/nodes.ts';
import type { Json, JsonObject } from '../content/values.ts';

// Data crosses between the engine and mods only as a copy or frozen, so neither can change the other's.

const MAX_DEPTH = 64;

/** A deep copy of what JSON can hold. Members that are undefined are left out; anything else throws. */
export function copyJson(value: unknown): Json {
  try {
    return copyAtDepth(value, 0);
  } catch (error) {
    // Anew, because a deep trace is cut off before it reaches the mod's line.
    throw error instanceof TypeError ? new TypeError(error.message) : error;
  }
}

function copyAtDepth(value: unknown, depth: number): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return value as Json;
  if (typeof value !== 'object')
    throw new TypeError(
      `Data can hold only what JSON can, and not ${typeof value === 'number' ? value : `a ${typeof value}`}.`,
    );
  if (depth === MAX_DEPTH)
    throw new TypeError(`Data can be at most ${MAX_DEPTH} levels deep, and cannot contain itself.`);
  if (Array.isArray(value)) return Array.from(value, (item) => copyAtDepth(item, depth + 1));
  if (value instanceof Map || value instanceof Set)
    throw new TypeError('Data cannot hold a Map or a Set. Use an object or a list.');
  const copy: JsonObject = {};
  for (const [key, member] of Object.entries(value))
    if (member !== undefined) setOwn(copy, key, copyAtDepth(member, depth + 1));
  return copy;
}

export function copyJsonObject(value: unknown): JsonObject {
  const copy = copyJson(value);
  if (typeof copy !== 'object' || copy === null || Array.isArray(copy))
    throw new TypeError('This takes an object.');
  return copy;
}

/** Freezes data in place, all the way down. */
export function frozen<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const member of Object.values(Object.freeze(value))) frozen(member);
  return value;
}
