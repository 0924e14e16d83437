import type { Registry } from '../../shared/content/registry.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { RANDOM_TICKS_PER_CHUNK } from '../../shared/rules/time.ts';
import {
  CHUNK_VOLUME,
  type ColumnPosition,
  type Position,
  columnId,
  columnsBetween,
  positionInColumn,
} from '../../shared/voxel/coordinates.ts';
import { columnsOfStructure } from '../../shared/voxel/placement.ts';

/** In blocks, from a player. */
const RANGE = 64;

const [UNKNOWN, WANTS_NONE, WANTS_ONE] = [0, 1, 2];
/** By block id. A reload or a new placeholder brings another registry. */
const wishesByRegistry = new WeakMap<Registry, Uint8Array>();

function columnsNear({ spaces }: LoadedWorld, players: readonly Position[]): Iterable<ColumnPosition> {
  const near = new Map<number, ColumnPosition>();
  for (const player of players) {
    const at = spaces.outside(player);
    for (const column of columnsBetween(at, at, RANGE)) near.set(columnId(column), column);
    for (const space of spaces.around(at, RANGE))
      for (const column of space ? columnsOfStructure(space.state) : []) near.set(columnId(column), column);
  }
  return near.values();
}

/** The cells that get a random tick this time. */
export function pickRandomTicks(world: LoadedWorld, players: readonly Position[]): Position[] {
  const { registry, behaviors } = world;
  const wishes = wishesByRegistry.get(registry) ?? new Uint8Array(registry.blocks.length);
  wishesByRegistry.set(registry, wishes);
  const wantsOne = (id: number): boolean => {
    if (wishes[id] === UNKNOWN)
      wishes[id] = behaviors.has(registry.blocks[id], 'onRandomTick') ? WANTS_ONE : WANTS_NONE;
    return wishes[id] === WANTS_ONE;
  };

  const picked: Position[] = [];
  for (const position of columnsNear(world, players)) {
    const chunks = world.voxels(position.dimension).column(position.x, position.z)?.chunks ?? [];
    for (let y = 0; y < chunks.length; y++) {
      const { solid } = chunks[y];
      if (!solid.palette.some(wantsOne)) continue;
      for (let draw = 0; draw < RANDOM_TICKS_PER_CHUNK; draw++) {
        const cell = Math.floor(Math.random() * CHUNK_VOLUME);
        if (wantsOne(solid.get(cell))) picked.push(positionInColumn(position, y * CHUNK_VOLUME + cell));
      }
    }
  }
  return picked;
}
