import { type Content, type Player, type Stack, type World, liquidIn, withCount } from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import { dishOf, mealIn, servingCapacity, withMeal } from './meal.ts';

export const SERVING_SOUND = 'game:block/water';

export function isBowl(content: Content, stack: Stack): boolean {
  return servingCapacity(content, stack) === 1;
}

/** One of each, after as many servings as fit have been moved. Undefined if none can be. */
export function serve(content: Content, from: Stack, to: Stack): { from: Stack; to: Stack } | undefined {
  const meal = mealIn(from.attributes);
  const isFree =
    !mealIn(to.attributes) && !liquidIn(content, to) && !content.typeOf(to).attributes.cookingContainerSlots;
  const count = meal && dishOf(meal) && isFree ? Math.min(meal.count, servingCapacity(content, to)) : 0;
  if (!meal || count === 0) return undefined;
  return {
    from: withMeal(content, from, withCount(meal, meal.count - count)),
    to: withMeal(content, to, { ...meal, count }),
  };
}

/** Changes one of the held stack. If there are more, it goes among the player's other things. */
export function replaceOneHeld(world: World, player: Player, changed: Stack): void {
  const held = player.heldStack;
  const rest = held && withCount(held, held.count - 1);
  player.setHeldStack(rest ?? changed);
  if (rest) giveOrDrop(world, player, changed);
}

/** From the hand into a bowl that the player carries, or else into a crock. False if they have neither. */
export function serveInPockets(world: World, player: Player, held: Stack): boolean {
  const { content } = world;
  const targets = (['hotbar', 'backpack'] as const).flatMap((inventory) =>
    player.slots(inventory).flatMap((stack, index) => {
      const served = stack && serve(content, held, stack);
      return served ? [{ inventory, index, stack, served }] : [];
    }),
  );
  const target = targets.find(({ stack }) => isBowl(content, stack)) ?? targets.at(0);
  if (!target) return false;
  const { inventory, index, stack, served } = target;
  const rest = withCount(stack, stack.count - 1);
  player.setSlot(inventory, index, rest ?? served.to);
  replaceOneHeld(world, player, served.from);
  if (rest) giveOrDrop(world, player, served.to);
  world.playSound(SERVING_SOUND, player.position);
  return true;
}

/** Between the hand and something that stands in the world, whichever way it can go. */
export function serveBetween(
  content: Content,
  held: Stack | null,
  standing: Stack | null,
): { held: Stack; standing: Stack } | undefined {
  if (!held || standing?.count !== 1) return undefined;
  const taken = serve(content, standing, held);
  if (taken) return { held: taken.to, standing: taken.from };
  const given = serve(content, held, standing);
  return given && { held: given.from, standing: given.to };
}
