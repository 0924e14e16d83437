import { brushed, ingot, plate, sheet, tarnished } from '../materials/metal.ts';
import { METAL_FIGURES } from '../materials/metal-figures.ts';
import { nugget, oreLump, oreOverlay } from '../materials/ore.ts';
import { FLINT } from '../materials/resources.ts';
import { rock } from '../materials/rock.ts';
import { mix } from '../paint/colour.ts';
import { METALS, patinaOf } from '../tables/metals.ts';
import { GRADED_ORES, GRADES, UNGRADED_ORES } from '../tables/ores.ts';
import { alternates, family, single, type TextureSet } from './texture-set.ts';

export function* minerals(): TextureSet {
  for (const [name, ore] of Object.entries(GRADED_ORES)) {
    for (const [i, grade] of GRADES.entries())
      yield [`block/stone/ore/${name}-${grade}`, oreOverlay(ore, i + 1, name)];
  }
  for (const [name, ore] of Object.entries(UNGRADED_ORES)) {
    yield [`block/stone/ore/${name}`, oreOverlay(ore, 3, name)];
    yield [`item/resource/ore/${name}`, oreLump(ore)];
  }
  for (const [name, ore] of Object.entries({ ...GRADED_ORES, ...UNGRADED_ORES })) {
    yield single(`block/stone/ore/nugget/${name}`, (at) => nugget(ore, at));
  }
  for (const [name, colour] of Object.entries(METALS)) {
    yield single(`block/metal/ingot/${name}`, (at) => {
      const picture = ingot(colour, at);
      METAL_FIGURES[name]?.(picture, colour, at);
      return picture;
    });
    yield* alternates(`block/metal/sheet/${name}`, 5, (at) => sheet(colour, at));
    yield* alternates(`block/metal/sheet-plain/${name}`, 5, (at) => brushed(colour, at));
    yield single(`block/metal/tarnished/${name}`, (at) => tarnished(colour, patinaOf(name), at));
  }
  yield* family('block/metal/plate/*', METALS, plate);
  yield* family('block/metal/lantern/*', METALS, (colour, at) => brushed(mix(colour, 0x302828, 0.15), at));
  yield single('item/tool/material/iron', (at) => brushed(METALS.iron, at));
  yield* family('item/resource/nugget/*', GRADED_ORES, nugget);
  yield single('block/stone/flint', (at) =>
    rock({ colour: FLINT, accent: 0xa8a8a8, structure: 'shards' }, at),
  );
}
