import { type PropertyValues, TICKS_PER_SECOND, distanceBetween, property } from 'wildstead/api';
import { matchesAny } from '../common.ts';
import { type Being, Mind } from '../mind.ts';

/** Where a number is not given, each kind of task has its own default. */
const UNSET = -1;
export const or = (value: number, fallback: number): number => (value === UNSET ? fallback : value);
export const ticksIn = (ms: number): number => Math.round((ms / 1000) * TICKS_PER_SECOND);

export const taskFields = {
  code: property.text('', 'The kind of task.'),
  enabled: property.boolean(true, 'Whether it is used.'),
  slot: property.integer(0, 'One task runs in each slot.'),
  priority: property.number(0, 'It displaces a task whose priorityForCancel is lower.'),
  priorityForCancel: property.number(UNSET, 'Default: its priority.'),
  mincooldown: property.number(0, 'The least rest after it, in ms.'),
  maxcooldown: property.number(100, 'The longest rest after it, in ms.'),
  mincooldownHours: property.number(0, 'The least rest after it, in hours of the world.'),
  maxcooldownHours: property.number(0, 'The longest.'),
  executionChance: property.number(UNSET, 'That it starts when it could, twice a second.'),
  chance: property.number(UNSET, 'Another name for executionChance.'),
  whenInEmotionState: property.text('', 'It starts only in one of these, joined by |.'),
  whenNotInEmotionState: property.text('', 'It starts in none of these.'),
  duringDayTimeFrames: property.list(
    property.group(
      { fromHour: property.number(0, 'From 0 to 24.'), toHour: property.number(24, 'From 0 to 24.') },
      'The hours in which it runs.',
    ),
  ),
  animation: property.text('', 'Played while it runs.'),
  animationSpeed: property.number(UNSET, 'Of that animation. Default: its own.'),
  sound: property.code('Played as it starts.'),
  movespeed: property.number(UNSET, '0.01 is 1.5 blocks a second.'),
  entityCodes: property.texts('Patterns for whom it concerns. Default: player.'),
  seekingRange: property.number(25, 'How far away it notices them.'),
  tamingGenerations: property.number(10, 'After so many generations it takes no notice of players.'),
  maxFollowTime: property.number(60, 'In seconds.'),
  fleeingDistance: property.number(UNSET, 'Default: seekingRange + 15.'),
  fleeDurationMs: property.number(9000, 'The longest flight.'),
  minduration: property.number(2000, 'Of idling, in ms.'),
  maxduration: property.number(4000, 'Of idling, in ms.'),
  stopOnNearbyEntityCodes: property.texts('Patterns for who ends its idling.'),
  stopRange: property.number(0, 'How near they must be.'),
  wanderRangeMin: property.number(3, 'In blocks.'),
  wanderRangeMax: property.number(30, 'In blocks.'),
  damage: property.number(2, 'Of a blow.'),
  damageTier: property.integer(0, 'Each tier weakens the armour that a blow lands on.'),
  minDist: property.number(2, 'The reach of a blow.'),
  maxDist: property.number(15, 'The reach of a throw.'),
  projectileCode: property.text('stone-granite', 'The item that it throws.'),
  projectileDamage: property.number(1, 'Of what it throws.'),
  projectileDamageTier: property.integer(0, 'Likewise.'),
  durationMs: property.number(1500, 'Of a whole throw.'),
  releaseAtMs: property.number(1000, 'When it lets go.'),
  attackDurationMs: property.number(1500, 'Of a whole attack.'),
  damagePlayerAtMs: property.number(1000, 'When its blow lands.'),
  entityCode: property.text('', 'A pattern for whom it stays close to.'),
  maxDistance: property.number(3, 'How far it lets them go.'),
  searchRange: property.number(12, 'How far it looks for company, food or a nest.'),
  eatAnimation: property.text('eat', 'Played while it eats.'),
  eatTime: property.number(1.5, 'In seconds.'),
  eatSound: property.code('Played as it eats.'),
};

export type TaskSettings = PropertyValues<typeof taskFields>;

/** Goes on by one step each tick, and yields the animation to show, if any. */
export type Activity = Generator<string, void>;
/** Undefined if there is no occasion for it now. */
export type Task = (mind: Mind, settings: TaskSettings) => Activity | undefined;

export interface Running {
  settings: TaskSettings;
  activity: Activity;
  animation: string;
}

const PLAYERS = ['player'];
const verdicts = new WeakMap<readonly string[], Map<string, boolean>>();

/** Like `matchesAny`, remembered: it is asked of every neighbour. */
function matcherOf(patterns: readonly string[]): (code: string) => boolean {
  const known = verdicts.get(patterns) ?? new Map<string, boolean>();
  verdicts.set(patterns, known);
  return (code) => {
    if (!known.has(code)) known.set(code, matchesAny(patterns, code));
    return known.get(code) === true;
  };
}

/** Players in creative mode go unnoticed. */
export function isAround(being: Being): boolean {
  return being.isAlive && (being instanceof Mind || being.gameMode === 'survival');
}

export function distanceTo(mind: Mind, being: Being): number {
  return being.position.dimension === mind.position.dimension
    ? distanceBetween(mind.position, being.position)
    : Infinity;
}

export function nearest(
  mind: Mind,
  codes: readonly string[],
  range: number,
  accepts: (being: Being) => boolean = () => true,
): Being | undefined {
  const patterns = codes.length > 0 ? codes : PLAYERS;
  const matches = matcherOf(patterns);
  const beings: Being[] = patterns.every((pattern) => pattern === 'player')
    ? []
    : mind.wilds.near(mind.position, range, (other) => other !== mind && matches(other.type.code));
  if (matches('game:player')) beings.push(...mind.wilds.players);
  let found: Being | undefined;
  let least = range;
  for (const being of beings) {
    const distance = distanceTo(mind, being);
    if (distance <= least && isAround(being) && accepts(being)) [found, least] = [being, distance];
  }
  return found;
}

/** Each generation that is bred minds players less. */
export function isHeeded(
  mind: Mind,
  being: Being,
  { seekingRange, tamingGenerations }: TaskSettings,
): boolean {
  return (
    being instanceof Mind ||
    distanceTo(mind, being) < seekingRange * (1 - mind.generation / tamingGenerations)
  );
}

/** Whoever has hurt it, while it still cares. */
export function grudgeOf(mind: Mind, emotion: string): Being | undefined {
  return mind.attacker && mind.feels(emotion) && isAround(mind.attacker) ? mind.attacker : undefined;
}
