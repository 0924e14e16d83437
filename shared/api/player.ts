import type { Stack } from '../content/values.ts';
import type { GameMode } from '../protocol/world-listing.ts';
import type { Position } from '../voxel/coordinates.ts';

/** What the engine lets a player do. Mods grant these as the player joins; they are not saved. */
export interface Abilities {
  fly: boolean;
  /** Breaks any block at a touch, and gets no drops. */
  breakInstantly: boolean;
  /** Placing uses nothing up, and any stack can be conjured. */
  endlessStacks: boolean;
  /** In blocks, from the eye. */
  reach: number;
}

/** A gauge that is saved with the player and shown to them. */
export interface Meter {
  value: number;
  max: number;
}

export interface Player {
  readonly id: string;
  readonly name: string;
  /** The middle of the soles. */
  readonly position: Position;
  readonly eye: Position;
  readonly gameMode: GameMode;
  readonly isAlive: boolean;
  readonly heldStack: Stack | null;
  setGameMode(mode: GameMode): void;
  /** Abilities that are left out go back to their defaults. */
  setAbilities(abilities: Partial<Abilities>): void;
  setHeldStack(stack: Stack | null): void;
  /** Takes some of the held stack, unless the player's stacks are endless. */
  useUpHeld(count: number): void;
  /** Returns what did not fit. */
  give(stack: Stack): Stack | null;
  /** Empties every slot. */
  takeEverything(): Stack[];
  meter(name: string): Meter | undefined;
  setMeter(name: string, meter: Meter): void;
  /** Angles are in radians. */
  teleport(position: Position, look?: { yaw: number; pitch: number }): void;
  /** The message goes on the death screen. */
  kill(message: string): void;
  /** Shows the slots of the block there, for as long as it stands and is within reach. */
  openContainer(position: Position, options: { columns: number }): void;
  tell(text: string): void;
}
