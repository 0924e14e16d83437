import { AIR } from '../../shared/content/registry.ts';
import { fillsCell } from '../../shared/rules/blocks.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { type Position, WORLD_RADIUS, offset } from '../../shared/voxel/coordinates.ts';
import type { ServerWorld } from './server-world.ts';

/** In blocks. */
const SEARCH = 40;
const NEAREST_FIRST = Array.from({ length: (SEARCH + 1) ** 2 }, (_, index) => ({
  x: 2 * (index % (SEARCH + 1)) - SEARCH,
  z: 2 * Math.floor(index / (SEARCH + 1)) - SEARCH,
})).sort((a, b) => Math.hypot(a.x, a.z) - Math.hypot(b.x, b.z));

export function scaledTo(fromScale: number, toScale: number, along: number): number {
  const limit = WORLD_RADIUS - 2 * SEARCH;
  return Math.min(Math.max((along * fromScale) / toScale, -limit), limit);
}

function canStandAt(world: LoadedWorld, feet: Position): boolean {
  const isOpen = (cell: Position): boolean =>
    world.blockAt(cell).collisionBoxes.length === 0 &&
    world.liquidAt(cell).id === AIR &&
    world.isInside(cell);
  const ground = world.blockAt(offset(feet, 0, -1, 0));
  return fillsCell(ground) && ground.material !== 'leaves' && isOpen(feet) && isOpen(offset(feet, 0, 1, 0));
}

/** The highest place to stand that has level ground around it, near a point. Where there is none, a floor is laid. */
export function arrivalIn(world: ServerWorld, id: number, from: Position): Promise<Position> {
  const { loaded, api } = world;
  const dimension = loaded.dimensions().find((each) => each.id === id);
  if (!dimension || dimension.isAbsent)
    throw new RangeError(`No loaded mod has the dimension ${dimension?.code ?? id}.`);
  const { arrival, minHeight, maxHeight, coordinateScale } = dimension;
  const source = loaded.spaces.outside(from);
  const scaled = (along: number): number =>
    scaledTo(loaded.dimensionAt(source).coordinateScale, coordinateScale, along);
  const { x, y, z } = arrival ?? { x: scaled(source.x), y: source.y, z: scaled(source.z) };
  const height = Math.min(Math.max(Math.floor(y), minHeight + 1), maxHeight - 3);
  const center = { x: Math.floor(x), y: height, z: Math.floor(z), dimension: id };

  return api.withArea(offset(center, -SEARCH, 0, -SEARCH), offset(center, SEARCH, 0, SEARCH), () => {
    if (arrival && canStandAt(loaded, center)) return offset(center, 0.5, 0, 0.5);
    for (const step of NEAREST_FIRST) {
      const feet = { ...offset(center, step.x, 0, step.z), y: maxHeight - 2 };
      while (feet.y > minHeight && !canStandAt(loaded, feet)) feet.y--;
      const isRoomy = [-1, 1].every(
        (way) => canStandAt(loaded, offset(feet, way, 0, 0)) && canStandAt(loaded, offset(feet, 0, 0, way)),
      );
      const isOutdoors = dimension.hasCeiling || !dimension.hasSky || api.lightAt(feet).sun > 0;
      if (isRoomy && isOutdoors) return offset(feet, 0.5, 0, 0.5);
    }
    layFloor(world, center);
    return offset(center, 0.5, 0, 0.5);
  });
}

/** Over the sea it lies on top. Nothing that is there is replaced. */
function layFloor({ loaded, api }: ServerWorld, feet: { -readonly [Key in keyof Position]: number }): void {
  const isFilled = (up: number): boolean =>
    loaded.blockAt(offset(feet, 0, up, 0)).id !== AIR || loaded.liquidAt(offset(feet, 0, up, 0)).id !== AIR;
  while ((isFilled(0) || isFilled(1)) && loaded.isInside(offset(feet, 0, 1, 0))) feet.y++;
  const stone = loaded.registry.blocks.find((block) => block.material === 'stone' && fillsCell(block));
  for (let index = 0; stone && index < 9; index++) {
    const cell = offset(feet, (index % 3) - 1, -1, Math.floor(index / 3) - 1);
    if (loaded.blockAt(cell).id === AIR) api.setBlock(cell, stone);
  }
}
