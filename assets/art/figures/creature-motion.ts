import type { Piece } from './anatomy.ts';
import { type Triple, flatten } from './model.ts';

// Angles are in degrees. A positive turn about z lowers the nose and swings a hanging limb back.

/** A lone number is a turn about z. But `Root` takes a shift in sixteenths, and `Lids` 1 to shut the eyes. */
export type Pose = Record<string, number | Triple>;
export type Key = [frame: number, pose: Pose];

const LIDS_SHUT = { stretchX: 1.15, stretchY: 1.15, stretchZ: 1.15 };
const ENDINGS = {
  Repeat: { onActivityStopped: 'EaseOut', onAnimationEnd: 'Repeat' },
  EaseOut: { onActivityStopped: 'PlayTillEnd', onAnimationEnd: 'EaseOut' },
  Hold: { onActivityStopped: 'Stop', onAnimationEnd: 'Hold' },
};

/** Writes one creature's animations. Shifts are given before its `scale`, and parts that it lacks are left out. */
export class Choreography {
  readonly #parts: string[];
  readonly #scale: number;

  constructor(root: Piece, scale: number) {
    this.#parts = flatten([root]).map(({ name }) => name);
    this.#scale = scale;
  }

  /** `poseAt` is given the angle round the cycle. */
  cycle(code: string, frames: number, count: number, poseAt: (phase: number) => Pose): object {
    const keys = Array.from({ length: count }, (_, key): Key => [
      Math.round((key * frames) / count),
      poseAt((2 * Math.PI * key) / count),
    ]);
    return this.loop(code, frames, keys);
  }

  loop(code: string, frames: number, keys: Key[]): object {
    return this.#animation(code, frames, 'Repeat', keys);
  }

  /** It starts from rest. */
  once(code: string, ending: 'EaseOut' | 'Hold', keys: Key[]): object {
    return this.#animation(code, keys[keys.length - 1][0] + 1, ending, [[0, {}], ...keys]);
  }

  #animation(code: string, frames: number, ending: keyof typeof ENDINGS, keys: Key[]): object {
    const keyframes = keys.map(([frame]) => ({ frame, elements: {} as Record<string, object> }));
    for (const name of this.#parts.filter((part) => keys.some(([, pose]) => part in pose))) {
      const track = keys.map(([, pose]) => this.#written(name, pose[name] ?? 0));
      const texts = track.map((value) => JSON.stringify(value));
      for (const [index, text] of texts.entries()) {
        const isRedundant = text === texts[index - 1] && text === texts[(index + 1) % texts.length];
        if (!isRedundant) keyframes[index].elements[name] = track[index];
      }
    }
    return { code, quantityframes: frames, ...ENDINGS[ending], keyframes };
  }

  #written(name: string, value: number | Triple): object {
    if (name === 'Lids') return value ? LIDS_SHUT : { stretchX: 1 };
    const isShift = name === 'Root';
    const group = isShift ? 'offset' : 'rotation';
    const axes = (typeof value === 'number' ? [0, 0, value] : value)
      .map((each) => (isShift ? Math.round(each * this.#scale * 10) / 10 : Math.round(each)))
      .map((each, axis): [string, number] => [group + 'XYZ'[axis], each])
      .filter(([, each]) => each !== 0);
    return axes.length > 0 ? Object.fromEntries(axes) : { [`${group}Z`]: 0 };
  }
}

/** The left one is turned as given, and the right one as its mirror image. */
export function both(name: string, turn: number | Triple): Pose {
  return {
    [`${name}L`]: turn,
    [`${name}R`]: typeof turn === 'number' ? turn : [-turn[0], -turn[1], turn[2]],
  };
}
