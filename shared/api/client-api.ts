import type { Code, Stack } from '../content/values.ts';
import type { GameMode } from '../protocol/world-listing.ts';
import type { Position } from '../voxel/coordinates.ts';
import type { Button, ButtonState } from './buttons.ts';
import type { Handbook } from './handbook.ts';
import type { MessageType } from './messages.ts';
import type { Cancel, RunningApi } from './mod.ts';
import type { Particles } from './particles.ts';
import type { SoundOptions } from './sound.ts';
import type { HudElement } from './widgets.ts';
import type { WorldReader } from './world.ts';

export interface ClientEvents {
  /** 20 times a second, unless the game is paused. */
  tick: object;
  /** Before the game sees it, so it can be suppressed. */
  buttonPressed: { button: Button };
  buttonReleased: { button: Button };
}

/** A button that the player can change in the controls menu. */
export interface Hotkey {
  /** Undefined if it is bound to a key that has no name. */
  readonly button: Button | undefined;
  readonly state: ButtonState;
  readonly isDown: boolean;
}

export interface Cursor {
  /** In pixels from the window's top left. While the mouse turns the view, it is the middle. */
  readonly screen: { x: number; y: number };
  /** The same, divided by the GUI scale. */
  readonly scaled: { x: number; y: number };
  /** Where the line of sight meets a block, up to 128 blocks away. */
  readonly point: Position | null;
  /** That block. */
  readonly block: Position | null;
  /** That block, if a click would reach it. */
  readonly grabbed: Position | null;
}

/** Buttons count only while the world has the keyboard: a mod never sees what is typed in the chat. */
export interface Input {
  /** From the last tick to this one. */
  stateOf(button: Button): ButtonState;
  /** Pressed or held. */
  isDown(button: Button): boolean;
  /**
   * Hides a button that is down from the game, until it is let go. Other mods still get the press.
   * From the next tick on it reads as released. Escape cannot be suppressed.
   */
  suppress(button: Button): void;
  isSuppressed(button: Button): boolean;
  /** Whether the player has it bound to mining. */
  isUseToolButton(button: Button): boolean;
  /** Whether the player has it bound to placing and using. */
  isActionButton(button: Button): boolean;
  cursor(): Cursor;
  /** `name` is what the controls menu calls it. */
  registerHotkey(hotkey: { id: string; name: string; button: Button }): Hotkey;
}

/** The player at this client. */
export interface ClientPlayer {
  readonly position: Position;
  readonly yaw: number;
  readonly pitch: number;
  readonly gameMode: GameMode;
  readonly heldStack: Stack | null;
}

export interface ClientApi extends RunningApi {
  readonly world: WorldReader;
  readonly player: ClientPlayer;
  readonly input: Input;
  readonly handbook: Handbook;
  readonly days: number;
  on<Name extends keyof ClientEvents>(event: Name, handler: (event: ClientEvents[Name]) => void): Cancel;
  showHud(element: HudElement): Cancel;
  /** Magnifies the view and slows the mouse to match, from 1 to 32. */
  setZoom(factor: number): void;
  /** Adds a line to this player's chat alone. */
  tell(text: string): void;
  /** For this player alone. Without a position it is heard alike everywhere. */
  playSound(sound: Code, options?: SoundOptions & { position?: Position }): void;
  spawnParticles(position: Position, particles: Particles): void;
  /** To this mod on the server. */
  send<Body>(type: MessageType<Body>, body: Body): void;
  onMessage<Body>(type: MessageType<Body>, handler: (body: Body) => void): Cancel;
}
