import {
  type BlockType,
  type BlockVolume,
  CommandError,
  type Player,
  type ServerApi,
  TICKS_PER_SECOND,
  emptyVolume,
} from 'wildstead/api';
import { type Area, blocksIn, cutOut, lastOf, putIn, slicesOf } from './area.ts';

/** About 15 ms of work. */
const CELLS_PER_TICK = 100_000;
/** A smaller edit is done at once, even while the game is paused. */
const CELLS_AT_ONCE = 150_000;

/** What an area held. */
export interface Snapshot {
  area: Area;
  volume: BlockVolume;
}

/** Gives a slice its new blocks. `before` may not be changed. */
export type Change = (slice: Area, before: BlockVolume) => BlockVolume;

/** Leaves nothing else in the cells. */
export function fillingWith(block: BlockType): Change {
  return ({ size }) => {
    const volume = emptyVolume(size, 0);
    volume[block.liquidLevel > 0 ? 'liquid' : 'solid'].fill(block.id);
    return volume;
  };
}

export function pasting({ area, volume }: Snapshot): Change {
  return (slice) => cutOut(volume, area, slice);
}

/** Reads and changes areas column by column, so that a large edit leaves room for ticks in between. */
export class Editor {
  readonly #api: ServerApi;

  constructor(api: ServerApi) {
    this.#api = api;
  }

  read(area: Area, player?: Player): Promise<Snapshot> {
    return this.#sweep(area, player);
  }

  /** Resolves to what was there before. */
  change(area: Area, change: Change, player?: Player): Promise<Snapshot> {
    const { world } = this.#api;
    if (!world.isInside(area.origin) || !world.isInside(lastOf(area)))
      throw new CommandError('That reaches beyond where blocks can be. Nothing was changed.');
    return this.#sweep(area, player, change);
  }

  #sweep(area: Area, player: Player | undefined, change?: Change): Promise<Snapshot> {
    const { world } = this.#api;
    const [volume, slices] = [emptyVolume(area.size), slicesOf(area)];
    const isLarge = blocksIn(area.size) > CELLS_AT_ONCE;
    const work = async (): Promise<Snapshot> => {
      let [cells, ticks] = [0, 0];
      for (const [index, slice] of slices.entries()) {
        const before = world.copyBlocks(slice.origin, lastOf(slice));
        putIn(volume, area, slice, before);
        if (change) world.pasteBlocks(slice.origin, change(slice, before));
        cells += blocksIn(slice.size);
        if (!isLarge || cells < CELLS_PER_TICK) continue;
        cells = 0;
        if (++ticks % (TICKS_PER_SECOND / 2) === 0)
          player?.tell(`${Math.floor((100 * (index + 1)) / slices.length)}% done…`);
        await new Promise<void>((resolve) => this.#api.after(1 / TICKS_PER_SECOND, resolve));
      }
      return { area, volume };
    };
    return world.withArea(area.origin, lastOf(area), work).then((done) => done);
  }
}
