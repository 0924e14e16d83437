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
