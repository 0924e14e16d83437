import { UNKNOWN_TEXTURE, plainTexture } from '../../../shared/content/default-looks.ts';
import type { CompositeTexture, Shape } from '../../../shared/content/looks.ts';

export type Textures = Record<string, CompositeTexture>;

/** The names that also stand for a face's texture, narrowest first. */
const ALIASES = new Map([
  ['north', ['northsouth', 'horizontals', 'sides']],
  ['south', ['northsouth', 'horizontals', 'sides']],
  ['east', ['westeast', 'horizontals', 'sides']],
  ['west', ['westeast', 'horizontals', 'sides']],
  ['up', ['verticals', 'sides']],
  ['down', ['verticals', 'sides']],
]);

/** Looks `code` up in a record whose keys come from a mod: in any case, and never in the prototype. */
export function entryFor<T>(record: Record<string, T>, code: string): T | undefined {
  if (Object.hasOwn(record, code)) return record[code];
  return Object.entries(record).find(([key]) => key.toLowerCase() === code.toLowerCase())?.[1];
}

/** The exact code wins, then its aliases, then `all`, then the shape's own map. */
export function findTexture(code: string, textures: Textures, shape?: Shape): CompositeTexture | undefined {
  for (const name of [code, ...(ALIASES.get(code) ?? []), 'all']) {
    const texture = entryFor(textures, name);
    if (texture) return texture;
  }
  const path = shape && entryFor(shape.textures, code);
  return path === undefined ? undefined : plainTexture(path);
}

export function firstTexture(textures: Textures): CompositeTexture {
  return Object.values(textures).at(0) ?? plainTexture(UNKNOWN_TEXTURE);
}
