import { ramp, type Colour, type Ramp } from '../paint/colour.ts';
import { Picture } from '../paint/picture.ts';
import { line, outlined, path, polygon, slab, stamp, type Point } from '../paint/shapes.ts';

export const HAFT = ramp(0x94683c, 19);
const CORD = ramp(0xc8b078, 22);
export const LEATHER = ramp(0x66402e, 16);

/** A rod three pixels thick that runs up and to the right. */
export function rod(picture: Picture, [x, y]: Point, length: number, tones: Ramp, banded = false): void {
  for (let i = 0; i < length; i++) {
    const shade = (banded ? i % 2 === 0 : i % 7 === 4) ? -1 : 0;
    [1, 0, -1].forEach((tone, side) => picture.set(x + i + side, y - i, tones(tone + shade)));
    picture.set(x + i + 3, y - i, tones(-2));
  }
}

function lashing(picture: Picture, corner: Point): void {
  stamp(picture, [' 54', '52143', '41542', ' 43152', '  2431', '   21'], corner, CORD);
}

/** The hollows that knapping leaves in a flint. */
function flakeScars(picture: Picture, corners: readonly Point[], tones: Ramp): void {
  for (const corner of corners) stamp(picture, ['21', '24', '4'], corner, tones);
}

type Drawing = (picture: Picture, head: Ramp) => void;

const TOOLS = {
  axe: {
    forged(picture, head) {
      rod(picture, [2, 29], 24, HAFT);
      rod(picture, [3, 28], 6, LEATHER, true);
      slab(
        picture,
        [15, 1, 17, 5, 21, 7, 24, 7, 28, 12, 24, 16, 18, 12, 15, 13, 13, 16, 8, 14, 7, 10, 10, 4],
        head,
      );
      polygon(picture, [22, 8, 24, 8, 27, 12, 24, 15, 19, 11], head(-1));
      polygon(picture, [15, 1, 16, 3, 12, 6, 10, 10, 10, 15, 8, 14, 7, 10, 10, 4], head(2));
      path(
        picture,
        [
          [13, 2],
          [10, 4],
          [7, 10],
          [8, 13],
        ],
        head(3),
      );
    },
    knapped(picture, head) {
      rod(picture, [2, 29], 24, HAFT);
      slab(picture, [13, 1, 17, 4, 27, 11, 28, 15, 24, 16, 12, 14, 6, 13, 8, 6], head);
      polygon(picture, [13, 1, 15, 3, 11, 7, 9, 13, 6, 13, 8, 6], head(2));
      flakeScars(
        picture,
        [
          [14, 5],
          [12, 9],
        ],
        head,
      );
      lashing(picture, [19, 8]);
    },
  },
  pickaxe: {
    forged(picture, head) {
      rod(picture, [2, 29], 23, HAFT);
      rod(picture, [3, 28], 6, LEATHER, true);
      slab(
        picture,
        [4, 5, 10, 2, 17, 3, 23, 6, 26, 9, 29, 15, 30, 22, 28, 28, 26, 21, 24, 15, 21, 11, 17, 8, 11, 6],
        head,
      );
      path(
        picture,
        [
          [6, 4],
          [10, 2],
          [16, 3],
          [20, 5],
        ],
        head(3),
      );
      slab(picture, [19, 9, 23, 5, 27, 9, 23, 13], head, -1);
      picture.set(22, 8, head(3));
    },
    knapped(picture, head) {
      rod(picture, [2, 29], 24, HAFT);
      slab(picture, [6, 4, 13, 2, 21, 4, 28, 11, 30, 19, 28, 26, 25, 18, 20, 12, 14, 8], head);
      flakeScars(
        picture,
        [
          [13, 4],
          [17, 5],
          [26, 15],
        ],
        head,
      );
      lashing(picture, [20, 6]);
    },
  },
  shovel: {
    forged(picture, head) {
      rod(picture, [3, 28], 16, HAFT);
      slab(picture, [1, 26, 3, 24, 9, 29, 7, 31, 5, 31], HAFT);
      slab(picture, [14, 10, 20, 4, 25, 2, 30, 2, 30, 7, 28, 12, 22, 18], head);
      polygon(picture, [19, 14, 29, 3, 29, 7, 27, 12, 22, 17], head(-1));
      path(
        picture,
        [
          [15, 9],
          [20, 4],
          [25, 2],
          [28, 2],
        ],
        head(3),
      );
      rod(picture, [14, 17], 5, head);
      line(picture, [20, 11], [24, 7], head(2));
    },
    knapped(picture, head) {
      rod(picture, [2, 29], 17, HAFT);
      slab(picture, [14, 11, 17, 6, 23, 1, 27, 3, 31, 9, 26, 15, 21, 18], head);
      polygon(picture, [23, 1, 27, 3, 31, 9, 29, 11, 25, 5, 21, 3], head(2));
      flakeScars(
        picture,
        [
          [20, 6],
          [25, 5],
          [24, 10],
        ],
        head,
      );
      lashing(picture, [15, 12]);
    },
  },
  knife: {
    forged(picture, head) {
      rod(picture, [4, 27], 9, LEATHER, true);
      slab(picture, [12, 17, 22, 7, 29, 3, 28, 8, 24, 14, 16, 21], head);
      path(
        picture,
        [
          [28, 4],
          [27, 8],
          [23, 13],
          [16, 19],
        ],
        head(3),
      );
      line(picture, [15, 16], [22, 9], head(-1));
      slab(picture, [11, 18, 13, 16, 17, 20, 15, 22], head, -1);
      stamp(picture, [' 54', '5432', ' 321', '  1'], [3, 26], head);
    },
    knapped(picture, head) {
      rod(picture, [3, 28], 10, HAFT);
      slab(picture, [12, 17, 15, 11, 21, 7, 28, 4, 26, 11, 22, 17, 16, 21], head);
      path(
        picture,
        [
          [13, 15],
          [15, 11],
          [21, 7],
          [27, 4],
        ],
        head(3),
      );
      flakeScars(
        picture,
        [
          [17, 11],
          [22, 9],
          [20, 14],
        ],
        head,
      );
      lashing(picture, [11, 17]);
    },
  },
} satisfies Record<string, { forged: Drawing; knapped: Drawing }>;

export type ToolKind = keyof typeof TOOLS;
export const TOOL_KINDS = Object.keys(TOOLS) as ToolKind[];

/** The grip is at the bottom left and the head at the top right. */
export function tool(kind: ToolKind, make: 'forged' | 'knapped', colour: Colour): Picture {
  const picture = new Picture();
  TOOLS[kind][make](picture, ramp(colour, 22));
  return outlined(picture);
}
