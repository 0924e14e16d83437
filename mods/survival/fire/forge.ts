import {
  type CollectibleType,
  type Content,
  type Hint,
  type JsonObject,
  type Phrase,
  type Position,
  type Stack,
  type World,
  type WorldReader,
  canMerge,
  centerOf,
  defineBlockBehavior,
  withCount,
} from 'wildstead/api';
import { AMBIENT_CELSIUS, temperatureOf, withTemperature } from '../heat.ts';
import { giveOrDrop } from '../rules/loose-items.ts';
import { SECONDS_PER_DAY, item, lookAgainSoon, one, soundAt, store } from './common.ts';
import { fuelOf } from './fuel.ts';
import { ignitable, isForLighting } from './ignition.ts';

const CELSIUS = { leastFuel: 1000, most: 1100, perSecond: 60 };
/** Banked coals last longer than an open fire's. */
const FUEL_STRETCH = 2;
const MAX_FUEL_SECONDS = 600;
const MAX_PIECES = 4;

/** The forge as it was on the day `at`. */
interface Forge {
  at: number;
  isLit: boolean;
  fuelSeconds: number;
  /** Cold, so that like pieces compare alike. Their heat is `celsius`. */
  metal: Stack | null;
  celsius: number;
}

export function isForgable({ code, attributes }: CollectibleType): boolean {
  return attributes.forgable === true || /:(ingot|metalplate|workitem)-/.test(code);
}

function secondsFrom(content: Content, held: Stack | null): number {
  const fuel = fuelOf(content, held);
  return fuel && fuel.celsius >= CELSIUS.leastFuel ? fuel.seconds * FUEL_STRETCH : 0;
}

function stored(data: Readonly<JsonObject> | undefined): Forge {
  return { at: 0, isLit: false, fuelSeconds: 0, metal: null, celsius: AMBIENT_CELSIUS, ...data };
}

function forgeNow(world: WorldReader, position: Position): Forge {
  const { days } = world;
  const then = stored(world.dataAt(position));
  const burnt = then.isLit ? Math.min(then.fuelSeconds, Math.max(0, days - then.at) * SECONDS_PER_DAY) : 0;
  const peak = Math.min(CELSIUS.most, then.celsius + burnt * CELSIUS.perSecond);
  const peakDay = Math.min(days, then.at + burnt / SECONDS_PER_DAY);
  return {
    at: days,
    isLit: then.isLit && burnt < then.fuelSeconds,
    fuelSeconds: then.fuelSeconds - burnt,
    metal: then.metal,
    celsius: then.metal ? temperatureOf(withTemperature(then.metal, peak, peakDay), days) : AMBIENT_CELSIUS,
  };
}

/** A forge gives light if there is a block of its code with `-lit` added. */
function save(world: World, position: Position, forge: Forge): void {
  store(world, position, forge);
  const present = world.blockAt(position);
  const next = world.content.block(present.code.replace(/-lit$/, '') + (forge.isLit ? '-lit' : ''));
  if (next && next !== present) world.exchangeBlock(position, next);
  if (forge.isLit) lookAgainSoon(world, position);
}

function actionFor(
  world: WorldReader,
  forge: Forge,
  held: Stack | null,
): 'fuel' | 'put' | 'take' | undefined {
  const { content, days } = world;
  const { metal, fuelSeconds } = forge;
  if (isForLighting(content, held)) return undefined;
  if (secondsFrom(content, held) > 0) return fuelSeconds < MAX_FUEL_SECONDS ? 'fuel' : undefined;
  if (!metal) return held && isForgable(content.typeOf(held)) ? 'put' : undefined;
  // Only cold pieces join a pile, so that a second click takes a second hot piece out.
  const joins = held && canMerge(metal, held) && temperatureOf(held, days) === AMBIENT_CELSIUS;
  return joins && metal.count < MAX_PIECES ? 'put' : 'take';
}

export const forgeClass = defineBlockBehavior('BlockForge', {
  description: 'Can be lit once it holds fuel.',
  ...ignitable(
    ({ world, position }) => {
      const { isLit, fuelSeconds } = stored(world.dataAt(position));
      return !isLit && fuelSeconds > 0;
    },
    ({ world, position }) => save(world, position, { ...forgeNow(world, position), isLit: true }),
  ),
});

const HINTS = { fuel: 'game:fire-add-fuel', put: 'game:forge-put', take: 'game:fire-take' };

export const forgeEntity = defineBlockBehavior('Forge', {
  description: 'Burns coal to heat ingots, plates, workpieces and whatever has the attribute `forgable`.',

  canUse: ({ world, position, held }) => actionFor(world, forgeNow(world, position), held) !== undefined,

  onUse({ world, position, player, held }) {
    const { content, days } = world;
    const forge = forgeNow(world, position);
    const { metal } = forge;
    const action = actionFor(world, forge, held);
    if (action === 'take' && metal) {
      giveOrDrop(world, player, withTemperature(one(metal), forge.celsius, days));
      forge.metal = withCount(metal, metal.count - 1);
    } else if (action && held) {
      player.useUpHeld(1);
      if (action === 'fuel') forge.fuelSeconds += secondsFrom(content, held);
      else {
        const present = metal?.count ?? 0;
        forge.celsius = (forge.celsius * present + temperatureOf(held, days)) / (present + 1);
        forge.metal = withCount(withTemperature(held, AMBIENT_CELSIUS, days), present + 1);
      }
    }
    soundAt(world, position, action === 'fuel' ? 'block/gravel' : 'block/anvil');
    save(world, position, forge);
  },

  onScheduledTick({ world, position }) {
    const forge = forgeNow(world, position);
    if (forge.isLit) lookAgainSoon(world, position);
    else save(world, position, forge);
  },

  resolveLook({ data }) {
    const { isLit, fuelSeconds, metal } = stored(data);
    const pieces = Array.from({ length: metal?.count ?? 0 }, (_, index) => index);
    return {
      ...(fuelSeconds > 0 && { shape: `game:block/stone/forge/${isLit ? 'lit' : 'fuelled'}` }),
      stacks: pieces.flatMap((index) => {
        const position = { x: 0.5, y: (fuelSeconds > 0 ? 0.8 : 0.69) + index * 0.1, z: 0.5 };
        return metal ? [{ stack: one(metal), position, yaw: index * 90, maxWidth: 0.5 }] : [];
      }),
    };
  },

  describePlaced({ world, position }) {
    const { metal, celsius, fuelSeconds } = forgeNow(world, position);
    const lines: Phrase[] = metal
      ? [
          ['game:fire-holds', metal.count, metal],
          ['game:fire-celsius', Math.round(celsius)],
        ]
      : [];
    return fuelSeconds > 0 ? [...lines, ['game:forge-fuel', Math.ceil(fuelSeconds)]] : lines;
  },

  hintPlaced({ world, position, held }) {
    const forge = forgeNow(world, position);
    const action = actionFor(world, forge, held);
    const hints: Hint[] = action ? [{ button: 'use', text: HINTS[action] }] : [];
    if (forge.fuelSeconds === 0 && action !== 'fuel')
      hints.push({ button: 'use', text: HINTS.fuel, with: [item('charcoal')] });
    if (!forge.metal && action !== 'put')
      hints.push({ button: 'use', text: HINTS.put, with: [item('ingot-copper'), item('ironbloom')] });
    return hints;
  },

  onRemoved({ world, position, data }) {
    const { metal } = stored(data);
    if (metal) world.dropStack(centerOf(position), metal);
  },
});
