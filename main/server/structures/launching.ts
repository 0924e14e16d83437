import { UNTOUCHED } from '../../../shared/api/volume.ts';
import { AIR } from '../../../shared/content/registry.ts';
import type { Box, Vec3 } from '../../../shared/content/values.ts';
import { boundsOf, overlaps, shifted } from '../../../shared/physics/body.ts';
import { PLAYER_SIZE } from '../../../shared/physics/player-motion.ts';
import { GIVES_WAY, fillsCell } from '../../../shared/rules/blocks.ts';
import { CellTurner } from '../../../shared/rules/turning.ts';
import { type Position, blockOf, centerOf, offset } from '../../../shared/voxel/coordinates.ts';
import { isCreature } from '../entities.ts';
import type { ServerWorld } from '../server-world.ts';
import type { Cell } from '../volumes.ts';
import { boundsOfCells, cellsOf } from './hull.ts';
import type { ServerStructure } from './structures.ts';

const QUARTER = Math.PI / 2;
const VACANT: Cell = { solid: AIR, liquid: UNTOUCHED };

/** Moves blocks into a new structure, which is seen just where they were. Liquids stay. */
export function launch(world: ServerWorld, cells: readonly Position[]): ServerStructure {
  const { structures, volumes, editor } = world;
  const seen = boundsOfCells(cells);
  const { structure, origin } = structures.create(seen, cells[0].dimension, false);
  const lifted = cells.map((cell): [Position, Cell] => [
    offset(origin, cell.x - seen.x1, cell.y - seen.y1, cell.z - seen.z1),
    { ...volumes.readCell(cell), liquid: AIR },
  ]);
  volumes.writeCells(cells.map((cell) => [cell, VACANT]));
  volumes.writeCells(lifted);
  for (const cell of cells) editor.tellNeighborsOf(cell);
  return structure;
}

/** Where a structure's places go when it is laid on the grid. */
function landingOf({ state, placement }: ServerStructure, quarters: number): (inside: Vec3) => Position {
  const { x1, y1, z1, x2, z2 } = state.bounds;
  const middle = { x: (x1 + x2) / 2, y: y1, z: (z1 + z2) / 2 };
  const [sin, cos] = [Math.round(Math.sin(quarters * QUARTER)), Math.round(Math.cos(quarters * QUARTER))];
  const turned = ({ x, y, z }: Vec3): Vec3 => ({
    x: (x - middle.x) * cos + (z - middle.z) * sin,
    y: y - middle.y,
    z: (z - middle.z) * cos - (x - middle.x) * sin,
  });
  const [seen, corner] = [placement.outward(middle), turned({ x: x1, y: y1, z: z1 })];
  const origin = {
    x: Math.round(seen.x + corner.x) - corner.x,
    y: Math.round(seen.y),
    z: Math.round(seen.z + corner.z) - corner.z,
    dimension: state.dimension,
  };
  return (inside) => {
    const { x, y, z } = turned(inside);
    return offset(origin, x, y, z);
  };
}

/** Of the players and creatures that are not aboard. */
function bodiesAround(world: ServerWorld, { state }: ServerStructure): Box[] {
  const { x1, y1, z1, x2, y2, z2 } = state.bounds;
  const center = { ...state.pose, dimension: state.dimension };
  const radius = Math.hypot(x2 - x1, y2 - y1, z2 - z1) + 2;
  const creatures = world.entities
    .near(center, radius)
    .filter(isCreature)
    .flatMap(({ state: creature }) => {
      const size = world.loaded.registry.creature(creature.code)?.hitbox;
      return size && creature.carries?.id !== state.id ? boundsOf(creature.body, size) : [];
    });
  const players = world.records.online().filter(({ position }) => position.dimension === state.dimension);
  return [...creatures, ...players.map(({ position }) => boundsOf(position, PLAYER_SIZE))];
}

/** Returns the first cell that is in the way, in which case nothing has changed. */
export function setDown(world: ServerWorld, structure: ServerStructure): Position | undefined {
  const { loaded, volumes, structures, editor } = world;
  const { blocks } = loaded.registry;
  const quarters = Math.round(structure.state.pose.yaw / QUARTER);
  const carry = landingOf(structure, quarters);
  const turner = new CellTurner(loaded, 'quarter');
  const bodies = bodiesAround(world, structure);
  const landed: [Position, Cell][] = [];

  for (const inside of cellsOf(loaded, structure.state, true)) {
    const place = blockOf(carry(centerOf(inside)));
    let { solid, liquid, details } = volumes.readCell(inside);
    for (let left = quarters & 3; left > 0; left--) {
      ({ solid, details } = details ? turner.cell(solid, details) : { solid: turner.id(solid), details });
      liquid = turner.id(liquid);
    }
    const isOpen = loaded.isInside(place) && loaded.isLoadedAround(place, 0);
    const isFree =
      isOpen && loaded.blockAt(place).replaceable >= GIVES_WAY && !loaded.blockEntityAt(place)?.slots;
    const crushes = blocks[solid].collisionBoxes.some((box) =>
      bodies.some((body) => overlaps(body, shifted(box, place.x, place.y, place.z))),
    );
    if (solid === AIR && !isFree) continue;
    if (!isFree || crushes) return place;
    landed.push([
      place,
      { solid, details, liquid: liquid === AIR && !fillsCell(blocks[solid]) ? UNTOUCHED : liquid },
    ]);
  }

  structures.remove(structure, carry, quarters * QUARTER);
  const taken = new Set(landed.map(([{ x, y, z }]) => `${x} ${y} ${z}`));
  volumes.writeCells(landed);
  for (const [place] of landed) editor.tellNeighborsOf(place, ({ x, y, z }) => !taken.has(`${x} ${y} ${z}`));
  return undefined;
}
