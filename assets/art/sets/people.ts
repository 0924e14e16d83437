import { SkinSheet } from '../figures/model.ts';
import { BODY, HEAD, HEADWEAR } from '../figures/settler-body.ts';
import { ANIMATIONS } from '../figures/settler-motion.ts';
import { dressedIn } from '../figures/trader-body.ts';
import { TRADER_ANIMATIONS } from '../figures/trader-motion.ts';
import { ARMOUR_PATTERNS } from '../materials/armour.ts';
import { SETTLERS } from '../tables/settlers.ts';
import { TRADERS } from '../tables/traders.ts';
import type { TextureSet } from './texture-set.ts';

const PATH = 'entity/humanoid/settler';
const sheet = new SkinSheet([BODY, ...Object.values(HEADWEAR).flat()], {
  pixelsPerUnit: 3,
  width: 256,
  rows: 160,
});

const traders = Object.entries(TRADERS).map(([kind, look]) => {
  const body = dressedIn(look.outfit);
  const skin = new SkinSheet([body], { pixelsPerUnit: 3, width: 256, rows: 32 });
  return { path: `entity/humanoid/trader-${kind}`, look, body, skin };
});

export function* people(): TextureSet {
  for (const { path, look, skin } of traders) yield [path, skin.draw(look, look.jerkin)];
  for (const [index, look] of SETTLERS.entries())
    yield [`${PATH}${index + 1}`, sheet.draw(look, look.jerkin)];
  for (const [name, draw] of Object.entries(ARMOUR_PATTERNS)) yield [`entity/humanoid/armor/${name}`, draw()];
}

/** By their paths under shapes/. */
export function* peopleShapes(): Generator<[name: string, shape: object]> {
  yield [PATH, { ...sheet.shape([BODY], `${PATH}1`), animations: ANIMATIONS }];
  for (const { path, body, skin } of traders)
    yield [path, { ...skin.shape([body], path), animations: TRADER_ANIMATIONS }];
  for (const [name, parts] of Object.entries(HEADWEAR))
    yield [`${PATH}-${name}`, sheet.shape(parts, `${PATH}1`, HEAD)];
}
