import { domainOf } from '../codes.ts';
import { mergeInheriting } from '../json/merge.ts';
import { describeNode, ObjectNode, type Place } from '../json/nodes.ts';
import { formatCount, LIMITS } from '../limits.ts';
import { type AssetIndex, BASE_MOD } from '../load/asset-index.ts';
import type { BuiltFile, TypeMemory } from './built-types.ts';
import { type BindContext, reference } from '../schema/index.ts';
import type { Code } from '../values.ts';
import { expandVariants, type Variant, variantFields, variantHeader } from './variants.ts';
import type { WorldProperties } from './world-properties.ts';

// The first pass over blocktypes/, itemtypes/ and entities/: which codes exist, and the JSON of each.

export interface WrittenFile {
  code: Code;
  mod: string;
  /** After inheritance, without the keys of the header. */
  body: ObjectNode;
  place: Place;
  variants: Map<Code, Variant>;
  /** The assets that were read for it. */
  sources: string[];
}

export interface TypeFile {
  name: string;
  mod: string;
  /** With this, the file is read only if `written` is called. */
  built?: BuiltFile;
  written(): WrittenFile;
}

export interface Registration {
  order: number;
  file: TypeFile;
}

const HEADER_KEYS = new Set(Object.keys(variantFields).map((key) => key.toLowerCase()));

function split(node: ObjectNode, context: BindContext): { header: ObjectNode; body: ObjectNode } {
  const [header, body] = [new ObjectNode(), new ObjectNode()];
  for (const [i, key] of node.keys.entries()) {
    const plain = key.toLowerCase().replace(/bytype$/, '');
    if (HEADER_KEYS.has(plain) && plain.length < key.length) {
      const problem = `"${key}" is ignored: this key has no ByType form.`;
      context.report(node.places[i], {
        severity: 'warning',
        code: 'unknown-key',
        problem,
        remedy: 'Use skipVariants or allowedVariants.',
      });
    } else (HEADER_KEYS.has(plain) ? header : body).put(-1, key, node.values[i], node.places[i]);
  }
  return { header, body };
}

export class TypeFiles {
  /** Codes of the types that take a world property or a parent from outside their own mod. */
  readonly borrowingTypes = new Set<Code>();
  readonly #assets: AssetIndex;
  readonly #properties: WorldProperties;
  readonly #roots = new Map<string, ReturnType<AssetIndex['read']>>();

  readonly #memory: TypeMemory;

  constructor(assets: AssetIndex, properties: WorldProperties, memory: TypeMemory) {
    this.#memory = memory;
    this.#assets = assets;
    this.#properties = properties;
  }

  /** `reserved` are the codes of the engine itself. */
  register(folder: string, noun: string, reserved: Code[] = []): Map<Code, Registration> {
    const registered = new Map<Code, Registration>();
    const hasRoom = (count: number): boolean => registered.size + reserved.length + count <= LIMITS.types;
    const fits = (file: WrittenFile, count: number): boolean => {
      if (!hasRoom(count)) this.#refuseAsTooMany(file, noun, registered);
      return hasRoom(count);
    };
    for (const name of this.#assets.listJson(folder)) {
      const built = this.#memory.recall?.(name, this.#assets);
      const file = built && hasRoom(built.types.size) ? this.#unread(name, built) : this.#readNow(name, fits);
      if (!file) continue;
      for (const code of (file.built?.types ?? file.written().variants).keys())
        this.#add(file, code, registered, reserved);
    }
    return registered;
  }

