import {
  type Click,
  FACES,
  type Position,
  type ServerApi,
  type Stack,
  type WorldReader,
  blockOf,
  defineBlockBehavior,
  defineItemBehavior,
  neighbor,
  worn,
} from 'wildstead/api';
import { soundAt, sparksAt } from '../fire/common.ts';
import { canIgnite } from '../fire/ignition.ts';
import { hurt } from '../rules/health.ts';
import {
  BURN_DAMAGE_PER_SECOND,
  FIRE,
  canCatchFire,
  isFlammable,
  isQuenched,
  kindle,
  spreadsIn,
} from './flames.ts';

const SECONDS_TO_KINDLE = 1.5;
const SECONDS_BETWEEN_BURNS = 0.5;

/** By player's id. */
const aimedAt = new Map<string, Position>();

/** A sneaking click already places a torch, and nobody should burn a house down by a slip. */
const needsSprint = (held: Stack): boolean => held.kind === 'block';

function siteOf(
  world: WorldReader,
  { clicked, face }: Pick<Click, 'clicked' | 'face'>,
): Position | undefined {
  if (!isFlammable(world.blockAt(clicked))) return undefined;
  return [clicked, neighbor(clicked, face)].find((cell) => canCatchFire(world, cell));
}

export const setsAlight = defineItemBehavior('SetsAlight', {
  description:
    'Sets fire to a block that burns, when held to it while sneaking. Whatever has CanIgnite has it.',
  appliesTo: ({ type }) => type.behaviors.some(({ name }) => name === canIgnite.name),

  canUseHeld: (click) =>
    click.sneaking &&
    (click.sprinting || !needsSprint(click.held)) &&
    siteOf(click.world, click) !== undefined,
  hintHeld: ({ world, held, target }) =>
    target && isFlammable(world.blockAt(target))
      ? [{ button: 'use', hold: true, sneak: true, sprint: needsSprint(held), text: 'game:blaze-kindle' }]
      : [],

  onUseHeld(click) {
    const site = siteOf(click.world, click);
    if (!site) return;
    aimedAt.set(click.player.id, site);
    sparksAt(click.world, site);
  },
  onUseStep({ world, player, seconds }) {
    const [site, held] = [aimedAt.get(player.id), player.heldStack];
    if (!site || !held || seconds < SECONDS_TO_KINDLE) return;
    aimedAt.delete(player.id);
    if (!canCatchFire(world, site)) return;
    if (player.gameMode === 'survival') player.setHeldStack(worn(world.content, held, 1));
    soundAt(world, site, 'effect/ignite');
    kindle(world, site);
  },
  onUseStop: ({ player }) => void aimedAt.delete(player.id),
});

export const scorches = defineBlockBehavior('Scorches', {
  description: 'Sets fire to what it flows up to, and to what is put beside it. All lava has it.',
  appliesTo: ({ type }) => type.kind === 'block' && type.material === 'lava' && type.liquidLevel > 0,
  onScheduledTick({ world, position }) {
    if (!spreadsIn(world)) return;
    for (const cell of FACES.map((face) => neighbor(position, face))) {
      const site =
        isFlammable(world.blockAt(cell)) && !canCatchFire(world, cell) ? neighbor(cell, 'up') : cell;
      if (canCatchFire(world, site) && !isQuenched(world, site)) kindle(world, site);
    }
  },
});

export function startBurns({ world, every, players }: ServerApi): void {
  every(SECONDS_BETWEEN_BURNS, () => {
    for (const player of players()) {
      if ([player.position, player.eye].some((part) => world.blockAt(blockOf(part)).code === FIRE))
        hurt(player, BURN_DAMAGE_PER_SECOND * SECONDS_BETWEEN_BURNS, 'game:death-fire');
    }
  });
}
