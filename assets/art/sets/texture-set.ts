import type { Picture } from '../paint/picture.ts';
import type { Alternate } from '../paint/scatter.ts';

/** A path under textures/ without its extension, and the picture that belongs there. */
export type Texture = readonly [name: string, picture: Picture];
export type TextureSet = Generator<Texture>;

export function single(name: string, draw: (alternate: Alternate) => Picture): Texture {
  return [name, draw({ seed: name, index: 1 })];
}

/** `name1`, `name2`…, which join one another in any order. */
export function* alternates(
  name: string,
  count: number,
  draw: (alternate: Alternate) => Picture,
): TextureSet {
  for (let index = 1; index <= count; index++) yield [`${name}${index}`, draw({ seed: name, index })];
}

/** `name`, `name2` and `name3`, for ground: mods know the first without a number. */
export function* varied(name: string, draw: (alternate: Alternate) => Picture): TextureSet {
  yield single(name, draw);
  for (const index of [2, 3]) yield [`${name}${index}`, draw({ seed: name, index })];
}

/** A texture for each row of the table, whose key replaces the `*` in `pattern`. */
export function* family<Row>(
  pattern: string,
  table: Record<string, Row>,
  draw: (row: Row, alternate: Alternate) => Picture,
): TextureSet {
  for (const [name, row] of Object.entries(table))
    yield single(pattern.replace('*', name), (at) => draw(row, at));
}
