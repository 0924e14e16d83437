import {
  type Code,
  type Content,
  type Hint,
  type Phrase,
  type Stack,
  defineBlockBehavior,
  property,
} from 'wildstead/api';
import { giveOrDrop } from '../rules/loose-items.ts';
import { describeAge } from './ageing-text.ts';
import { spoilageOf } from './ageing.ts';
import { chew, describeHelpings, nourish, whenSpoiled } from './eating.ts';
import { dishOf, mealIn, nameOfMeal, withMeal } from './meal.ts';
import { SERVING_SOUND, isBowl, replaceOneHeld, serveInPockets } from './serving.ts';

const SECONDS_TO_EAT = 2;
const PIECES = 4;

/** The broth comes from the recipe, and the pieces in it from the ingredients. */
function texturesOf(content: Content, meal: Stack): Record<string, Code> {
  const dish = dishOf(meal);
  const broths = Object(content.typeOf(meal).attributes.brothTextures) as Partial<Record<string, Code>>;
  const own = (stack: Pick<Stack, 'kind' | 'code'>): Code | undefined => {
    const type = content.typeOf({ ...stack, count: 1 });
    const cooked = type.combustibleProps?.smeltedStack;
    if (typeof type.attributes.mealTexture === 'string') return type.attributes.mealTexture;
    return type.matterState === 'liquid'
      ? undefined
      : Object.values((cooked ? content.typeOf(cooked) : type).textures).at(0)?.base;
  };
  const broth = dish ? (broths[dish.recipe] ?? broths.soup) : own(meal);
  const solids = dish?.ingredients.flatMap((ingredient) => own(ingredient) ?? []) ?? [];
  const pieces = Array.from({ length: PIECES }, (_, index) => [
    `piece${index + 1}`,
    solids.at(index % solids.length) ?? broth,
  ]);
  return broth ? { broth, ...(Object.fromEntries(pieces) as Record<string, Code>) } : {};
}

export const mealHolder = defineBlockBehavior('MealHolder', {
  description: 'Shows, serves and keeps the meal in it. One that holds a single serving is eaten from.',
  properties: {
    filledShape: property.code('Its shape with a meal in it, with the textures broth and piece1 to piece4.'),
    sealedShape: property.code('Its shape when sealed. With one, crafting it with a meal in it seals it.'),
  },

  resolveLook({ content, data, properties }) {
    const meal = mealIn(data);
    const shape = data.sealed ? properties.sealedShape : properties.filledShape;
    return meal && { shape, textures: texturesOf(content, meal) };
  },

  resolveName({ stack }) {
    const meal = mealIn(stack.attributes);
    return meal && nameOfMeal(meal);
  },

  resolveCrafted({ stack, inputs, properties }) {
    const meal = inputs.find(({ code }) => code === stack.code)?.attributes?.meal;
    return meal && properties.sealedShape ? { ...stack, attributes: { meal, sealed: true } } : stack;
  },

  describe({ world, stack }) {
    const meal = mealIn(stack.attributes);
    const dish = dishOf(meal);
    if (!meal || !dish) return [];
    const servings: Phrase = [meal.count === 1 ? 'game:meal-serving' : 'game:meal-servings', meal.count];
    return [
      servings,
      ...(stack.attributes?.sealed ? ['game:meal-sealed'] : []),
      ...describeHelpings(whenSpoiled(dish.helpings, spoilageOf(world.content, meal, world.days))),
      ...describeAge(world, meal),
    ];
  },

  hintHeld({ world, held }): Hint[] {
    const meal = mealIn(held.attributes);
    if (!meal) return [];
    if (!dishOf(meal)) return [{ button: 'use', text: 'game:meal-scrape' }];
    return [
      isBowl(world.content, held)
        ? { button: 'use', hold: true, text: 'game:food-eat' }
        : { button: 'use', text: 'game:meal-serve' },
    ];
  },

  onUseInAir({ world, player, held }) {
    const meal = mealIn(held.attributes);
    if (!meal) return;
    if (!dishOf(meal)) {
      replaceOneHeld(world, player, withMeal(world.content, held, null));
      giveOrDrop(world, player, meal);
      world.playSound(SERVING_SOUND, player.position);
    } else if (!isBowl(world.content, held) && !serveInPockets(world, player, held))
      player.tell('game:meal-needs-bowl');
  },

  onUseStep({ world, player, seconds }) {
    const { content } = world;
    const held = player.heldStack;
    const meal = mealIn(held?.attributes);
    const dish = dishOf(meal);
    if (!held || !meal || !dish || !isBowl(content, held)) return;
    if (!chew(world, player, seconds, SECONDS_TO_EAT, dish.helpings)) return;
    replaceOneHeld(world, player, withMeal(content, held, null));
    nourish(player, whenSpoiled(dish.helpings, spoilageOf(content, meal, world.days)));
  },
});
