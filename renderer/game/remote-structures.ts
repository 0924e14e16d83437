import type { StructureChanges } from '../../shared/protocol/game-messages.ts';
import { Placement, type Pose, type StructureState } from '../../shared/voxel/placement.ts';
import { Spaces } from '../../shared/voxel/spaces.ts';
import { ServerClock } from './server-clock.ts';

const SAMPLES_KEPT = 16;
const TURN = 2 * Math.PI;

interface Sample {
  tick: number;
  state: StructureState;
}

function poseBetween(from: Pose, to: Pose, share: number): Pose {
  const pose = { ...from };
  for (const axis of ['x', 'y', 'z'] as const) pose[axis] += (to[axis] - from[axis]) * share;
  for (const angle of ['yaw', 'pitch', 'roll'] as const) {
    const turn = to[angle] - from[angle];
    pose[angle] += (turn - TURN * Math.round(turn / TURN)) * share;
  }
  return pose;
}

/** The moving structures that the server reports. Play goes by the newest report, and pictures lie between two. */
export class RemoteStructures {
  readonly #newest: Spaces;
  readonly #shown = new Spaces();
  readonly #clock = new ServerClock();
  /** By id, oldest first. */
  readonly #samples = new Map<number, Sample[]>();

  constructor(newest: Spaces) {
    this.#newest = newest;
  }

  update({ tick, changed, gone }: StructureChanges, nowMs: number): void {
    if (this.#samples.size === 0) this.#clock.reset();
    this.#clock.hear(tick, nowMs);
    for (const id of gone)
      for (const table of [this.#samples, this.#newest.placements, this.#shown.placements]) table.delete(id);
    for (const state of changed) {
      const samples = this.#samples.get(state.id) ?? [];
      const last = samples.at(-1);
      // Only changes are reported, so until the tick before this it stayed as it was.
      if (last && last.tick < tick - 1) samples.push({ tick: tick - 1, state: last.state });
      this.#samples.set(state.id, [...samples, { tick, state }].slice(-SAMPLES_KEPT));
      for (const { placements } of [this.#newest, this.#shown]) {
        const known = placements.get(state.id);
        if (known) known.update(state);
        else placements.set(state.id, new Placement(state));
      }
    }
  }

  /** The next call changes what this returns. */
  shownAt(nowMs: number): Spaces {
    const tick = this.#clock.tickAt(nowMs);
    for (const [id, samples] of this.#samples) {
      const index = Math.max(
        0,
        samples.findLastIndex((sample) => sample.tick <= tick),
      );
      const [from, to] = [samples[index], samples[Math.min(index + 1, samples.length - 1)]];
      const share = to.tick > from.tick ? Math.max(0, tick - from.tick) / (to.tick - from.tick) : 0;
      const pose = poseBetween(from.state.pose, to.state.pose, share);
      this.#shown.placements.get(id)?.update({ ...samples[samples.length - 1].state, pose });
    }
    return this.#shown;
  }
}
