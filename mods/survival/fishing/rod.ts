import {
  type Content,
  type Player,
  type Position,
  type ServerApi,
  type Stack,
  TICKS_PER_SECOND,
  type World,
  blockOf,
  centerOf,
  defineBlockBehavior,
  defineItemBehavior,
  distanceBetween,
  neighbor,
  offset,
  property,
  worn,
} from 'wildstead/api';
import { NAMES } from '../progress/names.ts';
import { gainExperience, levelOf } from '../progress/skills.ts';
import { isWater, yieldingRegionAt } from '../regions/regions.ts';
import { carriedBy, takeFrom } from '../rules/carrying.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { CATCHES, type Cast, distanceFromShore, fishAreaAt, speciesOf, whatBites } from './catching.ts';

export const ROD_CLASS = 'ItemFishingRod';
const CAST_RANGE = 14;
/** In seconds. Bait halves the wait. */
const WAIT = { least: 6, most: 18 };
const STRIKE = { easiest: 2, hardest: 0.7, perLevel: 0.05 };

interface Line {
  water: Position;
  isTrainingRod: boolean;
  /** Until a fish comes, or until the one that is biting leaves. */
  ticksLeft: number;
  bite?: ReturnType<typeof whatBites>;
}

const lines = new WeakMap<Player, Line>();

const baitIn = (content: Content, player: Player): Stack | undefined =>
  carriedBy(player).find((stack) => content.typeOf(stack).attributes.bait);

function waitFor(world: World, player: Player): number {
  const seconds = WAIT.least + world.random() * (WAIT.most - WAIT.least);
  return Math.round(seconds * TICKS_PER_SECOND * (baitIn(world.content, player) ? 0.5 : 1));
}

/** The open water that the player is looking at. */
function aimedAt(world: World, { eye, look: { yaw, pitch } }: Player): Position | undefined {
  for (let reach = 0; reach <= CAST_RANGE; reach += 0.1) {
    const level = reach * Math.cos(pitch);
    const cell = blockOf(offset(eye, Math.sin(yaw) * level, Math.sin(pitch) * reach, Math.cos(yaw) * level));
    if (world.boxesAt(cell, 'collisionBoxes').length > 0) return undefined;
    const above = neighbor(cell, 'up');
    if (isWater(world, cell))
      return world.blockAt(above) === world.content.air && !isWater(world, above) ? cell : undefined;
  }
  return undefined;
}

function showFloat(world: World, { water }: Line, state: 'still' | 'dipped' | undefined): void {
  const cell = neighbor(water, 'up');
  const present = world.blockAt(cell);
  if (present === world.content.air || present.className === bobber.name)
    world.setBlock(cell, (state && world.content.block(`game:bobber-${state}`)) || world.content.air);
  world.playSound('game:block/water', centerOf(cell), {
    pitch: state === 'dipped' ? 1700 : 1200,
    volume: state === 'dipped' ? 1 : 0.4,
  });
  world.spawnParticles(offset(centerOf(water), 0, 0.45, 0), {
    color: [214, 232, 244],
    count: state === 'dipped' ? 30 : 6,
    speed: 1.4,
    gravity: 0.8,
    size: 0.05,
  });
}

function castOf(world: World, player: Player, { water, isTrainingRod }: Line): Cast {
  const { content } = world;
  const bait = baitIn(content, player);
  const gear = {
    isTrainingRod,
    hasLure: carriedBy(player).some((stack) => content.typeOf(stack).attributes.curiosityLure === true),
    isMagicBait: bait !== undefined && content.typeOf(bait).attributes.bait === 'magic',
    baitFor: bait?.attributes?.flavor?.toString() ?? '',
  };
  const place = {
    region: yieldingRegionAt(world, water, player),
    bobber: water,
    fromShore: distanceFromShore(world, water),
  };
  return { ...place, player, playerPosition: player.position, gear, random: world.random };
}

