import { langAsset } from '../../shared/content/codes.ts';
import { Lang } from '../../shared/content/lang.ts';
import { categoryOf } from '../../shared/content/load/asset-paths.ts';
import { unreadable } from '../../shared/content/load/read-file.ts';
import type { ResolvedContent } from '../../shared/content/load/resolve-content.ts';
import { loadShape } from '../../shared/content/load/shapes.ts';
import type { Schema } from '../../shared/content/schema/index.ts';
import { hashOf } from './content-hash.ts';
import { standInForSound } from './sound-stand-ins.ts';
import { StandIns } from './stand-ins/stand-ins.ts';

import type { Prebuilt } from './prebuilt.ts';

const FALLBACK_LOCALE = 'en';

type Sources = Pick<ResolvedContent, 'assets' | 'references' | 'lang' | 'registry'>;

/** By asset name, so that a reload reads only the files that have changed. */
const lastHashes = new Map<string, { stamp: string; hash: string }>();

/** The assets of all loaded mods: as data for the server, and as ready-made bytes for clients. */
export class AssetStore {
  readonly #sources: Sources;
  readonly #prebuilt: Prebuilt | undefined;
  readonly #langs = new Map<string, Lang>();
  readonly #readers = new Map<string, () => Uint8Array | undefined>();
  #manifest: Record<string, string> | undefined;

  constructor({ assets, references, lang, registry }: Sources, prebuilt?: Prebuilt) {
    this.#prebuilt = prebuilt;
    this.#sources = { assets, references, lang, registry };
  }

  /** Names such as `game:worldgen/deposits/copper.json` whose path starts so: by load order, then by name. */
  list(prefix: string): string[] {
    return this.#sources.assets.list(prefix);
  }

  /** Reads a patched JSON asset. Faults go to the diagnostics; undefined if it is absent or unusable. */
  bind<T>(name: string, schema: Schema<T>): T | undefined {
    return this.#sources.assets.bind(name, schema);
  }

  /** Falls back to English. */
  lang(locale: string): Lang {
    const key = this.#sources.lang.locales.find((known) => known === locale.toLowerCase()) ?? FALLBACK_LOCALE;
    const lang =
      this.#langs.get(key) ??
      new Lang(
        this.#sources.lang.entries(key),
        key === FALLBACK_LOCALE ? undefined : this.lang(FALLBACK_LOCALE),
      );
    this.#langs.set(key, lang);
    return lang;
  }

  /** Asset name to content hash, for every texture, shape, sound and locale that a client may need. */
  manifest(): Record<string, string> {
    return (this.#manifest ??= this.#buildManifest());
  }

  readByHash(contentHash: string): Uint8Array | undefined {
    this.manifest();
    return this.#readers.get(contentHash)?.();
  }

  readByHashes(hashes: readonly string[]): [hash: string, bytes: Uint8Array | null][] {
    return hashes.map((contentHash) => [contentHash, this.readByHash(contentHash) ?? null]);
  }

  /** Of those that have all their textures, so that no other mod changes what they come to. */
  hashesOfWholeShapes(): Map<string, string> {
    const hashes = new Map<string, string>();
    for (const name of this.#sources.assets.listJson('shapes/')) {
      const loaded = this.#loadShape(name);
      if (loaded?.isWhole) hashes.set(name, hashOf(loaded.bytes));
    }
    return hashes;
  }

  #buildManifest(): Record<string, string> {
    const { assets, references, lang } = this.#sources;
    const manifest: Record<string, string> = {};
    const offer = (name: string, bytes: Uint8Array): void =>
      void this.#readers.set((manifest[name] = hashOf(bytes)), () => bytes);
    const offerJson = (name: string, value: unknown): void => offer(name, Buffer.from(JSON.stringify(value)));

    // Clients cache by hash, so a file edited since must not go out under the old one.
    const offerLater = (name: string, expected: string, read: () => Uint8Array | undefined): void =>
      void this.#readers.set((manifest[name] = expected), () =>
        [read()].find((now) => now && hashOf(now) === expected),
      );

    const pictures = assets.list('textures/').filter((name) => name.endsWith('.png'));
    const sounds = assets.list('sounds/').filter((name) => name.endsWith('.ogg'));
    for (const name of [...pictures, ...sounds]) {
      const expected = this.#hashOfFile(name);
      if (expected) offerLater(name, expected, () => this.#readFile(name));
    }
    const brokenShapes: string[] = [];
    for (const name of assets.listJson('shapes/')) {
      const expected = this.#prebuilt?.shapeHash(name, assets);
      const loaded = expected ? undefined : this.#loadShape(name);
      if (expected) offerLater(name, expected, () => this.#loadShape(name)?.bytes);
      else if (loaded) offer(name, loaded.bytes);
      else brokenShapes.push(name);
    }
    for (const locale of new Set([FALLBACK_LOCALE, ...lang.locales]))
      offerJson(langAsset(locale), lang.entries(locale));

    const standIns = new StandIns(this.#sources);
    const ownSounds = sounds.filter((name) => Object.hasOwn(manifest, name));
    // A Set's loop reaches what is added on the way: the textures that stand-in shapes name.
    const missing = new Set([...references.missing, ...brokenShapes]);
    for (const name of missing) {
      if (categoryOf(name) === 'shapes') {
        const [shape, textures] = standIns.shape(name);
        offerJson(name, shape);
        for (const texture of textures) if (!manifest[texture]) missing.add(texture);
      } else if (categoryOf(name) === 'textures') {
        const { key, draw } = standIns.texture(name);
        this.#readers.set((manifest[name] = hashOf(Buffer.from(key))), draw);
      } else {
        const sound = standInForSound(name, ownSounds);
        if (sound) manifest[name] = manifest[sound];
      }
    }
    return manifest;
  }

  #loadShape(name: string): { bytes: Uint8Array; isWhole: boolean } | undefined {
    const loaded = loadShape(name, this.#sources.assets, this.#sources.references);
    return (
      loaded && { bytes: Buffer.from(JSON.stringify(loaded.shape)), isWhole: loaded.textureFaults.size === 0 }
    );
  }

  #hashOfFile(name: string): string | undefined {
    const stamp = this.#sources.assets.get(name)?.file.stamp?.();
    const known = lastHashes.get(name);
    if (known && known.stamp === stamp) return known.hash;
    const bytes = this.#readFile(name);
    const hash = bytes && hashOf(bytes);
    if (stamp && hash) lastHashes.set(name, { stamp, hash });
    return hash;
  }

  #readFile(name: string): Uint8Array | undefined {
    const { assets } = this.#sources;
    const asset = assets.get(name);
    try {
      return asset?.file.read();
    } catch (error) {
      if (asset) assets.reporter.reportOn({ mod: asset.mod, file: asset.file.path }, unreadable(error));
      return undefined;
    }
  }
}
