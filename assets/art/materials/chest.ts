import { ramp } from '../paint/colour.ts';
import { SIZE, type Picture } from '../paint/picture.ts';
import type { Alternate } from '../paint/scatter.ts';
import { line, stamp } from '../paint/shapes.ts';
import { planks } from './timber.ts';

const CHEST_WOOD = 0x9a6c3e;
const IRON = ramp(0x585860, 16);

function framedBoards(colour: number, alternate: Alternate): Picture {
  const frame = ramp(colour, 17);
  const picture = planks({ colour, ringGap: 3, knotty: false }, alternate, []);
  for (const [inset, light, dark] of [
    [0, -1, -3],
    [1, 0, -1],
    [2, -3, -2],
  ]) {
    const [near, far] = [inset, SIZE - 1 - inset];
    line(picture, [near, far], [far, far], frame(dark));
    line(picture, [far, near], [far, far], frame(dark));
    line(picture, [near, near], [far, near], frame(light));
    line(picture, [near, near], [near, far], frame(light));
  }
  return picture;
}

/** The chest's shape adds the iron bands and the latch. */
export function chestTop(alternate: Alternate): Picture {
  return framedBoards(CHEST_WOOD, alternate);
}

/** The lid above, the body below. */
export function chestSide(alternate: Alternate): Picture {
  const frame = ramp(CHEST_WOOD, 17);
  return chestTop(alternate)
    .rect(1, 8, 30, 1, frame(-1))
    .rect(0, 9, SIZE, 2, frame(-3))
    .rect(1, 11, 30, 1, frame(1));
}

const QUESTION_MARK = [
  '  555555',
  ' 54444443',
  '5443  5443',
  '4432  5443',
  '      5443',
  '    554432',
  '   544432',
  '   5432',
  '   432',
  '',
  '   554',
  '   543',
  '   432',
];

/** Stands for anything whose mod is absent. */
export function unknownCrate(alternate: Alternate): Picture {
  const picture = framedBoards(0x86705a, alternate);
  stamp(picture, QUESTION_MARK, [12, 10], () => 0x3c2e28);
  stamp(picture, QUESTION_MARK, [11, 9], ramp(0xe4d8b8, 12));
  for (const x of [1, 29]) for (const y of [1, 29]) stamp(picture, ['64', '31'], [x, y], IRON);
  return picture;
}
