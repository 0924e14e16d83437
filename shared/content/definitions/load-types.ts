import { domainOf } from '../codes.ts';
import type { JsonNode, Place } from '../json/nodes.ts';
import { type AssetIndex, BASE_MOD } from '../load/asset-index.ts';
import type { AssetReferences } from '../load/asset-references.ts';
import { Catalog } from '../load/catalog.ts';
import type { Reporter } from '../load/reporter.ts';
import { airBlock } from '../placeholders.ts';
import type { Fault, Schema } from '../schema/index.ts';
import type { BlockType, CreativeStacks, EntityType, ItemType } from '../types.ts';
import type { Code } from '../values.ts';
import { blockSchema } from './block-schema.ts';
import { buildBlock, buildItem, statesByGroup } from './build-types.ts';
import { type Template, TemplateCompiler } from './by-type.ts';
import { checkSettings } from './check-settings.ts';
import { itemSchema, type WrittenCollectible } from './collectible-schema.ts';
import { entitySchema } from './entity-schema.ts';
import { type KnownCode, type TypeContext } from './type-context.ts';
import { type Registration, type TypeFile, TypeFiles } from './type-files.ts';
import type { Variant } from './variants.ts';
import { WorldProperties } from './world-properties.ts';

export interface Types {
  blocks: BlockType[];
  items: ItemType[];
  entities: EntityType[];
  creativeStacks: CreativeStacks[];
  catalog: Catalog;
  /** Where a block or item was defined. */
  placeOf(type: BlockType | ItemType): Place | undefined;
}

type Services = Pick<TypeContext, 'catalog' | 'references' | 'knownCode'>;

/** Binds the variants of one file, and decides whose fault each problem is. */
class FileBinder implements TypeContext {
  readonly domain: string;
  readonly catalog: Catalog;
  readonly references: AssetReferences;
  readonly knownCode: KnownCode | undefined;
  readonly bound = new Map<JsonNode, { schema: unknown; value: unknown }>();
  readonly origins: TypeContext['origins'] = new Map();
  readonly file: TypeFile;
  readonly noteQuery: Reporter['noteQuery'];
  key = '';
  readonly #reporter: Reporter;
  readonly #template: Template;
  #variant: Variant | undefined;

  constructor(file: TypeFile, services: Services, reporter: Reporter) {
    this.domain = domainOf(file.code);
    this.catalog = services.catalog;
    this.references = services.references;
    this.knownCode = services.knownCode;
    this.file = file;
    this.noteQuery = reporter.noteQuery;
    this.#reporter = reporter;
    this.#template = new TemplateCompiler(reporter).compile(file.body);
  }

  bind<T>(schema: Schema<T, TypeContext>, variant: Variant): T | undefined {
    this.#variant = variant;
    return schema.bind(this.#template(variant), this.file.place, this);
  }

  /** Where a mod gave this variant of a base-game type one of its states. */
  addedAt({ places }: Variant): Place | undefined {
    return this.file.mod === BASE_MOD
      ? places.find((place) => this.#reporter.modAt(place) !== BASE_MOD)
      : undefined;
  }

  readonly report = (place: Place, fault: Fault): void => {
    const reporter = this.#reporter;
    const variant = this.#variant;
    const mod = reporter.modAt(place);
    const softened: Fault = fault.severity === 'error' ? { ...fault, severity: 'warning' } : fault;
    if (mod === BASE_MOD && this.file.mod !== BASE_MOD) {
      // Inherited from a base file, whose references are read in the child's domain.
      if (fault.code !== 'implied-domain') reporter.report(this.file.place, softened);
      return;
    }
    // A gap that opens only for a state from someone else's list is not the file's own fault.
    const borrowed = variant?.places.find(
      (statePlace, i) =>
        fault.subject?.includes(variant.states[i].toLowerCase()) && reporter.modAt(statePlace) !== mod,
    );
    if (borrowed === undefined) reporter.report(place, fault);
    else reporter.report(mod === BASE_MOD ? borrowed : place, softened);
  };
}

export function loadTypes(
  assets: AssetIndex,
  references: AssetReferences,
  knownCode: KnownCode | undefined,
  onMod: (stage: string, mod: string) => void,
): Types {
  const { reporter } = assets;
  const air = airBlock();
  const files = new TypeFiles(assets, new WorldProperties(assets));
  const registered = {
    item: files.register('itemtypes/', 'item'),
    block: files.register('blocktypes/', 'block', [air.code]),
    entity: files.register('entities/', 'entity'),
  };
  const blockCodes = new Map<Code, { order: number }>(registered.block).set(air.code, { order: -1 });
  const catalog = new Catalog(assets, { block: blockCodes, item: registered.item }, files.borrowingTypes);
  const creativeStacks = new Set<CreativeStacks>();

  function bindAll<Written, Type>(
    stage: string,
    registrations: Map<Code, Registration>,
    schema: Schema<Written, TypeContext>,
    types: Type[],
    build: (
      written: Written,
      identity: { id: number; code: Code; modId: string; variant: Variant; previous?: Type },
      context: TypeContext,
    ) => Type,
  ): Type[] {
    let binder: FileBinder | undefined;
    for (const [code, { file, variant }] of registrations) {
      if (binder?.file !== file) {
        onMod(stage, file.mod);
        binder = new FileBinder(file, { catalog, references, knownCode }, reporter);
      }
      const written = binder.bind(schema, variant);
      const addedAt = assets.hasMods ? binder.addedAt(variant) : undefined;
      const modId = addedAt === undefined ? file.mod : reporter.modAt(addedAt);
      if (written)
        types.push(
          build(written, { id: types.length, code, modId, variant, previous: types.at(-1) }, binder),
        );
    }
    return types;
  }

  function review<Written extends WrittenCollectible>(written: Written, context: TypeContext): Written {
    if (knownCode?.settings) checkSettings(written, knownCode.settings, context);
    for (const entry of written.creativeInventoryStacks ?? [])
      if (entry.stacks.length > 0) creativeStacks.add(entry);
    return written;
  }

  return {
    items: bindAll('items', registered.item, itemSchema, [] as ItemType[], (written, identity, context) =>
      buildItem(review(written, context), identity),
    ),
    blocks: bindAll('blocks', registered.block, blockSchema, [air], (written, identity, context) =>
      buildBlock(review(written, context), identity),
    ),
    entities: bindAll(
      'entities',
      registered.entity,
      entitySchema,
      [] as EntityType[],
      (written, { code, modId, variant }) => ({
        kind: 'entity' as const,
        code,
        variant: statesByGroup(variant),
        modId,
        ...written,
      }),
    ),
    creativeStacks: [...creativeStacks],
    catalog,
    placeOf: ({ kind, code }) => registered[kind].get(code)?.file.place,
  };
}
