import { CARCASS } from '../figures/carcass.ts';
import type { Coat } from '../figures/creature-paint.ts';
import { SkinSheet } from '../figures/model.ts';
import { CREATURES } from '../tables/creatures.ts';
import type { TextureSet } from './texture-set.ts';

const LAYOUT = { width: 128, rows: 16 };
const CARCASS_PATH = 'block/creature/carcass';
const BONE = 0xdcd2b8;
const BLEACHED: Coat = { grain: 'fur', back: BONE, flank: BONE, belly: BONE, points: BONE };

const carcassSheet = new SkinSheet([CARCASS], { pixelsPerUnit: 2, width: 64, rows: 64 });
const figures = Object.entries(CREATURES).map(([name, [figure, coats, pixelsPerUnit]]) => ({
  ...figure,
  coats,
  path: `entity/land/${name}`,
  sheet: new SkinSheet([figure.root], { ...LAYOUT, pixelsPerUnit }),
}));

export function* creatures(): TextureSet {
  for (const { path, sheet, coats } of figures)
    for (const [index, coat] of coats.entries()) yield [`${path}${index + 1}`, sheet.draw(coat, coat.flank)];
  yield [CARCASS_PATH, carcassSheet.draw(BLEACHED, BONE)];
}

/** By their paths under shapes/. */
export function* creatureShapes(): Generator<[name: string, shape: object]> {
  for (const { path, sheet, root, animations } of figures)
    yield [path, { ...sheet.shape([root], `${path}1`), animations }];
  yield [CARCASS_PATH, carcassSheet.shape([CARCASS], CARCASS_PATH)];
}
