import type { CollectibleType } from './types.ts';
import type { Json, JsonObject, Stack } from './values.ts';

// A liquid is an item that is counted in portions. A container keeps it in `ucontents`, as mods' files write it.

interface Types {
  typeOf(stack: Stack): CollectibleType;
}

/** Follows keys, given in lower case, whatever their case in the file. */
export function memberAt(value: Json | undefined, ...keys: string[]): Json | undefined {
  return keys.reduce<Json | undefined>(
    (object, wanted) => Object.entries(object ?? {}).find(([key]) => key.toLowerCase() === wanted)?.[1],
    value,
  );
}

/** How many of it make a litre. Zero for what is no liquid. */
export function portionsPerLitre({ attributes }: CollectibleType): number {
  const properties = memberAt(attributes, 'watertightcontainerprops');
  return properties ? Number(memberAt(properties, 'itemsperlitre')) || 1 : 0;
}

/** The litres that one of it carries. Zero for what is no container of liquids. */
export function liquidCapacity({ attributes }: CollectibleType): number {
  return Number(memberAt(attributes, 'liquidcontainerprops', 'capacitylitres')) || 0;
}

/** Rounded down. */
export function portionsIn(liquid: CollectibleType, litres: number): number {
  // The margin keeps 0.29 × 100 from coming out as 28.
  return Math.trunc(litres * portionsPerLitre(liquid) + 1e-6);
}

/** The portions in each container of the stack. */
export function liquidIn(types: Types, container: Stack): Stack | null {
  const entry = memberAt(container.attributes, 'ucontents', '0');
  const [code, attributes] = [memberAt(entry, 'code'), memberAt(entry, 'attributes')];
  if (typeof code !== 'string') return null;
  const liquid: Stack = {
    kind: memberAt(entry, 'type') === 'block' ? 'block' : 'item',
    code: code.includes(':') ? code : `game:${code}`,
    count: Math.trunc(Number(memberAt(entry, 'quantity'))),
    ...(attributes ? { attributes: attributes as JsonObject } : {}),
  };
  const count = memberAt(entry, 'makefull')
    ? portionsIn(types.typeOf(liquid), liquidCapacity(types.typeOf(container)))
    : liquid.count;
  return count > 0 ? { ...liquid, count } : null;
}

/** The containers with these portions in each, in place of what they held. */
export function withLiquid({ attributes = {}, ...container }: Stack, liquid: Stack | null): Stack {
  const { ucontents: _before, ...others } = attributes;
  if (!liquid || liquid.count < 1)
    return Object.keys(others).length > 0 ? { ...container, attributes: others } : container;
  const { kind: type, code, count: quantity, attributes: own } = liquid;
  const entry = { type, code, quantity, ...(own && { attributes: own }) };
  return { ...container, attributes: { ...others, ucontents: [entry] } };
}
