import { domainOf } from '../codes.ts';
import { record, text } from '../schema/index.ts';
import type { Asset, AssetIndex } from './asset-index.ts';

const LOCALE_FILE = /\/([a-z]{2,3}(?:-[a-z0-9]+)*)\.json$/;
const NAME_KEY = /^[^:]*:(?:block|item)(?:desc)?-/;
const langSchema = record(text);

/** Lang files add to one another instead of overriding: many mods ship a `game:lang/en.json`. */
export class LangTables {
  readonly #assets: AssetIndex;
  readonly #filesByLocale: Map<string | undefined, Asset[]>;

  constructor(assets: AssetIndex) {
    this.#assets = assets;
    this.#filesByLocale = Map.groupBy(assets.layers('lang/'), ({ name }) => LOCALE_FILE.exec(name)?.[1]);
  }

  get locales(): string[] {
    return [...this.#filesByLocale.keys()].filter((locale) => locale !== undefined).sort();
  }

  /** Every domain's entries, keyed `domain:key`. */
  entries(locale: string): Record<string, string> {
    const entries: Record<string, string> = {};
    for (const { name, json, patched } of this.#filesByLocale.get(locale) ?? []) {
      const root = patched?.root ?? json.read();
      const table = root && langSchema.bind(root.node, root.place, this.#assets.contextFor(name));
      for (const [written, value] of Object.entries(table ?? {})) {
        const key = written.includes(':') ? written : `${domainOf(name)}:${written}`;
        entries[key] = value;
        // Codes are lower-case, even where a state is not.
        if (NAME_KEY.test(key)) entries[key.toLowerCase()] ??= value;
      }
    }
    return entries;
  }
}
