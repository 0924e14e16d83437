import { type ReadonlySignal, type Signal, computed, signal } from '@preact/signals';
import type { ModelTransforms } from '../../shared/content/looks.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { Stack } from '../../shared/content/values.ts';
import type { InventoryAction } from '../../shared/protocol/inventory-action.ts';
import { TICK_MS, formatTimeOfDay } from '../../shared/rules/time.ts';
import { facingOf } from '../../shared/rules/use-block.ts';
import type { Position } from '../../shared/voxel/coordinates.ts';
import { GameAudio } from '../audio/game-audio.ts';
import type { Frame } from '../world/frame.ts';
import type { WorldView } from '../world/world-view.ts';
import type { ClientContent } from './client-content.ts';
import type { Connection } from './connect.ts';
import { FramePacer } from './frame-pacer.ts';
import { FrameTimer } from './frame-timer.ts';
import type { GameClient } from './game-client.ts';
import type { ChatLine, Control, Diagnostics, Game, JoinOptions, ViewOptions } from './game.ts';
import type { LocalPlayer } from './local-player.ts';

/** After a longer stall, the lost time is let go. */
const MAX_CATCH_UP_MS = 1000;
/** A paused world barely changes, so it is drawn seldom. */
const PAUSED_FRAME_MS = 250;

/** Runs a joined client in real time, and draws it. */
export class RunningGame implements Game {
  readonly content: ClientContent;
  readonly icons: Game['icons'];
  readonly status: Game['status'];
  readonly slots: Game['slots'];
  readonly craftingOutput: Game['craftingOutput'];
  readonly selectedSlot: ReadonlySignal<number>;
  readonly dialog: Game['dialog'];
  readonly chat: Game['chat'];
  readonly target = signal<BlockType | null>(null);
  readonly diagnostics: Signal<Diagnostics>;
  readonly #connection: Connection;
  readonly #client: GameClient;
  readonly #player: LocalPlayer;
  readonly #view: WorldView;
  readonly #timer = new FrameTimer();
  readonly #audio: GameAudio;
  readonly #pacer: FramePacer;
  #options: ViewOptions;
  #isPaused = false;
  #isHandVisible = true;
  #isOver = false;
  #ticks = 0;
  #lastTickMs = performance.now();
  #lastFrameMs = -Infinity;

