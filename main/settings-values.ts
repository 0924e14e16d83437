import type { z } from '../shared/protocol/zod.ts';

export interface ReadSettings<Values> {
  settings: Values;
  /** One for each value that had to give way to its default. */
  faults: string[];
  /** What a later version of the game, or the player, put there. */
  unknown: Record<string, unknown>;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Names match in any case. A bad value costs only itself, also within a group such as `keys`, or a list. */
export function interpretSettings<Schema extends z.ZodObject>(
  schema: Schema,
  values: Record<string, unknown>,
): ReadSettings<z.infer<Schema>> {
  const names = new Map(Object.keys(schema.shape).map((name) => [name.toLowerCase(), name]));
  const known: Record<string, unknown> = {};
  const unknown: [string, unknown][] = [];
  for (const [key, value] of Object.entries(values)) {
    const name = names.get(key.toLowerCase());
    if (name) known[name] = structuredClone(value);
    else unknown.push([key, value]);
  }

  const faults: string[] = [];
  for (;;) {
    const result = schema.safeParse(known);
    if (result.success) return { settings: result.data, faults, unknown: Object.fromEntries(unknown) };
    const [{ path, message }] = result.error.issues;
    faults.push(`"${path.join('.')}" cannot be used (${message})`);
    if (!remove(known, path)) throw new Error(`"${path.join('.')}" is missing`);
  }
}

/** Removes the innermost value on the path, and says whether there was one. */
function remove(holder: unknown, [key, ...rest]: PropertyKey[]): boolean {
  if (Array.isArray(holder) && typeof key === 'number')
    return remove(holder[key], rest) || holder.splice(key, 1).length > 0;
  if (!isRecord(holder) || typeof key !== 'string' || !Object.hasOwn(holder, key)) return false;
  return remove(holder[key], rest) || Reflect.deleteProperty(holder, key);
}
