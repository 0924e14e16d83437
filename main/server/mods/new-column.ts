import { hash } from 'node:crypto';
import type { NewColumn } from '../../../shared/api/server-api.ts';
import { checkBlock, checkCell } from '../../../shared/modding/checks.ts';
import { fillsCell, isLiquid } from '../../../shared/rules/blocks.ts';
import {
  CHUNK_SIZE,
  type ColumnPosition,
  type Position,
  WORLD_HEIGHT,
  columnId,
  columnOf,
  positionInColumn,
} from '../../../shared/voxel/coordinates.ts';
import type { ServerWorld } from '../server-world.ts';

/** What a worldgen hook gets. It reaches no other column, so the outcome is the same in any order of loading. */
export function newColumnApi(world: ServerWorld, column: ColumnPosition): NewColumn {
  const { loaded } = world;
  const { dimension } = column;
  const origin = positionInColumn(column, 0);
  /** Each mod draws from a sequence of its own, so that adding one does not move another's things. */
  const draws = new Map<string | undefined, number>();

  function inside(x: number, y: number, z: number): Position {
    const cell = checkCell({ x, y, z, dimension });
    if (columnId(columnOf(cell)) === columnId(column)) return cell;
    throw new RangeError(
      `${x}, ${z} is outside the column, which runs ${CHUNK_SIZE} blocks from ${origin.x}, ${origin.z}.`,
    );
  }

  return {
    origin,
    random() {
      const modId = loaded.behaviors.host.runningModId;
      const draw = draws.get(modId) ?? 0;
      draws.set(modId, draw + 1);
      return (
        hash('sha1', `${world.state.seed} ${modId} ${columnId(column)} ${draw}`, 'buffer').readUInt32LE() /
        2 ** 32
      );
    },
    surfaceAt(x, z) {
      let y = WORLD_HEIGHT - 1;
      while (y > 0 && !fillsCell(loaded.blockAt(inside(x, y, z)))) y--;
      return y;
    },
    blockAt: (x, y, z) => loaded.blockAt(inside(x, y, z)),
    setBlock(x, y, z, wanted) {
      const cell = inside(x, y, z);
      const block = checkBlock(loaded.content, wanted);
      if (loaded.voxels(dimension).setBlock(isLiquid(block) ? 'liquid' : 'solid', x, y, z, block.id))
        world.columns.markChunkChanged(cell);
    },
  };
}
