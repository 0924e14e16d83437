import { signal } from '@preact/signals';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import type { Launcher } from '../../host/launcher.ts';
import { upload } from '../../host/upload.ts';
import { messageOf, t } from '../text.ts';

/** The installed mods as the Mods screen shows them, and what came of the player's last request. */
export class ModsStore {
  readonly mods = signal<readonly InstalledMod[] | undefined>(undefined);
  readonly problem = signal('');
  readonly notice = signal('');
  readonly #launcher: Launcher;
  /** Counts the listings, so that a slow one cannot replace a later one. */
  #listings = 0;
  #isClosed = false;
  #installs: Promise<void> = Promise.resolve();

  constructor(launcher: Launcher) {
    this.#launcher = launcher;
  }

  /** Lists now, and again whenever the folder changes. */
  async refresh(): Promise<void> {
    const listing = ++this.#listings;
    const isCurrent = (): boolean => listing === this.#listings && !this.#isClosed;
    try {
      const mods = await this.#launcher.call('listMods', null);
      if (!isCurrent()) return;
      const rank = ({ source }: InstalledMod): number => Number(source === 'example');
      this.mods.value = mods.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
      // A lost launcher has a screen of its own.
      this.#launcher.call('awaitModsChange', null).then(
        () => void (isCurrent() && this.refresh()),
        () => {},
      );
    } catch (error) {
      this.problem.value = messageOf(error);
    }
  }

  close(): void {
    this.#isClosed = true;
  }

  /** Runs a request, shows the sentence that it answers or fails with, and lists again. True if it worked. */
  async attempt(work: () => Promise<unknown>): Promise<boolean> {
    this.problem.value = this.notice.value = '';
    try {
      const outcome = await work();
      await this.refresh();
      this.notice.value = typeof outcome === 'string' ? outcome : '';
      return true;
    } catch (error) {
      this.problem.value = messageOf(error);
      return false;
    }
  }

  setEnabled(mods: readonly InstalledMod[], isOn: boolean): Promise<boolean> {
    return this.attempt(() =>
      this.#launcher.call('switchMods', Object.fromEntries(mods.map(({ id }) => [id, isOn]))),
    );
  }

  showFolder(mod?: InstalledMod): Promise<boolean> {
    return this.attempt(async () => {
      const { path, isShown } = await this.#launcher.call('openModFolder', { key: mod?.key });
      return t(isShown ? 'mods.folder-shown' : 'mods.folder-not-shown', { path });
    });
  }

  /** One file that is refused does not hold up the others. */
  install(files: readonly File[]): void {
    this.#installs = this.#installs.then(async () => {
      const [installed, problems]: string[][] = [[], []];
      this.problem.value = '';
      for (const file of files) {
        await this.#upload(file).then(
          (mod) =>
            installed.push(
              t(mod.kind === 'code' ? 'mods.installed-code' : 'mods.installed', { name: mod.name }),
            ),
          (error) =>
            problems.push(
              error instanceof DOMException ? t('mods.unreadable', { name: file.name }) : messageOf(error),
            ),
        );
      }
      await this.refresh();
      this.notice.value = installed.join(' ');
      this.problem.value = problems.join('\n');
    });
  }

  #upload(file: File): Promise<InstalledMod> {
    return upload(file, (piece) => {
      const percent = Math.floor((piece.offset / (file.size || 1)) * 100);
      this.notice.value = t('mods.installing', { name: file.name, percent });
      return this.#launcher.call('uploadMod', piece);
    });
  }
}
