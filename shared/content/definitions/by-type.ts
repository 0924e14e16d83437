import { mergeAdding } from '../json/merge.ts';
import { describeNode, type JsonNode, ListNode, ObjectNode } from '../json/nodes.ts';
import type { BindContext } from '../schema/index.ts';
import { checkPattern, PatternSet } from './pattern-set.ts';
import type { Variant } from './variants.ts';

// A type's JSON is compiled once into a function from variant to JSON. Parts with no ByType key or
// placeholder are never visited again, and equal results are the very same node, so whatever is bound
// from a node can be shared by every variant that yields it.

export type Template = (variant: Variant) => JsonNode;

const SUFFIX = 'ByType';
const BY_TYPE = /bytype$/i;
const PLACEHOLDER = /\{([^{}]+)\}/;

/** Remembers a value for each sequence of keys. */
class Trie<Key, Value> {
  value: Value | undefined;
  // Most entries have one child, which then needs no map.
  #firstKey: Key | undefined;
  #first: Trie<Key, Value> | undefined;
  #others: Map<Key, Trie<Key, Value>> | undefined;

  child(key: Key): Trie<Key, Value> {
    if (!this.#first) {
      this.#firstKey = key;
      return (this.#first = new Trie());
    }
    if (key === this.#firstKey) return this.#first;
    let child = (this.#others ??= new Map<Key, Trie<Key, Value>>()).get(key);
    if (!child) this.#others.set(key, (child = new Trie()));
    return child;
  }
}

function compileText(text: string): Template | null {
  if (!PLACEHOLDER.test(text)) return null;
  // Odd pieces are what stood between braces.
  const pieces = text.split(PLACEHOLDER);
  const names = pieces.map((piece) => piece.split('|'));
  const results = new Trie<string, string>();
  const stateFor = (piece: number, { groups, states }: Variant): string => {
    for (let i = 0; i < groups.length; i++) if (names[piece].includes(groups[i])) return states[i];
    return `{${pieces[piece]}}`;
  };
  return (variant) => {
    let entry = results;
    for (let i = 1; i < pieces.length; i += 2) entry = entry.child(stateFor(i, variant));
    return (entry.value ??= pieces.map((piece, i) => (i % 2 ? stateFor(i, variant) : piece)).join(''));
  };
}

export class TemplateCompiler {
  readonly #context: Pick<BindContext, 'report'>;
  /** Null for a node that is the same in every variant. */
  readonly #templates = new Map<JsonNode, Template | null>();
  readonly #patternSets = new Map<ObjectNode, PatternSet>();

  constructor(context: Pick<BindContext, 'report'>) {
    this.#context = context;
  }

  compile(node: JsonNode): Template {
    return this.#templateOf(node) ?? (() => node);
  }

  #templateOf(node: JsonNode): Template | null {
    if (typeof node === 'string' ? !node.includes('{') : typeof node !== 'object' || node === null)
      return null;
    let template = this.#templates.get(node);
    if (template === undefined) {
      if (node instanceof ObjectNode && node.keys.some((key) => BY_TYPE.test(key)))
        template = this.#compileChoices(node);
      else
        template =
          node instanceof ObjectNode || node instanceof ListNode
            ? this.#compileChildren(node)
            : compileText(String(node));
      this.#templates.set(node, template);
    }
    return template;
  }

  #compileChildren(node: ObjectNode | ListNode): Template | null {
    const templates = node.values.map((child) => this.#templateOf(child));
    const varying = templates.filter((template) => template !== null);
    if (varying.length === 0) return null;
    const results = new Trie<JsonNode, JsonNode>();
    const children: JsonNode[] = [];
    return (variant) => {
      let entry = results;
      for (let i = 0; i < varying.length; i++) entry = entry.child((children[i] = varying[i](variant)));
      if (!entry.value) {
        let next = 0;
        const values = node.values.map((value, i) => (templates[i] ? children[next++] : value));
        entry.value =
          node instanceof ListNode
            ? new ListNode(values, node.places)
            : new ObjectNode(node.keys, values, node.places);
      }
      return entry.value;
    };
  }

  #compileChoices(node: ObjectNode): Template {
    const plain = new ObjectNode();
    const choices: { key: string; options: ObjectNode; patterns: PatternSet }[] = [];
    for (const [i, key] of node.keys.entries()) {
      const options = node.values[i];
      if (!BY_TYPE.test(key)) plain.put(-1, key, options, node.places[i]);
      else if (options instanceof ObjectNode)
        choices.push({ key: key.slice(0, -SUFFIX.length), options, patterns: this.#patternsOf(options) });
      else {
        this.#context.report(node.places[i], {
          severity: 'error',
          code: 'invalid-value',
          problem: `"${key}" must map patterns to values, but is ${describeNode(options)}.`,
          remedy: `Write it like { "*-oak": … }, or drop "${SUFFIX}" from the key.`,
        });
      }
    }

    const templates = new Trie<number, Template>();
    const picked: number[] = [];
    return (variant) => {
      let entry = templates;
      for (let i = 0; i < choices.length; i++)
        entry = entry.child((picked[i] = choices[i].patterns.firstMatch(variant.path)));
      if (!entry.value) {
        const chosen = plain.copy();
        for (const [i, { key, options }] of choices.entries())
          if (picked[i] >= 0) choose(chosen, key, options, picked[i]);
        entry.value = this.#compileChildren(chosen) ?? (() => chosen);
      }
      return entry.value(variant);
    };
  }

  #patternsOf(options: ObjectNode): PatternSet {
    let patterns = this.#patternSets.get(options);
    if (!patterns) {
      options.keys.forEach((pattern, i) => checkPattern(pattern, options.places[i], this.#context));
      this.#warnOfUnreachable(options);
      this.#patternSets.set(options, (patterns = new PatternSet(options.keys)));
    }
    return patterns;
  }

  /** As after an editor has sorted the keys. */
  #warnOfUnreachable({ keys, places }: ObjectNode): void {
    const next = keys.indexOf('*') + 1;
    if (next === 0 || next === keys.length) return;
    this.#context.report(places[next], {
      severity: 'warning',
      code: 'unreachable-pattern',
      problem: `The pattern "${keys[next]}" is never used, because "*" comes before it and matches everything.`,
      remedy: 'Put "*" last.',
    });
  }
}

const merges = new WeakMap<ObjectNode, WeakMap<ObjectNode, ObjectNode>>();

function mergeOnce(under: ObjectNode, over: ObjectNode): ObjectNode {
  const known = merges.get(under) ?? new WeakMap<ObjectNode, ObjectNode>();
  const merged = known.get(over) ?? mergeAdding(under, over);
  merges.set(under, known.set(over, merged));
  return merged;
}

function choose(target: ObjectNode, key: string, options: ObjectNode, option: number): void {
  const value = options.values[option];
  let index = target.keys.indexOf(key);
  if (index < 0 && value instanceof ObjectNode) {
    // Keys that differ in case bind to one field, where the second object fills in the first.
    const twin = target.indexIgnoringCase(key.toLowerCase());
    if (target.values[twin] instanceof ObjectNode) index = twin;
  }
  const old = target.values[index];
  if (!(old instanceof ObjectNode)) target.put(index, key, value, options.places[option]);
  else if (value instanceof ObjectNode) target.put(index, key, mergeOnce(old, value), options.places[option]);
}
