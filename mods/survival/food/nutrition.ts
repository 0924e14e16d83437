import type { Nutrition, Player } from 'wildstead/api';

export const CATEGORIES = ['fruit', 'vegetable', 'grain', 'protein', 'dairy'] as const;
export const MAX_SATIETY = 1500;
/** Of a category that is kept full. */
const EXTRA_HEALTH = 2.5;
/** How much of what is eaten counts toward its category. */
const NUTRITION_SHARE = 0.5;

/** What eating something gives. */
export type Helping = Pick<Nutrition, 'foodCategory' | 'satiety'> &
  Partial<Pick<Nutrition, 'health' | 'saturationLossDelay'>>;

function change(player: Player, meter: string, by: number, start: number): void {
  const value = (player.meter(meter)?.value ?? start) + by;
  player.setMeter(meter, { value: Math.min(Math.max(value, 0), MAX_SATIETY), max: MAX_SATIETY });
}

export function satietyOf(player: Player): number {
  return player.meter('satiety')?.value ?? MAX_SATIETY;
}

export function changeSatiety(player: Player, by: number): void {
  change(player, 'satiety', by, MAX_SATIETY);
}

export function changeAllNutrition(player: Player, by: number): void {
  for (const category of CATEGORIES) change(player, `nutrition-${category}`, by, 0);
}

/** In seconds, for which hunger stands still. */
export function changeFullness(player: Player, by: number): void {
  change(player, 'fullness', by, 0);
}

export function addToDiet(player: Player, { foodCategory, satiety, saturationLossDelay = 0 }: Helping): void {
  changeSatiety(player, satiety);
  changeFullness(player, saturationLossDelay);
  if (CATEGORIES.some((category) => category === foodCategory))
    change(player, `nutrition-${foodCategory}`, satiety * NUTRITION_SHARE, 0);
}

/** In half points. The root makes a little of everything worth more than a lot of one thing. */
export function extraHealthOf(player: Player): number {
  const levels = CATEGORIES.map(
    (category) => (player.meter(`nutrition-${category}`)?.value ?? 0) / MAX_SATIETY,
  );
  return Math.floor(levels.reduce((sum, level) => sum + Math.sqrt(level), 0) * EXTRA_HEALTH * 2) / 2;
}
