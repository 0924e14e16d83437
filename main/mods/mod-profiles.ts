import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../shared/content/decode-text.ts';
import { messageOf } from '../../shared/errors.ts';
import { check } from '../../shared/modding/checks.ts';
import { z } from '../../shared/protocol/zod.ts';
import { parseJson5, readJson5, replaceFile } from '../text-files.ts';
import { UserError } from '../user-error.ts';
import { freePath, safeFileName } from './free-path.ts';
import type { ModLibrary } from './mod-library.ts';

const profileName = z.string().trim().min(1).max(80);
/** Also the format of an exported file. */
const profile = z.object({ name: profileName, mods: z.array(z.string().toLowerCase()) });
export type Profile = z.infer<typeof profile>;

const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** `<data>/mod-profiles.json`: named sets of mods that are on. */
export class ModProfiles {
  readonly #file: string;
  readonly #exports: string;
  readonly #library: ModLibrary;

  constructor(dataDir: string, library: ModLibrary) {
    this.#file = join(dataDir, 'mod-profiles.json');
    this.#exports = join(dataDir, 'exports');
    this.#library = library;
  }

  list(): Profile[] {
    try {
      return check('a list of profiles', z.array(profile), readJson5(this.#file) ?? []);
    } catch (error) {
      throw new UserError(`${this.#file} cannot be read: ${messageOf(error)} Mend it, or delete it.`);
    }
  }

  /** Replaces one of that name. */
  async save(written: string): Promise<void> {
    const name = check("a profile's name", profileName, written);
    const on = (await this.#library.list()).filter(
      ({ isEnabled, status }) => isEnabled && status !== 'broken',
    );
    this.#write([...this.#without(name), { name, mods: [...new Set(on.map(({ id }) => id))] }]);
  }

  /** Answers with its mods that are not installed. */
  async apply(name: string): Promise<string[]> {
    const { mods } = this.#named(name);
    const installed = (await this.#library.list()).flatMap(({ id, status }) =>
      status === 'broken' ? [] : id,
    );
    this.#library.switches.set(
      Object.fromEntries([...installed, ...mods].map((id) => [id, mods.includes(id)])),
    );
    return mods.filter((id) => !installed.includes(id));
  }

  delete(name: string): void {
    this.#write(this.#without(name));
  }

  /** Answers with the file that it wrote. */
  export(name: string): string {
    const path = freePath(this.#exports, `${safeFileName(name)}.json`);
    writeFileSync(path, asJson(this.#named(name)));
    return path;
  }

  /** Answers with the name that it got: it replaces none. */
  import(fileName: string, contents: Uint8Array): string {
    const imported = parseProfile(fileName, contents);
    const stored = this.list();
    let { name } = imported;
    for (let copy = 2; stored.some((other) => other.name === name); copy++)
      name = `${imported.name.slice(0, 70)} (${copy})`;
    this.#write([...stored, { ...imported, name }]);
    return name;
  }

  #named(name: string): Profile {
    const found = this.list().find((stored) => stored.name === name);
    if (!found) throw new UserError(`There is no profile "${name}" in ${this.#file}.`);
    return found;
  }

  #without(name: string): Profile[] {
    return this.list().filter((stored) => stored.name !== name);
  }

  #write(profiles: Profile[]): void {
    replaceFile(this.#file, asJson(profiles.sort((a, b) => a.name.localeCompare(b.name))));
  }
}

function parseProfile(fileName: string, contents: Uint8Array): Profile {
  try {
    return check('a profile', profile, parseJson5(decodeText(contents)));
  } catch (error) {
    throw new UserError(`${fileName} was not imported: ${messageOf(error)} Pick a file that Export wrote.`);
  }
}
