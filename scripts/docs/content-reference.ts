import type { DescribedCode } from '../../main/mods/known-code.ts';
import { shapeSchema } from '../../shared/content/definitions/shape-schema.ts';
import type { Field, TypeInfo } from '../../shared/content/schema/index.ts';
import { spawnFields } from '../../shared/queries/query-schemas.ts';
import { BLOCK_FIELDS, type FieldTable, ITEM_FIELDS, objectsIn } from './formats.ts';
import { type Note, OTHER_ATTRIBUTES, UNREAD_KEYS } from './other-keys.ts';
import { CODE_LIMITS, STATUSES } from './statuses.ts';

const INTRODUCTION = `# Content reference

Every key of a block type, an item type and a shape, and every behaviour and class. \`npm run docs\` makes this page from
the loader's schemas and \`scripts/docs/\`. To learn the format, start with [the tutorial](content-mods.md).

Keys and choices ignore case. Each key of a type but the first six has a \`ByType\` form, at any depth.

| Status | Means |
| - | - |
| Works | The game does what the key says. |
| Waits for … | It is read and checked, and belongs to a feature that the game does not have yet. |
| Kept for … | Likewise, but it is kept as written, unchecked. |
| No effect | It is accepted, but the game does nothing with it. |
| Ignored | Vintage Story 1.22 does not read it either. |`;

/** Objects that many keys take, by their own keys. Each is described once. */
const VALUE_NAMES: Record<string, string> = {
  'avg var offset dist': 'random number',
  'x y z': 'vector',
  'type code stackSize attributes': 'stack',
  'x1 y1 z1 x2 y2 z2 rotateX rotateY rotateZ origin': 'box',
  'all horizontals verticals north east south west up down': 'faces',
  'translation rotation origin scale': 'transform',
  'transform factor': 'change',
  path: 'sound',
};
const KIND_NAMES = {
  boolean: 'boolean',
  number: 'number',
  integer: 'integer',
  text: 'text',
  reference: 'code',
  any: 'any',
};

const code = (text: string): string => `\`${text}\``;
const valueName = (fields: FieldTable): string | undefined => VALUE_NAMES[Object.keys(fields).join(' ')];

function typeName(type: TypeInfo): string {
  if (type.kind === 'choice') return 'choice';
  if (type.kind === 'object') return valueName(type.fields) ?? 'object';
  if (type.kind === 'recursive') return typeName(type.resolve());
  if (type.kind === 'either') return [...new Set(type.options.map(typeName))].join(' or ');
  if (!('of' in type)) return KIND_NAMES[type.kind];
  return type.kind === 'nullable'
    ? typeName(type.of)
    : `${type.kind === 'list' ? 'list' : 'map'} of ${typeName(type.of)}`;
}

function choicesOf(type: TypeInfo): readonly string[] {
  return type.kind === 'choice' ? type.values : 'of' in type ? choicesOf(type.of) : [];
}

function rowOf(path: string, field: Field<unknown, never>, status: string, remark = ''): string[] {
  const { schema, description, aliases, default: fallback } = field;
  const choices = choicesOf(schema.type);
  const isPlain = ['boolean', 'number', 'string'].includes(typeof fallback) && fallback !== '';
  const meaning = [
    description.replace(/[*_]/g, '\\$&'),
    choices.length > 0 && `Takes ${choices.map(code).join(', ')}.`,
    aliases.length > 0 && `Also spelt ${aliases.map(code).join(', ')}.`,
    remark,
  ];
  const shownDefault = field.isRequired ? 'required' : isPlain ? String(fallback) : '';
  return [code(path), status, typeName(schema.type), shownDefault, meaning.filter(Boolean).join(' ')];
}

/** With the members of each, but for the spawn fields and modifiers, which the query reference has. */
export function nestedRows(fields: FieldTable, prefix = ''): string[][] {
  const isSpawn = prefix !== '' && 'perItemCondition' in fields;
  return Object.entries(fields).flatMap(([name, field]) => {
    if (isSpawn && name in spawnFields) return [];
    const members = objectsIn(field.schema.type).at(-1) ?? {};
    const remark =
      'perItemCondition' in members ? 'It has the [spawn fields](query-reference.md#spawn-fields).' : '';
    const isKnown = valueName(members) !== undefined || 'modification' in members || 'lastDrop' in members;
    return [
      rowOf(prefix + name, field, 'Works', remark),
      ...(isKnown ? [] : nestedRows(members, `${prefix}${name}.`)),
    ];
  });
}

