import type { Registry } from '../../shared/content/registry.ts';
import type { CollectibleType } from '../../shared/content/types.ts';
import type { Stack } from '../../shared/content/values.ts';

export interface Exhibits {
  stacks: Stack[];
  typeCount: number;
}

/** Types may share a code, and then differ in their variant groups. */
function familyOf({ modId, code, variant }: CollectibleType): string {
  const suffix = Object.values(variant)
    .map((state) => state && `-${state}`)
    .join('');
  return `${modId} ${code.slice(0, code.length - suffix.length)} ${Object.keys(variant).join()}`;
}

/** For each type, up to `most` variants that differ in shape. Those in the creative inventory come first. */
export function chooseExhibits(registry: Registry, types: CollectibleType[], most: number): Exhibits {
  const listed = Map.groupBy(
    registry.data.creativeStacks.flatMap(({ stacks }) => stacks),
    ({ code }) => code,
  );
  const families = [...Map.groupBy(types, familyOf).values()];
  const stacks = families.flatMap((family) => {
    const offered = family.filter(({ creativeTabs, code }) => creativeTabs.length > 0 || listed.has(code));
    const shapes = [
      ...Map.groupBy(offered.length > 0 ? offered : family, ({ shape }) => shape?.base).values(),
    ];
    const count = Math.min(most, shapes.length);
    return Array.from({ length: count }, (_, index): Stack => {
      const variants = shapes[Math.floor((index * shapes.length) / count)];
      const { kind, code } = variants[Math.floor(variants.length / 2)];
      return { kind, code, count: 1, attributes: listed.get(code)?.[0].attributes };
    });
  });
  return { stacks, typeCount: families.length };
}
