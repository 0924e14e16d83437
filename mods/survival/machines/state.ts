import type { JsonObject, Position, WorldReader } from 'wildstead/api';
import type { Sealed } from '../queries/listing.ts';
import type { Timer } from './clock.ts';

/** What a machine keeps in its data. What is ready lies in its one slot. */
export interface State {
  /** The last day that it was brought up to. */
  at: number;
  work?: Timer & { output: Sealed };
  /** A copy of what is ready, for clients. */
  ready?: Sealed;
  lastOutputRuleId?: string;
  lastRule?: number;
  lastInputItem?: Sealed;
  shapeStep?: number;
  isPaused?: boolean;
  /** An effect's frames, and its shaking. */
  playing?: { from: number; until: number; frames: number[]; frameDays: number; shakesUntil: number };
  frame?: number;
  isShaking?: boolean;
  light?: Position;
}

export const stateIn = (data: Readonly<JsonObject> | undefined, days = 0): State => ({ at: days, ...data });
export const stateAt = (world: WorldReader, position: Position): State =>
  stateIn(world.dataAt(position), world.days);
