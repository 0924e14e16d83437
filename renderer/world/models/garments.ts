import { plainShape } from '../../../shared/content/default-looks.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import { domainOf } from '../../../shared/content/codes.ts';
import { attributeAt } from '../../../shared/inventory/worn.ts';
import type { LookAssets } from '../look-assets.ts';
import { skinOf } from './bake.ts';
import { BODY_PARTS } from './body-parts.ts';
import { type Layer, flattenOverlays } from './rig.ts';

/** The pieces of a worn thing that hang on a person's body, in its own textures. */
export async function layersOfGarment(type: CollectibleType, assets: LookAssets): Promise<Layer[]> {
  const attached = attributeAt(type.attributes, 'attachableToEntity', 'attachedShape', 'base');
  const composite =
    typeof attached === 'string'
      ? plainShape(attached.includes(':') ? attached : `${domainOf(type.code)}:${attached}`)
      : type.shape;
  const layers = (composite ? flattenOverlays(composite) : []).map(async (filter) => {
    const shape = await assets.shape(filter.base);
    if (!shape) return [];
    const elements = shape.elements.filter(({ stepParentName }) =>
      BODY_PARTS.has(stepParentName?.toLowerCase()),
    );
    return [{ shape: { ...shape, elements, animations: [] }, filter, skin: skinOf(type) }];
  });
  return (await Promise.all(layers)).flat();
}

/** The elements of its wearer that it takes the place of, such as a hat under a helmet. */
export function hiddenBy({ attributes }: CollectibleType): string[] {
  const names = attributeAt(attributes, 'disableElements');
  return Array.isArray(names) ? names.filter((name) => typeof name === 'string') : [];
}
