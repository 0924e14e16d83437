import type { Stack } from '../content/values.ts';
import type { Player } from './player.ts';

/** What a world or a player has done. It is saved, and all mods and state queries share it. Names ignore case. */
export interface Progress {
  hasFlag(name: string): boolean;
  /** For good, or for that many days. */
  setFlag(name: string, forDays?: number): void;
  clearFlag(name: string): void;
  /** The names of those that are set, in lower case. */
  flags(): string[];
  /** 0 until it has been set. */
  stat(name: string): number;
  setStat(name: string, value: number): void;
  addToStat(name: string, amount: number): void;
  /** By name, in lower case. */
  stats(): Record<string, number>;
  text(name: string): string | undefined;
  /** Undefined removes it. */
  setText(name: string, value: string | undefined): void;
}

/** Someone who has played in this world, here or away. */
export interface KnownPlayer {
  readonly id: string;
  readonly name: string;
  /** Whether they play at the computer that the world is on. */
  readonly isHost: boolean;
  readonly progress: Progress;
  /** Undefined while they are away. */
  readonly online: Player | undefined;
  /** The stacks in their hotbar and backpack. */
  carried(): Stack[];
}
