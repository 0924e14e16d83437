import { ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { type Point, line, outlined, polygon, slab } from '../paint/shapes.ts';

export function note(): Picture {
  const picture = new Picture();
  const paper = ramp(0xdcc898, 12);
  slab(picture, [6, 3, 21, 2, 26, 8, 27, 19, 25, 21, 27, 28, 14, 29, 11, 27, 5, 29], paper);
  polygon(picture, [21, 2, 26, 8, 20, 8], paper(-2));
  for (const [row, end] of [17, 23, 21, 23, 15].entries())
    line(picture, [9, 8 + row * 4], [end, 8 + row * 4], (x) => ((x + row * 2) % 6 ? 0x5c4430 : undefined));
  return outlined(picture);
}

export function book(): Picture {
  const picture = new Picture();
  const cover = ramp(0x4c7058, 16);
  slab(picture, [8, 6, 27, 6, 27, 29, 8, 29], ramp(0xe4d8b4, 10));
  slab(picture, [5, 3, 25, 3, 25, 26, 5, 26], cover);
  picture.rect(5, 3, 3, 26, cover(-2)).rect(11, 8, 10, 5, 0xdcc898).rect(13, 10, 6, 1, 0x5c4430);
  picture.rect(21, 17, 7, 3, 0xc89840);
  return outlined(picture);
}

/** The leaves that forage lies on, from above. They are pale, to stand out from grass. */
export function rosette(): Picture {
  const picture = new Picture();
  const leaves = 7;
  for (let leaf = 0; leaf < leaves; leaf++) {
    const at = (reach: number, turn = 0): Point => {
      const angle = (leaf / leaves) * 2 * Math.PI + turn;
      return [16 + reach * Math.cos(angle), 16 + reach * Math.sin(angle)];
    };
    const tones = ramp(leaf % 2 ? 0xb4cc68 : 0x9cc070, 14);
    slab(picture, [at(0), at(9, -0.38), at(13, -0.2), at(15.4), at(13, 0.2), at(9, 0.38)].flat(), tones);
    line(picture, at(2), at(11), tones(-2));
  }
  return outlined(picture);
}
