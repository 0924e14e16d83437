import {
  type Creature,
  type CreatureType,
  type Player,
  type Position,
  TICKS_PER_SECOND,
  type World,
} from 'wildstead/api';
import { noted } from './common.ts';
import type { Build } from './footing.ts';
import { Legs } from './legs.ts';
import type { Running } from './tasks/task.ts';
import type { Wilds } from './wilds.ts';

/** Whom a creature can notice. */
export type Being = Player | Mind;

/** What a loaded creature has in its head. It starts afresh when loaded: whatever must last is in its data. */
export class Mind {
  readonly wilds: Wilds;
  readonly world: World;
  readonly entity: Creature;
  readonly type: CreatureType;
  readonly build: Build;
  readonly legs = new Legs(this);
  /** By slot. */
  readonly running = new Map<number, Running>();
  /** By a task's settings: the tick from which it may start again. */
  readonly readyAt = new Map<object, number>();
  /** Emotion to the tick at which it passes. */
  readonly emotions = new Map<string, number>();
  position: Position;
  attacker: Being | undefined;
  hurtAt = -Infinity;
  /** Seconds for which it has been fit to despawn. */
  forlornFor = 0;
  /** In seconds. */
  breathlessFor = 0;
  #activeAt: number;
  readonly #phase: number;

  constructor(wilds: Wilds, entity: Creature, type: CreatureType) {
    this.wilds = wilds;
    this.world = wilds.api.world;
    this.entity = entity;
    this.type = type;
    this.build = { ...type.hitbox, stepHeight: 0.6 };
    this.position = entity.position;
    this.#activeAt = wilds.tick;
    this.#phase = Math.floor(this.world.random() * 1000);
  }

  /** False once it is removed or unloaded. */
  get isPresent(): boolean {
    return this.#activeAt >= this.wilds.tick - 1;
  }

  get isAlive(): boolean {
    return this.isPresent && this.entity.isAlive;
  }

  get generation(): number {
    return noted(this.entity, 'generation') ?? 0;
  }

  /** Notes where it is, once a tick. */
  refresh(): void {
    if (this.#activeAt === this.wilds.tick) return;
    this.#activeAt = this.wilds.tick;
    this.position = this.entity.position;
  }

  /** True once in so many seconds, at another tick for each creature. */
  every(seconds: number): boolean {
    return (this.wilds.tick + this.#phase) % (seconds * TICKS_PER_SECOND) === 0;
  }

  feel(emotion: string, seconds: number): void {
    this.emotions.set(emotion, this.wilds.tick + seconds * TICKS_PER_SECOND);
  }

  /** Takes one emotion, or several joined by `|`. */
  feels(emotions: string): boolean {
    if (this.emotions.size === 0) return false;
    return emotions.split('|').some((emotion) => (this.emotions.get(emotion) ?? 0) > this.wilds.tick);
  }
}