function land(world: World, player: Player, { water, bite }: Line): void {
  if (!bite) return player.tell('game:fishing-nothing');
  const { content } = world;
  const { fish, entry } = bite;
  const bait = baitIn(content, player);
  if (player.heldStack && player.gameMode !== 'creative')
    player.setHeldStack(worn(content, player.heldStack, 1));
  if (bait) takeFrom(player, (stack) => stack.code === bait.code, 1);
  giveOrDrop(world, player, fish);
  for (const stat of [CATCHES, NAMES.caught(fish.code)]) player.progress.addToStat(stat, 1);
  if (entry.setFlagOnCatch) player.progress.setFlag(entry.setFlagOnCatch);
  gainExperience(player, 'fishing', Math.round(3 + speciesOf(content.typeOf(fish)).difficulty / 6));
  const area = fishAreaAt(yieldingRegionAt(world, water, player), water)?.[1].displayName;
  if (entry.isBossFish)
    for (const { online } of world.knownPlayers()) online?.tell(['game:fishing-boss', player.name, fish]);
  else player.tell(area ? ['game:fishing-caught-in', fish, area] : ['game:fishing-caught', fish]);
}

function reelIn(world: World, player: Player, line: Line): void {
  lines.delete(player);
  showFloat(world, line, undefined);
}

export const rod = defineItemBehavior(ROD_CLASS, {
  description: 'A click casts at the water that is looked at, and another reels in whatever is biting.',
  properties: { trainingRod: property.boolean(false, 'Only easy fish take it.') },
  hintHeld: () => [{ button: 'use', text: 'game:fishing-hint' }],
  onUseInAir({ world, player, properties }) {
    const cast = lines.get(player);
    if (cast) {
      reelIn(world, player, cast);
      return land(world, player, cast);
    }
    const water = aimedAt(world, player);
    if (!water) return player.tell('game:fishing-no-water');
    const line = { water, isTrainingRod: properties.trainingRod, ticksLeft: waitFor(world, player) };
    lines.set(player, line);
    world.playSound('game:player/throw', player.position);
    showFloat(world, line, 'still');
  },
});

export const bobber = defineBlockBehavior('BlockBobber', {
  description: 'The float of a line. It goes when nobody holds the line.',
  onAdded: ({ world, position }) => world.scheduleTick(position, TICKS_PER_SECOND),
  onScheduledTick({ world, position }) {
    const isOn = (line: Line | undefined): boolean =>
      line !== undefined && distanceBetween(neighbor(line.water, 'up'), position) === 0;
    if (world.playersNear(position, 2 * CAST_RANGE).some((player) => isOn(lines.get(player))))
      world.scheduleTick(position, TICKS_PER_SECOND);
    else world.setBlock(position, world.content.air);
  },
});

function secondsToStrike(
  content: Content,
  player: Player,
  { fish, entry }: NonNullable<Line['bite']>,
): number {
  const hardness = speciesOf(content.typeOf(fish)).difficulty / 100;
  const seconds =
    STRIKE.easiest +
    (STRIKE.hardest - STRIKE.easiest) * hardness +
    STRIKE.perLevel * levelOf(player.progress, 'fishing');
  return entry.isBossFish ? seconds / 2 : seconds;
}

export function startLines({ world, on, players }: ServerApi): void {
  on('tick', () => {
    for (const player of players()) {
      const line = lines.get(player);
      if (!line) continue;
      const holdsRod =
        player.heldStack !== null && world.content.typeOf(player.heldStack).className === ROD_CLASS;
      if (
        !holdsRod ||
        !isWater(world, line.water) ||
        distanceBetween(player.position, line.water) > 1.5 * CAST_RANGE
      )
        reelIn(world, player, line);
      else if (--line.ticksLeft <= 0) {
        const hadBite = line.bite !== undefined;
        line.bite = hadBite ? undefined : whatBites(world, castOf(world, player, line));
        line.ticksLeft = line.bite
          ? Math.round(secondsToStrike(world.content, player, line.bite) * TICKS_PER_SECOND)
          : waitFor(world, player);
        if (line.bite ?? hadBite) showFloat(world, line, line.bite ? 'dipped' : 'still');
      }
    }
  });
}
