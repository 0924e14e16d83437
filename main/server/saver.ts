import type { Json } from '../../shared/content/values.ts';
import { messageOf } from '../../shared/errors.ts';
import { copyJson } from '../../shared/modding/plain-data.ts';
import { UserError } from '../user-error.ts';
import type { ServerContext } from './server-context.ts';

/** Commits everything that has changed, at once, and then unloads what nobody is near. */
export class Saver {
  readonly #context: ServerContext;
  /** By mod, then key: values stored since the last save. */
  readonly #modData = new Map<string, Map<string, Json | undefined>>();
  /** Keys that the last save was found to lack. Mods ask for these most often. */
  readonly #lacking = new Set<string>();
  #thumbnail: Uint8Array | undefined;

  constructor(context: ServerContext) {
    this.#context = context;
  }

  setThumbnail(jpeg: Uint8Array): void {
    this.#thumbnail = new Uint8Array(jpeg);
  }

  getModData(modId: string, key: string): Json | undefined {
    const stored = this.#modData.get(modId);
    if (stored?.has(key)) return structuredClone(stored.get(key));
    if (this.#lacking.has(`${modId} ${key}`)) return undefined;
    const saved = this.#context.savegame.modData(modId, key);
    if (saved === undefined) this.#lacking.add(`${modId} ${key}`);
    return saved;
  }

  storeModData(modId: string, key: string, value: unknown): void {
    this.#modData.set(
      modId,
      (this.#modData.get(modId) ?? new Map<string, Json | undefined>()).set(
        key,
        value === undefined ? value : copyJson(value),
      ),
    );
  }

  /** If it throws, the last save stands and nothing is forgotten: the next call tries it all again. */
  save(): void {
    const { world, players, accounts, savegame, events } = this.#context;
    events.emit('saving', {});
    world.settle();
    try {
      savegame.commit((writer) => {
        writer.world(world.state);
        world.columns.writeChanges(writer);
        players.write(writer);
        accounts.write(writer);
        if (this.#thumbnail) writer.thumbnail(this.#thumbnail);
        for (const [modId, values] of this.#modData)
          for (const [key, value] of values) writer.modData(modId, key, value);
      });
    } catch (error) {
      if (savegame.ruin) throw savegame.ruin;
      throw new UserError(
        `${savegame.file} could not be saved: ${messageOf(error)}. The last save is safe. Check that the disk has room and can be written to.`,
      );
    }
    this.#thumbnail = undefined;
    this.#modData.clear();
    this.#lacking.clear();
    players.markSaved();
    accounts.markSaved();
    const sessions = players.sessions();
    world.columns.markSavedAndUnload((column) => sessions.some(({ terrain }) => terrain.wants(column)));
  }
}
