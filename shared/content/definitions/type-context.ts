import type { JsonNode, Placed } from '../json/nodes.ts';
import type { AssetKind, AssetReferences } from '../load/asset-references.ts';
import type { Catalog } from '../load/catalog.ts';
import { type BindContext, type Field, mapped, reference, type Schema, text } from '../schema/index.ts';
import { didYouMean } from '../suggest.ts';
import type { Code, JsonObject } from '../values.ts';

export type CodeGroup = 'classes' | 'behaviors' | 'entityClasses';

/** What a behaviour or a class reads from a type's file. */
export interface CodeSettings {
  readonly properties: Readonly<Record<string, Field<unknown>>>;
  readonly readsAttributes?: boolean;
}

/** The names that loaded code has registered. */
export interface KnownCode {
  /** Of blocks and items. */
  classes: ReadonlySet<string>;
  behaviors: ReadonlySet<string>;
  /** Of block entities. */
  entityClasses: ReadonlySet<string>;
  /** Of entities. Without them, those names are not judged. */
  creatureClasses?: ReadonlySet<string>;
  creatureBehaviors?: ReadonlySet<string>;
  /** Folders of `recipes` that code reads. */
  recipeTypes?: ReadonlySet<string>;
  /** By name. Without it, no setting is judged. */
  settings?: Record<CodeGroup, ReadonlyMap<string, CodeSettings>>;
}

export interface CatalogContext extends BindContext {
  readonly catalog: Pick<Catalog, 'has' | 'missing'>;
}

export interface TypeContext extends CatalogContext {
  readonly references: Pick<AssetReferences, 'resolve'>;
  /** Without it, no name is judged. */
  readonly knownCode: KnownCode | undefined;
  /** What each node of this type's file was bound to. */
  readonly bound: Map<JsonNode, { schema: unknown; value: unknown }>;
  /** Where each object of settings was written. */
  readonly origins: Map<JsonObject, Placed & { checkedFor: CodeSettings[] }>;
}

/** Binds each distinct node once, and gives every variant that has it the same result. */
export function shared<T>(schema: Schema<T, TypeContext>): Schema<T, TypeContext> {
  return {
    type: schema.type,
    bind(node, place, context) {
      if (typeof node !== 'object' || node === null) return schema.bind(node, place, context);
      const known = context.bound.get(node);
      if (known?.schema === schema) return known.value as T | undefined;
      const value = schema.bind(node, place, context);
      context.bound.set(node, { schema, value });
      return value;
    },
  };
}

/** The codes that a path stands for: several if it ends in `*`, none if that matches nothing. */
export function assetCodes(kind: AssetKind): Schema<Code[], TypeContext> {
  return mapped(reference, (code, place, context: TypeContext) => {
    const { codes, fault } = context.references.resolve(kind, code, place);
    if (fault) context.report(place, fault);
    return codes;
  });
}

const PLAIN_CLASSES = ['Block', 'Item', 'Entity', 'EntityAgent'];

/** A name that code must have registered. An unknown one is kept, and does nothing. */
export function registeredName(
  group: CodeGroup | 'creatureClasses' | 'creatureBehaviors',
  noun: string,
): Schema<string, TypeContext> {
  return mapped(text, (name, place, { knownCode, report }: TypeContext) => {
    const known = knownCode?.[group];
    if (
      !known ||
      known.has(name) ||
      name === '' ||
      (!/behaviors/i.test(group) && PLAIN_CLASSES.includes(name))
    )
      return name || undefined;
    report(place, {
      severity: 'warning',
      code: /behaviors/i.test(group) ? 'unknown-behavior' : 'unknown-class',
      problem: `No loaded code has the ${noun} "${name}", so the type goes without it.`,
      remedy: () => didYouMean(name, known) ?? 'Install a code mod for this game that has it, or remove it.',
      subject: `"${name}"`,
    });
    return name;
  });
}
