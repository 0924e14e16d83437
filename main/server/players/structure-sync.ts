import type { StructureChanges } from '../../../shared/protocol/game-messages.ts';
import { type Position, columnOf } from '../../../shared/voxel/coordinates.ts';
import { columnsOfStructure } from '../../../shared/voxel/placement.ts';
import type { ServerStructure, Structures } from '../structures/structures.ts';
import type { TerrainStream } from './terrain-stream.ts';

/** Tells one client of the moving structures over the land that it has. */
export class StructureSync {
  /** The revisions that the client has, by id. */
  #known = new Map<number, number>();
  #columnsKey = '';

  get hasAny(): boolean {
    return this.#known.size > 0;
  }

  /** Also has the stream send their blocks. */
  follow(structures: Structures, player: Position, terrain: TerrainStream, tick: number): StructureChanges {
    const own = structures.at(player);
    const seenFrom = own?.placement.outward(player) ?? player;
    const isSeen = (structure: ServerStructure): boolean => {
      const { state, placement } = structure;
      return (
        structure === own ||
        terrain.wants(columnOf({ ...state.pose, dimension: state.dimension })) ||
        placement.distanceTo(seenFrom) < terrain.viewDistance
      );
    };
    const seen = [...structures.all.values()].filter(isSeen);
    const before = this.#known;
    this.#known = new Map(seen.map(({ state, revision }) => [state.id, revision]));

    const columnsKey = seen
      .map(({ state: { bounds } }) => [bounds.x1, bounds.z1, bounds.x2, bounds.z2])
      .join();
    if (columnsKey !== this.#columnsKey)
      terrain.alsoSend(seen.flatMap(({ state }) => columnsOfStructure(state)));
    this.#columnsKey = columnsKey;
    return {
      tick,
      changed: seen
        .filter(({ state, revision }) => before.get(state.id) !== revision)
        .map(({ state: { data: _private, spin: _unseen, ...state } }) => state),
      gone: [...before.keys()].filter((id) => !this.#known.has(id)),
    };
  }
}
