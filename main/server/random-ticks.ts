import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { RANDOM_TICKS_PER_CHUNK } from '../../shared/rules/time.ts';
import {
  CHUNK_VOLUME,
  type Position,
  columnId,
  columnsBetween,
  positionInColumn,
} from '../../shared/voxel/coordinates.ts';
import { columnsOfStructure } from '../../shared/voxel/placement.ts';

/** In blocks, from a player. */
const RANGE = 64;

/** The cells that get a random tick this time. A chunk with no block that wants one costs a glance at its palette. */
export function pickRandomTicks(world: LoadedWorld, players: readonly Position[]): Position[] {
  const wantsOne = (id: number): boolean => world.behaviors.has(world.registry.blocks[id], 'onRandomTick');
  const { spaces } = world;
  const near = new Map(
    players
      .map((at) => spaces.outside(at))
      .flatMap((at) => [
        ...columnsBetween(at, at, RANGE),
        ...spaces.around(at, RANGE).flatMap((space) => (space ? columnsOfStructure(space.state) : [])),
      ])
      .map((column) => [columnId(column), column]),
  );
  const picked: Position[] = [];
  for (const position of near.values()) {
    world
      .voxels(position.dimension)
      .column(position.x, position.z)
      ?.chunks.forEach(({ solid }, y) => {
        if (!solid.palette.some(wantsOne)) return;
        for (let draw = 0; draw < RANDOM_TICKS_PER_CHUNK; draw++) {
          const cell = Math.floor(Math.random() * CHUNK_VOLUME);
          if (wantsOne(solid.get(cell))) picked.push(positionInColumn(position, y * CHUNK_VOLUME + cell));
        }
      });
  }
  return picked;
}
