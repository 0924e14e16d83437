import { type PropertyValues, type ServerApi, property } from 'wildstead/api';

const SETTINGS = {
  wildlife: property.boolean(true, 'Whether creatures appear by themselves.'),
  finds: property.boolean(true, 'Whether forage, weeds, dig spots, ruins and camps do.'),
  arrivals: property.boolean(true, 'Whether regions show their names and play their music.'),
};

export const loadSurvivalConfig = (api: ServerApi): PropertyValues<typeof SETTINGS> =>
  api.loadConfig(SETTINGS);
