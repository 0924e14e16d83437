import {
  type BlockContext,
  type BlockType,
  type Player,
  type Position,
  type ServerApi,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  distanceBetween,
  property,
} from 'wildstead/api';
import { soundAt } from '../fire/common.ts';
import { hurt } from '../rules/health.ts';
import { cellsAround } from '../tools/tree.ts';
import { dailyCelsius } from './warmth.ts';

export const BEES_FLY_FROM_CELSIUS = 8;
const STINGS = { count: 4, damage: 0.75, secondsApart: 1, reach: 7 };

export const hasBees = (block: BlockType): boolean => block.attributes.hasBees === true;
const areAwake = (block: BlockType): boolean => hasBees(block) && block.attributes.dormantCode !== undefined;

/** A flame beside the hive or in the hand. */
function isSmoked(world: WorldReader, hive: Position, { heldStack }: Player): boolean {
  const near = cellsAround(hive).map((cell) => world.blockAt(cell));
  return [...near, ...(heldStack ? [world.content.typeOf(heldStack)] : [])].some(
    ({ attributes }) => attributes.aflame === true,
  );
}

/** By player's id: the hive whose bees are after them, and how many stings are left. */
const swarms = new Map<string, { hive: Position; stings: number }>();

export function disturb(world: World, hive: Position, block: BlockType, player: Player): void {
  if (!areAwake(block) || player.gameMode !== 'survival' || isSmoked(world, hive, player)) return;
  swarms.set(player.id, { hive, stings: STINGS.count });
  soundAt(world, hive, 'creature/beeswarm');
}

export function startStings({ world, on, every, players }: ServerApi): void {
  on('playerBrokeBlock', ({ player, position, block }) => disturb(world, position, block, player));
  on('playerLeft', ({ player }) => void swarms.delete(player.id));
  every(STINGS.secondsApart, () => {
    for (const player of players()) {
      const swarm = swarms.get(player.id);
      if (!swarm) continue;
      if (swarm.stings-- === 0 || distanceBetween(player.position, centerOf(swarm.hive)) > STINGS.reach) {
        swarms.delete(player.id);
        continue;
      }
      world.spawnParticles(player.eye, {
        color: [228, 180, 40],
        count: 24,
        size: 0.03,
        speed: 1.5,
        gravity: 0,
      });
      hurt(player, STINGS.damage, 'game:death-bees');
    }
  });
}

function heedTheCold({
  world,
  position,
  properties,
}: BlockContext<{ dormantCode?: string; awakeCode?: string }>): void {
  const isCold = dailyCelsius(world, position) < BEES_FLY_FROM_CELSIUS;
  const code = isCold ? properties.dormantCode : properties.awakeCode;
  const next = code === undefined ? undefined : world.content.block(code);
  if (next) world.exchangeBlock(position, next);
}

export const bees = defineBlockBehavior('Bees', {
  description:
    'They sting whoever robs them without smoke, and sleep through the cold. Every block whose attribute `hasBees` is true has it.',
  readsAttributes: true,
  properties: {
    dormantCode: property.code('What a hive that is awake becomes in the cold.'),
    awakeCode: property.code('What a dormant one becomes in the warmth.'),
  },
  appliesTo: ({ type }) => type.kind === 'block' && hasBees(type),
  onRandomTick: heedTheCold,
  onRestored: heedTheCold,
  describePlaced: ({ block }) => [areAwake(block) ? 'game:bees-awake' : 'game:bees-dormant'],
});
