import { randomInt } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf } from '../../shared/errors.ts';
import type { NewWorld, WorldListing } from '../../shared/protocol/world-listing.ts';
import { UserError } from '../user-error.ts';
import { GENERATOR_VERSION } from '../worldgen/plan.ts';
import { createDatabase, openDatabase, readMeta } from './database.ts';
import type { SavedWorld } from './records.ts';
import { lockWorld } from './world-lock.ts';

const EXTENSION = '.db';
/** SQLite's log and its index, which a killed process leaves beside the file. */
const COMPANIONS = ['-wal', '-shm'];
const MAX_NAME_LENGTH = 60;
const FIRST_MORNING = 7.5 / 24;

/** The worlds in `<data>/saves`, by name. */
export class WorldFiles {
  readonly #dataDir: string;
  readonly #folder: string;

  constructor(dataDir: string) {
    this.#dataDir = dataDir;
    this.#folder = join(dataDir, 'saves');
  }

  exists(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  fileOf(name: string): string {
    const found = this.#find(name);
    if (found === undefined) throw new UserError(`There is no world named "${name}" in ${this.#folder}.`);
    return this.#path(found);
  }

  /** Last played first. */
  list(): WorldListing[] {
    return this.#names()
      .map((name) => this.#describe(name))
      .sort((a, b) => b.lastPlayed - a.lastPlayed);
  }

  read(name: string): SavedWorld {
    const { database, world } = openDatabase(this.fileOf(name));
    database.close();
    return world;
  }

  create({ name, seed, playstyle, settings = {} }: NewWorld): void {
    const file = this.#freeFile(name);
    mkdirSync(this.#folder, { recursive: true });
    using _lock = lockWorld(file);
    // A log left by a deleted world of this name would be played back into the new one.
    for (const suffix of COMPANIONS) rmSync(file + suffix, { force: true });
    createDatabase(file, {
      seed: seed.trim() || String(randomInt(1_000_000_000)),
      playstyle,
      generatorVersion: GENERATOR_VERSION,
      tick: 0,
      days: FIRST_MORNING,
      settings,
      calendarShift: 0,
      spells: [],
      dimensions: {},
      structures: [],
      lastStructureId: 0,
      spawn: null,
      ownerUid: null,
      mods: null,
      formerMods: [],
      renames: '',
    });
  }

  rename(name: string, newName: string): void {
    const from = this.fileOf(name);
    const to = this.#freeFile(newName, name);
    using _lock = lockWorld(from);
    // Opening and closing folds the log into the file, so that there is one thing to move.
    openDatabase(from).database.close();
    renameSync(from, to);
  }

  async duplicate(name: string): Promise<string> {
    const copyName = (count: number): string =>
      `${name.slice(0, MAX_NAME_LENGTH - 10)} copy${count > 1 ? ` ${count}` : ''}`;
    let count = 1;
    while (this.exists(copyName(count))) count++;
    await copyWorld(this.fileOf(name), this.#freeFile(copyName(count)));
    return copyName(count);
  }

  /** Works while the world is being played, and returns the new file. With `kept` it is a scheduled one, of which only so many stay. */
  async backUp(name: string, kept?: number): Promise<string> {
    const folder = join(this.#dataDir, 'backups');
    const time = new Date().toISOString().replace(/[:.]/g, '-');
    const ending = kept === undefined ? EXTENSION : ` scheduled${EXTENSION}`;
    const backup = join(folder, `${name} ${time}${ending}`);
    await copyWorld(this.fileOf(name), backup);
    const isOfSeries = (file: string): boolean =>
      file.length === basename(backup).length && file.startsWith(`${name} `) && file.endsWith(ending);
    if (kept !== undefined)
      for (const file of readdirSync(folder).filter(isOfSeries).sort().slice(0, -kept))
        rmSync(join(folder, file));
    return backup;
  }

  delete(name: string): void {
    const file = this.fileOf(name);
    using _lock = lockWorld(file);
    for (const suffix of ['', ...COMPANIONS]) rmSync(file + suffix, { force: true });
  }

  #path(name: string): string {
    return join(this.#folder, name + EXTENSION);
  }

  #names(): string[] {
    if (!existsSync(this.#folder)) return [];
    return readdirSync(this.#folder)
      .filter((file) => file.endsWith(EXTENSION))
      .map((file) => file.slice(0, -EXTENSION.length));
  }

  /** Case is ignored on every system, since it is on some. */
  #find(name: string): string | undefined {
    const fold = (text: string): string => text.trim().normalize().toLowerCase();
    const names = this.#names();
    return names.find((other) => other === name) ?? names.find((other) => fold(other) === fold(name));
  }

  #freeFile(wanted: string, ownName?: string): string {
    const name = wanted.trim().normalize();
    const problem = problemWithName(name);
    if (problem) throw new UserError(problem);
    const taken = this.#find(name);
    if (taken !== undefined && taken !== ownName) {
      throw new UserError(`There is already a world named "${taken}". Choose another name.`);
    }
    return this.#path(name);
  }

  #describe(name: string): WorldListing {
    const file = this.#path(name);
    const stats = statSync(file, { throwIfNoEntry: false });
    const listing = { name, sizeBytes: stats?.size ?? 0, lastPlayed: stats?.mtimeMs ?? 0 };
    try {
      const { database, world } = openDatabase(file);
      try {
        const { seed, playstyle, days, formerMods } = world;
        const thumbnailJpeg = readMeta(database, 'thumbnail');
        return {
          ...listing,
          details: {
            seed,
            playstyle,
            day: Math.floor(days) + 1,
            thumbnailJpeg,
            mods: world.mods ?? [],
            formerMods,
          },
        };
      } finally {
        database.close();
      }
    } catch (error) {
      return { ...listing, problem: messageOf(error) };
    }
  }
}

/** A name must make a file on every system, so that worlds can be passed around. */
function problemWithName(name: string): string | undefined {
  if (name === '') return 'Give the world a name.';
  if (name.length > MAX_NAME_LENGTH) return `A world's name can have at most ${MAX_NAME_LENGTH} characters.`;
  if (/[\\/:*?"<>|\p{Cc}]/u.test(name)) return 'A world\'s name cannot contain any of \\ / : * ? " < > |';
  if (name.startsWith('.')) return "A world's name cannot start with a dot.";
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name))
    return `Windows reserves the name "${name}". Choose another.`;
  return undefined;
}

async function copyWorld(from: string, to: string): Promise<void> {
  const draft = `${to}.new`;
  const { database } = openDatabase(from);
  try {
    mkdirSync(dirname(to), { recursive: true });
    await database.backup(draft);
    renameSync(draft, to);
  } finally {
    database.close();
    rmSync(draft, { force: true });
  }
}
