import { formatCount, LIMITS } from '../limits.ts';
import { didYouMean } from '../suggest.ts';
import { mergeAdding } from './merge.ts';
import { describeNode, type JsonNode, ListNode, ObjectNode, type Placed } from './nodes.ts';

export const PATCH_OPS = ['add', 'addeach', 'remove', 'replace', 'copy', 'move', 'addmerge'] as const;

export interface PatchOperation {
  op: (typeof PATCH_OPS)[number];
  path: string;
  fromPath?: string;
  value?: Placed;
  /** Lets an index past the end of a list mean its end. */
  appendsPastEnd?: boolean;
}

/** How many more values may be added: a few dozen copies of a file into itself would fill any memory. */
export interface Allowance {
  values: number;
}

/** The operation does not fit the document, which it has left unchanged. */
export class PatchFailure extends Error {
  readonly remedy: string | undefined;
  readonly isOverLimit: boolean;

  constructor(problem: string, remedy?: string, isOverLimit = false) {
    super(problem);
    this.remedy = remedy;
    this.isOverLimit = isOverLimit;
  }
}

const INDEX = /^\d+$/;

/** A position in a container; it need not be filled yet. */
interface Slot {
  parent: ObjectNode | ListNode;
  key: string;
  /** -1 when nothing is there. */
  index: number;
  depth: number;
}

function decodeSegment(segment: string): string {
  let decoded = segment;
  try {
    decoded = decodeURIComponent(segment);
  } catch {
    // A lone % stands for itself.
  }
  return decoded.replaceAll('~1', '/').replaceAll('~0', '~');
}

const segmentsOf = (path: string): string[] => path.split('/').slice(1).map(decodeSegment);

function indexIn(parent: ObjectNode | ListNode, key: string): number {
  if (parent instanceof ObjectNode) return parent.keys.indexOf(key);
  return INDEX.test(key) && Number(key) < parent.values.length ? Number(key) : -1;
}

function absent({ parent, key }: Slot): PatchFailure {
  if (parent instanceof ObjectNode)
    return new PatchFailure(`there is no key "${key}"`, didYouMean(key, parent.keys));
  return new PatchFailure(`a list of ${parent.values.length} has no item "${key}"`);
}

/** One file being patched. It owns its nodes, so unlike all others they are changed in place. */
export class PatchDocument {
  /** Holds the root, so that the root is a slot like any other. */
  readonly #holder: ObjectNode;

  constructor({ node, place }: Placed) {
    this.#holder = new ObjectNode([''], [node], [place]);
  }

  get root(): Placed {
    return { node: this.#holder.values[0], place: this.#holder.places[0] };
  }

  /** Whether the path picks an item of a list by its number. */
  usesIndex(path: string): boolean {
    let node: JsonNode | undefined = this.root.node;
    for (const key of segmentsOf(path)) {
      if (!(node instanceof ObjectNode)) return node instanceof ListNode && INDEX.test(key);
      node = node.values[node.keys.indexOf(key)];
    }
    return false;
  }

  /** Throws `PatchFailure`. */
  apply(
    { op, path, fromPath = '', value, appendsPastEnd }: PatchOperation,
    allowance: Allowance = { values: Infinity },
  ): void {
    if (op === 'remove') return this.#remove(this.#filled(path));
    if (op === 'move' && path.startsWith(fromPath)) {
      throw new PatchFailure(`the path begins with the fromPath, "${fromPath}"`, 'Copy it, then remove it.');
    }
    const source = op === 'copy' || op === 'move' ? this.#valueAt(this.#filled(fromPath)) : value;
    if (!source) throw new PatchFailure('it has no value');
    const slot = op === 'replace' ? this.#filled(path) : this.#slot(path);
    if (appendsPastEnd && slot.parent instanceof ListNode && slot.index < 0 && INDEX.test(slot.key))
      slot.key = '-';
    const added = { node: this.#clone(source.node, slot.depth, allowance), place: source.place };

    if (op === 'replace') this.#set(slot, added);
    else if (op === 'addeach') this.#insert(slot, this.#asList(added.node));
    else if (slot.key === '-' || INDEX.test(slot.key))
      this.#insert(slot, new ListNode([added.node], [added.place]));
    else if (op === 'add') this.#set(slot, added);
    else this.#merge(slot, added);
    if (op === 'move') this.#remove(this.#filled(fromPath));
  }

  #slot(path: string): Slot {
    let slot: Slot = { parent: this.#holder, key: '', index: 0, depth: 0 };
    for (const key of segmentsOf(path)) {
      if (slot.index < 0) throw absent(slot);
      const parent = slot.parent.values[slot.index];
      if (typeof parent !== 'object' || parent === null) {
        throw new PatchFailure(`"${slot.key}" is ${describeNode(parent)}, with nothing inside it`);
      }
      slot = { parent, key, index: indexIn(parent, key), depth: slot.depth + 1 };
    }
    return slot;
  }

  #filled(path: string): Slot {
    const slot = this.#slot(path);
    if (slot.index < 0) throw absent(slot);
    return slot;
  }

  #valueAt({ parent, index }: Slot): Placed {
    return { node: parent.values[index], place: parent.places[index] };
  }

