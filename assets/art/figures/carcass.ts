import { type Piece, box, joint, paired, placed, strut, taper } from './anatomy.ts';
import * as paint from './creature-paint.ts';

const SINEW = paint.ringed(0x8c5044, 2);

function rib(size: number, index: number): Piece[] {
  const x = index * 1.7 - 2.6;
  return paired(
    ...taper(
      `Rib${index}-`,
      [
        [x, 0.7, 0.4],
        [x + 0.2, 1.6 * size, 3 * size],
        [x + 0.5, 4 * size, 3.4 * size],
        [x + 0.8, 5.8 * size, 1.7 * size],
      ],
      0.9,
      paint.bone,
    ),
  );
}

/** A picked ribcage, lying on its spine. */
export const CARCASS = placed(
  joint(
    'Root',
    [0, 0, 0],
    [
      box('Spine', [1, 0.6, 0], [12, 1.2, 1.1], paint.bone),
      box('Sinew', [0, 0.45, 0], [6.4, 0.8, 2.6], SINEW),
      box('Pelvis', [6.2, 0.8, 0], [1.8, 1.6, 3.8], paint.bone),
      box('Skull', [-6, 1.25, 0.4], [2.8, 2.5, 2.6], paint.head(false)),
      box('Muzzle', [-6.2, 0.75, 2.7], [1.7, 1.5, 2.2], paint.bone),
      strut('Shank', [2.5, 0.45, -6], [6.5, 0.45, -4], [0.8, 0.8], paint.bone),
      ...[0.8, 1, 0.95, 0.7].flatMap(rib),
    ],
  ),
  [8, 0, 8],
);
