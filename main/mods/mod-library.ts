import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import packageJson from '../../package.json' with { type: 'json' };
import type { Diagnostic } from '../../shared/content/diagnostic.ts';
import { BASE_MOD } from '../../shared/content/load/asset-index.ts';
import { Reporter } from '../../shared/content/load/reporter.ts';
import { builtInMods, orderMods } from '../../shared/content/mods/load-order.ts';
import type { ModFile, ModPackage } from '../../shared/content/mods/mod-files.ts';
import { type Mod, readMod } from '../../shared/content/mods/mod-info.ts';
import { declaredSettings } from '../../shared/content/mods/world-config.ts';
import type { InstalledMod } from '../../shared/protocol/calls/mod-calls.ts';
import type { DeclaredSetting } from '../../shared/protocol/world-settings.ts';
import { EXAMPLES_DIR } from '../install-paths.ts';
import { UserError } from '../user-error.ts';
import { baseSettingsFile } from './base-settings.ts';
import { findMods } from './find-mods.ts';
import { freePath, safeFileName } from './free-path.ts';
import { ModSwitches } from './mod-switches.ts';
import { glanceAtMod } from './mod-glance.ts';
import { openMod } from './open-mod.ts';

const BUILT_IN = builtInMods(packageJson.version);

/** The mods folder and the examples: what is there, what will load and why, installing and removing. */
export class ModLibrary {
  readonly folder: string;
  readonly switches: ModSwitches;
  readonly #incoming: string;
  /** A zip is read again only once it has changed. */
  readonly #zips = new Map<string, { stamp: string; glance: ModPackage }>();

  constructor(dataDir: string) {
    this.folder = join(dataDir, 'mods');
    this.switches = new ModSwitches(dataDir);
    this.#incoming = join(dataDir, 'incoming');
  }

  async list(): Promise<InstalledMod[]> {
    const { modPaths, isEnabled } = this.switches.selection();
    const entries = [];
    for (const path of this.#paths()) {
      const glance = await this.#glanceAt(path);
      const own = new Reporter();
      const { mod, candidate } = readMod(glance, own);
      const isOn = modPaths.includes(path) && isEnabled(mod.id);
      entries.push({ glance, mod, isOn, faults: candidate ? undefined : own.diagnostics });
    }

    const reporter = new Reporter();
    const candidates = entries.flatMap(
      ({ glance, isOn }) => (isOn && readMod(glance, reporter).candidate) || [],
    );
    const loading = new Map(orderMods(candidates, BUILT_IN, reporter).map(({ mod }) => [mod.id, mod]));
    return entries.map(({ mod, isOn, faults }): InstalledMod => {
      const facts = { ...factsOf(mod), isEnabled: isOn };
      const winner = loading.get(mod.id);
      if (faults) return { ...facts, status: 'broken', reason: errorsOf(faults, mod) };
      if (!isOn || winner?.path === mod.path) return { ...facts, status: isOn ? 'on' : 'off', reason: '' };
      const reason = winner
        ? `${basename(winner.path)} (version ${winner.version || 'none'}) is used instead. A world that was played with this version can still ask for it.`
        : errorsOf(reporter.diagnostics, mod);
      return { ...facts, status: 'skipped', reason };
    });
  }

