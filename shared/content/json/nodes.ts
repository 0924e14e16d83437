import type { Json, JsonObject } from '../values.ts';

// JSON as files hold it: keys keep their order, and every value knows where it was written, so that
// a fault is blamed on the right file and line even after patches and inheritance have moved it.
// Nodes never change once built; what is derived from one shares its untouched parts.

/** A line of a file. `Reporter` hands out each file's numbers and turns them back. */
export type Place = number;

export type JsonNode = null | boolean | number | string | ListNode | ObjectNode;

export class ListNode {
  readonly values: JsonNode[];
  readonly places: Place[];

  constructor(values: JsonNode[] = [], places: Place[] = []) {
    this.values = values;
    this.places = places;
  }
}

export class ObjectNode {
  readonly keys: string[];
  readonly values: JsonNode[];
  readonly places: Place[];

  constructor(keys: string[] = [], values: JsonNode[] = [], places: Place[] = []) {
    this.keys = keys;
    this.values = values;
    this.places = places;
  }

  /** The last key that equals this lower-case one, whatever its case; else -1. */
  indexIgnoringCase(key: string): number {
    return this.keys.findLastIndex((own) => own.length === key.length && own.toLowerCase() === key);
  }

  copy(): ObjectNode {
    return new ObjectNode(this.keys.slice(), this.values.slice(), this.places.slice());
  }

  /** For building a fresh node. An index of -1 appends. */
  put(index: number, key: string, value: JsonNode, place: Place): void {
    const at = index < 0 ? this.keys.push(key) - 1 : index;
    this.values[at] = value;
    this.places[at] = place;
  }
}

/** A value and the line on which it starts. */
export interface Placed {
  node: JsonNode;
  place: Place;
}

/** Sets a key that a file chose: plain assignment would let `__proto__` change the object's prototype. */
export function setOwn<T>(target: Record<string, T>, key: string, value: T): void {
  // Renamed rather than defined, because the wire codec and object spreads elsewhere need not then care.
  target[key === '__proto__' ? '__proto_' : key] = value;
}

export function toJson(node: JsonNode): Json {
  if (typeof node !== 'object' || node === null) return node;
  if (node instanceof ListNode) return node.values.map(toJson);
  const result: JsonObject = {};
  for (let i = 0; i < node.keys.length; i++) setOwn(result, node.keys[i], toJson(node.values[i]));
  return result;
}

export function describeNode(node: JsonNode): string {
  if (node instanceof ListNode) return 'a list';
  if (node instanceof ObjectNode) return 'an object';
  return typeof node === 'string'
    ? JSON.stringify(node.length > 60 ? `${node.slice(0, 60)}…` : node)
    : String(node);
}
