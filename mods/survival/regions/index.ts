import {
  type ClientApi,
  CommandError,
  type CommonApi,
  OVERWORLD,
  type Position,
  type ServerApi,
  argument,
  defineCommand,
  offset,
} from 'wildstead/api';
import { loadSurvivalConfig } from '../config.ts';
import { diceFrom } from '../queries/listing.ts';
import { showArrivals, startArrivals } from './arrivals.ts';
import { digSpot } from './dig-spot.ts';
import { forage } from './forage.ts';
import { groundAt } from './ground.ts';
import { startGrowth } from './growth.ts';
import { LORE_QUERIES, loreData, loreItem } from './lore.ts';
import { type Region, regionData } from './region-data.ts';
import { REGION_CONDITIONS, REGION_QUERIES } from './region-queries.ts';
import { arrivalOf, mayPlantAt, regionAt, regionsOf } from './regions.ts';
import { build, scatterStructures, sizeOf, structureData, structureNamed } from './structures.ts';
import { regionWays } from './ways.ts';

function onSurface({ world }: ServerApi, place: Position): Position {
  return place.y > 0 ? place : (groundAt(world, place) ?? { ...place, y: world.rainHeightAt(place) + 1 });
}

/** Once in a world, whatever the region was called then. */
async function createOnLoad(api: ServerApi, region: Region): Promise<void> {
  const { world, data } = api;
  const { named } = regionsOf(world.content);
  const structure = structureNamed(world.content, region.createOnLoad?.mapPath ?? '');
  const built = (): string[] => data.world.get<string[]>('builtRegions') ?? [];
  const isBuilt = (): boolean => built().some((id) => named.get(id) === region);
  if (!structure || isBuilt()) return;
  const [corner, size] = [arrivalOf(region), sizeOf(structure)];
  await world.withArea(corner, offset(corner, size.x, 0, size.z), () => {
    if (isBuilt()) return;
    build(world, structure, onSurface(api, corner), diceFrom(0.5));
    data.world.set('builtRegions', [...built(), region.id.toLowerCase()]);
  });
}

function warnOfMistakes({ world: { content }, log }: ServerApi): void {
  const { clashes } = regionsOf(content);
  for (const name of clashes)
    log.warn(
      `The former name "${name}" of a region is in use, so it is ignored. Take it out of formerLocationNames.`,
    );
  for (const { id, structures, createOnLoad: own } of content.entriesOf(regionData)) {
    for (const name of [...structures.map((one) => one.id), ...(own ? [own.mapPath] : [])])
      if (!structureNamed(content, name))
        log.warn(`The region "${id}" names the structure "${name}". Add that to config/structures.`);
  }
}

function registerCommands(api: ServerApi): void {
  const { world } = api;
  const { named } = regionsOf(world.content);
  const refuse = (message: string): never => {
    throw new CommandError(message);
  };
  const region = argument.word(
    (name) => named.get(name.toLowerCase()) ?? refuse(`There is no region "${name}".`),
    [...named.keys()],
  );
  const structure = argument.word(
    (id) => structureNamed(world.content, id) ?? refuse(`There is no structure "${id}".`),
    world.content.entriesOf(structureData).map(({ id }) => id),
  );
  const commands = [
    defineCommand({
      name: 'region',
      description: 'Names the region that you are in.',
      run: (_, caller) => regionAt(world, caller.requirePlayer().position).id,
    }),
    defineCommand({
      ...{ name: 'region go', description: 'Moves you to a region’s arrival tile.', privilege: 'creative' },
      arguments: { region },
      async run({ region: goal }, caller) {
        const [player, tile] = [caller.requirePlayer(), arrivalOf(goal)];
        await world.withArea(tile, tile, () => player.teleport(offset(onSurface(api, tile), 0.5, 0, 0.5)));
        return `Moved you to ${goal.id}.`;
      },
    }),
    defineCommand({
      ...{
        name: 'structure',
        description: 'Builds a structure, from its north-west corner.',
        privilege: 'creative',
      },
      arguments: { structure, point: argument.point() },
      async run({ structure: plan, point: { x, y, z } }, { player }) {
        const corner = {
          x: Math.floor(x),
          y: Math.floor(y),
          z: Math.floor(z),
          dimension: player?.position.dimension ?? 0,
        };
        const size = sizeOf(plan);
        await world.withArea(corner, offset(corner, size.x, 0, size.z), () =>
          build(world, plan, corner, world.random),
        );
        return `Built ${plan.id}.`;
      },
    }),
  ];
  for (const command of commands) api.registerCommand(command);
}

export const regions = {
  start(api: CommonApi): void {
    for (const type of [regionData, structureData, loreData]) api.registerDataType(type);
    for (const definition of [forage, digSpot, loreItem]) api.registerClass(definition);
    for (const condition of REGION_CONDITIONS) api.registerCondition(condition);
    for (const query of [...REGION_QUERIES, ...LORE_QUERIES]) api.registerItemQuery(query);
    api.registerWays(regionWays);
  },

  startClient: (api: ClientApi): void => showArrivals(api),

  startServer(api: ServerApi): void {
    const { world } = api;
    warnOfMistakes(api);
    registerCommands(api);
    const config = loadSurvivalConfig(api);
    if (config.arrivals) startArrivals(api);
    api.on('playerPlacingBlock', ({ player, position, block, cancel }) => {
      if ((block.cropProps ?? block.code.includes(':sapling-')) && !mayPlantAt(world, position, player))
        cancel();
    });
    api.on('loaded', async () => {
      for (const region of new Set(regionsOf(world.content).named.values())) await createOnLoad(api, region);
    });
    if (!config.finds) return;
    startGrowth(api);
    api.on('columnGenerated', ({ column }) => {
      if (column.origin.dimension === OVERWORLD) scatterStructures(world, column);
    });
  },
};
