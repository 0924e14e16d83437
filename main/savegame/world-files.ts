import { randomInt } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf } from '../../shared/errors.ts';
import type { NewWorld, WorldListing } from '../../shared/protocol/world-listing.ts';
import { freePath, safeFileName } from '../mods/free-path.ts';
import { UserError } from '../user-error.ts';
import { GENERATOR_VERSION } from '../worldgen/plan.ts';
import { Backups } from './backups.ts';
import { isStructureSound } from './check-world.ts';
import { copyDatabase, createDatabase, openDatabase, readMeta } from './database.ts';
import type { SavedWorld } from './records.ts';
import { type Salvage, salvage } from './salvage.ts';
import { lockWorld } from './world-lock.ts';

const EXTENSION = '.db';
/** SQLite's log and its index, which a killed process leaves beside the file. */
const COMPANIONS = ['-wal', '-shm'];
const MAX_NAME_LENGTH = 60;
const FIRST_MORNING = 7.5 / 24;
const AUTOMATIC = { everyMs: 30 * 60_000, kept: 5 };

const nameOf = (file: string): string => basename(file, EXTENSION);

/** The worlds in `<data>/saves`, by name. */
export class WorldFiles {
  readonly backups: Backups;
  readonly #dataDir: string;
  readonly #folder: string;

  constructor(dataDir: string) {
    this.backups = new Backups(dataDir);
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
    this.backups.rename(nameOf(from), nameOf(to));
  }

  async duplicate(name: string): Promise<string> {
    const copyName = this.#freeName(name, 'copy');
    await copyDatabase(this.fileOf(name), this.#freeFile(copyName));
    return copyName;
  }

  /** Works while the world is being played, and returns the new file. With `kept` it is a scheduled one, of which only so many stay. */
  backUp(name: string, kept?: number): Promise<string> {
    const file = this.fileOf(name);
    return this.backups.make(nameOf(file), file, kept === undefined ? 'manual' : 'scheduled', kept);
  }

  /** After play. A damaged world is not copied, so that it never pushes out a sound backup. */
  async backUpIfDue(name: string): Promise<void> {
    const file = this.fileOf(name);
    const last = this.backups.of(nameOf(file)).find(({ kind }) => kind === 'automatic');
    if (Math.abs(Date.now() - (last?.madeAt ?? 0)) < AUTOMATIC.everyMs || !isStructureSound(file)) return;
    await this.backups.make(nameOf(file), file, 'automatic', AUTOMATIC.kept);
  }

  /** What the world was until now becomes a backup too, damaged or not. */
  async restore(name: string, backupFile: string): Promise<void> {
    const file = this.fileOf(name);
    const backups = this.backups.of(nameOf(file));
    if (!backups.some((backup) => backup.file === backupFile))
      throw new UserError(`"${name}" has no backup named "${backupFile}".`);
    using _lock = lockWorld(file);
    const draft = `${file}.restored`;
    await copyDatabase(this.backups.pathOf(backupFile), draft);
    const aside = this.backups.newPath(nameOf(file), 'replaced');
    for (const suffix of ['', ...COMPANIONS])
      if (existsSync(file + suffix)) copyFileSync(file + suffix, aside + suffix);
    for (const suffix of COMPANIONS) rmSync(file + suffix, { force: true });
    renameSync(draft, file);
  }

  /** One file that holds it all. By default it goes in `<data>/exports`. */
  async export(name: string, path?: string): Promise<string> {
    const file = this.fileOf(name);
    if (path !== undefined && existsSync(path))
      throw new UserError(`${path} exists already. Choose another name.`);
    const target = path ?? freePath(join(this.#dataDir, 'exports'), basename(file));
    await copyDatabase(file, target);
    return target;
  }

  /** Returns the name that it got: it replaces no world. */
  async import(path: string, fileName = basename(path)): Promise<string> {
    if (!existsSync(path)) throw new UserError(`There is no file ${path}.`);
    try {
      if (!isStructureSound(path)) throw new UserError(`${path} is damaged. Export it again.`);
    } catch (error) {
      throw new UserError(messageOf(error).replaceAll(path, fileName));
    }
    const wanted = safeFileName(fileName.replace(/\.db$/i, '')).slice(0, MAX_NAME_LENGTH).trim();
    const name = this.exists(wanted) ? this.#freeName(wanted, 'imported') : wanted;
    await copyDatabase(path, this.#freeFile(name));
    return name;
  }

  /** Into a new world, with all that can still be read. */
  repair(name: string): { name: string } & Salvage {
    const file = this.fileOf(name);
    const newName = this.#freeName(name, 'repaired');
    const spares = this.backups.of(nameOf(file)).map((backup) => this.backups.pathOf(backup.file));
    using _lock = lockWorld(file);
    return { name: newName, ...salvage(file, this.#freeFile(newName), spares) };
  }

  /** Backups that were asked for stay. */
  delete(name: string): void {
    const file = this.fileOf(name);
    using _lock = lockWorld(file);
    for (const suffix of ['', ...COMPANIONS]) rmSync(file + suffix, { force: true });
    this.backups.keep(nameOf(file), 'automatic', 0);
  }

  #freeName(name: string, word: string): string {
    const numbered = (count: number): string =>
      `${name.slice(0, MAX_NAME_LENGTH - word.length - 6)} ${word}${count > 1 ? ` ${count}` : ''}`;
    let count = 1;
    while (this.exists(numbered(count))) count++;
    return numbered(count);
  }

  #path(name: string): string {
    return join(this.#folder, name + EXTENSION);
  }

  #names(): string[] {
    if (!existsSync(this.#folder)) return [];
    return (
      readdirSync(this.#folder)
        // macOS leaves a hidden twin of each file on a foreign disk.
        .filter((file) => file.endsWith(EXTENSION) && !file.startsWith('.'))
        .map((file) => file.slice(0, -EXTENSION.length))
    );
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
