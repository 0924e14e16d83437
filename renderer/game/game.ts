import type { ReadonlySignal } from '@preact/signals';
import type { Hint, Phrase } from '../../shared/api/guidance.ts';
import type { ModelTransforms } from '../../shared/content/looks.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { Code, Stack } from '../../shared/content/values.ts';
import type { Address } from '../../shared/handbook/shelves.ts';
import type { OpenSlots } from '../../shared/inventory/slots.ts';
import type { DialogView } from '../../shared/protocol/game-messages.ts';
import type { InventoryAction } from '../../shared/protocol/inventory-action.ts';
import type { GraphicsPreset } from '../../shared/protocol/settings.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';
import type { Volumes } from '../audio/game-audio.ts';
import type { Subtitle } from '../audio/subtitles.ts';
import type { ClientHandbook } from '../mods/client-handbook.ts';
import type { HudView } from '../mods/client-mods.ts';
import type { ModInput } from '../mods/mod-input.ts';
import type { ItemIcons } from '../world/item-icons.ts';
import type { CameraMotion, Perspective } from './camera-rig.ts';
import type { ClientContent } from './client-content.ts';
import type { Refusal } from './hands.ts';
import type { PlayerMap } from './map/player-map.ts';
import type { Whereabouts } from './map/surveyor.ts';
import type { NameTag } from './name-tags.ts';

/** What the player can hold down. */
export type Control = 'forward' | 'back' | 'left' | 'right' | 'jump' | 'sneak' | 'sprint' | 'attack' | 'use';

export interface PlayerStatus {
  gameMode: 'survival' | 'creative';
  /** Gauges that mods show, such as `health` and `breath`. */
  meters: Record<string, { value: number; max: number }>;
  /** Why the player died, while they are dead. */
  deathMessage: Phrase | null;
}

export interface ChatLine {
  kind: 'chat' | 'info' | 'error';
  text: string;
}

export interface Diagnostics {
  frameMs: number;
  /** The part of a frame spent in script. */
  scriptMs: number;
  tickMs: number;
  /** By mod: in a tick of the server, and in a frame. */
  serverModMs: [modId: string, ms: number][];
  clientModMs: [modId: string, ms: number][];
  drawCalls: number;
  triangles: number;
  columns: number;
  meshesWaiting: number;
  position: Position;
  facing: string;
  /** Such as `14:05`. */
  timeOfDay: string;
}

export interface Today {
  year: number;
  month: number;
  /** Since the world began, from 1. */
  day: number;
  /** Such as `14:00`, in steps of ten minutes, so that it does not catch the eye. */
  time: string;
  /** Of the air around the player, in whole °C. */
  degrees: number;
}

export interface ViewOptions {
  graphics?: GraphicsPreset;
  viewDistance: number;
  farDistance?: number;
  fieldOfView: number;
  frameLimit: number;
}

/** A joined world, as the interface and the input devices see it. */
export interface Game {
  /** These two follow a reload of the mods, as signals do. */
  readonly content: ClientContent;
  readonly icons: ItemIcons;

  readonly status: ReadonlySignal<PlayerStatus>;
  /** Already shows the outcome of `act`, before the server confirms it. */
  readonly slots: ReadonlySignal<OpenSlots>;
  readonly craftingOutput: ReadonlySignal<Stack | null>;
  /** The conditions of recipes that are false for this player. */
  readonly unmet: ReadonlySignal<readonly string[]>;
  readonly selectedSlot: ReadonlySignal<number>;
  /** Set while the server shows a dialog, whose slots are `slots.container`. The action `close` ends it. */
  readonly dialog: ReadonlySignal<DialogView | null>;
  readonly chat: ReadonlySignal<readonly ChatLine[]>;
  readonly players: ReadonlySignal<readonly { name: string; role: string }[]>;
  /** The block under the crosshair. */
  readonly target: ReadonlySignal<BlockType | null>;
  readonly targetCreature: ReadonlySignal<Code | null>;
  /** What its behaviours say of it, with markup. */
  readonly targetNotes: ReadonlySignal<string>;
  /** What clicks would do now. */
  readonly hints: ReadonlySignal<readonly Hint[]>;
  /** The last click that failed to place a block. */
  readonly refusal: ReadonlySignal<Refusal | null>;
  readonly perspective: ReadonlySignal<Perspective>;
  readonly map: PlayerMap;
  readonly nameTags: ReadonlySignal<readonly NameTag[]>;
  readonly modHud: ReadonlySignal<readonly HudView[]>;
  readonly handbook: ReadonlySignal<ClientHandbook>;
  readonly modInput: ModInput;
  /** Null until the first frame. */
  readonly today: ReadonlySignal<Today | null>;
  /** Refreshed a few times a second. */
  readonly diagnostics: ReadonlySignal<Diagnostics>;

  /** A press always counts for at least one tick. In creative mode, a double jump toggles flight. */
  setControl(control: Control, held: boolean): void;
  /** In radians; positive turns right and looks up. */
  turn(right: number, up: number): void;
  selectSlot(index: number): void;
  /** Puts the targeted block in the hand, if the player has it or is in creative mode. */
  pickBlock(): void;
  /** The handbook's page for what is under the crosshair. */
  targetPage(): Address | undefined;
  act(action: InventoryAction): void;
  clickButton(index: number, label: string): void;
  /** A line that starts with `/` is a command. */
  say(text: string): void;
  /** Adds a line to this player's chat alone. */
  note(line: ChatLine): void;
  /** Shows that kind of stack with other transforms, on this client alone. Null ends it. */
  overrideTransforms(stack: Stack, transforms: ModelTransforms | null): void;
  /** The whole lines that this beginning of a command could become. */
  complete(text: string): Promise<string[]>;
  respawn(): void;
  whereabouts(): Whereabouts;
  /** From first person to behind, to in front, and back. */
  changePerspective(): void;
  /** A PNG of the world as it is seen now, without the interface. */
  screenshot(): Promise<Blob>;

  setPaused(paused: boolean): void;
  setVolumes(volumes: Volumes): void;
  /** Empty unless the volumes ask for them. */
  readonly subtitles: ReadonlySignal<readonly Subtitle[]>;
  setHandVisible(visible: boolean): void;
  setCameraMotion(motion: CameraMotion): void;
  setViewOptions(options: ViewOptions): void;
  /** Sends a last thumbnail, disconnects, and frees the canvas, workers and timers. */
  leave(): Promise<void>;
}

export interface JoinOptions {
  /** A fresh canvas, sized by CSS. */
  canvas: HTMLCanvasElement;
  playerName: string;
  language: string;
  /** The world is on someone else's computer. */
  isGuest: boolean;
  view: ViewOptions;
  /** Aborting disconnects, and rejects the join. */
  signal: AbortSignal;
  onProgress(stage: 'content' | 'terrain', fraction: number): void;
  /** The connection ended after the join, and not through `leave`. The game has cleaned up. */
  onDisconnected(reason: string): void;
}
