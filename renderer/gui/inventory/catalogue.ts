import type { Registry } from '../../../shared/content/registry.ts';
import type { Stack } from '../../../shared/content/values.ts';
import { stackOf } from '../../../shared/inventory/stacks.ts';
import type { ClientContent } from '../../game/client-content.ts';
import { matcherFor, searchable } from '../search.ts';
import { nameOfStack } from './slot-attributes.ts';

export function fullStack(registry: Registry, stack: Stack): Stack {
  return { ...stack, count: registry.typeOf(stack).maxStackSize };
}

/** Everything that the creative inventory offers. */
export class Catalogue {
  /** In the order in which the content first names them. */
  readonly tabs = new Map<string, Stack[]>();
  readonly #all: Stack[] = [];
  readonly #content: ClientContent;
  #searchTexts: string[] | undefined;

  constructor(content: ClientContent) {
    this.#content = content;
    const { blocks, items, creativeStacks } = content.registry.data;
    for (const type of [...blocks, ...items]) this.#add(stackOf(type), type.creativeTabs);
    for (const { tabs, stacks } of creativeStacks) for (const stack of stacks) this.#add(stack, tabs);
  }

  /** By name or code, across all tabs. */
  search(query: string): Stack[] {
    const texts = (this.#searchTexts ??= this.#all.map((stack) =>
      searchable(`${nameOfStack(this.#content, stack)} ${stack.code}`),
    ));
    const matches = matcherFor(query);
    return this.#all.filter((_, index) => matches(texts[index]));
  }

  #add(stack: Stack, tabs: readonly string[]): void {
    if (tabs.length > 0) this.#all.push(stack);
    for (const tab of tabs) {
      const listed = this.tabs.get(tab);
      if (listed) listed.push(stack);
      else this.tabs.set(tab, [stack]);
    }
  }
}