  #readNow(name: string, fits: (file: WrittenFile, count: number) => boolean): TypeFile | undefined {
    const written = this.#load(name, fits);
    return written && { name, mod: written.mod, written: () => written };
  }

  #unread(name: string, built: BuiltFile): TypeFile {
    let loaded: WrittenFile | undefined;
    const written = (): WrittenFile => {
      loaded ??= this.#load(name, () => true);
      if (!loaded) throw new Error(`${name} changed while it was being loaded. Try again.`);
      return loaded;
    };
    return { name, mod: BASE_MOD, built, written };
  }

  #add(file: TypeFile, code: Code, registered: Map<Code, Registration>, reserved: Code[]): void {
    const { reporter } = this.#assets;
    const earlier = registered.get(code);
    if (reserved.includes(code)) {
      const problem = `${code} belongs to the engine, so this definition is left out.`;
      return reporter.report(file.written().place, {
        severity: 'warning',
        code: 'duplicate-code',
        problem,
        remedy: 'Choose another code.',
      });
    }
    if (earlier) {
      const isOwn = earlier.file.mod === file.mod;
      const other = `${reporter.locate(earlier.file.written().place).file}${isOwn ? '' : ` of ${earlier.file.mod}`}`;
      const problem = `${code} is also defined in ${other}; ${isOwn ? 'that' : 'this'} definition is used.`;
      reporter.report(file.written().place, {
        severity: isOwn ? 'error' : 'warning',
        code: 'duplicate-code',
        problem,
        remedy: 'Rename or remove one.',
        subject: code,
      });
      if (isOwn) return;
    }
    registered.set(code, { order: earlier?.order ?? registered.size, file });
  }

  #refuseAsTooMany({ code, place }: WrittenFile, noun: string, registered: Map<Code, Registration>): void {
    this.#assets.reporter.report(place, {
      severity: 'error',
      code: 'limit-exceeded',
      problem: `${code} is left out: it would pass the limit of ${formatCount(LIMITS.types)} ${noun} types in all.`,
      subject: code,
      remedy: () => {
        const byMod = Map.groupBy(registered.values(), ({ file }) => file.mod);
        return `Use fewer variants or mods. So far: ${[...byMod].map(([mod, all]) => `${mod} ${formatCount(all.length)}`).join(', ')}.`;
      },
    });
  }

  #load(name: string, fits: (file: WrittenFile, count: number) => boolean): WrittenFile | undefined {
    const root = this.#read(name);
    const context = this.#assets.contextFor(name);
    const sources = [name];
    const merged = root && this.#inherit(sources, context);
    if (!root || !merged) return undefined;
    const parts = split(merged, context);
    // A file that is only there to be inherited from needs no code.
    const enabled = parts.header.indexIgnoringCase('enabled');
    if (
      enabled >= 0 &&
      variantFields.enabled.schema.bind(parts.header.values[enabled], parts.header.places[enabled], {
        ...context,
        key: 'enabled',
      }) === false
    )
      return undefined;
    const header = variantHeader.bind(parts.header, root.place, context);
    if (!header) return undefined;

    const { value: code, place } = header.code;
    if (!/^[^\s:*@{}]+:[^:*@{}]+$/.test(code)) {
      const problem = `"${code}" cannot be a code.`;
      return void context.report(place, {
        severity: 'error',
        code: 'invalid-value',
        problem,
        remedy: 'Use letters, digits and dashes.',
      });
    }
    const { mod } = root.asset;
    const parent = header.inheritFrom?.replace(/(?:\.json)?$/, '.json');
    if (parent && this.#assets.get(parent)?.mod !== mod) this.borrowingTypes.add(code);
    const file = {
      code,
      mod,
      body: parts.body,
      place: root.place,
      variants: new Map<Code, Variant>(),
      sources,
    };
    const variants = expandVariants(
      header,
      (written) => {
        const property = this.#properties.load(written);
        const source = property?.states[0] && this.#assets.reporter.modAt(property.states[0].place);
        if (source !== mod) this.borrowingTypes.add(code);
        if (property) sources.push(property.name);
        return property;
      },
      (count) => fits(file, count),
      context,
    );
    for (const variant of variants) {
      const variantCode = `${domainOf(code)}:${variant.path.toLowerCase()}`;
      // A state listed twice, often by a mod and by the base game alike, is harmless.
      if (!file.variants.has(variantCode)) file.variants.set(variantCode, variant);
    }
    return file;
  }

  #read(name: string): ReturnType<AssetIndex['read']> {
    if (!this.#roots.has(name)) this.#roots.set(name, this.#assets.read(name));
    return this.#roots.get(name);
  }

  /** The last file of the chain, merged over its ancestors, which join the chain. All take the first one's domain. */
  #inherit(chain: string[], context: BindContext): ObjectNode | undefined {
    const assets = this.#assets;
    const root = this.#read(chain[chain.length - 1]);
    if (!root) return new ObjectNode();
    const { node } = root;
    if (!(node instanceof ObjectNode)) {
      const problem = `A type's file must hold one object, not ${describeNode(node)}.`;
      return void context.report(root.place, {
        severity: 'error',
        code: 'invalid-value',
        problem,
        remedy: 'Write { "code": … }, one type to a file.',
      });
    }
    const index = node.indexIgnoringCase('inheritfrom');
    const place = node.places[index];
    const written =
      index < 0 ? undefined : reference.bind(node.values[index], place, { ...context, key: 'inheritFrom' });
    if (written === undefined) return node;

    const parentName = written.endsWith('.json') ? written : `${written}.json`;
    if (!assets.get(parentName)) {
      context.report(place, {
        severity: assets.severityOfMissing(parentName, place),
        code: 'missing-parent',
        problem: `There is no file ${parentName} to inherit from.`,
        remedy: assets.adviceForMissing(parentName, assets.names),
      });
      return node;
    }
    if (chain.includes(parentName)) {
      const problem = `Inheritance runs in a circle, so the type is left out: ${[...chain, parentName].join(' → ')}.`;
      return void context.report(place, {
        severity: 'error',
        code: 'inheritance-cycle',
        problem,
        remedy: 'Remove one "inheritFrom".',
      });
    }
    if (chain.length > LIMITS.inheritanceDepth) {
      const problem = `${chain[0]} is left out: it has more ancestors than the limit of ${LIMITS.inheritanceDepth}.`;
      return void context.report(place, {
        severity: 'error',
        code: 'limit-exceeded',
        problem,
        remedy: 'Shorten the chain.',
      });
    }
    chain.push(parentName);
    const parent = this.#inherit(chain, context);
    return parent && mergeInheriting(parent, node);
  }
}
