import {
  type BlockContext,
  FACES,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  neighbor,
  property,
  stackOf,
} from 'wildstead/api';
import { SECONDS_PER_DAY, secondsUntil } from '../fire/common.ts';
import { giveOrDrop } from '../rules/loose-items.ts';

type Trap = BlockContext<{ minutes: number }, WorldReader>;

function isWet({ world, position }: Trap): boolean {
  const cells = [position, ...FACES.map((face) => neighbor(position, face))];
  return cells.some((cell) => world.liquidAt(cell).liquidCode === 'water');
}

function secondsLeft({ world, position, properties }: Trap): number {
  const setAt = Number(world.dataAt(position)?.setAt ?? world.days);
  return secondsUntil(setAt + (properties.minutes * 60) / SECONDS_PER_DAY, world.days);
}

const hasCatch = (trap: Trap): boolean => isWet(trap) && secondsLeft(trap) <= 0;

export const fishTrap = defineBlockBehavior('FishTrap', {
  description: 'In or beside water it catches something, and is set again when that is taken.',
  properties: {
    catch: property.drops('What it catches.'),
    minutes: property.number(3, 'Of play, from being set to a catch.'),
  },

  resolvePlacement: ({ world, block }) => ({ block, data: { setAt: world.days } }),
  canUse: hasCatch,

  onUse({ world, position, player, held, properties }) {
    for (const stack of world.rollDrops(properties.catch, held)) giveOrDrop(world, player, stack);
    world.setData(position, { setAt: world.days });
    world.playSound('game:block/water', centerOf(position));
  },

  describePlaced(trap) {
    if (!isWet(trap)) return ['game:fishtrap-dry'];
    return [hasCatch(trap) ? 'game:fishtrap-full' : ['game:fishtrap-waiting', secondsLeft(trap)]];
  },

  hintPlaced: (trap) => (hasCatch(trap) ? [{ button: 'use', text: 'game:fishtrap-take' }] : []),

  listWays: ({ type, properties }) => [
    {
      method: 'game:way-trapping',
      inputs: [],
      tools: [[stackOf(type)]],
      outputs: properties.catch.map((drop) => stackOf(drop)),
      note: ['game:way-trapping-note', properties.minutes],
    },
  ],
});
