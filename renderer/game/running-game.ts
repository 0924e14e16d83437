import { type ReadonlySignal, type Signal, computed, signal } from '@preact/signals';
import type { Hint } from '../../shared/api/guidance.ts';
import type { ModelTransforms } from '../../shared/content/looks.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { Code, Stack } from '../../shared/content/values.ts';
import { type Address, addressOf } from '../../shared/handbook/shelves.ts';
import type { InventoryAction } from '../../shared/protocol/inventory-action.ts';
import { FRAME_LIMIT } from '../../shared/protocol/settings.ts';
import { describePlaced, hintsAt, hintsOfCreature, pickBlock } from '../../shared/rules/stack-rules.ts';
import { TICK_MS, formatTimeOfDay } from '../../shared/rules/time.ts';
import { facingOf } from '../../shared/rules/use-block.ts';
import type { Volumes } from '../audio/game-audio.ts';
import type { Frame } from '../world/frame.ts';
import { terrainWork } from '../world/work-pacer.ts';
import { type CameraMotion, CameraRig, type Perspective } from './camera-rig.ts';
import type { ClientContent } from './client-content.ts';
import type { Connection } from './connect.ts';
import { frameOf } from './frame-of.ts';
import { FrameTimer, type FrameTimes } from './frame-timer.ts';
import type { GameClient } from './game-client.ts';
import type { ChatLine, Control, Diagnostics, Game, JoinOptions, Today, ViewOptions } from './game.ts';
import type { LocalPlayer } from './local-player.ts';
import type { TilePainter } from './map/player-map.ts';
import { type Whereabouts, painterFor, whereaboutsOf } from './map/surveyor.ts';
import { type NameTag, nameTagsOf } from './name-tags.ts';
import type { Presentation } from './presentation.ts';
import { SkyWatch } from './sky-watch.ts';
import { todayOf } from './today.ts';

/** After a longer stall, the lost time is let go. */
const MAX_CATCH_UP_MS = 1000;
/** A paused world barely changes, so it is drawn seldom. */
const PAUSED_FRAME_MS = 250;
/** Frames come on the screen's beat, and one that is a moment early must not wait for the next. */
const FRAME_SLACK_MS = 2;
const HINT_INTERVAL_MS = 100;
/** The first frames compile the shaders, and come sooner if no land is being made. */
const FRAMES_BEFORE_FAR_LAND = 5;

/** Runs a joined client in real time, and draws it. */
export class RunningGame implements Game {
  readonly status: Game['status'];
  readonly slots: Game['slots'];
  readonly craftingOutput: Game['craftingOutput'];
  readonly selectedSlot: ReadonlySignal<number>;
  readonly dialog: Game['dialog'];
  readonly unmet: Game['unmet'];
  readonly chat: Game['chat'];
  readonly players: Game['players'];
  readonly modHud: Game['modHud'];
  readonly handbook: Game['handbook'];
  readonly modInput: Game['modInput'];
  readonly map: Game['map'];
  readonly refusal: Game['refusal'];
  readonly perspective = signal<Perspective>('first');
  readonly target = signal<BlockType | null>(null);
  readonly targetCreature = signal<Code | null>(null);
  readonly targetNotes = signal('');
  readonly hints = signal<readonly Hint[]>([]);
  readonly nameTags = signal<readonly NameTag[]>([]);
  readonly today = signal<Today | null>(null);
  readonly diagnostics: Signal<Diagnostics>;
  readonly #connection: Connection;
  readonly #client: GameClient;
  readonly #player: LocalPlayer;
  readonly #presentation: Presentation;
  readonly #skies: SkyWatch;
  readonly #rig: CameraRig;
  readonly #paintTile: TilePainter;
  readonly #timer = new FrameTimer();
  #options: ViewOptions;
  #isPaused = false;
  #isHandVisible = true;
  #isOver = false;
  #ticks = 0;
  #frames = 0;
  #lastHintMs = 0;
  #lastTickMs = performance.now();
  #lastFrameMs = performance.now();

