import { signal } from '@preact/signals';
import type { OpenPort } from '../../../shared/protocol/calls/multiplayer-calls.ts';
import type { Game } from '../../game/game.ts';
import { joinGame } from '../../game/join-game.ts';
import type { Launcher } from '../../host/launcher.ts';
import type { PadReader } from '../../input/gamepad.ts';
import { PlayInput } from '../../input/play-input.ts';
import type { PlayMode } from '../../input/play-mode.ts';
import { messageOf, t } from '../text.ts';
import { type Destination, type Question, localWorld } from './destination.ts';
import { linkGame } from './link-game.ts';
import type { SettingsStore } from './settings-store.ts';
import { takeScreenshot } from './take-screenshot.ts';

export type MenuPage = 'title' | 'worlds' | 'servers' | 'mods' | 'settings';

export interface Failure {
  name: 'failed';
  world: string;
  kind: 'not-opened' | 'crashed' | 'disconnected' | 'not-closed';
  reason: string;
}

export type Stage =
  | { name: 'menus'; page: MenuPage }
  | { name: 'loading'; world: string; step: string; fraction?: number }
  | { name: 'asking'; world: string; question: Question }
  | { name: 'playing'; world: string; game: Game; mode: PlayMode }
  | { name: 'closing'; world: string; isRemote?: boolean }
  | Failure;

/** One stay in a world, from the click on Play. */
interface Visit {
  world: string;
  canvas: HTMLCanvasElement;
  /** Aborts when the visit ends, however it does. */
  lifetime: AbortController;
  /** Set from the join until the game has cleaned up. */
  game?: Game;
  joining: AbortController;
}

/** Opens, plays and closes worlds, one at a time. */
export class WorldSession {
  readonly stage = signal<Stage>({ name: 'menus', page: 'title' });
  /** Where the player is, or last set out for. */
  destination: Destination = localWorld('');
  /** Set while the player's own world is open to friends. */
  readonly openPort = signal<OpenPort | null>(null);
  readonly #launcher: Launcher;
  readonly #settings: SettingsStore;
  readonly #view: HTMLElement;
  readonly #pad: Pick<PadReader, 'world'>;
  #visit: Visit | null = null;
  /** Settles when the server of a failed visit is gone. */
  #cleanUp: Promise<unknown> = Promise.resolve();

  constructor(launcher: Launcher, settings: SettingsStore, view: HTMLElement, pad: Pick<PadReader, 'world'>) {
    this.#pad = pad;
    this.#launcher = launcher;
    this.#settings = settings;
    this.#view = view;
  }

  /** A shared world does not pause. */
  get isShared(): boolean {
    return this.openPort.value !== null || this.destination.isRemote === true;
  }

  /** The list that the player came from. */
  get listPage(): MenuPage {
    return this.destination.isRemote ? 'servers' : 'worlds';
  }

  async open(destination: Destination): Promise<void> {
    if (this.#visit) return;
    const world = destination.title;
    this.destination = destination;
    this.openPort.value = null;
    const canvas = this.#view.appendChild(document.createElement('canvas'));
    const visit: Visit = { world, canvas, lifetime: new AbortController(), joining: new AbortController() };
    this.#visit = visit;
    try {
      const game = await this.#join(visit, destination);
      if (this.#visit !== visit) return await game.leave();
      visit.game = game;
      const { mode } = new PlayInput(game, canvas, this.#settings, this.#pad, visit.lifetime.signal);
      mode.onScreenshot = () => takeScreenshot(game, this.#launcher);
      this.stage.value = { name: 'playing', world, game, mode };
      void mode.play('ready');
      linkGame(
        { game, mode, settings: this.#settings, isShared: () => this.isShared },
        visit.lifetime.signal,
      );
    } catch (error) {
      this.#fail(visit, 'not-opened', messageOf(error));
    }
  }

  /** Saves and leaves the world, or cancels its loading. */
  async close(page: MenuPage): Promise<void> {
    const visit = this.#visit;
    if (!visit) return;
    this.stage.value = { name: 'closing', world: visit.world, isRemote: this.destination.isRemote };
    try {
      await this.#end(visit).finally(() => this.#launcher.closeWorld());
      this.showMenus(page);
    } catch (error) {
      this.stage.value = { name: 'failed', world: visit.world, kind: 'not-closed', reason: messageOf(error) };
    }
  }

  showMenus(page: MenuPage): void {
    this.stage.value = { name: 'menus', page };
  }

  /** Frees the game without the launcher's help. */
  abandon(): void {
    if (this.#visit) void Promise.allSettled([this.#end(this.#visit)]);
  }

  async #join(visit: Visit, destination: Destination): Promise<Game> {
    const { world, canvas, joining } = visit;
    const show = (step: string, fraction?: number): void => {
      if (this.#visit === visit && !visit.game) this.stage.value = { name: 'loading', world, step, fraction };
    };
    show(t('loading.starting'));
    await this.#cleanUp;
    joining.signal.throwIfAborted();

    const channel = await destination.reach({
      launcher: this.#launcher,
      playerName: this.#settings.value.playerName,
      signal: joining.signal,
      show,
      ask: (topic, facts) =>
        new Promise<never>((answer, turnBack) => {
          joining.signal.throwIfAborted();
          joining.signal.addEventListener('abort', () => turnBack(joining.signal.reason));
          this.stage.value = {
            name: 'asking',
            world,
            question: { topic, facts, answer } as unknown as Question,
          };
        }).finally(() => show(t('loading.starting'))),
      crashed: (reason) => this.#onCrash(visit, reason),
    });
    joining.signal.throwIfAborted();

    const { playerName } = this.#settings.value;
    return joinGame(channel, {
      canvas,
      playerName,
      language: this.#settings.value.language,
      isGuest: destination.isRemote ?? false,
      view: this.#settings.value,
      signal: joining.signal,
      onProgress: (step, fraction) =>
        show(t(`loading.${step}`), step === 'content' ? fraction * 0.25 : 0.25 + fraction * 0.75),
      onDisconnected: (reason) => {
        visit.game = undefined;
        this.#fail(visit, 'disconnected', reason);
      },
    });
  }

  /** The connection may drop before the launcher knows why; its reason is the better one. */
  #onCrash(visit: Visit, reason: string): void {
    const stage = this.stage.peek();
    if (stage.name === 'failed' && stage.world === visit.world) {
      this.stage.value = { ...stage, kind: 'crashed', reason };
    }
    this.#fail(visit, 'crashed', reason);
  }

  #fail(visit: Visit, kind: Failure['kind'], reason: string): void {
    if (this.#visit !== visit) return;
    this.stage.value = { name: 'failed', world: visit.world, kind, reason };
    // The first failure is the one shown; tidying up after it may well fail too.
    this.#cleanUp = Promise.allSettled([this.#end(visit), this.#launcher.closeWorld()]);
  }

  async #end(visit: Visit): Promise<void> {
    this.#visit = null;
    visit.lifetime.abort();
    try {
      if (visit.game) await visit.game.leave();
      else visit.joining.abort();
    } finally {
      visit.canvas.remove();
    }
  }
}