  /** Those of the base game and of the mods that will load. Faults are reported when a world loads. */
  async worldSettings(): Promise<DeclaredSetting[]> {
    const { modPaths, isEnabled } = this.switches.selection();
    const reporter = new Reporter();
    const candidates = [];
    for (const path of modPaths) {
      const { mod, candidate } = readMod(await this.#glanceAt(path), reporter);
      if (candidate && isEnabled(mod.id)) candidates.push(candidate);
    }
    const loading = orderMods(candidates, BUILT_IN, reporter).map(({ mod }) => mod);
    return declaredSettings([{ id: BASE_MOD, files: [baseSettingsFile()] }, ...loading], reporter);
  }

  /** Only of what is there, so that a key can never name another file. */
  pathOf(key: string): string {
    const path = findMods(key.startsWith('examples/') ? EXAMPLES_DIR : this.folder).find(
      (known) => keyOf(known) === key,
    );
    if (!path) throw new UserError(`${key} is no longer there.`);
    return path;
  }

  /** Of those that are still there, in the order of the folder, which is the order of loading. */
  pathsOf(mods: readonly { key: string }[]): string[] {
    const keys = new Set(mods.map(({ key }) => key));
    return this.#paths().filter((path) => keys.has(keyOf(path)));
  }

  async iconOf(key: string): Promise<Uint8Array | undefined> {
    return iconIn(readMod(await this.#glanceAt(this.pathOf(key)), new Reporter()).mod)?.read();
  }

  /** A new place for a file on its way in, outside the mods folder. Whoever writes to it removes it on failure. */
  incomingPath(): string {
    mkdirSync(this.#incoming, { recursive: true });
    return join(this.#incoming, `${randomUUID()}.zip`);
  }

  /** What a kill during a download has left. */
  clearIncoming(): void {
    rmSync(this.#incoming, { recursive: true, force: true });
  }

  /** Takes a zip from an `incomingPath` into the mods folder. It replaces nothing, and refuses what is no mod. */
  async install(incoming: string, fileName: string): Promise<InstalledMod> {
    try {
      const reporter = new Reporter();
      const { mod, candidate } = readMod({ ...(await openMod(incoming)), fileName }, reporter);
      if (!candidate)
        throw new UserError(`${fileName} was not installed. ${errorsOf(reporter.diagnostics, mod)}`);
      const key = keyOf(this.#moveIn(incoming, fileName));
      const installed = (await this.list()).find((listed) => listed.key === key);
      if (!installed) throw new UserError(`${fileName} vanished from ${this.folder} as it was installed.`);
      return installed;
    } finally {
      rmSync(incoming, { force: true });
    }
  }

  /** Answers with where it went: a folder may be an author's only copy, so nothing is destroyed. */
  uninstall(key: string): string {
    const path = this.pathOf(key);
    if (dirname(path) !== this.folder) throw new UserError('An example is part of the game. Switch it off.');
    const kept = freePath(join(dirname(this.folder), 'uninstalled'), basename(path));
    move(path, kept);
    return kept;
  }

  #moveIn(incoming: string, fileName: string): string {
    const name = `${safeFileName(fileName.replace(/\.zip$/i, ''))}.zip`;
    const namesake = join(this.folder, name);
    const isSame =
      existsSync(namesake) &&
      statSync(namesake).isFile() &&
      readFileSync(namesake).equals(readFileSync(incoming));
    if (isSame) return namesake;
    const path = freePath(this.folder, name);
    move(incoming, path);
    return path;
  }

  #paths(): string[] {
    return [...findMods(this.folder), ...findMods(EXAMPLES_DIR)];
  }

  async #glanceAt(path: string): Promise<ModPackage> {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return glanceAtMod(path);
    const stamp = `${stats.size} ${stats.mtimeMs} ${stats.ino}`;
    const known = this.#zips.get(path);
    const glance = known?.stamp === stamp ? known.glance : await glanceAtMod(path);
    this.#zips.set(path, { stamp, glance });
    return glance;
  }
}

function keyOf(path: string): string {
  return `${dirname(path) === EXAMPLES_DIR ? 'examples' : 'mods'}/${basename(path)}`;
}

function iconIn({ info, files }: Mod): ModFile | undefined {
  return files.find(({ path }) => path.toLowerCase() === info?.iconPath.toLowerCase());
}

function factsOf(mod: Mod): Omit<InstalledMod, 'isEnabled' | 'status' | 'reason'> {
  const { id, version, path, info } = mod;
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  return {
    ...{ key: keyOf(path), id, version },
    name: info?.name ?? basename(path),
    authors: info?.authors ?? [],
    description: info?.description ?? '',
    side: info?.side ?? 'universal',
    kind: info?.main !== undefined ? 'code' : info?.type === 'code' ? 'csharp' : (info?.type ?? 'unknown'),
    source: dirname(path) === EXAMPLES_DIR ? 'example' : isFolder ? 'folder' : 'zip',
    needs: Object.fromEntries(
      Object.entries(info?.dependencies ?? {}).filter(([need]) => !BUILT_IN.has(need)),
    ),
    hasIcon: iconIn(mod) !== undefined,
  };
}

function errorsOf(diagnostics: readonly Diagnostic[], { id }: Mod): string {
  return diagnostics
    .filter(({ mod, severity }) => mod === id && severity === 'error')
    .map(({ file, line, code, problem, remedy = '' }) => {
      const place = file && !code.startsWith('dependency-') ? `${file}${line ? `, line ${line}` : ''}: ` : '';
      return `${place}${problem} ${remedy}`.trim();
    })
    .join(' ');
}

/** The mods folder may be a link to another disk. */
function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    cpSync(from, to, { recursive: true, verbatimSymlinks: true });
    rmSync(from, { recursive: true });
  }
}
