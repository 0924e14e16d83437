import type { Content } from '../api/world.ts';
import { AIR, type Registry } from '../content/registry.ts';

/** The registry as mods see it. */
export function contentView(registry: Registry): Content {
  const suffixOf = (states: readonly string[]): string =>
    states.map((state) => state && `-${state}`).join('');
  return {
    air: registry.blocks[AIR],
    blocks: registry.blocks,
    items: registry.items,
    block: (code) => registry.block(code),
    item: (code) => registry.item(code),
    typeOf: (stack) => registry.typeOf(stack),
    variantOf({ code, variant }, states) {
      const stem = code.slice(0, code.length - suffixOf(Object.values(variant)).length);
      const wanted = Object.entries(variant).map(([group, state]) => states[group] ?? state);
      return registry.block(stem + suffixOf(wanted));
    },
  };
}
