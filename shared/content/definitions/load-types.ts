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
import { buildBlock, buildItem, type Identity, statesByGroup } from './build-types.ts';
import { type BuiltType, holdsStill, notingIn, startBuiltFile, type TypeMemory } from './built-types.ts';
import { type Template, TemplateCompiler } from './by-type.ts';
import { checkSettings } from './check-settings.ts';
import { itemSchema, type WrittenCollectible } from './collectible-schema.ts';
import { entitySchema } from './entity-schema.ts';
import { type KnownCode, type TypeContext } from './type-context.ts';
import { type Registration, type TypeFile, TypeFiles, type WrittenFile } from './type-files.ts';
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

export interface TypeOptions {
  /** Class and behaviour names are only judged when this is given. */
  knownCode?: KnownCode;
  typeMemory?: TypeMemory;
}

type Services = Pick<TypeContext, 'catalog' | 'references' | 'knownCode'>;

/** Gives each of one file's types by its code. */
type Builder = (code: Code, previous: BuiltType | undefined) => BuiltType | undefined;
type Build<Written> = (written: Written, identity: Identity, context: TypeContext) => BuiltType;

/** Binds the variants of one file, and decides whose fault each problem is. */
class FileBinder implements TypeContext {
  readonly domain: string;
  readonly catalog: TypeContext['catalog'];
  readonly references: TypeContext['references'];
  readonly knownCode: KnownCode | undefined;
  readonly bound = new Map<JsonNode, { schema: unknown; value: unknown }>();
  readonly origins: TypeContext['origins'] = new Map();
  readonly file: WrittenFile;
  readonly noteQuery: Reporter['noteQuery'];
  key = '';
  readonly #reporter: Reporter;
  readonly #template: Template;
  #variant: Variant | undefined;

  constructor(file: WrittenFile, services: Services, reporter: Reporter) {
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
  { knownCode, typeMemory = {} }: TypeOptions,
  onMod: (stage: string, mod: string) => void,
): Types {
  const { reporter } = assets;
  const air = airBlock();
  const files = new TypeFiles(assets, new WorldProperties(assets), typeMemory);
  const registered = {
    item: files.register('itemtypes/', 'item'),
    block: files.register('blocktypes/', 'block', [air.code]),
    entity: files.register('entities/', 'entity'),
  };
  const blockCodes = new Map<Code, { order: number }>(registered.block).set(air.code, { order: -1 });
  const catalog = new Catalog(assets, { block: blockCodes, item: registered.item }, files.borrowingTypes);
  const creativeStacks = new Set<CreativeStacks>();

  function builderFor<Written>(
    file: TypeFile,
    schema: Schema<Written, TypeContext>,
    build: Build<Written>,
  ): Builder {
    const { built } = file;
    if (built && holdsStill(built, catalog, references)) return (code) => built.types.get(code);

    const written = file.written();
    const record = typeMemory.built && startBuiltFile(written.code, written.sources);
    const lookups = record ? notingIn(record, { catalog, references }) : { catalog, references };
    const binder = new FileBinder(written, { ...lookups, knownCode }, reporter);
    if (record) typeMemory.built?.set(file.name, record);
    return (code, previous) => {
      const variant = written.variants.get(code);
      const notedBefore = reporter.queries.size + creativeStacks.size;
      const bound = variant && binder.bind(schema, variant);
      if (!variant || !bound) return undefined;
      const addedAt = assets.hasMods ? binder.addedAt(variant) : undefined;
      const modId = addedAt === undefined ? file.mod : reporter.modAt(addedAt);
      const last = previous?.kind === 'entity' ? undefined : previous;
      const made = build(bound, { code, modId, variant, previous: last }, binder);
      record?.types.set(code, made);
      // These are gathered only as a file is read.
      if (reporter.queries.size + creativeStacks.size > notedBefore) typeMemory.built?.delete(file.name);
      return made;
    };
  }

  function buildAll<Type extends BuiltType, Written>(
    stage: string,
    registrations: Map<Code, Registration>,
    schema: Schema<Written, TypeContext>,
    types: Type[],
    build: Build<Written>,
  ): Type[] {
    let current: { file: TypeFile; builder: Builder } | undefined;
    for (const [code, { file }] of registrations) {
      if (current?.file !== file) {
        onMod(stage, file.mod);
        current = { file, builder: builderFor(file, schema, build) };
      }
      const made = current.builder(code, types.at(-1));
      if (!made) continue;
      if (made.kind !== 'entity') made.id = types.length;
      types.push(made as Type);
    }
    return types;
  }

  function collectible<Written extends WrittenCollectible>(
    build: (written: Written, identity: Identity) => BlockType | ItemType,
  ): Build<Written> {
    return (written, identity, context) => {
      if (knownCode?.settings) checkSettings(written, knownCode.settings, context);
      for (const entry of written.creativeInventoryStacks ?? [])
        if (entry.stacks.length > 0) creativeStacks.add(entry);
      return build(written, identity);
    };
  }

  return {
    items: buildAll('items', registered.item, itemSchema, [] as ItemType[], collectible(buildItem)),
    blocks: buildAll('blocks', registered.block, blockSchema, [air], collectible(buildBlock)),
    entities: buildAll(
      'entities',
      registered.entity,
      entitySchema,
      [] as EntityType[],
      (written, { code, modId, variant }) => ({
        kind: 'entity',
        code,
        variant: statesByGroup(variant),
        modId,
        ...written,
      }),
    ),
    creativeStacks: [...creativeStacks],
    catalog,
    placeOf: ({ kind, code }) => registered[kind].get(code)?.file.written().place,
  };
}
