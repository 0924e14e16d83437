import type { Settler } from '../tables/settlers.ts';
import type { Part, Triple } from './model.ts';
import * as paint from './settler-paint.ts';

// The named parts have the corners that mods' garments expect: see renderer/world/models/body-parts.ts.

export type Piece = Part<Settler>;

export function box(name: string, from: Triple, size: Triple, painter: paint.Painter): Piece {
  return { name, from, size, paint: painter };
}

function arm(side: 'R' | 'L', upperZ: number, lowerZ: number): Piece {
  const middle = lowerZ + 1;
  const grip: Piece = {
    name: `ItemAnchor${side}`,
    from: [7.7, 13.4, middle],
    size: [0, 0, 0],
    attachment: side === 'R' ? 'RightHand' : 'LeftHand',
  };
  return {
    ...box(`UpperArm${side}`, [6.5, 20, upperZ], [2.4, 6.6, 2.15], paint.sleeve),
    pivot: [7.7, 25.6, middle],
    children: [
      {
        ...box(`LowerArm${side}`, [6.7, 12.5, lowerZ], [2, 8, 2], paint.forearm),
        pivot: [7.7, 20.2, middle],
        children: [
          box(`Cuff${side}`, [6.4, 17.8, lowerZ - 0.25], [2.6, 1.3, 2.5], paint.cuff),
          box(`Thumb${side}`, [6.1, 13.4, middle - 0.4], [0.6, 1.3, 0.8], paint.skin),
          grip,
        ],
      },
    ],
  };
}

function leg(side: 'R' | 'L', upperZ: number, lowerZ: number): Piece {
  return {
    ...box(`UpperFoot${side}`, [5.9, 9, upperZ], [3.5, 8.6, 3.1], paint.thigh),
    pivot: [7.6, 17, upperZ + 1.5],
    children: [
      {
        ...box(`LowerFoot${side}`, [6, 0, lowerZ], [3.2, 9.8, 3], paint.shin),
        pivot: [7.2, 9.2, lowerZ + 1.5],
        children: [
          box(`BootTop${side}`, [5.8, 5.6, lowerZ - 0.08], [3.6, 1.3, 3.16], paint.bootTop),
          box(`Toe${side}`, [4.4, 0, lowerZ + 0.1], [1.6, 1.7, 2.8], paint.toe),
        ],
      },
    ],
  };
}

export const HEAD: Piece = {
  ...box('Head', [5.3, 28, 5.5], [5, 5, 5], paint.head),
  pivot: [8, 28.3, 8],
  children: [
    box('Nose', [4.9, 29.33, 7.6], [0.4, 0.8, 0.8], paint.nose),
    box('EarR', [7.4, 29.5, 5.15], [0.9, 1.3, 0.35], paint.skin),
    box('EarL', [7.4, 29.5, 10.5], [0.9, 1.3, 0.35], paint.skin),
    box('HairTop', [5, 32.2, 5.2], [5.6, 1.2, 5.6], paint.hair),
    box('HairBack', [8.5, 29.2, 5.25], [2.15, 3, 5.5], paint.hair),
  ],
};

export const BODY: Piece = {
  ...box('LowerTorso', [5.5, 17.5, 5], [4.2, 4.5, 6], paint.waist),
  pivot: [7.6, 17.5, 8],
  children: [
    box('Midriff', [5.7, 22, 5.2], [3.8, 1.5, 5.6], paint.shoulders),
    box('Belt', [5.2, 18.6, 4.75], [4.8, 1, 6.5], paint.belt),
    box('Hem', [5.3, 15.6, 4.55], [4.6, 3.1, 6.9], paint.hem),
    box('Pouch', [9.8, 16.8, 8.4], [1.1, 2.2, 2.2], paint.pouch),
    leg('R', 4.7, 4.9),
    leg('L', 8.2, 8.1),
    {
      ...box('UpperTorso', [5.5, 22, 5], [4.3, 5, 6], paint.chest),
      pivot: [7.6, 22.2, 8],
      children: [
        box('Shoulders', [6.1, 25.7, 4], [3.2, 1.2, 8], paint.shoulders),
        box('Neckerchief', [6, 26.8, 6.3], [3.5, 0.8, 3.4], paint.neckerchief),
        box('Knot', [5.2, 25.6, 7.4], [0.9, 1.6, 1.2], paint.neckerchief),
        { ...box('Neck', [7, 26.5, 7], [2, 2.2, 2], paint.skin), children: [HEAD] },
        arm('R', 2.7, 2.8),
        arm('L', 11.2, 11.2),
      ],
    },
  ],
};

/** Each is a shape of its own, which hangs on the head. */
export const HEADWEAR: Record<string, Piece[]> = {
  forelock: [box('Forelock', [4.7, 31.9, 5.7], [2.4, 1.9, 3], paint.hair)],
  braid: [box('Braid', [10.2, 22.6, 7.2], [1.4, 8, 1.6], paint.braid)],
  beard: [box('Beard', [5.1, 27.1, 6.3], [1.8, 1.2, 3.4], paint.hair)],
  bun: [
    box('Bun', [10.4, 31.2, 6.7], [2.2, 2.6, 2.6], paint.hair),
    box('Ribbon', [10.3, 31, 6.5], [0.7, 3, 3], paint.neckerchief),
  ],
  longhair: [
    box('Mane', [8.9, 26, 5.1], [2, 6.1, 5.8], paint.hair),
    box('LockR', [6.2, 27.6, 5], [2.7, 4.7, 0.5], paint.hair),
    box('LockL', [6.2, 27.6, 10.5], [2.7, 4.7, 0.5], paint.hair),
  ],
  strawhat: [
    box('Brim', [3.4, 32.3, 3.6], [8.8, 0.35, 8.8], paint.straw),
    box('Crown', [4.9, 32.6, 5.1], [5.8, 1.8, 5.8], paint.crown),
  ],
};
