import type { Player } from '../../shared/api/player.ts';
import type { KnownPlayer, Progress } from '../../shared/api/progress.ts';
import { checkNumber } from '../../shared/modding/checks.ts';
import { frozen } from '../../shared/modding/plain-data.ts';
import { OWNER_ID } from './players/players.ts';
import type { ServerContext } from './server-context.ts';

/** Progress is stored as mod data, under this id. */
export const ENGINE_ID = 'wildstead';

/** Lists of pairs, since names are anyone's to choose. A flag has the day that it ends, or null. */
interface Saved {
  flags: [string, number | null][];
  stats: [string, number][];
  texts: [string, string][];
}

const keyOf = (name: string): string => String(name).toLowerCase();

/** The progress of the world, and of everyone who has played in it. */
export class ProgressRecords {
  readonly #context: ServerContext;
  readonly #players = new Map<string, KnownPlayer>();
  #world: Progress | undefined;

  constructor(context: ServerContext) {
    this.#context = context;
  }

  get world(): Progress {
    return (this.#world ??= this.#open('world'));
  }

  players(): KnownPlayer[] {
    return this.#context.players.knownIds().map((id) => this.player(id));
  }

  online(): Player[] {
    return this.#context.players.apis();
  }

  player(id: string): KnownPlayer {
    const { players } = this.#context;
    let known = this.#players.get(id);
    if (known) return known;
    known = Object.freeze<KnownPlayer>({
      id,
      isHost: id === OWNER_ID,
      progress: this.#open('player', id),
      get name() {
        return players.stateOf(id)?.name ?? '';
      },
      get online() {
        return players.apis().find((player) => player.id === id);
      },
      carried() {
        const { hotbar = [], backpack = [] } = players.stateOf(id)?.slots ?? {};
        return [...hotbar, ...backpack].flatMap((stack) => frozen(stack) ?? []);
      },
    });
    this.#players.set(id, known);
    return known;
  }

  #open(...owner: string[]): Progress {
    const { saver } = this.#context;
    const key = JSON.stringify([...owner, 'progress']);
    const saved = saver.getModData(ENGINE_ID, key) as Saved | undefined;
    const [flags, stats, texts] = [new Map(saved?.flags), new Map(saved?.stats), new Map(saved?.texts)];
    const today = (): number => this.#context.world.state.days;
    function put<Value>(table: Map<string, Value>, name: string, value: Value | undefined): void {
      if (table.get(keyOf(name)) === value) return;
      if (value === undefined) table.delete(keyOf(name));
      else table.set(keyOf(name), value);
      saver.storeModData(ENGINE_ID, key, { flags: [...flags], stats: [...stats], texts: [...texts] });
    }

    const progress: Progress = Object.freeze<Progress>({
      hasFlag: (name) => flags.has(keyOf(name)) && (flags.get(keyOf(name)) ?? Infinity) > today(),
      setFlag: (name, days) => put(flags, name, days === undefined ? null : today() + checkNumber(days)),
      clearFlag: (name) => put(flags, name, undefined),
      flags: () => [...flags.keys()].filter(progress.hasFlag),
      stat: (name) => stats.get(keyOf(name)) ?? 0,
      setStat: (name, value) => put(stats, name, checkNumber(value)),
      addToStat: (name, amount) => progress.setStat(name, progress.stat(name) + checkNumber(amount)),
      stats: () => Object.fromEntries(stats),
      text: (name) => texts.get(keyOf(name)),
      setText: (name, value) => put(texts, name, value === undefined ? value : String(value)),
    });
    return progress;
  }
}
