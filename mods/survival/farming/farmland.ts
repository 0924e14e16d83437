import { type BlockContext, defineBlockBehavior, neighbor } from 'wildstead/api';
import { describePlot } from './plot-text.ts';
import { FARMLAND_CLASS, plotAt, startPlot, tend } from './plot.ts';
import { joinRounds } from './rounds.ts';
import { type SoilSettings, soilSettings, survey } from './site.ts';
import { sowingHints } from './seeds.ts';
import { watering, wateringHints } from './watering.ts';

/** Farmland that a schematic or an older world holds has no data yet. */
function wake({ world, position, properties }: BlockContext<SoilSettings>): void {
  if (!plotAt(world, position)) startPlot(world, position, survey(world, position, properties));
  joinRounds(world, position);
}

export const farmland = defineBlockBehavior(FARMLAND_CLASS, {
  description: 'Keeps moisture and nutrients, and grows the crop or the weeds on it hour by hour.',
  properties: soilSettings,
  ...watering,

  onAdded: wake,
  onRestored: wake,

  onRandomTick(context) {
    if (!plotAt(context.world, context.position)) wake(context);
  },

  onScheduledTick({ world, position, properties }) {
    tend(world, position, (plot) => (plot.site = survey(world, position, properties)));
  },

  onNeighborChanged(context) {
    const { world, position } = context;
    if (plotAt(world, position)?.cover === world.blockAt(neighbor(position, 'up')).code) return;
    wake(context);
    tend(world, position);
  },

  describePlaced: ({ world, position }) => describePlot(world, position),
  hintPlaced: (context) => [...sowingHints(context), ...wateringHints(context)],
});
