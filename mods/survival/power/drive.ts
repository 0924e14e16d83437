import {
  type Code,
  type Face,
  type JsonObject,
  type MovingPart,
  type Phrase,
  TICKS_PER_DAY,
  TICKS_PER_SECOND,
} from 'wildstead/api';

export const SECONDS_PER_DAY = TICKS_PER_DAY / TICKS_PER_SECOND;

/** A part's share in its network. Each part keeps its own, so it is saved and sent with the block. */
export interface Drive {
  /** Of the whole network, in turns a second. */
  speed: number;
  /** Keeps the angle unbroken when the speed changes. */
  phase: number;
  /** 1 or -1: which way this part goes round. */
  sense: number;
  /** Where it is joined to other parts. */
  faces: Face[];
  /** Some of the network was not loaded when it last changed. */
  isUnsure: boolean;
}

export const AT_REST: Drive = { speed: 0, phase: 0, sense: 1, faces: [], isUnsure: false };

export function driveIn(data: Readonly<JsonObject> | undefined): Drive | undefined {
  return data?.drive as Drive | undefined;
}

export function turnsAt({ speed, phase }: Drive, days: number): number {
  return phase + speed * days * SECONDS_PER_DAY;
}

/** A shape that goes round with the network, `ratio` times as fast. */
export function turning(
  { speed, phase }: Drive,
  ratio: number,
  shape: Code,
  axis: MovingPart['axis'],
  turns?: MovingPart['turns'],
): MovingPart {
  return { shape, axis, turns, speed: speed * ratio, phase: phase * ratio };
}

export function speedLine({ speed }: Drive = AT_REST): Phrase {
  return speed > 0 ? ['game:power-speed', Math.round(speed * 60)] : 'game:power-still';
}
