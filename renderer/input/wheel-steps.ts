/** A mouse wheel's notch is about this large or larger; a touchpad sends many far smaller deltas. */
const STEP_PIXELS = 40;
const DELTA_IN_PIXELS = 0;

/** Turns wheel events into single steps: one for each notch, or for each stretch of a touchpad swipe. */
export class WheelSteps {
  #pixels = 0;

  /** Returns -1, 0 or 1. */
  add({ deltaX, deltaY, deltaMode }: Pick<WheelEvent, 'deltaX' | 'deltaY' | 'deltaMode'>): number {
    // With Shift held, as when sneaking, some systems turn the wheel sideways.
    const delta = deltaY || deltaX;
    if (deltaMode !== DELTA_IN_PIXELS) return Math.sign(delta);

    this.#pixels = Math.sign(delta) === Math.sign(this.#pixels) ? this.#pixels + delta : delta;
    if (Math.abs(this.#pixels) < STEP_PIXELS) return 0;
    this.#pixels = 0;
    return Math.sign(delta);
  }
}
