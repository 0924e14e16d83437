import {
  type BlockContext,
  type BlockHooks,
  type Content,
  type Hint,
  type Stack,
  type WorldReader,
  centerOf,
  liquidIn,
  offset,
} from 'wildstead/api';
import { setHeldLiquid, takeLiquid } from '../liquids/contents.ts';
import { SPLASH } from '../liquids/transfer.ts';
import { hourOf } from './growth.ts';
import { plotAt, soilUnder, tend } from './plot.ts';

const LITRES = 1;
const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((z) => ({ x, z })));

type Aim = BlockContext<unknown, WorldReader> & { held: Stack | null };

const holdsWater = (content: Content, held: Stack | null): boolean =>
  held !== null && liquidIn(content, held)?.code === 'game:waterportion';

const canWater = ({ world, position, held }: Aim): boolean =>
  holdsWater(world.content, held) && soilUnder(world, position) !== undefined;

export const wateringHints = (aim: Aim): Hint[] =>
  canWater(aim) ? [{ button: 'use', text: 'game:hint-water' }] : [];

/** Hooks of farmland and of crops. */
export const watering = {
  // Soaked soil takes the click too, or holding the button would set the bucket down.
  canUse: (click) => !click.sneaking && !click.sprinting && canWater(click),

  onUse({ world, position, player, held }) {
    const middle = soilUnder(world, position);
    if (!middle || !held) return;
    const hour = hourOf(world.days);
    const thirsty = AROUND.map(({ x, z }) => offset(middle, x, 0, z)).filter(
      (soil) => (plotAt(world, soil)?.soakedAt ?? hour) < hour,
    );
    if (thirsty.length === 0) return;
    for (const soil of thirsty) {
      tend(world, soil, (plot) => (plot.soakedAt = hour));
      world.spawnParticles(
        { ...centerOf(soil), y: soil.y + 1.2 },
        { color: [130, 175, 220], count: 8, speed: 1.5, size: 0.05, gravity: 1 },
      );
    }
    world.playSound(SPLASH, centerOf(middle));
    if (player.gameMode === 'survival')
      setHeldLiquid(
        world,
        player,
        liquidIn(world.content, takeLiquid(world.content, held, LITRES).container),
      );
  },
} satisfies BlockHooks<unknown>;
