import type { Severity } from '../diagnostic.ts';
import { describeNode, type JsonNode, type Place } from '../json/nodes.ts';

/** A diagnostic, before it is given its mod, file and line. */
export interface Fault {
  severity: Severity;
  code: string;
  problem: string;
  /** A function is only called for a fault that is shown, so a costly "did you mean" is not made for repeats. */
  remedy?: string | (() => string | undefined);
  /** The name at fault. Faults of one code on one line are shown as one, with a list of these. */
  subject?: string;
}

export interface BindContext {
  /** For references that name none. */
  readonly domain: string;
  /** The key being bound, for messages. */
  key: string;
  report(place: Place, fault: Fault): void;
  /** A query is checked last, since it may name anything. */
  noteQuery?(query: WrittenQuery): void;
}

export interface WrittenQuery {
  kind: 'condition' | 'items';
  text: string;
  place: Place;
}

/** What a schema accepts, as data: JSON Schemas and documentation are made from it. */
export type TypeInfo =
  | { kind: 'boolean' | 'number' | 'integer' | 'text' | 'reference' | 'any' }
  | { kind: 'choice'; values: readonly string[]; aliases?: readonly string[] }
  | { kind: 'list' | 'record' | 'nullable'; of: TypeInfo }
  | { kind: 'either'; options: readonly TypeInfo[] }
  | { kind: 'object'; fields: Readonly<Record<string, Field<unknown, never>>> }
  | { kind: 'recursive'; resolve(): TypeInfo };

export interface Schema<T, Context extends BindContext = BindContext> {
  readonly type: TypeInfo;
  /** Undefined when the value is null or unusable; a fault has then been reported if there is one. */
  readonly bind: (node: JsonNode, place: Place, context: Context) => T | undefined;
}

export interface Field<T, Context extends BindContext = BindContext> {
  readonly schema: Schema<T, Context>;
  readonly description: string;
  readonly aliases: readonly string[];
  readonly isRequired: boolean;
  readonly default?: T;
}

/** The type that a schema yields. */
export type Bound<S> = S extends Schema<infer T, never> ? T : never;

export function rejectValue(context: BindContext, place: Place, problem: string, remedy: string): undefined {
  context.report(place, { severity: 'error', code: 'invalid-value', problem, remedy });
}

export function rejectType(
  context: BindContext,
  place: Place,
  node: JsonNode,
  wanted: string,
  example: string,
): undefined {
  const problem = `${context.key ? `"${context.key}"` : 'This'} must be ${wanted}, not ${describeNode(node)}.`;
  return rejectValue(context, place, problem, `Write it like ${example}.`);
}

/** Turns what a schema yields into something else. `convert` may report a fault and return undefined. */
export function mapped<T, U, Context extends BindContext = BindContext>(
  schema: Schema<T, Context>,
  convert: (value: T, place: Place, context: Context) => U | undefined,
): Schema<U, Context> {
  return {
    type: schema.type,
    bind(node, place, context) {
      const value = schema.bind(node, place, context);
      return value === undefined ? undefined : convert(value, place, context);
    },
  };
}

export interface Located<T> {
  value: T;
  place: Place;
}

/** Keeps a value's place, so that a fault found later can name its line. */
export function located<T, Context extends BindContext = BindContext>(
  schema: Schema<T, Context>,
): Schema<Located<T>, Context> {
  return mapped(schema, (value, place) => ({ value, place }));
}

/** For a schema that contains itself. */
export function recursive<T, Context extends BindContext = BindContext>(
  resolve: () => Schema<T, Context>,
): Schema<T, Context> {
  return {
    type: { kind: 'recursive', resolve: () => resolve().type },
    bind: (node, place, context) => resolve().bind(node, place, context),
  };
}

/** For a field in which null means "none" rather than "the default". */
export function nullable<T, Context extends BindContext = BindContext>(
  schema: Schema<T, Context>,
): Schema<T | null, Context> {
  return {
    type: { kind: 'nullable', of: schema.type },
    bind: (node, place, context) => (node === null ? null : schema.bind(node, place, context)),
  };
}

/** For a value with two spellings: `first` reads the nodes that pass the test, `second` the rest. */
export function either<A, B, Context extends BindContext = BindContext>(
  test: (node: JsonNode) => boolean,
  first: Schema<A, Context>,
  second: Schema<B, Context>,
): Schema<A | B, Context> {
  return {
    type: { kind: 'either', options: [first.type, second.type] },
    bind: (node, place, context) => (test(node) ? first : second).bind(node, place, context),
  };
}
