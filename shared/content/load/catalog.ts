import { BASE_DOMAIN, domainOf, pathOf } from '../codes.ts';
import type { Place } from '../json/nodes.ts';
import { isPattern, matchesCode } from '../pattern.ts';
import type { Fault } from '../schema/index.ts';
import type { Code, CollectibleKind } from '../values.ts';
import type { AssetIndex } from './asset-index.ts';
import { SortedNames } from './sorted-names.ts';

type Codes = ReadonlyMap<Code, { order: number }>;

/** Which blocks and items exist. It is known before any field is bound, so references are checked as they are read. */
export class Catalog {
  readonly #assets: AssetIndex;
  readonly #codes: Record<CollectibleKind, Codes>;
  readonly #sorted: Partial<Record<CollectibleKind, SortedNames>> = {};
  readonly #matches = new Map<string, Code[]>();
  readonly #borrowingTypes: ReadonlySet<Code>;

  /** `borrowingTypes` take states from lists outside their own mod, which may differ from what their author had. */
  constructor(assets: AssetIndex, codes: Record<CollectibleKind, Codes>, borrowingTypes: ReadonlySet<Code>) {
    this.#assets = assets;
    this.#codes = codes;
    this.#borrowingTypes = borrowingTypes;
  }

  has(kind: CollectibleKind, code: Code): boolean {
    return this.#codes[kind].has(code);
  }

  /** In registration order. */
  matching(kind: CollectibleKind, pattern: Code): Code[] {
    let matches = this.#matches.get(`${kind} ${pattern}`);
    if (!matches) {
      const order = (code: Code): number => this.#codes[kind].get(code)?.order ?? 0;
      matches = this.#sortedCodes(kind)
        .withPrefix(pattern.split(/[*@]/, 1)[0])
        .filter((code) => matchesCode(pattern, code))
        .sort((a, b) => order(a) - order(b));
      this.#matches.set(`${kind} ${pattern}`, matches);
    }
    return matches;
  }

  /** `consequence` finishes the sentence "There is no item x, so…". */
  missing(kind: CollectibleKind, code: Code, place: Place, consequence: string): Fault {
    const parts = code.split('-');
    const isBorrowed = parts.some((_, i) => this.#borrowingTypes.has(parts.slice(0, i).join('-')));
    return {
      severity: isBorrowed && this.#assets.hasMods ? 'warning' : this.#assets.severityOfMissing(code, place),
      code: 'unknown-code',
      problem: `There is no ${kind} ${code}, so ${consequence}.`,
      remedy: () => this.#adviceFor(kind, code),
      subject: code,
    };
  }

  #adviceFor(kind: CollectibleKind, code: Code): string {
    const exists = (which: CollectibleKind, wanted: Code): boolean =>
      isPattern(wanted) ? this.matching(which, wanted).length > 0 : this.has(which, wanted);
    const otherKind = kind === 'block' ? 'item' : 'block';
    const inBase = `${BASE_DOMAIN}:${pathOf(code)}`;
    if (exists(otherKind, code)) return `Did you mean the ${otherKind}? Set "type" to "${otherKind}".`;
    if (domainOf(code) !== BASE_DOMAIN && exists(kind, inBase)) return `Did you mean "${inBase}"?`;
    return this.#assets.adviceForMissing(code, this.#sortedCodes(kind));
  }

  #sortedCodes(kind: CollectibleKind): SortedNames {
    return (this.#sorted[kind] ??= new SortedNames(this.#codes[kind].keys()));
  }
}
