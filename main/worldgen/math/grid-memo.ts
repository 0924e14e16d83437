/**
 * Remembers a pure function of a grid cell. Each cell has one slot, shared with the cells a multiple
 * of `side` away, so a neighbourhood never evicts itself and the memory used is fixed.
 */
export class GridMemo<Value> {
  readonly #side: number;
  readonly #compute: (x: number, z: number) => Value;
  readonly #slots: ({ x: number; z: number; value: Value } | undefined)[];

  /** `side` is a power of two. */
  constructor(side: number, compute: (x: number, z: number) => Value) {
    this.#side = side;
    this.#compute = compute;
    this.#slots = Array.from({ length: side * side }, () => undefined);
  }

  get(x: number, z: number): Value {
    const index = (x & (this.#side - 1)) + (z & (this.#side - 1)) * this.#side;
    const slot = this.#slots[index];
    if (slot && slot.x === x && slot.z === z) return slot.value;
    const value = this.#compute(x, z);
    this.#slots[index] = { x, z, value };
    return value;
  }
}
