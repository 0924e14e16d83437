import { type Position, TICKS_PER_SECOND, type Vec3 } from 'wildstead/api';
import { levelDistance, yawTowards } from './common.ts';
import { isWet, straightRun } from './footing.ts';
import type { Mind } from './mind.ts';
import type { Search } from './pathfinder.ts';

/** Blocks a second for a `movespeed` of 1. */
const SPEED_UNIT = 150;
const TURN_PER_TICK = 0.45;
const SWIMMING_SHARE = 0.5;
const LOW_STEP = 0.6;
/** It is stuck if it gets no nearer to its next point for this many ticks. */
const PATIENCE = 20;

/** Takes a creature along a path. */
export class Legs {
  readonly #mind: Mind;
  #path: Vec3[] = [];
  #search: Search | undefined;
  #nearest = Infinity;
  #ticksInVain = 0;
  #wasStuck = false;

  constructor(mind: Mind) {
    this.#mind = mind;
  }

  get isWalking(): boolean {
    return this.#path.length > 0;
  }

  get isSearching(): boolean {
    return this.#search !== undefined;
  }

  follow(path: Vec3[]): void {
    if (this.#search) this.#search.isCancelled = true;
    this.#search = undefined;
    this.#path = path;
    this.#nearest = Infinity;
  }

  /** In a straight line if it can, and otherwise as soon as a way is found. */
  headFor(goal: Position, within: number): void {
    if (this.#search) return;
    const { world, build, position, wilds } = this.#mind;
    const run = straightRun(
      world,
      build,
      position,
      yawTowards(position, goal),
      levelDistance(position, goal),
    );
    const end = run.at(-1);
    if (end && !this.#wasStuck && Math.hypot(levelDistance(end, goal), end.y - goal.y) <= within)
      this.follow(run);
    else this.#search = wilds.pathfinder.find(world, build, position, goal, within);
    this.#wasStuck = false;
  }

  /** Returns the angle that is still to turn. */
  turnTo(yaw: number): number {
    const { entity } = this.#mind;
    const turn = Math.atan2(Math.sin(yaw - entity.yaw), Math.cos(yaw - entity.yaw));
    const step = Math.max(-TURN_PER_TICK, Math.min(TURN_PER_TICK, turn));
    if (Math.abs(step) > 0.01) entity.setYaw((entity.yaw + step) % (2 * Math.PI));
    return turn - step;
  }

  step(movespeed: number): void {
    if (this.#search?.path) this.follow(this.#search.path);
    const { world, entity, position, build } = this.#mind;
    const speed = movespeed * SPEED_UNIT * (isWet(world, position, position.dimension) ? SWIMMING_SHARE : 1);
    const closeEnough = Math.max(0.25, (1.5 * speed) / TICKS_PER_SECOND);
    while (this.isWalking && levelDistance(position, this.#path[0]) < closeEnough) {
      this.#path.shift();
      this.#nearest = Infinity;
    }
    const next = this.#path.at(0);
    if (!next) return;
    const distance = levelDistance(position, next);
    this.#ticksInVain = distance < this.#nearest - 0.01 ? 0 : this.#ticksInVain + 1;
    this.#nearest = Math.min(this.#nearest, distance);
    if (this.#ticksInVain > PATIENCE) {
      this.#wasStuck = true;
      this.#path = [];
      return;
    }
    // From a trough or a slab, a full step would take it onto the fence that it brushes.
    const mayClimb = Number.isInteger(position.y) || next.y > position.y + LOW_STEP;
    const facing = Math.max(0, Math.cos(this.turnTo(yawTowards(position, next))));
    entity.walk(speed * facing, mayClimb ? build.stepHeight : Math.min(LOW_STEP, build.stepHeight));
  }
}
