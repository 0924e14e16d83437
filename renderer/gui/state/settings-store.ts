import { computed, type Signal, signal } from '@preact/signals';
import type { Settings } from '../../../shared/protocol/settings.ts';
import type { Launcher } from '../../host/launcher.ts';
import { type Bindings, resolveBindings } from '../../input/bindings.ts';
import { messageOf } from '../text.ts';

/** The player's settings: a change applies at once, and is saved behind it. */
export class SettingsStore {
  /** What was wrong with the settings file when it was read. */
  readonly problems: Signal<string[]>;
  readonly saveProblem = signal<string | null>(null);
  readonly #launcher: Pick<Launcher, 'saveSettings'>;
  readonly #settings: Signal<Settings>;
  readonly #bindings = computed(() => resolveBindings(this.value.keys));
  #isSaving = false;

  constructor(launcher: Pick<Launcher, 'saveSettings'>, loaded: { settings: Settings; problems: string[] }) {
    this.#launcher = launcher;
    this.#settings = signal(loaded.settings);
    this.problems = signal(loaded.problems);
  }

  get value(): Settings {
    return this.#settings.value;
  }

  get bindings(): Bindings {
    return this.#bindings.value;
  }

  change(changes: Partial<Settings>): void {
    this.#settings.value = { ...this.value, ...changes };
    if (!this.#isSaving) void this.#save();
  }

  /** One write at a time, so that dragging a slider queues none. */
  async #save(): Promise<void> {
    this.#isSaving = true;
    try {
      for (let saved; saved !== this.value;) {
        saved = this.value;
        await this.#launcher.saveSettings(saved);
      }
      this.saveProblem.value = null;
    } catch (error) {
      this.saveProblem.value = messageOf(error);
    }
    this.#isSaving = false;
  }
}
