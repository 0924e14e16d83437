/** 0xRRGGBB. */
export type Colour = number;

/** A material's seven tones: -3 is the deepest shadow, 0 its own colour, 3 the brightest light. */
export type Ramp = (tone: number) => Colour;

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function channels(colour: Colour): [number, number, number] {
  return [colour >> 16, (colour >> 8) & 255, colour & 255];
}

function pack(values: number[]): Colour {
  return values.reduce((colour, value) => (colour << 8) | clamp(Math.round(value), 0, 255), 0);
}

export function mix(from: Colour, to: Colour, share: number): Colour {
  const target = channels(to);
  return pack(channels(from).map((value, i) => value + (target[i] - value) * share));
}

/** The colour at `position` (0 to 1) along evenly spaced stops. */
export function gradient(stops: readonly Colour[], position: number): Colour {
  const along = clamp(position, 0, 1) * (stops.length - 1);
  const index = Math.min(Math.floor(along), stops.length - 2);
  return mix(stops[index], stops[index + 1], along - index);
}

// Per channel: shadows lose red first and lights gain it first, which ties all materials to one sun.
const SHADOW_LOSS = [1.04, 1.02, 0.8];
const LIGHT_GAIN = [1.06, 1, 0.78];

/** `contrast` is roughly the change in brightness, out of 255, from one tone to the next. */
export function ramp(base: Colour, contrast = 14): Ramp {
  const values = channels(base);
  const brightness = Math.max(1, (values[0] + values[1] + values[2]) / 3);
  const tones = [-3, -2, -1, 0, 1, 2, 3].map((tone) => {
    const shift = tone < 0 ? SHADOW_LOSS : LIGHT_GAIN;
    return pack(
      values.map((value, i) => value + tone * contrast * shift[i] * (0.4 + (0.6 * value) / brightness)),
    );
  });
  return (tone) => tones[clamp(Math.round(tone), -3, 3) + 3];
}

/** The dark line round a sprite keeps a trace of the colour that it encloses. */
export function ink(colour: Colour): Colour {
  return mix(colour, 0x1c1420, 0.74);
}
