import type { Colour } from '../paint/colour.ts';
import type { Picture } from '../paint/picture.ts';
import { type Drawing, itemSprite } from './goods.ts';

export type Sketch = readonly [drawing: Drawing, colour: Colour];
/** The emblem goes in a corner, at half size, and says what the thing is made of. */
export type Icon = readonly [...Sketch, emblem?: Sketch];

function withEmblem(picture: Picture, emblem: Picture): Picture {
  for (let y = 0; y < 32; y += 2) {
    for (let x = 0; x < 32; x += 2) {
      // The emblem's rim stays dark, which parts it from what lies behind.
      const block = [0, 1, 2, 3].map((corner) => [x + (corner & 1), y + (corner >> 1)] as const);
      const painted = block.filter((point) => emblem.alpha(...point));
      if (painted.length > 0) picture.set(16 + x / 2, 16 + y / 2, emblem.colour(...painted[0]));
    }
  }
  return picture;
}

export function drawIcon([drawing, colour, emblem]: Icon): Picture {
  const picture = itemSprite(drawing, colour);
  return emblem ? withEmblem(picture, itemSprite(...emblem)) : picture;
}
