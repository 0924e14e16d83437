import { BUILT_IN_MODS } from '../../mods/index.ts';
import type { BlockBehavior } from '../../shared/api/block-behavior.ts';
import type { KnownCode } from '../../shared/content/definitions/type-context.ts';
import { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';

const byName = (all: BlockBehavior[]): Map<string, BlockBehavior> =>
  new Map(all.map((behavior) => [behavior.name, behavior]));

export function builtInBehaviors(): BehaviorRegistry {
  return new BehaviorRegistry(BUILT_IN_MODS, (modId, error) => console.error(`${modId}:`, error));
}

/** With their settings, so that the loader judges those as well as the names. */
export function builtInCode(): KnownCode {
  const { knownCode, all } = builtInBehaviors();
  const settings = {
    behaviors: byName(all.behaviors),
    classes: byName(all.classes),
    entityClasses: byName(all.entityClasses),
  };
  return { ...knownCode, settings };
}
