import { BASE_DOMAIN, domainOf, pathOf } from '../codes.ts';
import type { Severity } from '../diagnostic.ts';
import type { Place, Placed } from '../json/nodes.ts';
import { PatchDocument } from '../json/patch-document.ts';
import type { ModFile } from '../mods/mod-files.ts';
import type { BindContext, Schema } from '../schema/index.ts';
import { assetPathOf, categoryOf, textureFault } from './asset-paths.ts';
import { JsonFile } from './read-file.ts';
import type { Reporter } from './reporter.ts';
import { SortedNames } from './sorted-names.ts';

export const BASE_MOD = 'game';
/** Files here define things, so a mod that has any is taken to own the domain. */
const DEFINING_CATEGORIES = ['blocktypes', 'itemtypes', 'entities', 'textures', 'shapes'];

export interface AssetProvider {
  id: string;
  isTheme: boolean;
  files: readonly ModFile[];
}

export interface Asset {
  /** Such as `game:blocktypes/stone/rock.json`. */
  name: string;
  mod: string;
  /** The mod's position in the load order. */
  rank: number;
  file: ModFile;
  json: JsonFile;
  /** The earlier mod's file that this one overrides. */
  replaces?: Asset;
  patched?: PatchDocument;
}

const byName = (a: { name: string }, b: { name: string }): number =>
  Number(a.name > b.name) - Number(a.name < b.name);

/** Every asset of every loaded mod, with overrides and patches in effect. */
export class AssetIndex {
  readonly reporter: Reporter;
  readonly names: SortedNames;
  readonly hasMods: boolean;
  readonly #assets = new Map<string, Asset>();
  readonly #namesByCategory: Map<string, string[]>;
  readonly #owners = new Map<string, string>();

  /** `providers` are in load order, the base game first. `modIds` includes the built-in ids. */
  constructor(providers: AssetProvider[], modIds: ReadonlySet<string>, reporter: Reporter) {
    this.reporter = reporter;
    this.hasMods = providers.length > 1;
    for (const id of modIds) this.#owners.set(id, id);
    const found = providers.flatMap((provider, rank) => this.#assetsOf(provider, rank, modIds));
    for (const pass of [false, true]) {
      for (const { asset, isCompatibility } of found) {
        if (isCompatibility !== pass) continue;
        asset.replaces = this.#assets.get(asset.name);
        this.#assets.set(asset.name, asset);
      }
    }
    this.#namesByCategory = Map.groupBy(this.#assets.keys(), categoryOf);
    this.names = new SortedNames(this.#assets.keys());
  }

  #assetsOf(
    { id, isTheme, files }: AssetProvider,
    rank: number,
    modIds: ReadonlySet<string>,
  ): { name: string; asset: Asset; isCompatibility: boolean }[] {
    const found = [];
    const pathsSeen = new Map<string, string>();
    for (const file of files) {
      const place = assetPathOf(file.path, isTheme, modIds);
      if (!place) continue;
      if ('problem' in place) {
        this.reporter.reportOn({ mod: id, file: file.path.split('/', 3).join('/') }, place);
        continue;
      }
      const { name, isCompatibility } = place;
      const twin = pathsSeen.get(file.path.toLowerCase());
      const fault = twin
        ? {
            severity: 'warning' as const,
            code: 'misplaced-file',
            problem: `The file is skipped: its name differs from ${twin} in case alone.`,
            remedy: 'Delete or rename one.',
          }
        : id !== BASE_MOD && categoryOf(name) === 'textures' && name.endsWith('.png') && textureFault(file);
      if (fault) {
        this.reporter.reportOn({ mod: id, file: file.path }, fault);
        continue;
      }
      pathsSeen.set(file.path.toLowerCase(), file.path);
      if (!this.#owners.has(domainOf(name)) && DEFINING_CATEGORIES.includes(categoryOf(name)))
        this.#owners.set(domainOf(name), id);
      found.push({
        name,
        isCompatibility,
        asset: { name, mod: id, rank, file, json: new JsonFile(file, id, this.reporter) },
      });
    }
    return found.sort(byName);
  }

  get(name: string): Asset | undefined {
    return this.#assets.get(name);
  }

  /** Names whose path, in any domain, starts with this: by load order, then by name. */
  list(prefix: string): string[] {
    const wanted = prefix.toLowerCase();
    const names = wanted.includes('/') ? this.#namesByCategory.get(categoryOf(wanted)) : this.#assets.keys();
    return [...(names ?? [])].filter((name) => name.startsWith(wanted, name.indexOf(':') + 1));
  }

  listJson(prefix: string): string[] {
    return this.list(prefix).filter((name) => name.endsWith('.json'));
  }

  /** Like `listJson`, but with the overridden files too, each at its own mod's turn. */
  layers(prefix: string): Asset[] {
    const layers: Asset[] = [];
    for (const name of this.listJson(prefix)) {
      for (let asset = this.get(name); asset; asset = asset.replaces) layers.push(asset);
    }
    return layers.reverse().sort((a, b) => a.rank - b.rank || byName(a, b));
  }

  /** A broken override costs only itself: the file that it would have replaced is read instead. */
  read(name: string): (Placed & { asset: Asset }) | undefined {
    for (let asset = this.get(name); asset; asset = asset.replaces) {
      const root = asset.patched?.root ?? asset.json.read();
      if (root) return { ...root, asset };
      if (!asset.json.isBroken) break;
    }
    return undefined;
  }

  /** The base game's file as it ships, if a mod has overridden or patched it. */
  original(name: string): Placed | undefined {
    const current = this.get(name);
    let asset = current;
    while (asset && asset.mod !== BASE_MOD) asset = asset.replaces;
    return asset !== current || asset?.patched ? asset?.json.read() : undefined;
  }

  openForPatching(name: string): { document: PatchDocument; mod: string; place: Place } | undefined {
    const root = this.read(name);
    if (!root) return undefined;
    const document = (root.asset.patched ??= new PatchDocument(root));
    return { document, mod: root.asset.mod, place: root.place };
  }

  contextFor(name: string): BindContext {
    const { report, noteQuery } = this.reporter;
    return { domain: domainOf(name), key: '', report, noteQuery };
  }

  bind<T>(name: string, schema: Schema<T>): T | undefined {
    const root = this.read(name);
    return root && schema.bind(root.node, root.place, this.contextFor(name));
  }

  /** Only a gap in the mod's own domain is its fault; other domains may be ours, or an absent mod's. */
  severityOfMissing(name: string, place: Place): Severity {
    const mod = this.reporter.modAt(place);
    if (mod === BASE_MOD) return this.hasMods ? 'warning' : 'error';
    return this.#owners.get(domainOf(name)) === mod ? 'error' : 'warning';
  }

  /** What to do about a name that is not among `known`. `shown` turns a name into what a file would write. */
  adviceForMissing(name: string, known: SortedNames, shown = (found: string): string => found): string {
    const placeholder = /\{[^{}]+\}/.exec(name)?.[0];
    if (placeholder)
      return `Nothing fills in ${placeholder}. Spell it as its variant group or ingredient is named, in the same case.`;
    const domain = domainOf(name);
    const inBase = `${BASE_DOMAIN}:${pathOf(name)}`;
    const match = known.withPrefix(inBase)[0] === inBase ? inBase : known.closest(name);
    if (match) return `Did you mean "${shown(match)}"?`;
    if (domain === BASE_DOMAIN)
      return 'The base game does not have it: check the name, or ship it with the mod.';
    return this.#owners.has(domain)
      ? 'Add it, or correct the name.'
      : `It needs the mod that brings the domain "${domain}".`;
  }
}
