import type { Phrase } from '../api/guidance.ts';
import type { PagePart } from '../api/handbook.ts';
import { toCode } from '../content/codes.ts';
import type { Lang } from '../content/lang.ts';
import type { Registry } from '../content/registry.ts';
import type { Json, Stack } from '../content/values.ts';
import { type CategoryFile, GUIDES, type PageFile } from './page-files.ts';
import type { Thing } from './way-index.ts';

/** `category/entry`, a category alone, or empty for the first page. */
export type Address = string;

const KINDS = { blocks: 'block', items: 'item', creatures: 'entity' } as const;
export type Generated = keyof typeof KINDS;

export const isGenerated = (category: string): category is Generated => Object.hasOwn(KINDS, category);
export const addressOf = ({ kind, code }: Thing): Address => `${kind}s/${code}`;

export function splitAddress(address: Address): [category: string, entry: string] {
  const [category, ...rest] = address.split('/');
  return [category, rest.join('/')];
}

export interface WrittenEntry {
  id: string;
  name: Phrase;
  icon?: Stack;
  /** A state query. */
  condition?: string;
  parts(): PagePart[];
}

export interface Shelf {
  name: Phrase;
  template(data: Json): PagePart[];
  entries: Map<string, WrittenEntry>;
  aliases: Map<string, string>;
}

const asText = (data: Json): PagePart[] => (typeof data === 'string' ? [{ kind: 'text', text: data }] : []);

/** A file's key without a domain is looked for in the base game, as mods expect, and then in the file's own. */
export function writtenText(lang: Lang, written: string, domain: string): string {
  return lang.find(written) ?? lang.find(`${domain}:${written}`) ?? written;
}

/** The handbook's categories, with the entries that files and code have written. */
export class Shelves {
  readonly categories = new Map<string, Shelf>();
  readonly #registry: Registry;

  readonly #unmet: () => readonly string[];

  /** `unmet` gives the conditions that are false for the reader. */
  constructor(registry: Registry, lang: Lang, unmet: () => readonly string[] = () => []) {
    this.#unmet = unmet;
    this.#registry = registry;
    for (const id of [GUIDES, 'items', 'blocks', 'creatures']) this.addCategory(id, `game:handbook-${id}`);
    const { categories = [], pages = [] } = registry.data.handbook ?? {};
    for (const category of categories) {
      const { code, title, domain } = category;
      if (!this.categories.has(code.toLowerCase()))
        this.addCategory(code, writtenText(lang, title, domain), templateOf(category, lang));
    }
    for (const page of pages) {
      const { category, pageCode: id, title, icon, aliases, data = null, domain } = page;
      const shelf = this.categories.get(category);
      if (!shelf || isGenerated(category)) continue;
      const parts = (): PagePart[] => [...shelf.template(data), ...partsOf(page, lang)];
      shelf.entries.set(id.toLowerCase(), {
        id: id.toLowerCase(),
        name: writtenText(lang, title, domain),
        icon,
        parts,
        condition: page.condition,
      });
      for (const alias of aliases) shelf.aliases.set(alias.toLowerCase(), id.toLowerCase());
    }
  }

  addCategory(id: string, name: Phrase, template = asText): void {
    if (this.categories.has(id.toLowerCase()))
      throw new Error(`The handbook has a category "${id}" already. Choose another id.`);
    this.categories.set(id.toLowerCase(), { name, template, entries: new Map(), aliases: new Map() });
  }

  addEntry(category: string, { data, ...entry }: Omit<WrittenEntry, 'parts'> & { data: Json }): void {
    const shelf = this.#shelf(category);
    if (isGenerated(category.toLowerCase()))
      throw new Error(
        `The pages of "${category}" are generated. Add to one with attributes.handbook.extraSections.`,
      );
    const id = entry.id.toLowerCase();
    shelf.entries.set(id, { ...entry, id, parts: () => shelf.template(data) });
  }

  addAliases(category: string, entry: string, aliases: readonly string[]): void {
    const shelf = this.#shelf(category);
    const address = this.find(category, entry);
    if (!address)
      throw new Error(`The handbook's category "${category}" has no entry "${entry}". Add it first.`);
    for (const alias of aliases) shelf.aliases.set(alias.toLowerCase(), splitAddress(address)[1]);
  }

  /** By its id or an alias. */
  find(anyCase: string, entry: string): Address | undefined {
    const [category, id] = [anyCase.toLowerCase(), entry.toLowerCase()];
    const shelf = this.categories.get(category);
    const code = toCode(id, 'game');
    if (isGenerated(category) && this.#registry.defines(KINDS[category], code)) return `${category}/${code}`;
    const found = shelf?.entries.has(id) ? id : shelf?.aliases.get(id);
    return found === undefined || this.isHidden(shelf?.entries.get(found))
      ? undefined
      : `${category}/${found}`;
  }

  isHidden(entry: WrittenEntry | undefined): boolean {
    return entry?.condition !== undefined && this.#unmet().includes(entry.condition);
  }

  /** `link` is what follows `handbook://`: an address, a page's code, or such as `item-flint`. */
  follow(link: string): Address | undefined {
    const [, kind, code = ''] = /^(block|item|creature)-(.+)$/.exec(link) ?? [];
    const written = [...this.categories.keys()].filter((category) => !isGenerated(category));
    return (
      this.find(...splitAddress(link)) ??
      this.find(`${kind}s`, code) ??
      written.map((category) => this.find(category, link)).find(Boolean) ??
      (this.categories.has(link) ? link : undefined)
    );
  }

  #shelf(category: string): Shelf {
    const shelf = this.categories.get(category.toLowerCase());
    if (!shelf) throw new Error(`The handbook has no category "${category}". Add it first.`);
    return shelf;
  }
}

function templateOf({ template, domain }: CategoryFile, lang: Lang): Shelf['template'] {
  if (template === undefined) return asText;
  return (data) => {
    const values = new Map(Object.entries(data ?? {}));
    const fill = (whole: string, name: string): string =>
      values.has(name) ? writtenText(lang, String(values.get(name)), domain) : whole;
    return asText(writtenText(lang, template, domain).replace(/\{(\w+)\}/g, fill));
  };
}

function partsOf({ text, sections, domain }: PageFile, lang: Lang): PagePart[] {
  const words = (kind: 'heading' | 'text', written?: string): PagePart[] =>
    written === undefined ? [] : [{ kind, text: writtenText(lang, written, domain) }];
  return [
    ...words('text', text),
    ...sections.flatMap(({ title, text, stacks, recipes }): PagePart[] => [
      ...words('heading', title),
      ...words('text', text),
      ...(stacks.length > 0 ? [{ kind: 'stacks', stacks } as const] : []),
      ...recipes.map((stack) => ({ kind: 'recipes', stack }) as const),
    ]),
  ];
}
