import { domainOf } from '../codes.ts';
import { mergeInheriting } from '../json/merge.ts';
import { describeNode, ObjectNode, type Place } from '../json/nodes.ts';
import { formatCount, LIMITS } from '../limits.ts';
import type { AssetIndex } from '../load/asset-index.ts';
import { type BindContext, reference } from '../schema/index.ts';
import type { Code } from '../values.ts';
import { expandVariants, type Variant, variantFields, variantHeader } from './variants.ts';
import type { WorldProperties } from './world-properties.ts';

// The first pass over blocktypes/, itemtypes/ and entities/: which codes exist, and the JSON of each.

export interface TypeFile {
  code: Code;
  mod: string;
  /** After inheritance, without the keys of the header. */
  body: ObjectNode;
  place: Place;
}

export interface Registration {
  order: number;
  file: TypeFile;
  variant: Variant;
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

  constructor(assets: AssetIndex, properties: WorldProperties) {
    this.#assets = assets;
    this.#properties = properties;
  }

  /** `reserved` are the codes of the engine itself. */
  register(folder: string, noun: string, reserved: Code[] = []): Map<Code, Registration> {
    const registered = new Map<Code, Registration>();
    const fits = (file: TypeFile, count: number): boolean => {
      const hasRoom = registered.size + reserved.length + count <= LIMITS.types;
      if (!hasRoom) this.#refuseAsTooMany(file, noun, registered);
      return hasRoom;
    };
    for (const name of this.#assets.listJson(folder)) {
      const type = this.#load(name, fits);
      type?.variants.forEach((variant) => this.#add(type.file, variant, registered, reserved));
    }
    return registered;
  }

  #add(file: TypeFile, variant: Variant, registered: Map<Code, Registration>, reserved: Code[]): void {
    const { reporter } = this.#assets;
    const code = `${domainOf(file.code)}:${variant.path.toLowerCase()}`;
    const earlier = registered.get(code);
    if (reserved.includes(code)) {
      const problem = `${code} belongs to the engine, so this definition is left out.`;
      return reporter.report(file.place, {
        severity: 'warning',
        code: 'duplicate-code',
        problem,
        remedy: 'Choose another code.',
      });
    }
    // A state listed twice, often by a mod and by the base game alike, is harmless.
    if (earlier?.file === file) return;
    if (earlier) {
      const isOwn = earlier.file.mod === file.mod;
      const other = `${reporter.locate(earlier.file.place).file}${isOwn ? '' : ` of ${earlier.file.mod}`}`;
      const problem = `${code} is also defined in ${other}; ${isOwn ? 'that' : 'this'} definition is used.`;
      reporter.report(file.place, {
        severity: isOwn ? 'error' : 'warning',
        code: 'duplicate-code',
        problem,
        remedy: 'Rename or remove one.',
        subject: code,
      });
      if (isOwn) return;
    }
    registered.set(code, { order: earlier?.order ?? registered.size, file, variant });
  }

  #refuseAsTooMany({ code, place }: TypeFile, noun: string, registered: Map<Code, Registration>): void {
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

  #load(
    name: string,
    fits: (file: TypeFile, count: number) => boolean,
  ): { file: TypeFile; variants: Variant[] } | undefined {
    const root = this.#read(name);
    const context = this.#assets.contextFor(name);
    const merged = root && this.#inherit([name], context);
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
    const file = { code, mod, body: parts.body, place: root.place };
    const variants = expandVariants(
      header,
      (written) => {
        const property = this.#properties.load(written);
        const source = property?.states[0] && this.#assets.reporter.modAt(property.states[0].place);
        if (source !== mod) this.borrowingTypes.add(code);
        return property;
      },
      (count) => fits(file, count),
      context,
    );
    return { file, variants };
  }

  #read(name: string): ReturnType<AssetIndex['read']> {
    if (!this.#roots.has(name)) this.#roots.set(name, this.#assets.read(name));
    return this.#roots.get(name);
  }

  /** The last file of the chain, merged over its ancestors. All of them take the first one's domain. */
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
    const parent = this.#inherit([...chain, parentName], context);
    return parent && mergeInheriting(parent, node);
  }
}
