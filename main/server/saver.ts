import type { Json } from '../../shared/content/values.ts';
import { messageOf } from '../../shared/errors.ts';
import { UserError } from '../user-error.ts';
import type { ServerContext } from './server-context.ts';

/** Commits everything that has changed, at once, and then unloads what nobody is near. */
export class Saver {
  readonly #context: ServerContext;
  /** By mod, then key: values stored since the last save. */
  readonly #modData = new Map<string, Map<string, Json>>();
  #thumbnail: Uint8Array | undefined;

  constructor(context: ServerContext) {
    this.#context = context;
  }

  setThumbnail(jpeg: Uint8Array): void {
    this.#thumbnail = new Uint8Array(jpeg);
  }

  getModData(modId: string, key: string): Json | undefined {
    const stored = this.#modData.get(modId)?.get(key);
    return stored === undefined ? this.#context.savegame.modData(modId, key) : structuredClone(stored);
  }

  storeModData(modId: string, key: string, value: Json): void {
    this.#modData.set(
      modId,
      (this.#modData.get(modId) ?? new Map<string, Json>()).set(key, structuredClone(value)),
    );
  }

  /** If it throws, the last save stands and nothing is forgotten: the next call tries it all again. */
  save(): void {
    const { world, players, savegame } = this.#context;
    world.settle();
    try {
      savegame.commit((writer) => {
        writer.world(world.state);
        world.columns.writeChanges(writer);
        players.write(writer);
        if (this.#thumbnail) writer.thumbnail(this.#thumbnail);
        for (const [modId, values] of this.#modData)
          for (const [key, value] of values) writer.modData(modId, key, value);
      });
    } catch (error) {
      throw new UserError(
        `${savegame.file} could not be saved: ${messageOf(error)}. The last save is safe. Check that the disk has room and can be written to.`,
      );
    }
    this.#thumbnail = undefined;
    this.#modData.clear();
    players.markSaved();
    const sessions = players.sessions();
    world.columns.markSavedAndUnload((column) => sessions.some(({ terrain }) => terrain.wants(column)));
  }
}
