import {
  type Creature,
  type Player,
  type Position,
  type ServerApi,
  type World,
  distanceBetween,
} from 'wildstead/api';
import { typeOf } from './common.ts';
import { Mind } from './mind.ts';
import { Pathfinder } from './pathfinder.ts';

const SQUARE = 16;
const TICKS_PER_SORTING = 10;

const byWorld = new WeakMap<World, Wilds>();
/** Far squares may share a key: what is found there is then too far away. */
const keyOf = (squareX: number, squareZ: number): number => ((squareX & 0x3fff) << 14) | (squareZ & 0x3fff);

/** The loaded creatures of one world, sorted so that each can find its neighbours cheaply. */
export class Wilds {
  readonly api: ServerApi;
  readonly pathfinder = new Pathfinder();
  tick = 0;
  /** The living ones. */
  players: Player[] = [];
  readonly #minds = new Map<Creature, Mind>();
  readonly #squares = new Map<number, Mind[]>();
  /** The hooks of one creature run in a row. */
  #last: Mind | undefined;

  constructor(api: ServerApi) {
    this.api = api;
    byWorld.set(api.world, this);
    api.on('tick', () => {
      if (this.tick % TICKS_PER_SORTING === 0) this.#sort();
      this.players = api.players().filter(({ isAlive }) => isAlive);
      this.pathfinder.work();
      this.tick++;
    });
  }

  mindOf(entity: Creature): Mind {
    let mind = this.#last?.entity === entity ? this.#last : this.#minds.get(entity);
    if (!mind)
      this.#minds.set(entity, (mind = new Mind(this, entity, typeOf(this.api.world.content, entity))));
    mind.refresh();
    return (this.#last = mind);
  }

  /** The living creatures within a radius. */
  near(position: Position, radius: number, accepts: (mind: Mind) => boolean): Mind[] {
    const found: Mind[] = [];
    for (let x = Math.floor((position.x - radius) / SQUARE); x * SQUARE <= position.x + radius; x++) {
      for (let z = Math.floor((position.z - radius) / SQUARE); z * SQUARE <= position.z + radius; z++) {
        for (const mind of this.#squares.get(keyOf(x, z)) ?? []) {
          if (
            Math.abs(mind.position.x - position.x) > radius ||
            Math.abs(mind.position.z - position.z) > radius
          )
            continue;
          if (accepts(mind) && distanceBetween(mind.position, position) <= radius && mind.isAlive)
            found.push(mind);
        }
      }
    }
    return found;
  }

  #sort(): void {
    this.#squares.clear();
    this.#last = undefined;
    for (const [entity, mind] of this.#minds) {
      const key = keyOf(Math.floor(mind.position.x / SQUARE), Math.floor(mind.position.z / SQUARE));
      if (!mind.isPresent) this.#minds.delete(entity);
      else if (!this.#squares.get(key)?.push(mind)) this.#squares.set(key, [mind]);
    }
  }
}

/** An entity's hooks get no `ServerApi`, so they come here for the rest of the world. */
export function mindOf({ world, entity }: { world: World; entity: Creature }): Mind {
  const wilds = byWorld.get(world);
  if (!wilds) throw new Error('Creatures cannot act before the server has started.');
  return wilds.mindOf(entity);
}
