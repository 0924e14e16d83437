import { signal } from '@preact/signals';
import type { PointerLock } from './pointer-lock.ts';

/** What has the keyboard and mouse. `ready` waits for the click that lets a newly loaded world lock the mouse. */
export type Focus =
  'world' | 'ready' | 'pause' | 'inventory' | 'handbook' | 'map' | 'chat' | 'transforms' | 'death';

type Lock = Pick<PointerLock, 'request' | 'release'>;

/** Hands the keyboard and mouse back and forth between the world and the screens over it. */
export class PlayMode {
  readonly focus = signal<Focus>('world');
  /** How the last `resume` is faring. */
  readonly resuming = signal<'no' | 'waiting' | 'refused'>('no');
  readonly hudVisible = signal(true);
  readonly diagnosticsVisible = signal(false);
  readonly playersVisible = signal(false);
  readonly windowFocused = signal(true);
  /** What the chat box opens with. */
  chatPrefix = '';
  /** What the handbook opens with. Without one, it opens where it was left. */
  readonly handbookPage = signal<string | undefined>(undefined);
  /** The inventory opens at the crafting grid, in creative mode too. */
  wantsGrid = false;
  onScreenshot?: () => void;
  #returnsToInventory = false;
  readonly #lock: Lock;

  constructor(lock: Lock) {
    this.#lock = lock;
  }

  get isPaused(): boolean {
    return this.focus.value === 'pause' || this.focus.value === 'ready' || !this.windowFocused.value;
  }

  open(screen: Exclude<Focus, 'world'>, wantsGrid = false): void {
    this.wantsGrid = wantsGrid;
    this.#lock.release();
    this.resuming.value = 'no';
    this.focus.value = screen;
  }

  openHandbook(page: string | undefined, returnsToInventory = false): void {
    this.handbookPage.value = page;
    this.#returnsToInventory = returnsToInventory;
    this.open('handbook');
  }

  closeHandbook(): void {
    if (this.#returnsToInventory) this.open('inventory');
    else void this.play();
  }

  /** Goes straight back to the world, and falls back on `otherwise` if the mouse cannot be locked. */
  async play(otherwise: 'pause' | 'ready' = 'pause'): Promise<void> {
    this.focus.value = 'world';
    if ((await this.#lock.request()) === 'refused') this.open(otherwise);
  }

  /** Leaves a menu, but only once the mouse is locked. */
  async resume(): Promise<void> {
    if (this.resuming.peek() === 'waiting') return;
    this.resuming.value = 'waiting';
    const outcome = await this.#lock.request();
    if (outcome === 'overtaken') return;
    this.resuming.value = outcome === 'held' ? 'no' : 'refused';
    if (outcome === 'held') this.focus.value = 'world';
  }

  /** The lock or the window's focus was lost. */
  interrupt(): void {
    const focus = this.focus.peek();
    if (focus === 'world' || focus === 'pause') this.open('pause');
  }
}
