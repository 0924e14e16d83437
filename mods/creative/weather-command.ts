import {
  type Command,
  OVERWORLD,
  type ServerApi,
  type Weather,
  type WeatherOverride,
  argument,
  defineCommand,
} from 'wildstead/api';

const OVERRIDES = {
  clear: { clouds: 0.1, precipitation: 0, storm: 0 },
  mild: { clouds: 0.1, precipitation: 0, storm: 0, minTemperature: 15, maxTemperature: 15 },
  cloudy: { clouds: 0.85, precipitation: 0, storm: 0 },
  rain: { clouds: 1, precipitation: 0.7, storm: 0, minTemperature: 4 },
  storm: { clouds: 1, precipitation: 1, storm: 1 },
  snow: { clouds: 1, precipitation: 0.7, storm: 0, maxTemperature: -4 },
  auto: null,
} satisfies Record<string, WeatherOverride | null>;

function skyOf({ clouds, precipitation, isSnow, storm }: Weather): string {
  if (storm > 0.3) return 'stormy';
  if (precipitation > 0) return isSnow ? 'snowing' : 'raining';
  return clouds > 0.6 ? 'cloudy' : 'fair';
}

export function weatherCommand({ world }: ServerApi): Command {
  return defineCommand({
    name: 'weather',
    description: 'Tells the weather, or holds it everywhere until /weather auto.',
    privilege: 'creative',
    arguments: {
      kind: argument.optional(argument.choice(...(Object.keys(OVERRIDES) as (keyof typeof OVERRIDES)[]))),
    },
    run({ kind }, { player }) {
      if (kind) world.setWeather(OVERRIDES[kind]);
      const weather = world.weatherAt(
        player?.position ?? world.spawnPoint ?? { x: 0, y: 0, z: 0, dimension: OVERWORLD },
      );
      const report = `It is ${skyOf(weather)}, and ${Math.round(weather.temperature)} °C.`;
      return kind && kind !== 'auto' ? `${report} It stays so until /weather auto.` : report;
    },
  });
}
