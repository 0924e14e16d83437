import {
  type BlockContext,
  type BlockType,
  type Code,
  type Player,
  type Position,
  type PropertyValues,
  type ServerApi,
  TICKS_PER_SECOND,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  distanceBetween,
  neighbor,
  property,
  stackOf,
} from 'wildstead/api';
import { rooted } from '../blocks/plant.ts';
import { soundAt } from '../fire/common.ts';
import { withDuration } from '../food/ageing-text.ts';
import { HOURS_PER_DAY } from '../food/ageing.ts';
import { dailyCelsius, warmHoursLeft } from './warmth.ts';

const GROWS_FROM_CELSIUS = 4;
const LEAST_SUN = 10;
const SIZES = { least: 0.7, most: 1.05 };
/** The share of its wood that a tree can do without, where branches meet a slope or a wall. */
const SPARE_WOOD = 0.1;
const GIVES_WAY = 3000;
const BYSTANDER_DISTANCE = 2.5;
/** A grove that is loaded after a long absence shoots up over this many ticks. */
const CATCH_UP_TICKS = 4 * TICKS_PER_SECOND;

const SETTINGS = {
  treeGen: property.code('The file in worldgen/treegen that it grows into.'),
  growthDays: property.number(4, 'Of mild weather, until it does.'),
};
type Sapling<Access extends WorldReader> = BlockContext<PropertyValues<typeof SETTINGS>, Access>;

function hoursLeft({ world, position, properties }: Sapling<WorldReader>): number {
  return warmHoursLeft(world, position, {
    since: Number(world.dataAt(position)?.plantedAt ?? world.days),
    hours: properties.growthDays * HOURS_PER_DAY,
    celsius: GROWS_FROM_CELSIUS,
  });
}

function isFree(world: World, cell: Position, forWood: boolean): boolean {
  const present = world.blockAt(cell);
  if (!forWood) return present === world.content.air && world.liquidAt(cell) === present;
  const isFoliage = present.material === 'leaves' && present.variant.type !== 'placed';
  return isFoliage || present.replaceable >= GIVES_WAY;
}

function shootUp(world: World, root: Position, tree: Code): 'grown' | 'cramped' | 'dark' | 'waiting' {
  if (world.lightAt(root).sun < LEAST_SUN) return 'dark';
  const size = SIZES.least + world.random() * (SIZES.most - SIZES.least);
  const parts = world.planTree(tree, root, size);
  if (!parts?.every(({ position }) => world.isLoaded(position))) return 'waiting';

  const isWood = (block: BlockType): boolean => block.material !== 'leaves';
  const isOnStem = ({ x, z }: Position): boolean => x === root.x && z === root.z;
  const fits = ({ position, block }: (typeof parts)[number]): boolean =>
    (isOnStem(position) && position.y === root.y) || isFree(world, position, isWood(block));
  const wood = parts.filter(({ position, block }) => isWood(block) && position.y >= root.y);
  const blocked = wood.filter((part) => !fits(part));
  if (blocked.length > wood.length * SPARE_WOOD || blocked.some(({ position }) => isOnStem(position)))
    return 'cramped';

  const growing = parts.filter(fits);
  world.setBlock(root, world.content.air);
  for (const { position, block } of growing) world.setBlock(position, block);
  soundAt(world, root, 'block/leaves');
  world.spawnParticles(centerOf(neighbor(root, 'up')), { color: [92, 148, 60], count: 40, speed: 3 });
  return 'grown';
}

/** Hooks are not given the players, and a tree must not grow around one. */
const playersIn = new WeakMap<World, () => Player[]>();

export function watchForBystanders({ world, players }: ServerApi): void {
  playersIn.set(world, players);
}

function hasBystander(world: World, root: Position): boolean {
  const players = playersIn.get(world)?.() ?? [];
  return players.some(({ position }) => distanceBetween(position, centerOf(root)) < BYSTANDER_DISTANCE);
}

function grow(context: Sapling<World>): void {
  const { world, position, properties } = context;
  const { plantedAt, lacks } = world.dataAt(position) ?? {};
  if (plantedAt === undefined) return world.setData(position, { plantedAt: world.days });
  if (!properties.treeGen || hoursLeft(context) > 0 || hasBystander(world, position)) return;
  const outcome = shootUp(world, position, properties.treeGen);
  if (outcome !== 'grown' && outcome !== 'waiting' && outcome !== lacks)
    world.setData(position, { plantedAt, lacks: outcome });
}

export const sapling = defineBlockBehavior('BlockSapling', {
  description: 'Stands on fertile ground, and grows into a tree where it has light and room.',
  properties: SETTINGS,
  ...rooted,
  onAdded: grow,
  onRandomTick: grow,
  onScheduledTick: grow,
  onRestored: ({ world, position }) => world.scheduleTick(position, world.random() * CATCH_UP_TICKS),

  describePlaced(context) {
    const { world, position, properties } = context;
    const lacks = world.dataAt(position)?.lacks;
    if (!properties.treeGen) return [];
    if (typeof lacks === 'string') return [`game:sapling-${lacks}`];
    if (dailyCelsius(world, position) < GROWS_FROM_CELSIUS) return ['game:woods-too-cold'];
    return [withDuration('game:sapling-grows', hoursLeft(context))];
  },

  listWays({ content, type, properties }) {
    const log = content.block(`${type.code.split(':')[0]}:log-placed-${type.variant.wood}-ud`);
    if (!log || !properties.treeGen || type.variant.cover?.startsWith('snow')) return [];
    const note = ['game:way-growing-tree-note', properties.growthDays] as const;
    return [{ method: 'game:way-growing-tree', inputs: [[stackOf(type)]], outputs: [stackOf(log)], note }];
  },
});
