import {
  type Player,
  type Position,
  type Stack,
  type World,
  centerOf,
  defineBlockBehavior,
} from 'wildstead/api';
import { item } from '../fire/common.ts';
import { gainExperience } from '../progress/skills.ts';
import { yieldingRegionAt } from './regions.ts';

export const DIG_SPOT = 'game:digspot';
const GENEROUS_TIER = 4;
const EXPERIENCE = 8;

/** Each stack of the result comes out by itself. */
export function digAt(world: World, position: Position, player: Player, random = world.random): Stack[] {
  const { queries, content } = world;
  const region = yieldingRegionAt(world, position, player);
  const input = player.heldStack ?? undefined;
  const subject = { position, player, input, random };
  const isGenerous = input !== undefined && content.typeOf(input).toolTier >= GENEROUS_TIER;
  const finds: Stack[] = [];
  for (const entry of region.artifactSpots.toSorted((a, b) => a.precedence - b.precedence)) {
    const stack =
      random() < entry.chance && queries.holds(entry.condition, subject) && queries.spawnOne(entry, subject);
    if (!stack) continue;
    const pieces = entry.oneDebrisPerDrop
      ? new Array<Stack>(Math.min(stack.count, 64)).fill({ ...stack, count: 1 })
      : [stack];
    finds.push(...pieces, ...(isGenerous && entry.applyGenerousEnchantment && random() < 0.5 ? pieces : []));
    if (!entry.continueOnDrop) break;
  }
  return random() < region.chanceForClay ? [...finds, item('clay-blue')] : finds;
}

export const digSpot = defineBlockBehavior('BlockDigSpot', {
  description: 'Turned earth, with something under it. Holding the use button digs it up.',
  canUse: () => true,
  secondsToUse: () => 1,
  onUse({ world, position, player }) {
    world.setBlock(position, world.content.air);
    for (const stack of digAt(world, position, player)) world.dropStack(centerOf(position), stack);
    world.playSound('game:block/dirt', centerOf(position));
    world.spawnParticles(centerOf(position), { color: [96, 70, 46], count: 20, gravity: 1 });
    gainExperience(player, 'foraging', EXPERIENCE);
  },
  hintPlaced: () => [{ button: 'use', hold: true, text: 'game:digspot-dig' }],
});
