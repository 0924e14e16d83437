import { soundAsset } from '../../shared/content/codes.ts';
import type { Code } from '../../shared/content/values.ts';
import type { AssetSource } from '../game/client-content.ts';

const EXTENSION = '.ogg';

/** The files that a code stands for: its own, else its numbered takes, else all whose names start so. */
export function takesOf(sound: Code, assets: Pick<AssetSource, 'has' | 'names'>): string[] {
  const name = soundAsset(sound);
  if (assets.has(name)) return [name];
  const stem = name.slice(0, -EXTENSION.length);
  const alike = assets.names(stem.replace(/\*$/, '')).filter((other) => other.endsWith(EXTENSION));
  const numbered = alike.filter((other) => /^[-_]?\d+$/.test(other.slice(stem.length, -EXTENSION.length)));
  return numbered.length > 0 && !stem.endsWith('*') ? numbered : alike;
}

/** Fetches and decodes sounds as they are first needed. */
export class SoundBank {
  readonly #assets: AssetSource;
  readonly #decoder: Pick<BaseAudioContext, 'decodeAudioData'>;
  readonly #takes = new Map<Code, string[]>();
  readonly #buffers = new Map<string, Promise<AudioBuffer | undefined>>();
  readonly #broken = new Set<string>();
  readonly #lastTake = new Map<Code, string>();

  constructor(assets: AssetSource, decoder: Pick<BaseAudioContext, 'decodeAudioData'>) {
    this.#assets = assets;
    this.#decoder = decoder;
  }

  has(sound: Code): boolean {
    return this.#usableTakes(sound).length > 0;
  }

  /** A random take, and not the same one twice running. */
  async pick(sound: Code): Promise<AudioBuffer | undefined> {
    const takes = this.#usableTakes(sound);
    if (takes.length === 0) return undefined;
    const fresh = takes.length > 1 ? takes.filter((take) => take !== this.#lastTake.get(sound)) : takes;
    const take = fresh[Math.floor(Math.random() * fresh.length)];
    this.#lastTake.set(sound, take);
    const buffer = this.#buffers.get(take) ?? this.#decode(take);
    this.#buffers.set(take, buffer);
    return (await buffer) ?? this.pick(sound);
  }

  #usableTakes(sound: Code): string[] {
    const takes = this.#takes.get(sound) ?? takesOf(sound, this.#assets);
    this.#takes.set(sound, takes);
    return takes.filter((take) => !this.#broken.has(take));
  }

  async #decode(name: string): Promise<AudioBuffer | undefined> {
    try {
      const bytes = await this.#assets.read(name);
      // Decoding takes the memory away, and the asset cache still needs it.
      if (bytes) return await this.#decoder.decodeAudioData(new Uint8Array(bytes).buffer);
      console.warn(
        `The sound ${name} is left out: the server could not read it. Rejoin the world to try again.`,
      );
    } catch {
      console.warn(`The sound ${name} is left out: it could not be decoded. Save it again as Ogg Vorbis.`);
    }
    this.#broken.add(name);
    return undefined;
  }
}
