import {
  type Particles,
  type Phrase,
  type Player,
  TICKS_PER_SECOND,
  type World,
  defineItemBehavior,
  offset,
} from 'wildstead/api';
import { heal, hurt } from '../rules/health.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { spoilageOf } from './ageing.ts';
import { type Helping, MAX_SATIETY, addToDiet, satietyOf } from './nutrition.ts';

const SECONDS_TO_EAT = 1;
const CHEW_TICKS = 6;
/** With less room than this nobody eats, so that a button held too long wastes nothing. */
const MIN_APPETITE = 20;
/** The share of its worth that food has lost just before it rots. */
const SPOILED_LOSS = 0.75;
const CRUMBS: Partial<Record<Helping['foodCategory'], Particles['color']>> = {
  fruit: [170, 50, 80],
  vegetable: [130, 160, 70],
  protein: [150, 85, 60],
};

export function whenSpoiled(helpings: readonly Helping[], spoilage: number): Helping[] {
  return helpings.map((helping) => ({
    ...helping,
    satiety: helping.satiety * (1 - SPOILED_LOSS * spoilage),
  }));
}

export function nourish(player: Player, helpings: readonly Helping[]): void {
  for (const helping of helpings) addToDiet(player, helping);
  const health = helpings.reduce((sum, helping) => sum + (helping.health ?? 0), 0);
  if (health < 0) hurt(player, -health, 'game:death-poison');
  else heal(player, health);
}

export function describeHelpings(helpings: readonly Helping[]): Phrase[] {
  return helpings.flatMap(({ foodCategory, satiety, health = 0 }): Phrase[] => [
    ...(satiety > 0
      ? [['game:food-satiety', Math.round(satiety), `game:foodcategory-${foodCategory}`] as const]
      : []),
    ...(health !== 0
      ? [[health < 0 ? 'game:food-poisonous' : 'game:food-heals', Math.abs(health)] as const]
      : []),
  ]);
}

/** For each tick that the button is held. True when a mouthful is finished. */
export function chew(
  world: World,
  player: Player,
  seconds: number,
  needed: number,
  food: readonly Helping[],
): boolean {
  const ticks = Math.round(seconds * TICKS_PER_SECOND);
  const heals = food.some(({ health = 0 }) => health > 0);
  if (!heals && player.gameMode === 'survival' && satietyOf(player) > MAX_SATIETY - MIN_APPETITE) {
    if (ticks === 1) player.tell('game:hunger-full');
    return false;
  }
  player.showPose('eat');
  if (ticks % CHEW_TICKS === 1) {
    const { yaw } = player.look;
    const mouth = offset(player.eye, Math.sin(yaw) * 0.55, -0.25, Math.cos(yaw) * 0.55);
    const color = CRUMBS[food.at(0)?.foodCategory ?? 'grain'] ?? [215, 180, 115];
    world.playSound('game:player/eat', mouth);
    world.spawnParticles(mouth, { color, count: 6, size: 0.025, speed: 0.7, gravity: 0.5, lifeSeconds: 0.6 });
  }
  return ticks % Math.round(needed * TICKS_PER_SECOND) === 0;
}

export const edible = defineItemBehavior('Edible', {
  description: 'Holding the use button eats it. Everything with nutritionProps has it.',
  appliesTo: ({ type }) => type.nutritionProps !== undefined,

  // A block that can be eaten is placed by a sneaking click.
  canUseHeld: ({ held, sneaking }) => held.kind === 'block' && !sneaking,
  onUseInAir: () => undefined,

  onUseStep({ world, player, seconds }) {
    const held = player.heldStack;
    const props = held && world.content.typeOf(held).nutritionProps;
    if (!held || !props || !chew(world, player, seconds, SECONDS_TO_EAT, [props])) return;
    player.useUpHeld(1);
    if (props.eatenStack) giveOrDrop(world, player, props.eatenStack);
    nourish(player, whenSpoiled([props], spoilageOf(world.content, held, world.days)));
  },

  describe: ({ world, type: { nutritionProps }, stack }) =>
    describeHelpings(
      whenSpoiled(nutritionProps ? [nutritionProps] : [], spoilageOf(world.content, stack, world.days)),
    ),

  hintHeld({ world, held }) {
    const { health = 0, satiety = 0 } = world.content.typeOf(held).nutritionProps ?? {};
    const wholesome = health > 0 && satiety === 0 ? 'game:food-apply' : 'game:food-eat';
    return [{ button: 'use', hold: true, text: health < 0 ? 'game:food-eat-poison' : wholesome }];
  },
});
