import { signal } from '@preact/signals';
import type { Phrase } from '../../shared/api/guidance.ts';
import type { ChecklistStep, Handbook, PagePart } from '../../shared/api/handbook.ts';
import type { Lang } from '../../shared/content/lang.ts';
import type { Json } from '../../shared/content/values.ts';
import { type Address, Shelves } from '../../shared/handbook/shelves.ts';
import { WayIndex } from '../../shared/handbook/way-index.ts';
import { check } from '../../shared/modding/checks.ts';
import {
  checklist,
  handbookCategory,
  handbookEntry,
  pageParts,
} from '../../shared/modding/guidance-checks.ts';
import type { ModHost } from '../../shared/modding/mod-host.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { TICKS_PER_SECOND } from '../../shared/rules/time.ts';

export interface ChecklistView {
  title: Phrase;
  steps: ChecklistStep[];
}

/** What one version of the mods knows, and has written in the handbook. */
export class ClientHandbook {
  readonly shelves: Shelves;
  readonly checklists = signal<readonly ChecklistView[]>([]);
  /** The page that a mod last asked to show. */
  readonly asked = signal<{ address: Address } | null>(null);
  readonly world: LoadedWorld;
  readonly lang: Lang;
  /** Each gives undefined if its mod failed. */
  readonly #listers = new Set<() => ChecklistView | undefined>();
  #ways: WayIndex | undefined;
  #ticks = 0;

  constructor(world: LoadedWorld, lang: Lang, unmet?: () => readonly string[]) {
    this.world = world;
    this.lang = lang;
    this.shelves = new Shelves(world.registry, lang, unmet);
  }

  get ways(): WayIndex {
    return (this.#ways ??= new WayIndex(this.world));
  }

  tick(): void {
    if (this.#ticks++ % (TICKS_PER_SECOND / 2) !== 0) return;
    const lists = [...this.#listers].flatMap((list) => list() ?? []).filter(({ steps }) => steps.length > 0);
    if (JSON.stringify(lists) !== JSON.stringify(this.checklists.peek())) this.checklists.value = lists;
  }

  apiFor(host: ModHost, modId: string): Handbook {
    const { shelves } = this;
    return {
      addCategory(category) {
        const { id, name } = check('a category', handbookCategory, category);
        const build = host.wrap(modId, (data: Json) => check('a page', pageParts, category.template?.(data)));
        shelves.addCategory(id, name, category.template && ((data): PagePart[] => build(data) ?? []));
      },
      addEntry: (category, entry) =>
        shelves.addEntry(String(category), check('an entry', handbookEntry, entry)),
      addAliases: (category, entry, aliases) =>
        shelves.addAliases(String(category), String(entry), aliases.map(String)),
      hasEntry: (category, entry) => shelves.find(String(category), String(entry)) !== undefined,
      show: (category = '', entry) => {
        const id = String(category).toLowerCase();
        const address = entry === undefined ? id : shelves.find(id, String(entry));
        if (address === undefined || (id !== '' && !shelves.categories.has(id)))
          throw new Error(`The handbook has no "${[category, entry].join(' ').trim()}". Add it first.`);
        this.asked.value = { address };
      },
      showChecklist: (shown) => {
        const list = host.wrap(modId, () =>
          check('a checklist', checklist, { title: shown.title, steps: shown.steps() }),
        );
        this.#listers.add(list);
        return () => void this.#listers.delete(list);
      },
    };
  }
}