  #asList(node: JsonNode): ListNode {
    if (node instanceof ListNode) return node;
    throw new PatchFailure(
      `only a list can be merged into a list, not ${describeNode(node)}`,
      'Put the value in [ ].',
    );
  }

  #clone(node: JsonNode, depth: number, allowance: Allowance): JsonNode {
    const isContainer = typeof node === 'object' && node !== null;
    if (--allowance.values < 0) {
      const problem = `a mod's patches may not copy more than the limit of ${formatCount(LIMITS.valuesCopiedByPatches)} values`;
      throw new PatchFailure(problem, 'Copy less, or patch fewer files at once.', true);
    }
    if (isContainer && depth >= LIMITS.jsonDepth) {
      throw new PatchFailure(
        `it would nest deeper than the limit of ${LIMITS.jsonDepth} levels`,
        'Flatten it.',
        true,
      );
    }
    if (!isContainer) return node;
    const values = node.values.map((child) => this.#clone(child, depth + 1, allowance));
    const places = node.places.slice();
    return node instanceof ListNode
      ? new ListNode(values, places)
      : new ObjectNode(node.keys.slice(), values, places);
  }

  #set(slot: Slot, { node, place }: Placed): void {
    const { parent, key, index } = slot;
    if (parent instanceof ObjectNode) return parent.put(index, key, node, place);
    if (index < 0) throw absent(slot);
    parent.values[index] = node;
    parent.places[index] = place;
  }

  #insert(slot: Slot, items: ListNode): void {
    const { parent, key } = slot;
    if (!(parent instanceof ListNode)) throw new PatchFailure(`"${key}" is not a position in a list`);
    const at = key === '-' ? parent.values.length : Number(key);
    if (key !== '-' && !(INDEX.test(key) && at <= parent.values.length)) throw absent(slot);
    const tail = new ListNode(parent.values.splice(at), parent.places.splice(at));
    for (const { values, places } of [items, tail]) {
      for (const value of values) parent.values.push(value);
      for (const place of places) parent.places.push(place);
    }
  }

  #merge(slot: Slot, added: Placed): void {
    const { node: old, place } = this.#valueAt(slot);
    if (old instanceof ListNode) this.#insert({ ...slot, parent: old, key: '-' }, this.#asList(added.node));
    else if (!(old instanceof ObjectNode)) this.#set(slot, added);
    else if (added.node instanceof ObjectNode) this.#set(slot, { node: mergeAdding(old, added.node), place });
  }

  #remove({ parent, index }: Slot): void {
    if (parent === this.#holder)
      throw new PatchFailure('a whole file cannot be removed', 'Add "enabled": false to it.');
    if (parent instanceof ObjectNode) parent.keys.splice(index, 1);
    parent.values.splice(index, 1);
    parent.places.splice(index, 1);
  }
}
