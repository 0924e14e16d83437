import { rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { Reporter } from '../../../shared/content/load/reporter.ts';
import { builtInMods } from '../../../shared/content/mods/load-order.ts';
import { readMod } from '../../../shared/content/mods/mod-info.ts';
import { newestCopies } from '../../../shared/content/mods/mod-relations.ts';
import { compareVersions, judgeVersion } from '../../../shared/content/mods/versions.ts';
import { messageOf } from '../../../shared/errors.ts';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import type { Fetched } from '../../../shared/protocol/calls/mod-database-calls.ts';
import { UserError } from '../../user-error.ts';
import { glanceAtMod } from '../mod-glance.ts';
import type { ModLibrary } from '../mod-library.ts';
import type { ModDatabase } from './mod-database.ts';
import { bestOf, isOf } from './releases.ts';
import type { ReleaseReply } from './replies.ts';
import { sizeText } from '../../network/transfer.ts';

const MAX_FILES = 100;
const BUILT_IN = builtInMods('');

type Needy = Pick<InstalledMod, 'id' | 'name' | 'needs'>;

export interface DownloadOptions {
  database: ModDatabase;
  library: ModLibrary;
  signal: AbortSignal;
  onProgress(text: string, fraction?: number): void;
}

/** One release with all that it needs. Nothing enters the mods folder until every file has arrived and been checked. */
export class ModDownload {
  readonly #options: DownloadOptions;
  readonly #files: { path: string; fileName: string }[] = [];
  readonly #notes: string[] = [];

  constructor(options: DownloadOptions) {
    this.#options = options;
  }

  async run(modNumber: number, releaseNumber: number): Promise<Fetched> {
    const { database, library, signal } = this.#options;
    try {
      const { name, releases } = await database.detail(modNumber, signal);
      const release = releases.find(({ releaseid }) => releaseid === releaseNumber);
      if (!release?.mainfile)
        throw new UserError('The mod database has no file for that release. Pick another.');
      await this.#fetchNeedsOf(await this.#fetch(name, release.modidstr, release));
      signal.throwIfAborted();

      const keys = [];
      for (const { path, fileName } of this.#files) keys.push((await library.install(path, fileName)).key);
      // Listed anew, for a mod's status changes as those that it needs arrive.
      const listed = await library.list();
      return {
        installed: keys.flatMap((key) => listed.find((mod) => mod.key === key) ?? []),
        notes: this.#notes,
      };
    } finally {
      for (const { path } of this.#files) rmSync(path, { force: true });
    }
  }

  /** Each id is fetched at most once, so mods that need each other make no loop. */
  async #fetchNeedsOf(first: Needy): Promise<void> {
    const present = newestCopies(await this.#options.library.list());
    const reached = new Set([first]);
    const sought = new Set([first.id, ...BUILT_IN.keys()]);
    for (const needy of reached) {
      for (const [id, range] of Object.entries(needy.needs)) {
        if (sought.has(id)) continue;
        const copy = present.get(id);
        // A copy that is too new would still be the one that loads, so an older one is of no use.
        if (copy && judgeVersion(copy.version, range) !== 'too-old') {
          if (!copy.isEnabled && !reached.has(copy))
            this.#notes.push(`${needy.name} needs ${copy.name}, which is switched off.`);
          reached.add(copy);
          continue;
        }
        sought.add(id);
        const fetched = await this.#fetchNeed(needy, id, range);
        if (fetched) reached.add(fetched);
      }
    }
  }

  async #fetchNeed(needy: Needy, id: string, range: string): Promise<Needy | undefined> {
    const { database, signal, onProgress } = this.#options;
    if (this.#files.length >= MAX_FILES)
      throw new UserError(`It needs more than the limit of ${MAX_FILES} mods.`);
    onProgress(`Looking for ${id}, which ${needy.name} needs`);
    const page = await database.find(id, signal);
    const fits = (release: ReleaseReply): boolean =>
      isOf(id, release) && judgeVersion(release.modversion, range) === 'fits';
    const release = bestOf(page?.releases.filter(fits) ?? []);
    if (!page || !release) {
      const wanted = page && /\d/.test(range) ? `${id} ${range}` : id;
      this.#notes.push(`${needy.name} needs ${wanted}, which the mod database does not have.`);
      return undefined;
    }
    return this.#fetch(page.name, id, release).catch((error: unknown) => {
      throw new UserError(`${needy.name} needs ${page.name}. ${messageOf(error)}`, { cause: error });
    });
  }

  async #fetch(name: string, id: string, { mainfile, filename, modversion }: ReleaseReply): Promise<Needy> {
    const { database, library, signal, onProgress } = this.#options;
    const [path, fileName] = [library.incomingPath(), filename || `${id || name} ${modversion}.zip`];
    if (/\.(?:cs|dll)$/i.test(fileName))
      throw new UserError(`${fileName} is C# code alone, which is never run.`);
    this.#files.push({ path, fileName });
    const label = `Downloading ${name} ${modversion}`;
    onProgress(label);
    const report = (received: number, total: number | undefined): void =>
      onProgress(
        `${label}: ${sizeText(received)}${total ? ` of ${sizeText(total)}` : ''}`,
        total && received / total,
      );
    await writeFile(path, database.file(mainfile, { signal, onProgress: report }));

    const reporter = new Reporter();
    const { mod, candidate } = readMod({ ...(await glanceAtMod(path)), fileName }, reporter);
    if (!candidate) {
      const fault = reporter.diagnostics.find(({ severity }) => severity === 'error');
      const why = fault?.problem.replaceAll(basename(path), fileName) ?? '';
      throw new UserError(`${fileName} is not a mod that can be read. ${why}`);
    }
    if ((id && mod.id !== id) || (modversion && compareVersions(mod.version, modversion) !== 0))
      throw new UserError(
        `${fileName} holds ${mod.id} ${mod.version}, not ${id || name} ${modversion}. Pick another release, or tell its author.`,
      );
    return { id: mod.id, name: candidate.info.name, needs: candidate.info.dependencies };
  }
}
