import type { Code, Stack, Vec3 } from '../content/values.ts';
import type { GameMode } from '../protocol/world-listing.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Phrase } from './guidance.ts';
import type { Progress } from './progress.ts';
import type { SoundOptions } from './sound.ts';
import type { Dialog } from './widgets.ts';

/** What the hand does with the held thing: brings it to the mouth, draws it as a bow, or winds up to throw it. */
export type HandPose = 'eat' | 'draw' | 'throw';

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

/** The keys of movement, as they were last held. */
export interface Controls {
  /** -1, 0 or 1. */
  readonly forward: number;
  readonly right: number;
  readonly jump: boolean;
  readonly sneak: boolean;
  readonly sprint: boolean;
}

export interface Player {
  readonly id: string;
  readonly name: string;
  /** The middle of the soles. */
  readonly position: Position;
  readonly eye: Position;
  /** In radians: yaw 0 looks south and π/2 east; pitch π/2 looks up. */
  readonly look: { yaw: number; pitch: number };
  /** In blocks a second. */
  readonly velocity: Vec3;
  readonly controls: Controls;
  /** An anchored player looks and clicks, but the keys of movement only show in `controls`. */
  readonly isAnchored: boolean;
  readonly gameMode: GameMode;
  readonly isAlive: boolean;
  readonly heldStack: Stack | null;
  readonly progress: Progress;
  /** The block whose slots they have open. */
  readonly openContainer: Position | undefined;
  setVelocity(velocity: Vec3): void;
  /** Until they are teleported, die or leave. */
  setAnchored(isAnchored: boolean): void;
  /** The hotbar has 10 slots, and the backpack 30 and those of the worn bags. `worn` follows `WORN_PLACES`. */
  slots(inventory: 'hotbar' | 'backpack' | 'worn'): readonly (Stack | null)[];
  /** When a bag comes off, what no longer fits is dropped. */
  setSlot(inventory: 'hotbar' | 'backpack' | 'worn', index: number, stack: Stack | null): void;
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
  kill(message: Phrase): void;
  /** In place of any other. */
  showDialog(dialog: Dialog): void;
  closeDialog(): void;
  /** For this player alone. Without a position it is heard alike everywhere. */
  playSound(sound: Code, options?: SoundOptions & { position?: Position }): void;
  /** Plays it once, in place of any other music. Null ends it. */
  playMusic(sound: Code | null): void;
  /** An operator has them all. */
  hasPrivilege(privilege: string): boolean;
  /** Until they leave. */
  setPrivilege(privilege: string, granted: boolean): void;
  /** Shows it in the player's own view for one tick, so call it from `onUseStep`. A `missile` points at the crosshair. */
  showPose(pose: HandPose, missile?: Stack): void;
  /** Text, or a lang key with its domain. */
  tell(text: Phrase): void;
}
