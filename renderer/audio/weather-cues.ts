import type { Skies } from '../world/frame.ts';
import type { Shelter } from '../world/weather/shelter.ts';
import type { Cue } from './cue.ts';

/** A lighter wind than this is not heard. */
const BREEZE = 0.3;
const FAINTEST = 0.02;

export interface WeatherHeard {
  skies: Skies;
  shelter: Shelter;
}

function cueOf(
  sound: string,
  volume: number,
  rate: number,
  { loudness, muffling }: Omit<Shelter, 'burial'>,
): Cue {
  return {
    sound: `game:${sound}`,
    category: 'ambient',
    volume: volume * loudness,
    rate,
    muffling,
    range: Infinity,
  };
}

/** Underground, the cave's own air takes the weather's place. */
export function weatherLoops({ skies: { rain, wind }, shelter }: WeatherHeard): Cue[] {
  const gale = Math.min(1, (Math.hypot(wind.x, wind.z) - BREEZE) / (1 - BREEZE));
  return [
    cueOf('environment/rain', rain ** 0.7, 1, shelter),
    cueOf('environment/wind', gale, 1, shelter),
    cueOf('environment/cave', shelter.burial, 1, { loudness: 0.8, muffling: 0 }),
  ].filter(({ volume }) => volume > FAINTEST);
}

export function thunderDelayMs(remoteness: number): number {
  return 200 + 2800 * remoteness;
}

/** Far thunder is quieter, deeper and duller. */
export function thunderCue(remoteness: number, shelter: Shelter): Cue {
  const muffling = Math.max(shelter.muffling, remoteness);
  return cueOf('weather/thunder', 1 - 0.5 * remoteness, 1 - 0.25 * remoteness, { ...shelter, muffling });
}