  constructor(
    connection: Connection,
    client: GameClient,
    view: WorldView,
    content: ClientContent,
    options: JoinOptions,
  ) {
    const { player } = client;
    this.#connection = connection;
    this.#client = client;
    this.#player = player;
    this.#view = view;
    this.#audio = new GameAudio(content, client.world);
    this.#pacer = new FramePacer(options.canvas);
    this.#options = options.view;
    this.content = content;
    this.icons = view.icons;
    this.status = player.state;
    this.chat = client.chat;
    ({
      slots: this.slots,
      craftingOutput: this.craftingOutput,
      selectedSlot: this.selectedSlot,
    } = player.inventory);
    this.dialog = computed(() => {
      const { dialog } = player.inventory.state.value;
      const block = dialog && content.registry.typeOf({ kind: 'block', code: dialog.block });
      return dialog && block && { title: content.lang.nameOf(block), columns: dialog.columns };
    });
    this.diagnostics = signal(this.#diagnose({ frameMs: 0, scriptMs: 0 }));

    client.onEffect = (effect) => {
      this.#audio.play(effect);
      view.show(effect);
    };
    void connection.lost.then((reason) => {
      if (this.#isOver) return;
      this.#end();
      options.onDisconnected(reason);
    });
    client.server.send('setPaused', false);
    requestAnimationFrame(this.#drawFrame);
  }

  setControl(control: Control, held: boolean): void {
    // Ticks that are already due belong to the controls as they were, however slow the frames are.
    this.#runDueTicks();
    this.#player.controls.set(control, held, performance.now());
  }

  turn(right: number, up: number): void {
    const { controls } = this.#player;
    controls.look(controls.yaw - right, controls.pitch + up);
  }

  selectSlot(index: number): void {
    this.#player.selectSlot(index);
  }

  pickBlock(): void {
    this.#player.pickBlock();
  }

  act(action: InventoryAction): void {
    this.#player.act(action);
  }

  say(text: string): void {
    this.#client.server.send('say', text);
  }

  note(line: ChatLine): void {
    this.#client.addChatLine(line);
  }

  overrideTransforms(stack: Stack, transforms: ModelTransforms | null): void {
    if (!this.#isOver) this.#view.overrideTransforms(stack, transforms);
  }

  complete(text: string): Promise<string[]> {
    return this.#client.complete(text);
  }

  respawn(): void {
    this.#client.server.send('respawn', null);
  }

  setPaused(paused: boolean): void {
    this.#runDueTicks();
    this.#isPaused = paused;
    this.#audio.setPaused(paused);
    this.#client.server.send('setPaused', paused);
  }

  setVolume(volume: number): void {
    this.#audio.setVolume(volume);
  }

  setHandVisible(visible: boolean): void {
    this.#isHandVisible = visible;
  }

  setViewOptions(options: ViewOptions): void {
    if (options.viewDistance !== this.#options.viewDistance)
      this.#client.server.send('setViewDistance', options.viewDistance);
    this.#options = options;
  }

  async leave(): Promise<void> {
    if (this.#isOver) return;
    this.#isOver = true;
    try {
      this.#client.server.send('thumbnail', await this.#view.thumbnail(this.#frame(performance.now())));
    } catch (error) {
      console.warn('The world keeps its old thumbnail:', error);
    }
    this.#end();
  }

  #end(): void {
    this.#isOver = true;
    this.#connection.close();
    this.#audio.dispose();
    this.#view.dispose();
  }

  #runDueTicks(): void {
    const now = performance.now();
    this.#lastTickMs =
      this.#isPaused || this.#isOver ? now : Math.max(this.#lastTickMs, now - MAX_CATCH_UP_MS);
    for (; this.#lastTickMs + TICK_MS <= now; this.#lastTickMs += TICK_MS) {
      this.#ticks++;
      this.#player.tick();
    }
  }

  readonly #drawFrame = (): void => {
    if (this.#isOver) return;
    requestAnimationFrame(this.#drawFrame);
    const start = performance.now();
    this.#runDueTicks();
    if (this.#isPaused && start - this.#lastFrameMs < PAUSED_FRAME_MS) return;
    if (!this.#pacer.isReady) return;
    this.#lastFrameMs = start;

    const frame = this.#frame(start);
    this.target.value = frame.target && this.#client.world.blockAt(frame.target.position);
    this.#audio.update(frame.camera);
    this.#view.render(frame);
    this.#pacer.frameDrawn();
    const times = this.#timer.record(start, performance.now());
    if (times) this.diagnostics.value = this.#diagnose(times);
  };

  #frame(nowMs: number): Frame {
    const { movement, controls, hands, inventory, isAlive } = this.#player;
    const isStill = this.#isPaused || !isAlive;
    const fraction = isStill ? 1 : Math.min(Math.max((nowMs - this.#lastTickMs) / TICK_MS, 0), 1);
    const eye = movement.eyeAt(fraction);
    const hit = isAlive ? this.#player.aimFrom(eye) : null;
    const hand = {
      stack: inventory.held,
      swing: hands.swingAt(fraction),
      stride: movement.strideAt(fraction),
    };
    return {
      seconds: ((this.#ticks + fraction) * TICK_MS) / 1000,
      days: this.#client.days,
      camera: {
        position: eye,
        yaw: controls.yaw,
        pitch: controls.pitch,
        fieldOfView: this.#options.fieldOfView,
      },
      viewDistance: this.#options.viewDistance,
      target: hit && this.#isHandVisible ? this.#targetOf(hit.position) : null,
      hand: isAlive && this.#isHandVisible ? hand : null,
      entities: this.#client.entities.frames(nowMs),
    };
  }

  #targetOf(cell: Position): Frame['target'] {
    const { world } = this.#client;
    const position = world.mainOf(cell);
    return {
      position,
      boxes: world.boxesAt(position, 'selectionBoxes'),
      mined: this.#player.hands.minedAt(position),
    };
  }

  #diagnose(times: Pick<Diagnostics, 'frameMs' | 'scriptMs'>): Diagnostics {
    const { x, y, z, dimension } = this.#player.movement.motion;
    return {
      ...times,
      ...this.#view.stats,
      tickMs: this.#client.tickMs,
      columns: this.#client.world.voxels(dimension).columnCount,
      position: { x, y, z, dimension },
      facing: facingOf(this.#player.controls.yaw),
      timeOfDay: formatTimeOfDay(this.#client.days),
    };
  }
}
