import { ListNode, ObjectNode, type Place, setOwn } from '../json/nodes.ts';
import { didYouMean } from '../suggest.ts';
import { type BindContext, either, type Field, mapped, rejectType, type Schema } from './schema.ts';

/** A bad item is reported and left out. */
export function list<T, Context extends BindContext = BindContext>(
  item: Schema<T, Context>,
): Schema<T[], Context> {
  return {
    type: { kind: 'list', of: item.type },
    bind(node, place, context) {
      if (!(node instanceof ListNode)) {
        return node === null ? undefined : rejectType(context, place, node, 'a list', '[ … ]');
      }
      const { key } = context;
      const items: T[] = [];
      for (let i = 0; i < node.values.length; i++) {
        const value = item.bind(node.values[i], node.places[i], context);
        if (value !== undefined) items.push(value);
        context.key = key;
      }
      return items;
    },
  };
}

/** A list, or one item standing for a list of one. */
export function oneOrMany<T, Context extends BindContext = BindContext>(
  item: Schema<T, Context>,
): Schema<T[], Context> {
  return either(
    (node) => node instanceof ListNode,
    list(item),
    mapped(item, (value) => [value]),
  );
}

/** An object whose keys the file chooses. They keep their case, unless a schema for them says otherwise. */
export function record<T, Context extends BindContext = BindContext>(
  entry: Schema<T, Context>,
  keys?: Schema<string>,
): Schema<Record<string, T>, Context> {
  return {
    type: { kind: 'record', of: entry.type },
    bind(node, place, context) {
      if (!(node instanceof ObjectNode)) {
        return node === null ? undefined : rejectType(context, place, node, 'an object', '{ "key": … }');
      }
      const owner = context.key;
      const entries: Record<string, T> = {};
      for (let i = 0; i < node.keys.length; i++) {
        const key = keys ? keys.bind(node.keys[i], node.places[i], context) : node.keys[i];
        context.key = node.keys[i];
        const value = entry.bind(node.values[i], node.places[i], context);
        if (key !== undefined && value !== undefined) setOwn(entries, key, value);
        context.key = owner;
      }
      return entries;
    },
  };
}

/** A field with a default, which a bad value also falls back to. Results share it: do not change it. */
export function field<T, Context extends BindContext = BindContext>(
  schema: Schema<T, Context>,
  fallback: NoInfer<T>,
  description: string,
  aliases: readonly string[] = [],
): Field<T, Context> {
  return { schema, description, aliases, isRequired: false, default: fallback };
}

export function optional<T, Context extends BindContext = BindContext>(
  schema: Schema<T, Context>,
  description: string,
  aliases: readonly string[] = [],
): Field<T | undefined, Context> {
  return { schema, description, aliases, isRequired: false };
}

/** Without it, the whole object is unusable. */
export function required<T, Context extends BindContext = BindContext>(
  schema: Schema<T, Context>,
  description: string,
  aliases: readonly string[] = [],
): Field<T, Context> {
  return { schema, description, aliases, isRequired: true };
}

export type Fields<Context extends BindContext = BindContext> = Record<string, Field<unknown, Context>>;
export type BoundFields<F> = { [Name in keyof F]: F[Name] extends Field<infer T, never> ? T : never };
/** The context that satisfies every field. */
type ContextOf<F> = F[keyof F] extends Field<unknown, infer Context> ? Context : BindContext;

export interface ObjectSchema<F> extends Schema<BoundFields<F>, ContextOf<F>> {
  /** What an empty object would yield, if no field were required. */
  readonly defaults: BoundFields<F>;
}

const MOST_SPELLINGS_REMEMBERED = 2000;
const SHORTEST_KEY_TO_CORRECT = 4;

/**
 * An object with known keys, in any case. Other keys are ignored, with a warning for those that look
 * like a slip; `ignored` lists keys that real files carry and that mean nothing here.
 * `inheritsDefaults` saves copying dozens of defaults for each result, which may then only be read by key.
 */
export function object<F extends Fields<never>>(
  fields: F,
  ignored: readonly string[] = [],
  { inheritsDefaults = false } = {},
): ObjectSchema<F> {
  type Member = { name: string; schema: Schema<unknown, ContextOf<F>> };
  const entries = Object.entries(fields as Fields<never> as Fields<ContextOf<F>>);
  const defaults = Object.fromEntries(entries.map(([name, { default: fallback }]) => [name, fallback]));
  const requiredNames = entries.filter(([, { isRequired }]) => isRequired).map(([name]) => name);
  // A key as written, to its member, or to the advice for a stranger ('' if there is none).
  const meanings = new Map<string, Member | string>(ignored.map((key) => [key.toLowerCase(), '']));
  for (const [name, { schema, aliases }] of entries) {
    for (const spelling of [name, ...aliases]) meanings.set(spelling.toLowerCase(), { name, schema });
  }

  const spellings = [...entries.flatMap(([name, { aliases }]) => [name, ...aliases]), ...ignored];

  function learn(key: string): Member | string {
    const meaning =
      meanings.get(key.toLowerCase()) ??
      ((key.length >= SHORTEST_KEY_TO_CORRECT && /^[a-z]/i.test(key) && didYouMean(key, spellings)) || '');
    if (meanings.size < MOST_SPELLINGS_REMEMBERED) meanings.set(key, meaning);
    return meaning;
  }

  function reportMissing(name: string, node: ObjectNode, place: Place, context: BindContext): undefined {
    const isMentioned = node.keys.some(
      (key, i) => (learn(key) as Member).name === name && node.values[i] !== null,
    );
    if (isMentioned) return;
    const remedy = `Add it. ${fields[name].description}`;
    context.report(place, {
      severity: 'error',
      code: 'missing-field',
      problem: `"${name}" is missing.`,
      remedy,
    });
  }

  return {
    type: { kind: 'object', fields },
    defaults: defaults as BoundFields<F>,
    bind(node, place, context) {
      if (!(node instanceof ObjectNode)) {
        const example = `{ "${requiredNames[0] ?? entries[0]?.[0]}": … }`;
        return node === null ? undefined : rejectType(context, place, node, 'an object', example);
      }
      const owner = context.key;
      const result: Record<string, unknown> = inheritsDefaults ? Object.create(defaults) : { ...defaults };
      for (let i = 0; i < node.keys.length; i++) {
        const key = node.keys[i];
        const meaning = meanings.get(key) ?? learn(key);
        if (typeof meaning !== 'string') {
          context.key = key;
          const value = meaning.schema.bind(node.values[i], node.places[i], context);
          if (value !== undefined) result[meaning.name] = value;
        } else if (meaning) {
          const problem = `The key "${key}" means nothing here, and is ignored.`;
          context.report(node.places[i], {
            severity: 'warning',
            code: 'unknown-key',
            problem,
            remedy: meaning,
          });
        }
      }
      context.key = owner;
      for (const name of requiredNames)
        if (result[name] === undefined) return reportMissing(name, node, place, context);
      return result as BoundFields<F>;
    },
  };
}

/** A field holding an object whose members all have defaults. */
export function nested<F extends Fields<never>>(
  schema: ObjectSchema<F>,
  description: string,
  aliases: readonly string[] = [],
): Field<BoundFields<F>, ContextOf<F>> {
  return field(schema, schema.defaults, description, aliases);
}
