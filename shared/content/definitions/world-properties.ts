import { BASE_DOMAIN, domainOf, pathOf, toCode } from '../codes.ts';
import type { AssetIndex } from '../load/asset-index.ts';
import {
  field,
  list,
  type Located,
  located,
  mapped,
  object,
  optional,
  required,
  text,
} from '../schema/index.ts';

export const worldPropertySchema = object({
  code: optional(text, 'The default code of a variant group that loads this file.'),
  variants: field(
    list(mapped(object({ code: required(located(text), 'A state.') }), ({ code }) => code)),
    [],
    'The states, as objects with a code.',
  ),
});

export interface WorldProperty {
  /** Of its file. */
  name: string;
  code: string | undefined;
  states: Located<string>[];
}

/** The shared lists of states in `worldproperties/`. */
export class WorldProperties {
  readonly #assets: AssetIndex;
  readonly #byName = new Map<string, WorldProperty>();

  constructor(assets: AssetIndex) {
    this.#assets = assets;
    for (const name of assets.listJson('worldproperties/')) {
      const property = assets.bind(name, worldPropertySchema);
      if (property) this.#byName.set(name, { name, code: property.code, states: property.variants });
    }
  }

  /** Unlike other references, one without a domain means the base game's. */
  load({ value, place }: Located<string>): WorldProperty | undefined {
    const assets = this.#assets;
    const code = toCode(value, BASE_DOMAIN).replace(/\.json$/, '');
    const name = `${domainOf(code)}:worldproperties/${pathOf(code)}.json`;
    const property = this.#byName.get(name);
    if (property) return property;
    const shown = (found: string): string => found.replace('worldproperties/', '').replace(/\.json$/, '');
    assets.reporter.report(place, {
      severity: assets.severityOfMissing(name, place),
      code: 'missing-world-property',
      problem: `There is no world property ${code}, so its states are left out.`,
      remedy: () => {
        const elsewhere = [...this.#byName.keys()].find((other) => pathOf(other) === pathOf(name));
        return elsewhere
          ? `Did you mean "${shown(elsewhere)}"?`
          : assets.adviceForMissing(name, assets.names, shown);
      },
      subject: code,
    });
    return undefined;
  }
}
