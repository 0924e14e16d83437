import type { Dimension } from '../api/dimension.ts';
import type { Code } from '../content/values.ts';
import { frozen } from '../modding/plain-data.ts';
import { DIMENSION_COUNT, OVERWORLD, WORLD_HEIGHT } from '../voxel/coordinates.ts';

/** The ids below it are kept for the game itself. */
const FIRST_MOD_ID = 10;

/** A dimension as its file describes it. */
export type DimensionType = Omit<Dimension, 'id' | 'isAbsent'> & { formerNames: Code[] };
/** Of every dimension that a world has ever had. */
export type DimensionIds = Readonly<Record<Code, number>>;

export const THE_OVERWORLD: Dimension = frozen({
  id: OVERWORLD,
  code: 'game:overworld',
  isAbsent: false,
  hasSky: true,
  hasCeiling: false,
  minHeight: 0,
  maxHeight: WORLD_HEIGHT,
  ambientLight: 0,
  gravity: 1,
  coordinateScale: 1,
  properties: {},
});

/** A renamed dimension keeps its id, and a new one gets the next. Those for which none is left get none. */
export function numberDimensions(known: DimensionIds, types: readonly DimensionType[]): DimensionIds {
  const ids = new Map(Object.entries(known));
  for (const { code, formerNames } of types) {
    if (ids.has(code)) continue;
    const former = formerNames.find((name) => ids.has(name) && !types.some((type) => type.code === name));
    const id = ids.get(former ?? code) ?? Math.max(FIRST_MOD_ID - 1, ...ids.values()) + 1;
    if (former) ids.delete(former);
    if (id < DIMENSION_COUNT) ids.set(code, id);
  }
  return Object.fromEntries(ids);
}

export function listDimensions(
  ids: DimensionIds,
  types: readonly DimensionType[] = [],
): readonly Dimension[] {
  const others = Object.entries(ids).map(([code, id]): Dimension => {
    const type = types.find((each) => each.code === code);
    if (!type) return { ...THE_OVERWORLD, id, code, isAbsent: true };
    const { formerNames: _settled, ...settings } = type;
    return { ...settings, id, isAbsent: false };
  });
  return frozen([THE_OVERWORLD, ...others]);
}
