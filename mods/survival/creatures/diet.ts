import {
  type Code,
  type CollectibleType,
  type Content,
  type CreatureType,
  type Hint,
  type Json,
  type JsonObject,
  type Player,
  type Stack,
  TICKS_PER_DAY,
} from 'wildstead/api';
import { NAMES } from '../progress/names.ts';
import { note, noted, pathOf } from './common.ts';
import { type Being, Mind } from './mind.ts';

const DAYS_BETWEEN_PORTIONS = 100 / TICKS_PER_DAY;
const USUAL_APPETITE = 3;

function wordsIn(list: Json | undefined): string[] {
  return (Array.isArray(list) ? list : [])
    .map((entry) => (typeof entry === 'string' ? entry : (Object(entry) as JsonObject).code))
    .flatMap((word) => (typeof word === 'string' ? word.toLowerCase() : []));
}

/** By its `creatureDiet`. A food's tags are its `foodTags` and the words of its code. */
export function eats({ attributes }: CreatureType, food: CollectibleType): boolean {
  if (!attributes.creatureDiet || food.kind !== 'item') return false;
  const diet = Object(attributes.creatureDiet) as JsonObject;
  const tags = [...wordsIn(food.attributes.foodTags), ...pathOf(food.code).split('-')];
  const hasAny = (list: Json | undefined): boolean => wordsIn(list).some((tag) => tags.includes(tag));
  if (hasAny(diet.skipFoodTags)) return false;
  const category = food.nutritionProps?.foodCategory ?? '';
  return (
    wordsIn(diet.foodCategories).includes(category) || hasAny(diet.foodTags) || hasAny(diet.weightedFoodTags)
  );
}

export function isBaitFor({ type, world }: Mind, being: Being): boolean {
  const held = being instanceof Mind ? null : being.heldStack;
  return held !== null && eats(type, world.content.typeOf(held));
}

/** It eats no more than it has a use for, so that a trough lasts. */
export function isHungry({ entity, type, world }: Mind): boolean {
  const needed = type.behaviors.find(({ name }) => name === 'multiply')?.properties.portionsEatenForMultiply;
  const appetite = Number(needed) || USUAL_APPETITE;
  return (noted(entity, 'portions') ?? 0) < appetite && world.days >= (noted(entity, 'hungryAt') ?? 0);
}

export function eatPortion({ entity, world, position, build }: Mind, sound: Code = 'game:player/eat'): void {
  const portions = (noted(entity, 'portions') ?? 0) + 1;
  note(entity, { portions, hungryAt: world.days + DAYS_BETWEEN_PORTIONS, isKept: true });
  world.playSound(sound, position, { volume: 0.5 });
  world.spawnParticles(
    { ...position, y: position.y + build.height / 2 },
    { color: [196, 170, 90], size: 0.04 },
  );
}

export function isFedByHand(mind: Mind, player: Player): boolean {
  return (
    mind.entity.isAlive &&
    mind.type.attributes.creatureDiet !== undefined &&
    (!player.heldStack || isBaitFor(mind, player))
  );
}

/** An empty hand, or food that it has no room for, gets word of how it is. */
export function feedByHand(mind: Mind, player: Player): void {
  const { entity, world } = mind;
  if (player.heldStack && isHungry(mind)) {
    if (mind.generation > 0) player.progress.setFlag(NAMES.pet(entity.code.split(/[:-]/)[1]));
    player.useUpHeld(1);
    return eatPortion(mind);
  }
  player.tell(['game:creature-state', mind.generation, noted(entity, 'portions') ?? 0]);
  for (const key of ['dueAt', 'growsAt']) {
    const day = noted(entity, key);
    if (day !== undefined)
      player.tell([`game:creature-${key.toLowerCase()}`, Math.max(1, Math.ceil((day - world.days) * 24))]);
  }
  if (!isHungry(mind)) player.tell('game:creature-full');
}

const menus = new WeakMap<CreatureType, Stack[]>();

export function hintFeeding({
  content,
  type,
  animations,
  held,
}: {
  content: Content;
  type: CreatureType;
  animations: readonly string[];
  held: Stack | null;
}): Hint[] {
  if (!type.attributes.creatureDiet || animations.includes('die')) return [];
  const menu =
    menus.get(type) ??
    content.items.filter((item) => eats(type, item)).map(({ kind, code }) => ({ kind, code, count: 1 }));
  menus.set(type, menu);
  const feed: Hint = { button: 'use', text: 'game:hint-creature-feed', with: menu };
  return held ? [feed] : [feed, { button: 'use', text: 'game:hint-creature-check' }];
}
