import { toCode } from '../codes.ts';
import { describeNode, type JsonNode, ObjectNode, type Placed, toJson } from '../json/nodes.ts';
import { didYouMean } from '../suggest.ts';
import type { Code, Json, JsonObject } from '../values.ts';
import { mapped, rejectType, rejectValue, type Schema } from './schema.ts';

const NUMERIC = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const WHOLE = /^\s*[+-]?\d+\s*$/;
const MOST_CHOICES_LISTED = 24;

function toFinite(node: JsonNode, spelling: RegExp): number | undefined {
  const value = typeof node === 'string' && spelling.test(node) ? Number(node) : node;
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return (rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded) + 0;
}

export const number: Schema<number> = {
  type: { kind: 'number' },
  bind: (node, place, context) =>
    toFinite(node, NUMERIC) ?? rejectType(context, place, node, 'a number', '1.5'),
};

export const integer: Schema<number> = {
  type: { kind: 'integer' },
  bind(node, place, context) {
    const value = toFinite(node, WHOLE);
    return value === undefined
      ? rejectType(context, place, node, 'a whole number', '8')
      : roundHalfToEven(value);
  },
};

export const boolean: Schema<boolean> = {
  type: { kind: 'boolean' },
  bind(node, place, context) {
    if (typeof node === 'boolean' || typeof node === 'number') return node !== false && node !== 0;
    const word = typeof node === 'string' ? node.trim().toLowerCase() : '';
    return word === 'true' || word === 'false'
      ? word === 'true'
      : rejectType(context, place, node, 'true or false', 'true');
  },
};

export const text: Schema<string> = {
  type: { kind: 'text' },
  bind(node, place, context) {
    if (typeof node !== 'object') return String(node);
    return node === null ? undefined : rejectType(context, place, node, 'text', '"text"');
  },
};

/** A code or a path, lower-cased and given the file's domain if it names none. */
export const reference: Schema<Code> = {
  ...mapped(text, (written, _place, { domain }) => toCode(written, domain)),
  type: { kind: 'reference' },
};

/** One of these lower-case names, in any case, or its position in the list. */
export function choice<const Name extends string>(
  values: readonly Name[],
  aliases: Readonly<Record<string, NoInfer<Name>>> = {},
): Schema<Name> {
  const byName = new Map<string, Name>([
    ...values.map((value, i): [string, Name] => [String(i), value]),
    ...values.map((value): [string, Name] => [value, value]),
    ...Object.entries(aliases),
  ]);
  return {
    type: { kind: 'choice', values, aliases: Object.keys(aliases) },
    bind(node, place, context) {
      const name = typeof node === 'object' ? '' : String(node);
      const value = byName.get(name) ?? byName.get(name.trim().toLowerCase());
      if (value !== undefined) return value;
      const listed = `${values.slice(0, MOST_CHOICES_LISTED).join(', ')}${values.length > MOST_CHOICES_LISTED ? ', …' : '.'}`;
      const problem = `"${context.key}" cannot be ${describeNode(node)}.`;
      return rejectValue(context, place, problem, didYouMean(name, values) ?? `Use one of: ${listed}`);
    },
  };
}

/** Any value, as plain data. */
export const json: Schema<Json> = { type: { kind: 'any' }, bind: toJson };

/** Any object, as plain data. */
export const jsonObject: Schema<JsonObject> = {
  type: { kind: 'record', of: json.type },
  bind(node, place, context) {
    if (node instanceof ObjectNode) return toJson(node) as JsonObject;
    return node === null ? undefined : rejectType(context, place, node, 'an object', '{ "key": 1 }');
  },
};

/** Any value, left as it is: to be bound later, once another field has said what it is. */
export const unbound: Schema<Placed> = { type: { kind: 'any' }, bind: (node, place) => ({ node, place }) };

/** Refuses numbers outside an inclusive range. */
export function within(schema: Schema<number>, least: number, most = Infinity): Schema<number> {
  const range = most === Infinity ? `${least} or more` : `${least} to ${most}`;
  return mapped(schema, (value, place, context) =>
    value >= least && value <= most
      ? value
      : rejectValue(context, place, `"${context.key}" cannot be ${value}.`, `Use ${range}.`),
  );
}
