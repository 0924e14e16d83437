import {
  type CollectibleType,
  type Content,
  FACES,
  type Json,
  type JsonObject,
  type Position,
  type WorldReader,
  isSideSolid,
  neighbor,
  opposite,
} from 'wildstead/api';
import { type Pace, scaled, steady } from './age-clock.ts';
import { type Climate, HOURS_PER_DAY } from './ageing.ts';

/** Food perishes at 1 in mild air, in proportion to the degrees above `still`. */
const PERISHING = { mild: 15, still: -10, slowest: 0.2, fastest: 1.8 };
/** Temperatures are rounded to this, so that a walk does not keep rewriting what is carried. */
const DEGREES_STEP = 2.5;
const MIDSUMMER = 0.54;
/** The hour at which a day is at its mean temperature. */
const MEAN_HOUR = 9.5;
/** A place is judged by the same few years whenever it is asked, so its pace never depends on when that was. */
const SAMPLED = { fromDay: 1_000_000, years: 3 };

const SEALED_SPEED = 0.1;
const CELLAR = {
  speed: 0.25,
  maxCells: 7 * 7 * 4,
  materials: ['soil', 'stone', 'ore', 'gravel', 'sand', 'ceramic', 'brick', 'ice', 'snow'],
  /** Of its walls, floor and roof. The rest leaves room for a door. */
  minShare: 0.75,
};

/** A table of factors, or one such table for each type of a typed container. */
function factorIn(setting: Json | undefined, holderType: Json | undefined, name: string | undefined): number {
  const table = Object(setting) as JsonObject;
  const own = typeof holderType === 'string' ? table[holderType] : undefined;
  const factor = Object.entries(Object(own ?? table) as JsonObject).find(
    ([key]) => key.toLowerCase() === name,
  )?.[1];
  return typeof factor === 'number' ? Math.max(0, factor) : 1;
}

/** `data` is what a placed container keeps, or the attributes of one that is carried. */
export function climateInside(
  content: Content,
  { attributes }: CollectibleType,
  data: Readonly<JsonObject> | undefined,
  outside: Climate,
): Climate {
  const holderType = data?.type ?? attributes.defaultType;
  return (transition, stack) => {
    const pace = scaled(
      outside(transition, stack),
      factorIn(attributes.transitionSpeedMul, holderType, transition),
    );
    if (transition !== 'perish') return pace;
    const category = content.typeOf(stack).nutritionProps?.foodCategory;
    const sealing = data?.sealed === true ? SEALED_SPEED : 1;
    return scaled(pace, sealing * factorIn(attributes.spoilSpeedMulByFoodCat, holderType, category));
  };
}

function seasonalPace(world: WorldReader, position: Position): Pace {
  const year = 12 * world.settings.daysPerMonth;
  const midsummer = SAMPLED.fromDay + (MIDSUMMER - world.dateAt(SAMPLED.fromDay).yearFraction) * year;
  const [summer, winter] = [midsummer, midsummer + year / 2].map((day) => {
    let mean = 0;
    for (let each = 0; each < SAMPLED.years; each++) {
      const days = Math.floor(day) + each * year + MEAN_HOUR / HOURS_PER_DAY;
      mean += world.weatherAt(position, days).temperature / SAMPLED.years;
    }
    const degrees = Math.round(mean / DEGREES_STEP) * DEGREES_STEP;
    const speed = (degrees - PERISHING.still) / (PERISHING.mild - PERISHING.still);
    return Math.min(PERISHING.fastest, Math.max(PERISHING.slowest, speed));
  });
  if (summer <= winter) return steady(summer);
  return {
    speed: (summer + winter) / 2,
    swing: (summer - winter) / 2,
    year: year * HOURS_PER_DAY,
    peak: (midsummer % year) * HOURS_PER_DAY,
  };
}

/** The place is looked at only if something there can perish. */
function perishingAt(paceOf: () => Pace): Climate {
  let pace: Pace | undefined;
  return (transition) => (transition === 'perish' ? (pace ??= paceOf()) : steady(1));
}

/** For what is carried or dropped. */
export function openAirAt(world: WorldReader, position: Position): Climate {
  return perishingAt(() => seasonalPace(world, position));
}

export function climateAt(world: WorldReader, position: Position): Climate {
  const room = perishingAt(() =>
    isCellar(world, position) ? steady(CELLAR.speed) : seasonalPace(world, position),
  );
  return climateInside(world.content, world.blockAt(position), world.dataAt(position), room);
}

/** A small closed room, walled mostly with earth or stone. A door closes it even while it is open. */
function isCellar(world: WorldReader, start: Position): boolean {
  const keyOf = ({ x, y, z }: Position): string => `${x},${y},${z}`;
  const cells = new Map([[keyOf(start), start]]);
  let [walls, coolWalls] = [0, 0];
  for (const cell of cells.values()) {
    if (cells.size > CELLAR.maxCells) return false;
    for (const face of FACES) {
      const next = neighbor(cell, face);
      const block = world.blockAt(next);
      if (cells.has(keyOf(next))) continue;
      if (isSideSolid(block, opposite(face)) || /door|multiblock/.test(block.code)) {
        walls++;
        if (CELLAR.materials.includes(block.material)) coolWalls++;
      } else cells.set(keyOf(next), next);
    }
  }
  return coolWalls >= walls * CELLAR.minShare;
}
