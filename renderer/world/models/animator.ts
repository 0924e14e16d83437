import { MathUtils, Matrix4 } from 'three';
import type { RunningAnimation } from '../../../shared/protocol/game-messages.ts';
import { FRAMES_PER_SECOND, POSE_SIZE, addTrack, lastKeyframe, poseElement } from './animation.ts';
import type { Clip, Rig } from './rig.ts';

/** A neck bends less than the eyes turn. */
const HEAD_SHARE = 0.7;
const HEAD_ROTATION_Z = 5;
const FADED = 0.002;

interface Playback {
  clip: Clip;
  /** Where it stops, unless it repeats. */
  endFrame: number;
  /** Which start of it runs; undefined once it is stopped. */
  start: number | undefined;
  speed: number;
  frame: number;
  /** From 0 to 1. */
  ease: number;
  isOver: boolean;
}

const local = new Matrix4();

/** Plays and blends the animations of one entity. Only a change in what runs allocates anything. */
export class Animator {
  /** Sixteen numbers for what never moves, then for each joint: from the model at rest to the model as posed. */
  readonly matrices: Float32Array;
  readonly #rig: Rig;
  readonly #poses: Float64Array;
  readonly #weights: Float64Array;
  readonly #posed: Matrix4[];
  readonly #playbacks: Playback[];
  #running: readonly RunningAnimation[] | undefined;

  constructor(rig: Rig) {
    const count = rig.joints.length;
    this.#rig = rig;
    this.matrices = new Float32Array((count + 1) * 16);
    local.identity().toArray(this.matrices);
    this.#poses = new Float64Array(count * POSE_SIZE);
    this.#weights = new Float64Array(count);
    this.#posed = rig.joints.map(() => new Matrix4());
    this.#playbacks = Array.from(rig.clips.values(), (clip) => ({
      clip,
      endFrame: lastKeyframe(clip.animation),
      start: undefined,
      speed: clip.settings.animationSpeed,
      frame: 0,
      ease: 0,
      isOver: true,
    }));
  }

  advance(running: readonly RunningAnimation[], seconds: number): void {
    const isFirstSight = this.#running === undefined;
    if (running !== this.#running) this.#follow(running, isFirstSight);
    let isBusy = false;
    for (const { start, isOver } of this.#playbacks) isBusy ||= start !== undefined && !isOver;
    for (const playback of this.#playbacks) {
      const fillsIn = playback.clip.settings.isDefault && !isBusy;
      if (fillsIn) playback.isOver = false;
      if (fillsIn && isFirstSight) playback.ease = 1;
      if (playback.ease > 0 || !playback.isOver)
        play(playback, fillsIn || playback.start !== undefined, seconds);
    }
  }

  /** Fills `matrices`. */
  pose(pitch: number): void {
    const { joints, head } = this.#rig;
    const version = this.#blend();
    if (head >= 0) this.#poses[head * POSE_SIZE + HEAD_ROTATION_Z] -= MathUtils.radToDeg(pitch) * HEAD_SHARE;
    for (let index = 0; index < joints.length; index++) {
      const { element, parent, toParent, fromRest } = joints[index];
      poseElement(local, element, this.#poses, index * POSE_SIZE, version);
      const posed = this.#posed[index].multiplyMatrices(toParent, local);
      if (parent >= 0) posed.premultiply(this.#posed[parent]);
      local.multiplyMatrices(posed, fromRest).toArray(this.matrices, (index + 1) * 16);
    }
  }

  /** What began before the entity came into sight is not played from its start. */
  #follow(running: readonly RunningAnimation[], isFirstSight: boolean): void {
    this.#running = running;

    for (const playback of this.#playbacks) {
      const { settings, animation } = playback.clip;
      const [, start, speed] = running.findLast(([code]) => code === settings.code.toLowerCase()) ?? [];
      if (start === playback.start) continue;
      playback.start = start;
      if (start === undefined) continue;
      playback.speed = speed ?? settings.animationSpeed;
      const repeats = animation.onAnimationEnd === 'repeat';
      if (!repeats || playback.ease === 0) playback.frame = 0;
      playback.isOver = isFirstSight && !repeats && animation.onAnimationEnd !== 'hold';
      if (isFirstSight && !playback.isOver) playback.ease = 1;
      if (isFirstSight && !repeats) playback.frame = playback.endFrame;
    }
  }

  /** Returns the version of the pose maths that applies. */
  #blend(): number {
    const poses = this.#poses.fill(0);
    const weights = this.#weights.fill(0);
    let version = 0;
    for (const { clip, ease } of this.#playbacks) {
      if (ease === 0) continue;
      version = Math.max(version, clip.animation.version);
      for (const { joint, weight, blendMode } of clip.channels)
        if (blendMode !== 'add') weights[joint] += ease * weight;
    }
    for (const { clip, ease, frame } of this.#playbacks) {
      if (ease === 0) continue;
      for (const { joint, weight, blendMode, tracks } of clip.channels) {
        const share =
          blendMode === 'average' ? (ease * weight) / Math.max(weights[joint], weight, 1e-6) : ease;
        for (let group = 0; group < tracks.length; group++) {
          const track = tracks[group];
          if (track) addTrack(track, frame, share, poses, joint * POSE_SIZE + group * 3);
        }
      }
    }
    return version;
  }
}

function play(playback: Playback, isWanted: boolean, seconds: number): void {
  const { settings, animation } = playback.clip;
  const { onActivityStopped, onAnimationEnd, frameCount } = animation;
  const rewinds = !isWanted && onActivityStopped === 'rewind';
  if (!isWanted && onActivityStopped !== 'playtillend') playback.isOver = true;
  if (!isWanted && onActivityStopped === 'stop') playback.ease = 0;

  const frames = seconds * FRAMES_PER_SECOND * playback.speed;
  playback.frame = rewinds ? Math.max(0, playback.frame - frames) : playback.frame + frames;
  if (onAnimationEnd === 'repeat') {
    if (playback.frame >= frameCount && !isWanted) playback.isOver = true;
    playback.frame = MathUtils.euclideanModulo(playback.frame, frameCount || 1);
  } else if (playback.frame >= playback.endFrame) {
    playback.frame = playback.endFrame;
    if (onAnimationEnd !== 'hold' || !isWanted) playback.isOver = true;
    if (onAnimationEnd === 'stop') playback.ease = 0;
  }

  const speed = playback.isOver ? settings.easeOutSpeed : settings.easeInSpeed;
  playback.ease = MathUtils.damp(playback.ease, playback.isOver ? 0 : 1, speed, seconds);
  if (playback.isOver && playback.ease < FADED) playback.ease = 0;
}
