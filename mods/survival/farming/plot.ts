import {
  type BlockType,
  type JsonObject,
  type Position,
  type World,
  type WorldReader,
  neighbor,
} from 'wildstead/api';
import { withLastState } from '../blocks/variants.ts';
import { type CropProps, cropPropsOf, isCrop, stageOf } from './crop-props.ts';
import { DEAD_CROP } from './dead-crop.ts';
import { pastWeatherOver } from './field-weather.ts';
import { MOIST, type Plot, RIPE, type Site, advanced, hourOf, moistureOf } from './growth.ts';
import { growVines, vine } from './vine.ts';

export const FARMLAND_CLASS = 'BlockFarmland';
/** Soil that has just been turned is as damp as this long after rain. */
const FRESH_SOIL_HOURS = 48;

export const isFarmland = (block: BlockType): boolean => block.className === FARMLAND_CLASS;

export function plotAt(world: WorldReader, soil: Position): Plot | undefined {
  const data = isFarmland(world.blockAt(soil)) ? world.dataAt(soil) : undefined;
  return data?.site ? (data as unknown as Plot) : undefined;
}

/** The farmland that a click means: the block itself, or the one that the clicked plant stands on. */
export function soilUnder(world: WorldReader, clicked: Position): Position | undefined {
  const isPlant = world.blockAt(clicked).material === 'plant';
  const soil = isPlant ? neighbor(clicked, 'down') : clicked;
  return plotAt(world, soil) && soil;
}

export function startPlot(world: World, soil: Position, site: Site): void {
  const hour = hourOf(world.days);
  const plot: Plot = {
    hour,
    site,
    nutrients: { N: site.richness, P: site.richness, K: site.richness },
    soakedAt: hour - FRESH_SOIL_HOURS,
    state: 'bare',
    since: hour,
    cover: world.content.air.code,
    growth: 0,
    harm: 0,
  };
  world.setData(soil, plot as unknown as JsonObject);
}

function stateUnder(world: World, block: BlockType): Plot['state'] {
  if (isCrop(block)) return 'sown';
  if (block === world.content.air) return 'bare';
  if (block.code === DEAD_CROP) return 'dead';
  return block.material === 'plant' && block.className !== vine.name ? 'weedy' : 'covered';
}

/** Something else has sown, reaped or covered it. */
function adopt(world: World, plot: Plot, block: BlockType): void {
  const steps = isCrop(block) ? cropPropsOf(world, block).stages - 1 : Infinity;
  const growth = steps > 0 ? Math.min(RIPE, Math.ceil(((stageOf(block) - 1) / steps) * RIPE)) : RIPE;
  Object.assign(plot, { state: stateUnder(world, block), since: plot.hour, growth, harm: 0 });
}

function showCrop(world: World, cell: Position, plot: Plot, crop: CropProps): void {
  const block = world.blockAt(cell);
  const stage = 1 + Math.floor((plot.growth * (crop.stages - 1)) / RIPE);
  const next = stage > stageOf(block) ? withLastState(world.content, block, String(stage)) : undefined;
  if (next) {
    world.exchangeBlock(cell, next);
    growVines(world, cell, crop, stageOf(block), stage);
  }
  const dead = world.content.block(DEAD_CROP);
  if (plot.state === 'dead' && dead) world.setBlock(cell, dead, { crop: block.code });
}

/** Brings a plot and what grows on it up to the present hour, and then makes the change. */
export function tend(world: World, soil: Position, change?: (plot: Plot) => void): void {
  const before = plotAt(world, soil);
  const cell = neighbor(soil, 'up');
  const standing = world.blockAt(cell);
  // The crop of a mod that is absent waits for it.
  if (!before || standing.isPlaceholder) return;

  const sown = before.state === 'sown' ? world.content.block(before.cover) : undefined;
  const crop = sown && cropPropsOf(world, sown);
  const plot = advanced(before, crop, hourOf(world.days), pastWeatherOver(world, soil));
  const weed = plot.site.weed && world.content.block(plot.site.weed.code);
  if (standing.code !== before.cover) adopt(world, plot, standing);
  else if (crop) showCrop(world, cell, plot, crop);
  else if (weed && plot.state === 'weedy' && before.state === 'bare') world.setBlock(cell, weed);
  plot.cover = world.blockAt(cell).code;
  change?.(plot);

  if (JSON.stringify(plot) !== JSON.stringify(before)) world.setData(soil, plot as unknown as JsonObject);
  const block = world.blockAt(soil);
  const shown = world.content.variantOf(block, { state: moistureOf(plot) >= MOIST ? 'moist' : 'dry' });
  if (shown && shown !== block) world.exchangeBlock(soil, shown);
}
