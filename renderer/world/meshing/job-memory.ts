/**
 * One buffer for all the arrays of a request. It goes to the worker and back without a copy, and is
 * used again: cloning the arrays one by one would cost the page more than meshing costs the worker.
 */
export class JobMemory {
  readonly buffer: ArrayBuffer;
  #used = 0;

  constructor(buffer: ArrayBuffer) {
    this.buffer = buffer;
  }

  /** Holds whatever the last request left there. Its bytes must be a multiple of four. */
  take<T extends ArrayBufferView>(
    type: new (buffer: ArrayBuffer, offset: number, length: number) => T,
    length: number,
  ): T {
    const array = new type(this.buffer, this.#used, length);
    this.#used += array.byteLength;
    return array;
  }
}
