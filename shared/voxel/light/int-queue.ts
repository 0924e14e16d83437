/** A first-in, first-out ring of 32-bit integers that allocates only to grow. */
export class IntQueue {
  #items = new Int32Array(1024);
  #head = 0;
  #length = 0;

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  push(value: number): void {
    if (this.#length === this.#items.length) this.#grow();
    this.#items[(this.#head + this.#length++) & (this.#items.length - 1)] = value;
  }

  pushCell(x: number, y: number, z: number): void {
    this.push(x);
    this.push(y);
    this.push(z);
  }

  shift(): number {
    const value = this.#items[this.#head];
    this.#head = (this.#head + 1) & (this.#items.length - 1);
    this.#length--;
    return value;
  }

  #grow(): void {
    const items = new Int32Array(this.#items.length * 2);
    items.set(this.#items.subarray(this.#head));
    items.set(this.#items.subarray(0, this.#head), this.#items.length - this.#head);
    this.#items = items;
    this.#head = 0;
  }
}
