import { crc32 } from 'node:zlib';
import type { PlayerInput } from '../../../shared/physics/player-motion.ts';

import type { Place } from '../../../shared/protocol/entity-places.ts';
import type { EntityDetails } from '../../../shared/protocol/game-messages.ts';
import { gaitOf } from '../../../shared/rules/gait.ts';
import type { LoadedWorld } from '../../../shared/rules/loaded-world.ts';
import type { SavedPlayer } from '../../savegame/records.ts';

/** Others never see a player more than this many ticks late. */
const LONGEST_QUEUE = 8;
/** After this many ticks in which the queue never ran low, it is shortened. */
const CALM_TICKS = 100;
const SWING_TICKS = 4;

interface Step extends Place {
  dimension: number;
  animations: string[];
}

/**
 * A player as others see them. Inputs arrive in bursts, so their steps queue here and are shown one a tick.
 * The queue grows to the jitter of the player's connection.
 */
export class PlayerFigure {
  readonly look: number;
  readonly #state: SavedPlayer;
  readonly #world: LoadedWorld;
  readonly #queue: Step[] = [];
  #input: PlayerInput | undefined;
  #swing: { animation: string; ticksLeft: number } | undefined;
  #ticks = 0;
  #leastSpare = 0;
  #ticksWithoutInput = 0;

  constructor(playerId: string, state: SavedPlayer, world: LoadedWorld) {
    this.#state = state;
    this.#world = world;
    this.look = crc32(playerId);
  }

  /** After each input has moved the player. */
  record(input: PlayerInput, holding: 'attack' | 'use' | undefined): void {
    this.#input = input;
    this.#ticksWithoutInput = 0;
    if (holding) this.#swing = { animation: holding === 'attack' ? 'hit' : 'use', ticksLeft: SWING_TICKS };
    else if (this.#swing && --this.#swing.ticksLeft === 0) this.#swing = undefined;
    if (this.#queue.push(this.#present()) > LONGEST_QUEUE) this.#queue.shift();
  }

  /** Once a tick. */
  advance(): { place: Place; details: EntityDetails } {
    // A player whose game has stopped does not walk on the spot.
    if (++this.#ticksWithoutInput > LONGEST_QUEUE) this.#input = this.#swing = undefined;
    const { animations, dimension, ...place } = this.#queue.shift() ?? this.#present();
    this.#leastSpare = Math.min(this.#leastSpare, this.#queue.length);
    if (++this.#ticks % CALM_TICKS === 0) {
      if (this.#leastSpare > 1) this.#queue.shift();
      this.#leastSpare = Infinity;
    }
    const { name, slots, selectedSlot } = this.#state;
    const held = slots.hotbar[selectedSlot];
    return {
      place,
      details: {
        kind: 'player',
        dimension,
        name,
        look: this.look,
        // How many they hold is nobody else's business, and changes with every block that they place.
        held: held && { ...held, count: 1 },
        worn: slots.worn.flatMap((stack) => (stack ? { kind: stack.kind, code: stack.code } : [])),
        animations: animations.map((code) => [code, 0]),
      },
    };
  }

  #present(): Step {
    const { motion, yaw, pitch, deathMessage } = this.#state;
    const { x, y, z, dimension } = motion;
    const gait = gaitOf(this.#world, motion, this.#input);
    const living = this.#swing ? [gait, this.#swing.animation] : [gait];
    return deathMessage === null
      ? { x, y, z, dimension, yaw, pitch, animations: living }
      : { x, y, z, dimension, yaw, pitch: 0, animations: ['die'] };
  }
}
