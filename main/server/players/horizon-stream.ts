import { FAR_TILES_ASKED } from '../../../shared/protocol/game-messages.ts';
import { FAR_DISTANCE } from '../../../shared/protocol/settings.ts';
import { OVERWORLD, type Position } from '../../../shared/voxel/coordinates.ts';
import { type FarPlace, isNeeded } from '../../../shared/voxel/far-tiles.ts';
import { messageOf } from '../../../shared/errors.ts';
import type { TerrainPool } from '../terrain/terrain-pool.ts';
import type { Connection } from './connection.ts';

/** In blocks: a client asks ahead, and may have moved on since. */
const MARGIN = 256;

/** Answers one client's requests for far tiles: one at a time, one a tick at most, and only around its player. */
export class HorizonStream {
  readonly #pool: TerrainPool;
  readonly #connection: Connection;
  readonly #asked: FarPlace[] = [];
  #isBusy = false;

  constructor(pool: TerrainPool, connection: Connection) {
    this.#pool = pool;
    this.#connection = connection;
  }

  request(place: FarPlace): void {
    if (this.#asked.push(place) > FAR_TILES_ASKED)
      this.#connection.drop(`More than the limit of ${FAR_TILES_ASKED} far tiles were asked for at once.`);
  }

  tick(player: Position): void {
    const place = this.#isBusy ? undefined : this.#asked.shift();
    if (!place) return;
    const connection = this.#connection;
    if (player.dimension !== OVERWORLD || !isNeeded(player, place, FAR_DISTANCE.max, MARGIN))
      return connection.send('farTile', place);
    this.#isBusy = true;
    this.#pool.runInLull('farTile', place).then(
      (tile) => {
        this.#isBusy = false;
        connection.send('farTile', tile);
      },
      (error: unknown) => connection.drop(`The terrain could not be loaded: ${messageOf(error)}`),
    );
  }
}
