import {
  type BlockContext,
  type CollectibleType,
  type Content,
  FACES,
  type Player,
  type Stack,
  type World,
  type WorldReader,
  type Position,
  type BlockDrop,
  centerOf,
  defineBlockBehavior,
  neighbor,
  property,
  stackOf,
} from 'wildstead/api';
import { SECONDS_PER_DAY, secondsUntil } from '../fire/common.ts';
import { gainExperience } from '../progress/skills.ts';
import { yieldingRegionAt } from '../regions/regions.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { fishAreaAt } from './catching.ts';

type Trap = BlockContext<{ minutes: number }, WorldReader>;

const JUNK_CHANCE = 0.2;

function isWet({ world, position }: Trap): boolean {
  const cells = [position, ...FACES.map((face) => neighbor(position, face))];
  return cells.some((cell) => world.liquidAt(cell).liquidCode === 'water');
}

function secondsLeft({ world, position, properties }: Trap): number {
  const setAt = Number(world.dataAt(position)?.setAt ?? world.days);
  return secondsUntil(setAt + (properties.minutes * 60) / SECONDS_PER_DAY, world.days);
}

const hasCatch = (trap: Trap): boolean => isWet(trap) && secondsLeft(trap) <= 0;
const isBaited = ({ world, position }: Trap): boolean => world.dataAt(position)?.isBaited === true;
const takesBait = (trap: Trap, held: Stack | null): boolean =>
  held !== null && !isBaited(trap) && Boolean(trap.world.content.typeOf(held).attributes.bait);
const trapFishIn = ({ items }: Content): CollectibleType[] =>
  items.filter(({ attributes }) => attributes.trapFish);

/** Junk, or the first of the area's kinds that passes its own chance, or else the trap's own catch. */
export function haul(
  {
    world,
    position,
    properties,
  }: { world: World; position: Position; properties: Record<'catch' | 'junk', BlockDrop[]> },
  player: Player,
  hadBait: boolean,
  random = world.random,
): Stack[] {
  const area = fishAreaAt(yieldingRegionAt(world, position, player), position)?.[1];
  const roll = (drops: BlockDrop[]): Stack[] => world.rollDrops(drops, null, { position, player });
  if (!hadBait && properties.junk.length > 0 && random() < (area?.crabPotJunkChance ?? JUNK_CHANCE))
    return roll(properties.junk);
  const waters = area?.crabPotFishTypes.length ? area.crabPotFishTypes : ['freshwater'];
  const found = trapFishIn(world.content).find(({ attributes }) => {
    const { type, chance = 1 } = Object(attributes.trapFish) as { type?: string; chance?: number };
    return waters.includes(type ?? 'freshwater') && random() < chance;
  });
  return found ? [stackOf(found)] : roll(properties.catch);
}

export const fishTrap = defineBlockBehavior('FishTrap', {
  description:
    'In or beside water it catches something, and is set again when that is taken. With bait it catches no junk.',
  properties: {
    catch: property.drops('What it catches if no item with the attribute trapFish comes.'),
    junk: property.drops('What it sometimes has in place of that.'),
    minutes: property.number(3, 'Of play, from being set to a catch.'),
  },

  resolvePlacement: ({ world, block }) => ({ block, data: { setAt: world.days } }),
  canUse: (trap) => hasCatch(trap) || takesBait(trap, trap.held),

  onUse(trap) {
    const { world, position, player } = trap;
    world.playSound('game:block/water', centerOf(position));
    if (!hasCatch(trap)) {
      player.useUpHeld(1);
      return world.setData(position, { setAt: world.days, ...world.dataAt(position), isBaited: true });
    }
    for (const stack of haul(trap, player, isBaited(trap))) giveOrDrop(world, player, stack);
    gainExperience(player, 'fishing', 3);
    world.setData(position, { setAt: world.days });
  },

  describePlaced(trap) {
    if (!isWet(trap)) return ['game:fishtrap-dry'];
    return [
      hasCatch(trap) ? 'game:fishtrap-full' : ['game:fishtrap-waiting', secondsLeft(trap)],
      ...(isBaited(trap) ? ['game:fishtrap-baited'] : []),
    ];
  },

  hintPlaced(trap) {
    if (hasCatch(trap)) return [{ button: 'use', text: 'game:fishtrap-take' }];
    return takesBait(trap, trap.held) ? [{ button: 'use', text: 'game:fishtrap-bait' }] : [];
  },

  listWays: ({ content, type, properties }) =>
    [...properties.catch, ...properties.junk, ...trapFishIn(content)]
      .filter(({ code }) => code !== '')
      .map((caught) => ({
        method: 'game:way-trapping',
        inputs: [],
        tools: [[stackOf(type)]],
        outputs: [stackOf(caught)],
        note: ['game:way-trapping-note', properties.minutes],
      })),
});
