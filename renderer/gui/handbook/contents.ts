import { domainOf, pathOf } from '../../../shared/content/codes.ts';
import type { Lang } from '../../../shared/content/lang.ts';
import { parseMarkup, plainText } from '../../../shared/content/markup.ts';
import type { CollectibleType } from '../../../shared/content/types.ts';
import type { Code, Stack } from '../../../shared/content/values.ts';
import { type Address, addressOf } from '../../../shared/handbook/shelves.ts';
import { keyOf } from '../../../shared/handbook/way-index.ts';
import { stackOf } from '../../../shared/inventory/stacks.ts';
import type { ClientHandbook } from '../../mods/client-handbook.ts';
import { matcherFor, searchable } from '../search.ts';
import { distinct, familyOf, groupsOf, handbookSetting } from './families.ts';

/** A line in the handbook's list. */
export interface Listing {
  address: Address;
  category: string;
  name: string;
  family: string;
  icon?: Stack;
  creature?: Code;
  /** What a search looks through, besides the name. */
  keywords: string;
}

export function nameOfCreature(lang: Lang, code: Code): string {
  return lang.find(`${domainOf(code)}:item-creature-${pathOf(code)}`) ?? code;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;
const built = new WeakMap<ClientHandbook, Contents>();

/** Every page that the handbook lists, by family. Any other variant has a page too, for whoever points at it. */
export class Contents {
  readonly #handbook: ClientHandbook;
  readonly #generated: Listing[];
  readonly #families: Map<string, Listing[]>;
  readonly #searchTexts = new WeakMap<Listing, { name: string; all: string }>();

  static of(handbook: ClientHandbook): Contents {
    const contents = built.get(handbook) ?? new Contents(handbook);
    built.set(handbook, contents);
    return contents;
  }

  constructor(handbook: ClientHandbook) {
    this.#handbook = handbook;
    const { world, lang, ways } = handbook;
    const { blocks, items, creatures = [], creativeStacks } = world.registry.data;
    const offered = new Map(
      creativeStacks.flatMap(({ stacks }) => stacks.map((stack) => [keyOf(stack), stack] as const)).reverse(),
    );
    const isListed = (type: CollectibleType): boolean =>
      !type.isPlaceholder &&
      handbookSetting(type, 'exclude') !== true &&
      (type.creativeTabs.length > 0 ||
        handbookSetting(type, 'include') === true ||
        offered.has(keyOf(type)) ||
        ways.making(type).length + ways.findsOf(type).length > 0);
    this.#generated = [
      ...[...items, ...blocks].filter(isListed).map((type) => ({
        address: addressOf(type),
        category: `${type.kind}s`,
        name: lang.nameOf(type),
        family: familyOf(type),
        icon: (type.creativeTabs.length === 0 && offered.get(keyOf(type))) || stackOf(type),
        keywords: type.code,
      })),
      ...creatures
        .filter((creature) => handbookSetting(creature, 'exclude') !== true)
        .map(({ code }) => ({
          address: `creatures/${code}`,
          category: 'creatures',
          name: nameOfCreature(lang, code),
          family: familyOfCreature(code),
          creature: code,
          keywords: code,
        })),
    ];
    this.#families = Map.groupBy(this.#generated, ({ family }) => family);
  }

  /** One of each name, so that the turns of a block are not told apart. */
  membersOf(family: string): Listing[] {
    return distinct(this.#families.get(family) ?? [], ({ name }) => name);
  }

  /** Written pages keep their order, and generated ones go by name. */
  inCategory(category: string): Listing[][] {
    const written = this.#written(false).filter((listing) => listing.category === category);
    const generated = this.#generated.filter((listing) => listing.category === category);
    return [...grouped(written), ...grouped(generated).sort(([a], [b]) => byName(a.name, b.name))];
  }

  /** Across all categories: whole names first, then whole words of a name, parts of one, and codes and text. */
  search(query: string): Listing[][] {
    const matches = matcherFor(query);
    const wanted = searchable(query).trim();
    const ranks: Listing[][] = [[], [], [], []];
    for (const listing of [...this.#written(true), ...this.#generated]) {
      const { name, all } = this.#textsOf(listing);
      if (!matches(all)) continue;
      const rank = name === wanted ? 0 : ` ${name} `.includes(` ${wanted} `) ? 1 : matches(name) ? 2 : 3;
      ranks[rank].push(listing);
    }
    return grouped(ranks.flat());
  }

  #textsOf(listing: Listing): { name: string; all: string } {
    let texts = this.#searchTexts.get(listing);
    if (!texts) {
      const name = searchable(listing.name);
      this.#searchTexts.set(listing, (texts = { name, all: `${name} ${searchable(listing.keywords)}` }));
    }
    return texts;
  }

  /** Not kept, since a mod may add an entry at any time. */
  #written(withText: boolean): Listing[] {
    const { shelves, lang } = this.#handbook;
    return [...shelves.categories].flatMap(([category, { entries }]) =>
      [...entries.values()]
        .filter((entry) => !shelves.isHidden(entry))
        .map(({ id, name, icon, parts }) => {
          const address = `${category}/${id}`;
          const texts = withText
            ? parts().flatMap((part) => ('text' in part ? lang.translate(part.text) : []))
            : [];
          const keywords = plainText(parseMarkup(texts.join(' ')));
          return {
            address,
            category,
            name: plainText(parseMarkup(lang.translate(name))),
            family: address,
            icon,
            keywords,
          };
        }),
    );
  }
}

export function familyOfCreature(code: Code): string {
  return `creature ${code.split('-')[0]}`;
}

function grouped(listings: readonly Listing[]): Listing[][] {
  return groupsOf(listings, ({ family }) => family).map((members) => distinct(members, ({ name }) => name));
}
