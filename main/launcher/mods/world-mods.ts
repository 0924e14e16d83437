import { newestCopies } from '../../../shared/content/mods/mod-relations.ts';
import type { InstalledMod } from '../../../shared/protocol/calls/mod-calls.ts';
import { type ModSet, worldModCalls } from '../../../shared/protocol/calls/world-mod-calls.ts';
import type { ModVersion } from '../../../shared/protocol/world-listing.ts';
import { modChanges } from '../../mods/mod-changes.ts';
import type { CallHandlers } from '../page-link.ts';
import type { LauncherParts } from './launcher-parts.ts';

/** Matches the mods that worlds remember with those that are installed. */
export class WorldMods {
  readonly #parts: LauncherParts;

  constructor(parts: LauncherParts) {
    this.#parts = parts;
  }

  handlers(): Pick<CallHandlers, keyof typeof worldModCalls> {
    const { switches } = this.#parts.library;
    return {
      compareWorldMods: async ({ name }) => {
        const own = await this.#ownMods(name);
        const installed = await this.#parts.library.list();
        const current = installed.filter(({ status }) => status === 'on');
        return modChanges(own ?? current, current).map((change) => ({
          ...change,
          isAtHand: copyOf(installed, change.id, change.was)?.version === change.was,
        }));
      },
      untrustedMods: async ({ name, modSet }) => {
        const trusted = switches.trusted();
        const mods = await this.#choose(name, modSet);
        return mods.filter(
          ({ id, kind, status }) =>
            kind === 'code' && !trusted.has(id) && (modSet === 'own' || status === 'on'),
        );
      },
      trustMods: (modIds) => switches.trust(modIds),
    };
  }

  async pathsFor(world: string, modSet: ModSet): Promise<string[]> {
    return this.#parts.library.pathsOf(await this.#choose(world, modSet));
  }

  /** The current set includes the mods that will not load, so that the world can tell its owner why. */
  async #choose(world: string, modSet: ModSet): Promise<InstalledMod[]> {
    const own = modSet === 'own' && (await this.#ownMods(world));
    const installed = await this.#parts.library.list();
    if (!own) return installed.filter(({ isEnabled }) => isEnabled);
    const chosen = new Set(own.map(({ id, version }) => copyOf(installed, id, version)));
    return installed.filter((mod) => chosen.has(mod));
  }

  async #ownMods(world: string): Promise<ModVersion[] | null> {
    await this.#parts.worldsStopped();
    return this.#parts.worlds.read(world).mods;
  }
}

/** That version or, failing that, the newest. */
function copyOf(installed: InstalledMod[], id: string, version: string | null): InstalledMod | undefined {
  const exact = installed.find((mod) => mod.id === id && mod.version === version && mod.status !== 'broken');
  return exact ?? newestCopies(installed).get(id);
}
