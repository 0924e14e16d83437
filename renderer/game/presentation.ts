import { type Signal, signal } from '@preact/signals';
import { MINI_DIMENSION } from '../../shared/voxel/coordinates.ts';
import { GameAudio, type Volumes } from '../audio/game-audio.ts';
import { Subtitles } from '../audio/subtitles.ts';
import type { Frame } from '../world/frame.ts';
import { terrainWork } from '../world/work-pacer.ts';
import { WorldView } from '../world/world-view.ts';
import type { ClientContent } from './client-content.ts';
import { FramePacer } from './frame-pacer.ts';
import type { GameClient } from './game-client.ts';

/** In blocks. */
const NEARBY = 12;
const LONGEST_FREEZE_MS = 2000;
const MESH_POLL_MS = 10;

/** The picture and the sound of a client. Both are built from the content, and built anew when a reload changes it or the player changes dimension. */
export class Presentation {
  readonly shown: Signal<{ content: ClientContent; view: WorldView }>;
  readonly subtitles = new Subtitles();
  readonly #client: GameClient;
  readonly #canvas: HTMLCanvasElement;

  readonly #pacer: FramePacer;
  readonly #stopWatching: () => void;
  readonly #retired: WorldView[] = [];
  #audio: GameAudio;
  #volumes: Volumes | undefined;
  #isPaused = false;
  #state: 'ready' | 'rebuilding' | 'disposed' = 'ready';

  constructor(client: GameClient, canvas: HTMLCanvasElement, content: ClientContent, view: WorldView) {
    this.#client = client;
    this.#canvas = canvas;

    this.#pacer = new FramePacer(canvas);
    this.shown = signal({ content, view });
    this.#audio = new GameAudio(content, client.world, this.subtitles);
    this.#stopWatching = client.content.subscribe(() => queueMicrotask(() => void this.#followContent()));
    client.onEffect = (effect) => {
      this.#audio.play(effect);
      this.view?.show(effect);
    };
  }

  /** Undefined while it does not match the world's content, or the player's dimension. */
  get view(): WorldView | undefined {
    const { content, view } = this.shown.peek();
    const { world, dimension } = this.#client;
    const isCurrent = content.registry === world.registry && view.dimension === dimension;
    return this.#state === 'ready' && isCurrent ? view : undefined;
  }

  /** The world stands still during a reload, and drawing it in software would take the cores that the reload needs. */
  get canDraw(): boolean {
    return !this.#client.isServerReloading && this.view !== undefined && this.#pacer.isReady;
  }

  /** Every frame. */
  followPlayer(): void {
    if (this.shown.peek().view.dimension !== this.#client.dimension) void this.#followContent();
  }

  draw(frame: Frame): void {
    const { view } = this;
    this.#audio.update(
      frame.camera,
      view && { skies: frame.skies, shelter: view.shelterAt(frame.camera.position) },
    );
    view?.render(frame);
    this.#pacer.frameDrawn();
    terrainWork.frameDrawn();
    this.#freeRetired();
  }

  /** The canvas can be read only straight after it was drawn on. */
  screenshot(frame: Frame): Promise<Blob> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error('The world is not being drawn.'));
      if (!this.view) return fail();
      this.view.render(frame);
      this.#canvas.toBlob((png) => (png ? resolve(png) : fail()), 'image/png');
    });
  }

  setVolumes(volumes: Volumes): void {
    this.#audio.setVolumes((this.#volumes = volumes));
  }

  setPaused(paused: boolean): void {
    this.#audio.setPaused((this.#isPaused = paused));
  }

  dispose(): void {
    this.#stopWatching();
    this.#audio.dispose();
    this.#freeRetired();
    if (this.#state === 'ready') this.shown.peek().view.dispose();
    this.#state = 'disposed';
  }

  /** Only once the new view has drawn, so that it finds their shaders still compiled. */
  #freeRetired(): void {
    while (this.#retired.length > 0) this.#retired.pop()?.freeGpuMemory();
  }

  /** Meanwhile the last picture stays up, which is better than one of an empty sky. */
  async #meshSurroundings(view: WorldView): Promise<void> {
    const deadline = performance.now() + LONGEST_FREEZE_MS;
    while (this.#state === 'rebuilding' && performance.now() < deadline) {
      const position = this.#client.world.spaces.outside(this.#client.player.movement.eyeAt(1));
      view.meshAround(position);
      if (view.readiness(position, NEARBY) === 1) return;
      await new Promise((resolve) => setTimeout(resolve, MESH_POLL_MS));
    }
  }

  async #followContent(): Promise<void> {
    const client = this.#client;
    const content = client.content.peek();
    const { dimension } = client;
    const isShown = content === this.shown.peek().content && dimension === this.shown.peek().view.dimension;
    // For a moment, the player may be on a structure that has gone.
    if (this.#state !== 'ready' || isShown || dimension === MINI_DIMENSION) return;
    this.#state = 'rebuilding';
    const previous = this.shown.peek().view;
    this.#retired.push(previous);
    const view = await WorldView.create(previous.retire(), content, client.world, dimension);
    client.terrainListener = view;
    await this.#meshSurroundings(view);
    if (this.#state !== 'rebuilding') return view.dispose();

    this.#audio.dispose();
    this.#audio = new GameAudio(content, client.world, this.subtitles);
    this.#audio.setPaused(this.#isPaused);
    if (this.#volumes) this.#audio.setVolumes(this.#volumes);
    this.#state = 'ready';
    this.shown.value = { content, view };
    // Another reload may have come meanwhile.
    await this.#followContent();
  }
}
