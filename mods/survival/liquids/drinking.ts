import { type Content, type Hint, type Stack, type StackHooks, liquidIn } from 'wildstead/api';
import { chew, nourish } from '../food/eating.ts';
import type { Helping } from '../food/nutrition.ts';
import { litresOf, setHeldLiquid, takeLiquid } from './contents.ts';
import { liquidSetting } from './portion.ts';
import { SPLASH } from './transfer.ts';

const SECONDS_TO_DRINK = 1;
const LITRES_PER_DRAUGHT = 1;

/** What the next draught from a container is worth. Undefined if it holds no drink. */
function draughtFrom(content: Content, container: Stack | null): Helping | undefined {
  const liquid = container && takeLiquid(content, container, LITRES_PER_DRAUGHT).taken;
  if (!liquid || !liquidSetting(content.typeOf(liquid), 'nutritionPropsPerLitre')) return undefined;
  const perLitre = (key: string): unknown =>
    liquidSetting(content.typeOf(liquid), 'nutritionPropsPerLitre', key);
  const amountOf = (key: string): number => (Number(perLitre(key)) || 0) * litresOf(content, liquid);
  const foodCategory = String(
    perLitre('foodCategory') ?? 'nonutrition',
  ).toLowerCase() as Helping['foodCategory'];
  return { foodCategory, satiety: amountOf('satiety'), health: amountOf('health') };
}

export function drinkHints(content: Content, held: Stack): Hint[] {
  return draughtFrom(content, held) ? [{ button: 'use', hold: true, text: 'game:hint-liquid-drink' }] : [];
}

export const drinking = {
  onUseInAir: () => undefined,

  onUseStep({ world, player, seconds }) {
    const { content } = world;
    const held = player.heldStack;
    const draught = draughtFrom(content, held);
    if (!held || !draught || !chew(world, player, seconds, SECONDS_TO_DRINK, [draught])) return;
    setHeldLiquid(world, player, liquidIn(content, takeLiquid(content, held, LITRES_PER_DRAUGHT).container));
    world.playSound(SPLASH, player.eye, { pitch: 700, volume: 0.6 });
    nourish(player, [draught]);
  },
} satisfies StackHooks<unknown>;
