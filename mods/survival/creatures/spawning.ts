import {
  type CreatureType,
  type NatFloat,
  type NewColumn,
  OVERWORLD,
  type Position,
  type SpawnConditions,
  type SpawnRule,
  type World,
  blockOf,
  defineItemBehavior,
  distanceBetween,
  isSideSolid,
  neighbor,
  offset,
} from 'wildstead/api';
import { loadSurvivalConfig } from '../config.ts';
import { regionAt } from '../regions/regions.ts';
import { ahead, between, creatureNamed, daylight, isInHaven, kindOf, matchesAny, pick } from './common.ts';
import { footingAt, isWet } from './footing.ts';
import { COLUMN, TOP, suitsClimate, suitsLight } from './habitat.ts';
import type { Wilds } from './wilds.ts';

type Dice = Pick<World, 'random'>;
type RuntimeRule = NonNullable<SpawnConditions['runtime']>;

/** In blocks from a player: how far out creatures come, how far up or down in caves, and how far they are counted. */
const RANGES = { farthest: 48, cave: 12, counted: 96 };
const NATURAL_GROUND = ['soil', 'stone', 'sand', 'gravel', 'snow'];

const roll = (dice: Dice, value: NatFloat): number =>
  Math.floor(between(dice, value.avg - value.var, value.avg + value.var) + dice.random());

function canStand(world: World, type: CreatureType, rule: SpawnRule, cell: Position): boolean {
  const ground = world.blockAt(neighbor(cell, 'down'));
  return (
    NATURAL_GROUND.includes(ground.material) &&
    isSideSolid(ground, 'up') &&
    matchesAny(rule.insideBlockCodes, world.blockAt(cell).code) &&
    !isWet(world, cell, cell.dimension) &&
    footingAt(world, { ...type.hitbox, stepHeight: 0.6 }, cell.dimension, cell.x, cell.y, cell.z) <
      cell.y + 0.2
  );
}

/** The open cell above the first ground below `from`. Trees are looked through. */
function groundBelow(world: World, from: Position, depth: number): Position | undefined {
  for (let y = from.y; y > Math.max(0, from.y - depth); y--) {
    const block = world.blockAt({ ...from, y: y - 1 });
    if (block.material !== 'leaves' && isSideSolid(block, 'up')) return { ...from, y };
  }
  return undefined;
}

/** The first of the group stands in `cell`, and the others close by. */
function spawnGroup(world: World, dice: Dice, type: CreatureType, rule: SpawnRule, cell: Position): void {
  const suits = [rule, type.spawnConditions?.climate].every((limits) => suitsClimate(world, cell, limits));
  if (!suits || !canStand(world, type, rule, cell)) return;
  if (regionAt(world, cell).excludeFromNpcPathfinding) return;
  if (!world.queries.holds(rule.condition, { position: cell, random: dice.random })) return;
  const size = Math.max(1, roll(dice, rule.groupSize));
  for (let member = 0; member < size; member++) {
    const companion = member > 0 ? pick(dice, rule.companions) : undefined;
    const kind = (companion && creatureNamed(world.content, companion, type)) || type;
    const [x, z] = [0, 0].map(() => Math.round(between(dice, -3, 3)));
    const spot = member === 0 ? cell : groundBelow(world, offset(cell, x, 2, z), 5);
    const yaw = between(dice, 0, 2 * Math.PI);
    if (spot && canStand(world, kind, rule, spot))
      world.spawnCreature(kind.code, { ...spot, x: spot.x + 0.5, z: spot.z + 0.5 })?.setYaw(yaw);
  }
}

export function populate(world: World, types: readonly CreatureType[], column: NewColumn): void {
  for (const type of types) {
    const rule = type.spawnConditions?.worldgen;
    if (!rule || (rule.group === 'hostile' && isInHaven(world, column.origin))) continue;
    for (let tries = roll(column, rule.triesPerChunk); tries > 0; tries--) {
      // Clear of the edges, so that a whole group is within the column.
      const [x, z] = [0, 0].map(() => Math.floor(between(column, 5, COLUMN - 5)));
      const cell = groundBelow(world, offset(column.origin, x, TOP, z), TOP);
      if (cell && suitsLight(world, cell, rule)) spawnGroup(world, column, type, rule, cell);
    }
  }
}

function tryNear(wilds: Wilds, type: CreatureType, rule: RuntimeRule, center: Position): void {
  const { world } = wilds.api;
  const distance = between(
    world,
    rule.minDistanceToPlayer,
    Math.max(rule.minDistanceToPlayer, RANGES.farthest),
  );
  const spot = blockOf(ahead(center, between(world, 0, 2 * Math.PI), distance));
  if (!world.isLoaded(spot)) return;
  if (rule.group === 'hostile' && daylight(world.days) > 0 && isInHaven(world, spot)) return;
  const cell =
    rule.tryOnlySurface || world.random() < 0.5
      ? groundBelow(world, { ...spot, y: TOP }, TOP)
      : groundBelow(
          world,
          offset(spot, 0, Math.round(between(world, -RANGES.cave, RANGES.cave)), 0),
          RANGES.cave,
        );
  if (!cell || !suitsLight(world, cell, rule)) return;
  if (
    wilds.players.some(
      ({ position }) => distanceBetween(world.outsideOf(position), cell) < rule.minDistanceToPlayer,
    )
  )
    return;
  const kin = wilds.near(cell, RANGES.counted, (other) => kindOf(other.type.code) === kindOf(type.code));
  if (kin.length < rule.maxQuantity) spawnGroup(world, world, type, rule, cell);
}

export function startSpawning(wilds: Wilds): void {
  const { world, on, every } = wilds.api;
  if (!loadSurvivalConfig(wilds.api).wildlife) return;
  const all = world.content.creatures.filter(({ spawnConditions }) => spawnConditions);
  const peaceful = all.filter(
    ({ spawnConditions: rules }) => ![rules?.worldgen?.group, rules?.runtime?.group].includes('hostile'),
  );
  const allowed = (): CreatureType[] => (world.settings.hostileCreatures ? all : peaceful);
  on('columnGenerated', ({ column }) => {
    if (column.origin.dimension === OVERWORLD) populate(world, allowed(), column);
  });
  every(1, () => {
    for (const place of wilds.players.map(({ position }) => world.outsideOf(position))) {
      for (const type of place.dimension === OVERWORLD ? allowed() : []) {
        const rule = type.spawnConditions?.runtime;
        if (rule && world.random() < rule.chance) tryNear(wilds, type, rule, place);
      }
    }
  });
}

const creatureOf = (item: string): string => item.replace(':creature-', ':');

export const spawnItem = defineItemBehavior('ItemCreature', {
  description: 'The item `creature-X` sets down the creature X.',
  canUseHeld: ({ world, held }) => world.content.hasCreature(creatureOf(held.code)),
  hintHeld: ({ world, held, target }) =>
    target && world.content.hasCreature(creatureOf(held.code))
      ? [{ button: 'use', text: 'game:hint-creature-place' }]
      : [],
  onUseHeld({ world, held, clicked, face, yaw, player }) {
    const cell = world.boxesAt(clicked, 'collisionBoxes').length > 0 ? neighbor(clicked, face) : clicked;
    const creature = world.spawnCreature(creatureOf(held.code), {
      ...cell,
      x: cell.x + 0.5,
      z: cell.z + 0.5,
    });
    creature?.setYaw(yaw + Math.PI / 2);
    if (creature) player.useUpHeld(1);
  },
});