  constructor(connection: Connection, client: GameClient, presentation: Presentation, options: JoinOptions) {
    const { player } = client;
    this.#connection = connection;
    this.#client = client;
    this.#player = player;
    this.#presentation = presentation;
    this.#skies = new SkyWatch(client.world);
    this.#rig = new CameraRig(client.world);
    this.#paintTile = painterFor(client);
    this.map = client.map;
    this.refusal = player.hands.refusal;
    this.#options = options.view;
    this.status = player.state;
    this.handbook = client.handbook;
    this.chat = client.chat;
    this.players = client.players;
    ({ hud: this.modHud, input: this.modInput } = client.mods);
    ({
      slots: this.slots,
      craftingOutput: this.craftingOutput,
      selectedSlot: this.selectedSlot,
    } = player.inventory);
    this.unmet = computed(() => player.inventory.state.value.unmet);
    this.dialog = computed(() => player.inventory.state.value.dialog);
    this.diagnostics = signal(this.#diagnose({ frames: 1, frameMs: 0, scriptMs: 0 }));

    void connection.lost.then((reason) => {
      if (this.#isOver) return;
      this.#end();
      options.onDisconnected(reason);
    });
    client.server.send('setPaused', false);
    requestAnimationFrame(this.#drawFrame);
  }

  get content(): ClientContent {
    return this.#presentation.shown.value.content;
  }

  get subtitles(): Game['subtitles'] {
    return this.#presentation.subtitles.heard;
  }

  get icons(): Game['icons'] {
    return this.#presentation.shown.value.view.icons;
  }

  setControl(control: Control, held: boolean): void {
    // Ticks that are already due belong to the controls as they were, however slow the frames are.
    this.#runDueTicks();
    this.#player.controls.set(control, held, performance.now());
  }

  turn(right: number, up: number): void {
    const { controls } = this.#player;
    const { zoom } = this.#client.mods;
    controls.look(controls.yaw - right / zoom, controls.pitch + up / zoom);
  }

  selectSlot(index: number): void {
    this.#player.selectSlot(index);
  }

  pickBlock(): void {
    this.#player.pickBlock();
  }

  targetPage(): Address | undefined {
    const creature = this.targetCreature.peek();
    if (creature !== null) return `creatures/${creature}`;
    const { world } = this.#client;
    const hit = this.#player.aimFrom(this.#player.movement.eyeAt(1));
    if (!hit) return undefined;
    const position = world.mainOf(hit.position);
    const block = world.blockAt(position);
    // A generated block has a page of its own, which says where to find it.
    return addressOf(
      this.handbook.peek().ways.findsOf(block).length > 0 ? block : pickBlock(world, position),
    );
  }

  act(action: InventoryAction): void {
    this.#player.act(action);
  }

  clickButton(index: number, label: string): void {
    this.#client.server.send('clickButton', { index, label });
  }

  say(text: string): void {
    this.#client.server.send('say', text);
  }

  note(line: ChatLine): void {
    this.#client.addChatLine(line);
  }

  overrideTransforms(stack: Stack, transforms: ModelTransforms | null): void {
    this.#presentation.view?.overrideTransforms(stack, transforms);
  }

  complete(text: string): Promise<string[]> {
    return this.#client.complete(text);
  }

  respawn(): void {
    this.#client.server.send('respawn', null);
  }

  whereabouts(): Whereabouts {
    return whereaboutsOf(this.#client, this.#fractionAt(performance.now()));
  }

  changePerspective(): void {
    this.#rig.changePerspective();
    this.perspective.value = this.#rig.perspective;
  }

  screenshot(): Promise<Blob> {
    return this.#presentation.screenshot({ ...this.#frame(performance.now()), target: null });
  }

  setCameraMotion(motion: CameraMotion): void {
    this.#rig.motion = motion;
  }

  setPaused(paused: boolean): void {
    this.#runDueTicks();
    this.#isPaused = paused;
    this.#presentation.setPaused(paused);
    this.#client.server.send('setPaused', paused);
  }

  setVolumes(volumes: Volumes): void {
    this.#presentation.setVolumes(volumes);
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
      const picture = await this.#presentation.view?.thumbnail(this.#frame(performance.now()));
      if (picture) this.#client.server.send('thumbnail', picture);
    } catch (error) {
      console.warn('The world keeps its old thumbnail:', error);
    }
    this.#end();
  }

  #end(): void {
    this.#isOver = true;
    this.#connection.close();
    this.#presentation.dispose();
  }

  /** A mod that suppresses a button comes back in here, so each tick is counted before it runs. */
  #runDueTicks(): void {
    const now = performance.now();
    this.#lastTickMs =
      this.#isPaused || this.#isOver ? now : Math.max(this.#lastTickMs, now - MAX_CATCH_UP_MS);
    while (this.#lastTickMs + TICK_MS <= now) {
      this.#lastTickMs += TICK_MS;
      this.#ticks++;
      this.#client.tick();
      // Ticks that catch up must not make a slow frame slower.
      if (this.#lastTickMs + TICK_MS > now) terrainWork.run(this.#paintMap);
    }
  }

  readonly #paintMap = (): void => {
    if (!this.#isOver) this.map.tick(this.#paintTile);
  };

  readonly #drawFrame = (): void => {
    if (this.#isOver) return;
    requestAnimationFrame(this.#drawFrame);
    const start = performance.now();
    const sinceMs = start - this.#lastFrameMs;
    this.#runDueTicks();
    this.#presentation.followPlayer();
    const { frameLimit } = this.#options;
    const shortestMs = frameLimit < FRAME_LIMIT.max ? 1000 / frameLimit - FRAME_SLACK_MS : 0;
    if (sinceMs < (this.#isPaused ? PAUSED_FRAME_MS : shortestMs) || !this.#presentation.canDraw) return;
    this.#lastFrameMs = start;
    if (!this.#isPaused) this.#client.mods.update(sinceMs / 1000);

    const { world } = this.#client;
    const frame = this.#frame(start);
    const notes = frame.target ? describePlaced(world, frame.target.position) : [];
    this.target.value = frame.target && world.blockAt(frame.target.position);
    this.targetCreature.value = this.#player.aimedCreature()?.code ?? null;
    this.targetNotes.value = notes.map((line) => this.content.lang.translate(line)).join('<br>');
    this.#refreshHints(frame, start);
    const tags = nameTagsOf(frame, world.terrain(frame.camera.position.dimension));
    if (tags.length + this.nameTags.peek().length > 0) this.nameTags.value = tags;
    this.#presentation.draw(frame);
    if (++this.#frames === FRAMES_BEFORE_FAR_LAND)
      this.#client.server.send('setViewDistance', this.#options.viewDistance);
    const times = this.#timer.record(start, performance.now());
    if (!times) return;
    this.diagnostics.value = this.#diagnose(times);
    this.today.value = todayOf(this.#client);
  };

  #refreshHints({ target }: Frame, nowMs: number): void {
    if (nowMs - this.#lastHintMs < HINT_INTERVAL_MS) return;
    this.#lastHintMs = nowMs;
    const [{ world }, { held }] = [this.#client, this.#player.inventory];
    const creature = this.#player.aimedCreature();
    const face = this.#player.aimFrom(this.#player.movement.eyeAt(1))?.face;
    const hints = creature
      ? hintsOfCreature(world, creature, held)
      : hintsAt(world, target?.position, held, face);
    if (JSON.stringify(hints) !== JSON.stringify(this.hints.peek())) this.hints.value = hints;
  }

  /** How far that moment lies between the last tick and the next. */
  #fractionAt(nowMs: number): number {
    const isStill = this.#isPaused || !this.#player.isAlive;
    return isStill ? 1 : Math.min(Math.max((nowMs - this.#lastTickMs) / TICK_MS, 0), 1);
  }

  #frame(nowMs: number): Frame {
    const fraction = this.#fractionAt(nowMs);
    return frameOf(this.#client, this.#skies, this.#rig, {
      ...this.#options,
      nowMs,
      ticks: this.#ticks,
      fraction,
      showsHand: this.#isHandVisible,
    });
  }

  #diagnose({ frames, ...times }: FrameTimes): Diagnostics {
    const { world, mods, timings, days } = this.#client;
    const { x, y, z, dimension } = world.spaces.outside(this.#player.movement.motion);
    return {
      ...times,
      ...this.#presentation.shown.peek().view.stats,
      tickMs: timings.tickMs,
      serverModMs: timings.modMs,
      clientModMs: mods.takeTimes().map(([modId, ms]) => [modId, ms / frames]),
      columns: world.voxels(dimension).columnCount,
      position: { x, y, z, dimension },
      facing: facingOf(this.#player.yawAt({ x, y, z, dimension })),
      timeOfDay: formatTimeOfDay(days),
    };
  }
}
