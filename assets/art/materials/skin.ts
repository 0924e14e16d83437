import { ramp } from '../paint/colour.ts';
import { tile, type Picture } from '../paint/picture.ts';
import { scatter, type Alternate } from '../paint/scatter.ts';
import { stamp } from '../paint/shapes.ts';

/** Skin in the upper half; a cuff and a homespun sleeve in the lower. */
export function hand(alternate: Alternate): Picture {
  const [skin, cloth] = [ramp(0xcc9870, 7), ramp(0x7c7650, 9)];
  const picture = tile(skin(0));
  for (const { x, y, random } of scatter(alternate, 7))
    stamp(picture, random.pick([['444', ' 44'], ['22']]), [x, y], skin);
  picture.rect(0, 16, 32, 16, (x, y) => cloth((x + y) % 4 === 0 ? -1 : x % 8 === 2 ? 1 : 0));
  return picture
    .rect(0, 15, 32, 1, skin(-3))
    .rect(0, 16, 32, 3, (_, y) => cloth(19 - y))
    .rect(0, 19, 32, 1, cloth(-3));
}
