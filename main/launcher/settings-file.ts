import { constants, copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../shared/content/decode-text.ts';
import { messageOf } from '../../shared/errors.ts';
import { type Settings, settings as schema } from '../../shared/protocol/settings.ts';
import { interpretSettings, isRecord, type ReadSettings } from '../settings-values.ts';
import { parseJson5, replaceFile } from '../text-files.ts';

interface FileContents extends ReadSettings<Settings> {
  text: string;
}

/** The player's settings.json. Loading never changes it, and saving never loses what it could not read. */
export class SettingsFile {
  readonly #dataDir: string;
  readonly #path: string;
  readonly #lastGoodPath: string;

  constructor(dataDir: string) {
    this.#dataDir = dataDir;
    this.#path = join(dataDir, 'settings.json');
    this.#lastGoodPath = join(dataDir, 'settings.last-good.json');
  }

  load(): { settings: Settings; problems: string[] } {
    const file = read(this.#path);
    if (file instanceof Error) {
      const lastGood = this.#lastGood();
      const problem =
        `${this.#path} cannot be read: ${file.message}. The ${lastGood ? 'last good' : 'default'} ` +
        'settings are in use. Repair the file, or change any setting to start a new one; ' +
        'the broken one is then kept beside it.';
      return { settings: (lastGood ?? interpretSettings(schema, {})).settings, problems: [problem] };
    }
    if (file?.faults.length === 0) this.#keepAsLastGood(file.text);
    const { settings, faults } = file ?? interpretSettings(schema, {});
    const problems = faults.map(
      (fault) => `${this.#path}: ${fault}. Its default is in use. Correct the file, or set it in Settings.`,
    );
    return { settings, problems };
  }

  save(settings: Settings): void {
    const file = read(this.#path);
    const previous = file instanceof Error ? this.#lastGood() : file;
    const text = `${JSON.stringify({ ...settings, ...previous?.unknown }, null, 2)}\n`;
    try {
      if (file instanceof Error || file?.faults.length) this.#keepAside();
      replaceFile(this.#path, text);
    } catch (error) {
      throw new Error(
        `The settings could not be saved to ${this.#path} (${messageOf(error)}). ` +
          'Check that the disk has room and that you may write there.',
        { cause: error },
      );
    }
    this.#keepAsLastGood(text);
  }

  #lastGood(): FileContents | undefined {
    const file = read(this.#lastGoodPath);
    return file instanceof Error ? undefined : file;
  }

  #keepAsLastGood(text: string): void {
    try {
      if (this.#lastGood()?.text !== text) replaceFile(this.#lastGoodPath, text);
    } catch (error) {
      console.error(`No spare copy of the settings could be kept: ${messageOf(error)}`);
    }
  }

  #keepAside(): void {
    let number = 1;
    const aside = (): string => join(this.#dataDir, `settings.broken-${number}.json`);
    while (existsSync(aside())) number++;
    copyFileSync(this.#path, aside(), constants.COPYFILE_EXCL);
  }
}

/** Undefined if there is no such file, and an error if it is broken as a whole. */
function read(path: string): FileContents | Error | undefined {
  try {
    const text = decodeText(readFileSync(path));
    const values: unknown = parseJson5(text);
    if (!isRecord(values)) return new Error('it must hold one object, in { and }');
    return { text, ...interpretSettings(schema, values) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    return new Error(message.replace(/\.$/, ''));
  }
}
