import { basename, join } from 'node:path';
import { messageOf } from '../../shared/errors.ts';
import { check } from '../../shared/modding/checks.ts';
import { z } from '../../shared/protocol/zod.ts';
import { EXAMPLES_DIR } from '../install-paths.ts';
import { isRecord } from '../settings-values.ts';
import { readJson5, replaceFile } from '../text-files.ts';
import { UserError } from '../user-error.ts';
import { findMods } from './find-mods.ts';

const format = z.looseObject({
  enabled: z.record(z.string(), z.boolean()).default({}),
  trusted: z.array(z.string()).default([]),
});

/** Mods' ids are in lower case, and a switch that is written otherwise must not go unheeded. */
function withLowerKeys<Value>(value: Value): Value {
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key.toLowerCase(), inner])) as Value;
}

/** `<data>/mods.json`: which mods are on, by id. Those in the mods folder are unless it says not; the examples are not unless it says so. */
export class ModSwitches {
  readonly #file: string;
  readonly #folder: string;

  constructor(dataDir: string) {
    this.#file = join(dataDir, 'mods.json');
    this.#folder = join(dataDir, 'mods');
  }

  selection(): { modPaths: string[]; isEnabled(modId: string): boolean } {
    const enabled = new Map(Object.entries(this.#read().enabled));
    const examples = findMods(EXAMPLES_DIR).filter((path) => enabled.get(basename(path)));
    // The player's own come first, so that their copy of an example wins.
    return {
      modPaths: [...findMods(this.#folder), ...examples],
      isEnabled: (modId) => enabled.get(modId) ?? true,
    };
  }

  set(changes: Readonly<Record<string, boolean>>): void {
    const stored = this.#read();
    this.#write({ ...stored, enabled: { ...stored.enabled, ...changes } });
  }

  /** The mods whose code the player has agreed to run. */
  trusted(): Set<string> {
    return new Set(this.#read().trusted);
  }

  trust(modIds: readonly string[]): void {
    this.#write({ ...this.#read(), trusted: [...new Set([...this.trusted(), ...modIds])] });
  }

  #write(stored: z.infer<typeof format>): void {
    replaceFile(this.#file, `${JSON.stringify(stored, null, 2)}\n`);
  }

  /** Going on without it could run a mod that the player has turned off. */
  #read(): z.infer<typeof format> {
    try {
      const stored = check('a list of mods', format, withLowerKeys(readJson5(this.#file) ?? {}));
      return { ...stored, enabled: withLowerKeys(stored.enabled) };
    } catch (error) {
      throw new UserError(
        `${this.#file} cannot be read: ${messageOf(error)} Mend it, or delete it to turn all installed mods on.`,
      );
    }
  }
}
