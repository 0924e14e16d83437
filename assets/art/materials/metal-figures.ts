import { cells } from '../paint/cells.ts';
import { type Colour, gradient, mix, ramp } from '../paint/colour.ts';
import { type Picture, wrap } from '../paint/picture.ts';
import { type Alternate, scatter, wave } from '../paint/scatter.ts';
import { type Sprite, stamp } from '../paint/shapes.ts';

/** Marks a cast surface. */
type Figure = (picture: Picture, colour: Colour, alternate: Alternate) => void;

const OXIDE_FILM = [0xe0c060, 0xd868b0, 0x5878e0, 0x58c8a8];

/** `toneAt` gives nothing where the metal stays as cast. */
function patterned(toneAt: (x: number, y: number) => number | undefined): Figure {
  return (picture, colour) => {
    const tones = ramp(colour, 19);
    picture.fill((x, y) => {
      const tone = toneAt(x, y);
      return tone === undefined ? undefined : tones(tone);
    });
  };
}

function strewn(mark: Sprite, gap: number, stain?: Colour): Figure {
  return (picture, colour, alternate) => {
    for (const { x, y } of scatter(alternate, gap, gap * 0.7))
      stamp(picture, mark, [x - 2, y - 1], ramp(stain ?? colour, 19));
  };
}

const watering = wave('steel', 2);

/** Grey metals are too alike in colour, so each shows what its surface does in nature. */
export const METAL_FIGURES: Partial<Record<string, Figure>> = {
  // Stepped crystals under a rainbow film.
  bismuth(picture, colour) {
    picture.fill((x, y) => {
      const step = Math.max(Math.abs(wrap(x, 16) - 7.5), Math.abs(wrap(y + 8, 16) - 7.5)) >> 1;
      return mix(colour, OXIDE_FILM[step], 0.45);
    });
  },
  // The colours of heat.
  titanium(picture) {
    picture.fill((x, y) => {
      const band = Math.abs(wrap(x + (y & ~1) - 16, 32) - 16) / 16;
      return mix(picture.colour(x, y), gradient(OXIDE_FILM.slice(0, 3), 1 - band), 0.3);
    });
  },
  // Spangle.
  zinc(picture, colour, alternate) {
    const [grains, tones] = [cells(alternate, 5, 4), ramp(colour, 15)];
    picture.fill((x, y) => tones(grains(x, y).luck * 5 - 2.5));
  },
  meteoriciron: patterned((x, y) => (wrap(x + y, 8) === 0 ? 3 : wrap(x - y, 8) === 0 ? -2 : undefined)),
  steel: patterned((x, y) => [1, 0, -1, 0][wrap(Math.round(y + 1.6 * watering(x)), 4)]),
  stainlesssteel: patterned((x) => [2, 0, -1, 0][x % 4]),
  chromium: patterned((x, y) => [3, 3, 3, 1, -3, -3, -2, 0][wrap(x + y, 16) >> 1]),
  platinum: patterned((x, y) => (((x >> 2) + (y >> 2)) % 2 ? 1 : -1)),
  tin: patterned((x, y) => (wrap(x + Math.abs(wrap(y, 8) - 4), 8) < 2 ? -2 : undefined)),
  iron: strewn(['011110', ' 4444'], 8),
  lead: strewn([' 111', '12225', ' 555'], 7),
  nickel: strewn(['65', '41'], 5),
  rhodium: strewn(['  6', '  6', '66666', '  61', '  6'], 8),
  uranium: strewn([' 34', '3432', ' 22'], 7, 0xb0c040),
  molybdochalkos: strewn(['43', ' 32'], 6, 0xb07048),
};
