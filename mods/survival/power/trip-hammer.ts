import {
  type BlockContext,
  type Content,
  type JsonObject,
  type MovingPart,
  type Phrase,
  type Stack,
  TICKS_PER_DAY,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  matchesPattern,
  neighbor,
  stackOf,
} from 'wildstead/api';
import { DEGREES_TO, aboutY } from '../blocks/orientation.ts';
import { anvil, canBeStruck, strikeByMachine } from '../workpieces/anvil.ts';
import { isStack } from '../workpieces/workpiece.ts';
import { AT_REST, type Drive, SECONDS_PER_DAY, driveIn, speedLine, turning, turnsAt } from './drive.ts';
import { HAMMER, sideOf } from './kinds.ts';
import { type Site, networked, propertiesOf, wake } from './network.ts';
import { SHAPES } from './shafts.ts';

const BLOWS_PER_TURN = 2;
/** In degrees, from the top of one cam to the next. */
const SWING = [19, 18, 14, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 8, 14, 18].map((lift) => -lift);
/** How far into its swing the head lands. */
const LANDING = SWING.indexOf(0) / SWING.length;
const PIVOT = { x: 0.5, y: 14.25 / 16, z: 1.5 / 16 };

const isHelve = (stack: Pick<Stack, 'code'> | null): boolean =>
  stack !== null && matchesPattern('*:helvehammer-*', stack.code);
const helves = ({ items }: Content): Stack[] => items.filter(isHelve).map((type) => stackOf(type));

function helveIn(data: Readonly<JsonObject> | undefined): Stack | undefined {
  const helve = data?.helve;
  return isStack(helve) ? helve : undefined;
}

/** The day of the first blow after this one. */
function blowAfter(drive: Drive, days: number): number {
  const swings = BLOWS_PER_TURN * turnsAt(drive, days) - LANDING;
  // A blow's own day must not round to just before it.
  const left = Math.floor(swings + 0.01) + 1 - swings;
  return days + left / (BLOWS_PER_TURN * drive.speed * SECONDS_PER_DAY);
}

/** `nextBlow` is a day, so blows that fell while nobody was there are made up, on metal as hot as it was then. */
function work({ world, position }: Site): void {
  const { nextBlow: kept, ...data } = world.dataAt(position) ?? {};
  const drive = driveIn(data) ?? AT_REST;
  const target = neighbor(position, sideOf(world.blockAt(position)));
  let nextBlow: number | undefined;
  if (drive.speed > 0 && helveIn(data)) {
    nextBlow = Math.min(typeof kept === 'number' ? kept : Infinity, blowAfter(drive, world.days));
    while (nextBlow <= world.days && strikeByMachine(world, target, nextBlow))
      nextBlow = blowAfter(drive, nextBlow);
    if (!canBeStruck(world, target)) nextBlow = undefined;
  }
  if (nextBlow !== kept) world.setData(position, nextBlow === undefined ? data : { ...data, nextBlow });
  if (nextBlow !== undefined)
    world.scheduleTick(position, Math.max(1, Math.ceil((nextBlow - world.days) * TICKS_PER_DAY)));
}

function stateOf({ world, position, block }: BlockContext<unknown, WorldReader>): Phrase {
  const target = neighbor(position, sideOf(block));
  if (!helveIn(world.dataAt(position))) return 'game:triphammer-bare';
  if (world.blockAt(target).className !== anvil.name) return 'game:triphammer-noanvil';
  return canBeStruck(world, target) ? 'game:triphammer-hot' : 'game:triphammer-waiting';
}

export const tripHammer = defineBlockBehavior(HAMMER.name, {
  description:
    'Takes a helve hammer, and works the hot metal on the anvil that its `side` variant points at. A shaft runs across it.',
  properties: propertiesOf(HAMMER),
  ...networked(work),

  resolveLook({ content, block, data }) {
    const [drive, helve] = [driveIn(data), helveIn(data)];
    if (!drive) return undefined;
    const side = sideOf(block);
    // It is modelled facing south.
    const turns = [aboutY(DEGREES_TO[side] + 180)];
    const sense = drive.sense * (side === 'south' || side === 'west' ? 1 : -1);
    const parts: MovingPart[] = [turning(drive, sense, `${SHAPES}/helvehammer-cams`, 'x', turns)];
    if (!helve) return { shape: `${SHAPES}/helvehammer-frame`, parts };
    // With nothing to strike it is held up, clear of the cams.
    const swing = data.nextBlow === undefined ? [SWING[0]] : SWING;
    parts.push({
      ...turning(drive, BLOWS_PER_TURN, `${SHAPES}/helvehammer-helve`, 'x', turns),
      pivot: PIVOT,
      swing,
    });
    const { metal = 'iron' } = content.typeOf(helve).variant;
    return {
      shape: `${SHAPES}/helvehammer-frame`,
      textures: { metal: `game:block/metal/ingot/${metal}` },
      parts,
    };
  },

  canUse: ({ world, position, held }) => isHelve(held) && !helveIn(world.dataAt(position)),

  onUse(context) {
    const { world, position, held, player } = context;
    player.useUpHeld(1);
    world.setData(position, { ...world.dataAt(position), helve: { ...held, count: 1 } });
    world.playSound('game:block/planks', centerOf(position));
    wake(context);
  },

  onRemoved({ world, position, data }) {
    const helve = helveIn(data);
    if (helve) world.dropStack(centerOf(position), helve);
  },

  describePlaced: (context) => [speedLine(driveIn(context.world.dataAt(context.position))), stateOf(context)],

  hintPlaced: ({ world, position, held }) =>
    helveIn(world.dataAt(position))
      ? []
      : [
          {
            button: 'use',
            text: 'game:triphammer-fit',
            with: isHelve(held) ? undefined : helves(world.content),
          },
        ],
});