export function table(title: string, heads: string[], rows: string[][]): string {
  const lines = [heads, heads.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  // Padded to its widest cell, a table this long would be mostly spaces.
  return `## ${title}\n\n<!-- prettier-ignore -->\n${lines.join('\n')}`;
}

/** Lists fields and their members. An object that was listed before is only pointed to. */
class FieldLister {
  readonly values = new Map<string, FieldTable>();
  readonly #firstPaths = new Map<string, string>();
  readonly #statuses: Map<string, string>;
  readonly #unused: Set<string>;

  constructor(statuses: Record<string, string>) {
    const entries = Object.entries(statuses).flatMap(([status, paths]) =>
      expandPaths(paths).map((path) => [path, status] as const),
    );
    this.#statuses = new Map(entries);
    this.#unused = new Set(this.#statuses.keys());
  }

  get unused(): string[] {
    return [...this.#unused];
  }

  /** `scope` is put before each path to find its status. */
  list(fields: FieldTable, scope = '', prefix = ''): string[][] {
    return Object.entries(fields).flatMap(([name, field]) => {
      const path = prefix + name;
      const status = this.#statuses.get(scope + path);
      if (!status) throw new Error(`${scope}${path} has no status. Add it to scripts/docs/statuses.ts.`);
      this.#unused.delete(scope + path);
      const members = objectsIn(field.schema.type).at(-1) ?? {};
      const [keys, value] = [Object.keys(members).join(' '), valueName(members)];
      if (value && !this.values.has(value)) this.values.set(value, members);
      if (value || keys === '') return [rowOf(path, field, status)];
      const firstPath = this.#firstPaths.get(keys);
      if (firstPath) return [rowOf(path, field, status, `It has the keys of ${code(firstPath)}.`)];
      this.#firstPaths.set(keys, path);
      return [rowOf(path, field, status), ...this.list(members, scope, `${path}.`)];
    });
  }
}

/** `a(b c) d` stands for `a.b`, `a.c` and `d`. */
function expandPaths(paths: string): string[] {
  return [...paths.matchAll(/([\w.:]+)(?:\(([^)]*)\))?/g)].flatMap(([, path, members]) =>
    members === undefined
      ? path
      : members
          .trim()
          .split(/\s+/)
          .map((member) => `${path}.${member}`),
  );
}

function codeRows(all: DescribedCode[]): string[][] {
  return all
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .flatMap(({ name, description, properties }) => [
      [`**${code(name)}**`, 'Works', '', '', [description, CODE_LIMITS[name] ?? []].flat().join(' ')],
      ...nestedRows(properties, `${name}.`),
    ]);
}

const noteRows = (notes: Note[]): string[][] =>
  notes.map(([keys, status, meaning]) => [keys.split(' ').map(code).join(', '), status, meaning]);

export function contentReference(
  all: Record<'behaviors' | 'classes' | 'entityClasses', DescribedCode[]>,
  statuses = STATUSES,
): string {
  const lister = new FieldLister(statuses);
  const where = (isCommon: boolean): FieldTable =>
    Object.fromEntries(Object.entries(BLOCK_FIELDS).filter(([name]) => name in ITEM_FIELDS === isCommon));
  const heads = ['Key', 'Status', 'Type', 'Default', 'Meaning'];
  const noteHeads = ['Keys', 'Status', 'Meaning'];
  const sections = [
    INTRODUCTION,
    table('Blocks and items', heads, lister.list(where(true))),
    "The defaults are a block's. An item stacks to 1, has other default transforms, and without a `shape` is its texture, extruded.",
    table('Blocks only', heads, lister.list(where(false))),
    table('Keys that are not read', noteHeads, noteRows(UNREAD_KEYS)),
    table('Shapes', heads, lister.list(objectsIn(shapeSchema.type)[0], 'shape:')),
    table('Behaviours', heads, codeRows(all.behaviors)),
    'Their keys go in `properties`. A name that is not listed gets a warning, and the type loads without it.',
    table('Classes', heads, codeRows(all.classes)),
    table('Block entity classes', heads, codeRows(all.entityClasses)),
    'The keys of both kinds of class go in `attributes`.',
    table('Other attributes', noteHeads, noteRows(OTHER_ATTRIBUTES)),
    table(
      'Values',
      ['Key', 'Type', 'Meaning'],
      [...lister.values].flatMap(([value, fields]) =>
        Object.entries(fields).map(([key, field]) => {
          const [shown, , type, , meaning] = rowOf(key, field, '');
          return [`${value}: ${shown}`, type, meaning];
        }),
      ),
    ),
  ];
  if (lister.unused.length > 0)
    throw new Error(`No schema has ${lister.unused.join(', ')}. Correct scripts/docs/statuses.ts.`);
  return `${sections.join('\n\n')}\n`;
}
