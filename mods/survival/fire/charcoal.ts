import {
  FACES,
  type Position,
  type Way,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  neighbor,
  offset,
} from 'wildstead/api';
import { pileIn } from '../blocks/ground-pile.ts';
import { isSupportedFrom } from '../blocks/support.ts';
import { SECONDS_PER_DAY, item, lookAgainSoon, secondsUntil, soundAt, store, turnInto } from './common.ts';
import { IGNITERS, ignitable } from './ignition.ts';

const SECONDS = { toCover: 30, toChar: 150 };
const FIREWOOD_PER_CHARCOAL = 2;
const MAX_PILES = 125;

function firewoodAt(world: WorldReader, position: Position): number {
  const stack = pileIn(world.dataAt(position))?.stacks[0];
  return stack?.code === 'game:firewood' ? stack.count : 0;
}

function isUnlitPile(world: WorldReader, position: Position): boolean {
  return (
    world.blockAt(position).code === 'game:groundstorage' &&
    firewoodAt(world, position) >= FIREWOOD_PER_CHARCOAL
  );
}

/** The fire spreads to every pile that touches. */
function lightPiles(world: World, start: Position): void {
  const waiting = [start];
  let lit = 0;
  for (const position of waiting) {
    if (lit === MAX_PILES || !isUnlitPile(world, position)) continue;
    lit++;
    store(world, position, { ...world.dataAt(position), litAt: world.days });
    turnInto(world, position, 'charcoalpit');
    lookAgainSoon(world, position);
    waiting.push(...FACES.map((face) => neighbor(position, face)));
  }
}

const dayOf = (litAt: unknown, seconds: number): number => Number(litAt) + seconds / SECONDS_PER_DAY;
const lighting = ignitable(
  ({ world, position }) => isUnlitPile(world, position),
  ({ world, position }) => lightPiles(world, position),
);

export const charcoalBase = defineBlockBehavior('CharcoalBase', {
  description: 'A pile of firewood can be lit, to make charcoal.',
  ...lighting,
  hintPlaced: (context) =>
    lighting.hintPlaced(context).map((hint) => ({ ...hint, text: 'game:charcoal-light' })),
});

export const charcoalPit = defineBlockBehavior('BlockCharcoalPit', {
  description: 'Firewood that turns to charcoal while it is covered on all sides, and goes out if it is not.',

  describePlaced: ({ world, position }) => [
    ['game:charcoal-cover', secondsUntil(dayOf(world.dataAt(position)?.litAt, SECONDS.toCover), world.days)],
  ],

  onScheduledTick({ world, position }) {
    const { litAt, ...pile } = world.dataAt(position) ?? {};
    const isCovered = FACES.every((face) => isSupportedFrom(world, position, face));
    if (world.days < dayOf(litAt, isCovered ? SECONDS.toChar : SECONDS.toCover)) {
      const vent = centerOf(offset(position, 0, 2, 0));
      world.spawnParticles(vent, {
        color: [150, 150, 150],
        count: 4,
        speed: 0.2,
        size: 0.16,
        lifeSeconds: 3,
        gravity: -0.03,
      });
      return lookAgainSoon(world, position);
    }
    const charcoal = Math.floor(firewoodAt(world, position) / FIREWOOD_PER_CHARCOAL);
    store(world, position, isCovered ? { charcoal } : pile);
    turnInto(world, position, isCovered ? 'charcoalpile' : 'groundstorage');
    soundAt(world, position, 'effect/sizzle');
  },

  resolveDrops({ world, position }) {
    const count = firewoodAt(world, position);
    return count > 0 ? [item('firewood', count)] : [];
  },
});

export const charcoalPile = defineBlockBehavior('BlockCharcoalPile', {
  description: 'Drops the charcoal that its firewood became.',
  resolveDrops: ({ world, position }) => [item('charcoal', Number(world.dataAt(position)?.charcoal) || 1)],
});

export const charcoalWays = (): Way[] => [
  {
    method: 'game:way-charcoal',
    inputs: [[item('firewood', 16 * FIREWOOD_PER_CHARCOAL)]],
    tools: [IGNITERS],
    outputs: [item('charcoal', 16)],
    note: 'game:way-charcoal-note',
  },
];
