import type { AssetReferences } from './asset-references.ts';
import {
  either,
  field,
  integer,
  list,
  located,
  mapped,
  object,
  reference,
  required,
  text,
} from '../schema/index.ts';
import type { ColorMap } from '../types.ts';
import type { AssetIndex } from './asset-index.ts';

const texturePath = located(reference);

const colorMapsSchema = list(
  object(
    {
      code: required(text, 'What climateColorMap and seasonColorMap call it.'),
      texture: required(
        either(
          (node) => typeof node === 'string',
          texturePath,
          mapped(object({ base: required(texturePath, 'A path in textures/.') }), ({ base }) => base),
        ),
        'The picture that holds the colours.',
      ),
      padding: field(integer, 0, 'Pixels at its edge that are not sampled.'),
    },
    ['loadIntoBlockTextureAtlas', 'extraFlags'],
  ),
);

/** A later map replaces an earlier one of the same code. */
export function loadColorMaps(assets: AssetIndex, references: AssetReferences): ColorMap[] {
  const maps = new Map<string, ColorMap>();
  for (const name of assets.list('config/colormaps.json')) {
    for (const { code, texture, padding } of assets.bind(name, colorMapsSchema) ?? []) {
      const { codes, fault } = references.resolve('texture', texture.value, texture.place);
      if (fault) assets.reporter.report(texture.place, fault);
      if (codes.length > 0) maps.set(code, { code, texture: codes[0], padding });
    }
  }
  return [...maps.values()];
}
