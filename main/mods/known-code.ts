import { BUILT_IN_MODS } from '../../mods/index.ts';
import { fieldsOf } from '../../shared/api/properties.ts';
import type { CodeGroup, CodeSettings, KnownCode } from '../../shared/content/definitions/type-context.ts';
import { ModHost } from '../../shared/modding/mod-host.ts';
import { BehaviorRegistry, type Registered } from '../../shared/rules/behavior-registry.ts';

export type DescribedCode = CodeSettings & Pick<Registered, 'name' | 'description'>;

export function builtInBehaviors(): BehaviorRegistry {
  return new BehaviorRegistry(
    new ModHost({ side: 'server', mods: BUILT_IN_MODS, log: console.error, report: console.error }),
  );
}

export function describeCode({
  behaviors,
  classes,
  entityClasses,
}: BehaviorRegistry): Record<CodeGroup, DescribedCode[]> {
  const describe = (table: Map<string, Registered>): DescribedCode[] =>
    Array.from(table.values(), ({ name, description, readsAttributes, properties }) => ({
      name,
      description,
      readsAttributes,
      properties: fieldsOf(properties),
    }));
  return {
    behaviors: describe(behaviors),
    classes: describe(classes),
    entityClasses: describe(entityClasses),
  };
}

/** With their settings, so that the loader judges those as well as the names. */
export function knownCodeOf(registry: BehaviorRegistry): KnownCode {
  const described = describeCode(registry);
  const namesIn = (table: Map<string, unknown>): Set<string> => new Set(table.keys());
  const byName = (group: CodeGroup): Map<string, CodeSettings> =>
    new Map(described[group].map((code) => [code.name, code]));
  return {
    behaviors: namesIn(registry.behaviors),
    classes: namesIn(registry.classes),
    entityClasses: namesIn(registry.entityClasses),
    creatureBehaviors: namesIn(registry.creatureBehaviors),
    creatureClasses: namesIn(registry.creatureClasses),
    recipeTypes: namesIn(registry.recipeTypes),
    settings: {
      behaviors: byName('behaviors'),
      classes: byName('classes'),
      entityClasses: byName('entityClasses'),
    },
  };
}

export function builtInCode(): KnownCode {
  return knownCodeOf(builtInBehaviors());
}
