import { signal } from '@preact/signals';
import type { Fetched } from '../../../../shared/protocol/calls/mod-database-calls.ts';
import type { Launcher } from '../../../host/launcher.ts';
import { language, messageOf, t } from '../../text.ts';

export interface Wanted {
  mod: number;
  release: number;
  name: string;
}

export interface Outcome {
  wanted: Wanted;
  kind: 'done' | 'caution' | 'failed';
  text: string;
}

/** Downloads one mod after another. One that fails does not hold up the rest. */
export class DownloadQueue {
  /** The first is under way. */
  readonly waiting = signal<readonly Wanted[]>([]);
  readonly progress = signal<{ text: string; fraction?: number }>({ text: '' });
  readonly outcomes = signal<readonly Outcome[]>([]);
  readonly #launcher: Launcher;

  constructor(launcher: Launcher) {
    this.#launcher = launcher;
  }

  placeOf(release: number): number {
    return this.waiting.value.findIndex((wanted) => wanted.release === release);
  }

  add(wanted: readonly Wanted[]): void {
    const isIdle = this.waiting.value.length === 0;
    this.waiting.value = [
      ...this.waiting.value,
      ...wanted.filter(({ release }) => this.placeOf(release) < 0),
    ];
    if (isIdle) void this.#run();
  }

  cancel(): void {
    this.waiting.value = this.waiting.value.slice(0, 1);
    // A lost launcher has a screen of its own.
    this.#launcher.call('cancelDownloads', null).catch(() => {});
  }

  async #run(): Promise<void> {
    this.outcomes.value = [];
    while (this.waiting.value.length > 0) {
      const [wanted] = this.waiting.value;
      const outcome = { wanted, ...(await this.#download(wanted)) };
      this.outcomes.value = [...this.outcomes.value, outcome];
      this.waiting.value = this.waiting.value.slice(1);
    }
  }

  async #download({ mod, release, name }: Wanted): Promise<Omit<Outcome, 'wanted'>> {
    this.progress.value = { text: t('browse.preparing', { name }) };
    try {
      const fetched = await this.#launcher.call('downloadMod', { mod, release }, (text, fraction) => {
        this.progress.value = { text, fraction };
      });
      return fetched ? describe(fetched) : { kind: 'done', text: t('browse.cancelled', { name }) };
    } catch (error) {
      return { kind: 'failed', text: t('browse.failed', { name, reason: messageOf(error) }) };
    }
  }
}

function describe({ installed, notes }: Fetched): Omit<Outcome, 'wanted'> {
  const [name, ...others] = installed.map((mod) => `${mod.name} ${mod.version}`.trim());
  const done = t(others.length > 0 ? 'browse.done-with' : 'browse.done', {
    name,
    others: new Intl.ListFormat(language.value.locale).format(others),
  });
  const code = installed.flatMap(({ kind, name }) =>
    kind === 'code' || kind === 'csharp' ? t(`browse.done-${kind}`, { name }) : [],
  );
  // The notes say the same as the reasons, and more.
  const cautions =
    notes.length > 0
      ? notes
      : installed.flatMap(({ status, name, reason }) =>
          status === 'off' ? t('browse.done-off', { name }) : reason || [],
        );
  return { kind: cautions.length > 0 ? 'caution' : 'done', text: [done, ...cautions, ...code].join(' ') };
}
