const REPORT_MS = 250;

export interface FrameTimes {
  frames: number;
  frameMs: number;
  scriptMs: number;
}

/** Averages frame times over a quarter of a second. */
export class FrameTimer {
  #frames = 0;
  #scriptMs = 0;
  #sinceMs = performance.now();

  /** Returns the averages when new ones are due. */
  record(startMs: number, endMs: number): FrameTimes | undefined {
    this.#frames++;
    this.#scriptMs += endMs - startMs;
    if (endMs - this.#sinceMs < REPORT_MS) return undefined;
    const averages = {
      frames: this.#frames,
      frameMs: (endMs - this.#sinceMs) / this.#frames,
      scriptMs: this.#scriptMs / this.#frames,
    };
    [this.#frames, this.#scriptMs, this.#sinceMs] = [0, 0, endMs];
    return averages;
  }
}
