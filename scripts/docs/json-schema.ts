import type { DescribedCode } from '../../main/mods/known-code.ts';
import { variantFields } from '../../shared/content/definitions/variants.ts';
import type { Field, TypeInfo } from '../../shared/content/schema/index.ts';
import type { FieldTable, Format } from './formats.ts';

type JsonSchema = Record<string, unknown>;
type Registered = Record<'behaviors' | 'classes' | 'entityClasses', DescribedCode[]>;

const PLACEHOLDER = '\\{.+\\}';
const NUMERIC = '^\\s*[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?\\s*$';

/** JSON Schema's patterns have no flag that ignores case. */
const anyCase = (word: string): string =>
  word.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
const anyOfWords = (words: readonly string[]): string => `^(${words.map(anyCase).join('|')})`;
const to = (path: string): JsonSchema => ({ $ref: `#/definitions/${path}` });

/** Writes a format as JSON Schema draft 7, as lenient as the loader is. */
class SchemaWriter {
  readonly definitions: Record<string, JsonSchema>;
  readonly #hasVariants: boolean;
  readonly #registered: Registered;
  /** Objects with the same keys and descriptions, such as all vectors, share one definition. */
  readonly #names = new Map<string | TypeInfo, string>();

  constructor(hasVariants: boolean, registered: Registered) {
    this.#hasVariants = hasVariants;
    this.#registered = registered;
    this.definitions = {
      number: { type: ['number', 'string'], pattern: this.#orPlaceholder(NUMERIC) },
      boolean: {
        type: ['boolean', 'number', 'string'],
        pattern: this.#orPlaceholder(`${anyOfWords(['true', 'false'])}$`),
      },
      text: { type: ['string', 'number', 'boolean', 'null'] },
    };
  }

  write(type: TypeInfo, key: string): JsonSchema {
    switch (type.kind) {
      case 'any':
        return {};
      case 'integer':
      case 'number':
        return to('number');
      case 'boolean':
        return to('boolean');
      case 'text':
      case 'reference':
        return to('text');
      case 'choice': {
        const pattern = this.#orPlaceholder(`${anyOfWords([...type.values, ...(type.aliases ?? [])])}$`);
        return { anyOf: [{ enum: type.values }, { type: ['string', 'integer'], pattern }] };
      }
      case 'list':
        return { type: ['array', 'null'], items: this.write(type.of, key) };
      case 'record': {
        const entry = this.write(type.of, key);
        return { type: ['object', 'null'], additionalProperties: entry, ...this.#byTypeEntries(entry) };
      }
      case 'nullable':
        return this.write(type.of, key);
      case 'recursive':
        return this.#define(type.resolve(), key, () => this.write(type.resolve(), key));
      case 'either':
        return { anyOf: type.options.map((option) => this.write(option, key)) };
      case 'object':
        return this.#writeObject(type.fields, key);
    }
  }

  #orPlaceholder(pattern: string): string {
    return this.#hasVariants ? `${pattern}|${PLACEHOLDER}` : pattern;
  }

  #byTypeEntries(entry: JsonSchema): JsonSchema {
    if (!this.#hasVariants) return {};
    return {
      patternProperties: { [`${anyCase('ByType')}$`]: { type: 'object', additionalProperties: entry } },
    };
  }

  #writeObject(fields: FieldTable, key: string): JsonSchema {
    const signature = JSON.stringify(
      Object.entries(fields).map(([name, { description, schema }]) => [name, description, schema.type.kind]),
    );
    return this.#define(signature, key, (name) => this.#writeMembers(fields, name));
  }

  /** Names it before it is made, since it may contain itself. */
  #define(identity: string | TypeInfo, key: string, make: (name: string) => JsonSchema): JsonSchema {
    const known = this.#names.get(identity);
    if (known) return to(known);
    let name = key;
    for (let number = 2; name in this.definitions; number++) name = `${key}${number}`;
    this.#names.set(identity, name);
    this.definitions[name] = {};
    this.definitions[name] = make(name);
    return to(name);
  }

  #writeMembers(fields: FieldTable, name: string): JsonSchema {
    const properties: Record<string, JsonSchema> = {};
    const patternProperties: Record<string, JsonSchema> = {};
    const rules = this.#hasVariants ? this.#behaviorRules(fields) : requirementsOf(fields);
    const isRoot = fields.variantGroups !== undefined;

    for (const [member, field] of Object.entries(fields)) {
      const spellings = anyOfWords([member, ...field.aliases.filter((alias) => !(alias in fields))]);
      properties[member] = { ...this.#annotate(member, field), ...this.write(field.schema.type, member) };
      patternProperties[`${spellings}$`] = to(`${name}/properties/${member}`);
      if (!this.#hasVariants || (isRoot && member in variantFields)) continue;
      const byType = { type: 'object', additionalProperties: to(`${name}/properties/${member}`) };
      patternProperties[`${spellings}${anyCase('ByType')}$`] = byType;
      // Editors offer only the keys that are spelt out.
      if (isRoot) properties[`${member}ByType`] = { description: `Pattern of a code to its ${member}.` };
    }
    return {
      type: ['object', 'null'],
      properties,
      patternProperties,
      ...(rules.length > 0 && { allOf: rules }),
    };
  }

  #annotate(member: string, { description }: Field<unknown, never>): JsonSchema {
    const { classes, entityClasses } = this.#registered;
    const named = { class: classes, entityClass: entityClasses }[member];
    return named ? { description, examples: named.map(({ name }) => name) } : { description };
  }

  /** For an entry of `behaviors`: the names to offer, and the properties that go with each. */
  #behaviorRules(fields: FieldTable): JsonSchema[] {
    if (Object.keys(fields).join() !== 'name,properties') return [];
    const { behaviors } = this.#registered;
    return [
      { properties: { name: { examples: behaviors.map(({ name }) => name) } } },
      ...behaviors
        .filter(({ properties }) => Object.keys(properties).length > 0)
        .map(({ name, properties }) => ({
          if: { properties: { name: { const: name } }, required: ['name'] },
          then: { properties: { properties: this.#writeObject(properties, name) } },
        })),
    ];
  }
}

/** A type may inherit a key or take it from ByType, so only other formats have these. */
function requirementsOf(fields: FieldTable): JsonSchema[] {
  return Object.entries(fields)
    .filter(([, { isRequired }]) => isRequired)
    .map(([name, { aliases }]) => ({
      if: { propertyNames: { not: { pattern: `${anyOfWords([name, ...aliases])}$` } } },
      then: { required: [name] },
    }));
}

export function jsonSchemaOf(
  { name, type, hasVariants = false }: Format,
  registered: Registered,
): JsonSchema {
  const writer = new SchemaWriter(hasVariants, registered);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: 'Made by `npm run docs`.',
    title: `Wildstead ${name}`,
    allowComments: true,
    allowTrailingCommas: true,
    allOf: [writer.write(type, name)],
    definitions: writer.definitions,
  };
}
