import type { Triple } from './model.ts';

// Angles are in degrees. A positive turn about z lowers the nose and swings a hanging limb back.

/** A lone number is a turn about z. That of `Root` is a shift instead, in sixteenths. */
export type Pose = Record<string, number | Triple>;
export type Key = [frame: number, pose: Pose];

const ENDINGS = {
  Repeat: { onActivityStopped: 'EaseOut', onAnimationEnd: 'Repeat' },
  EaseOut: { onActivityStopped: 'PlayTillEnd', onAnimationEnd: 'EaseOut' },
  Hold: { onActivityStopped: 'Stop', onAnimationEnd: 'Hold' },
};

/** Writes one creature's animations. Shifts are given before its `scale`. */
export class Choreography {
  readonly #scale: number;

  constructor(scale: number) {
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
    for (const name of new Set(keys.flatMap(([, pose]) => Object.keys(pose)))) {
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
