import {
  type BlockBehavior,
  type BlockType,
  type CollectibleType,
  type JsonObject,
  type Position,
  type ShownStack,
  type Stack,
  type Vec3,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
} from 'wildstead/api';
import { DEGREES_TO, isHorizontal } from '../blocks/orientation.ts';
import { lastStateOf } from '../blocks/variants.ts';
import { giveOrDrop } from '../rules/loose-items.ts';

const SOUND = 'game:player/build';

type Spot = Omit<ShownStack, 'stack'>;

export interface Display {
  description: string;
  /** Where each thing goes, on a block that hangs on a north wall. */
  spots(block: BlockType): Spot[];
  accepts(type: CollectibleType): boolean;
  /** The lang key of the hint for putting something there. */
  hint: string;
  /** Each thing is drawn once for each of these turns, in degrees. */
  turns?: number[];
}

function turned({ position: { x, y, z }, ...spot }: Spot, degrees: number): Spot {
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((degrees * Math.PI) / 180));
  const [east, south] = [x - 0.5, z - 0.5];
  const position = { x: 0.5 + east * cos + south * sin, y, z: 0.5 - east * sin + south * cos };
  return { ...spot, position, yaw: spot.yaw + degrees };
}

function stacksIn(data: Readonly<JsonObject> | undefined): (Stack | null)[] {
  return Array.isArray(data?.stacks) ? [...(data.stacks as unknown as (Stack | null)[])] : [];
}

/** An entity class for a block that shows single things, each put and taken by a click. */
export function defineDisplay(name: string, display: Display): BlockBehavior {
  const spotsOf = (block: BlockType): Spot[] => {
    const side = lastStateOf(block);
    return display.spots(block).map((spot) => turned(spot, isHorizontal(side) ? DEGREES_TO[side] : 0));
  };

  /** What a click does: it puts the held thing down if it can, and else takes one. `open` are the spots to choose from. */
  function choicesAt(context: {
    world: WorldReader;
    position: Position;
    block: BlockType;
    held: Stack | null;
  }): { put: Stack | null; open: number[] } {
    const { world, position, block, held } = context;
    const stacks = stacksIn(world.dataAt(position));
    const all = [...display.spots(block).keys()];
    const free = all.filter((index) => !stacks[index]);
    return held && free.length > 0 && display.accepts(world.content.typeOf(held))
      ? { put: { ...held, count: 1 }, open: free }
      : { put: null, open: all.filter((index) => stacks[index]) };
  }

  return defineBlockBehavior(name, {
    description: display.description,

    resolveLook({ block, data }) {
      const stacks = stacksIn(data);
      const shown = spotsOf(block).flatMap((spot, index) => {
        const stack = stacks[index];
        return stack ? (display.turns ?? [0]).map((turn) => ({ ...spot, stack, yaw: spot.yaw + turn })) : [];
      });
      return shown.length > 0 ? { stacks: shown } : undefined;
    },

    describePlaced: ({ world, position }) =>
      stacksIn(world.dataAt(position)).flatMap((stack) =>
        stack ? [['game:display-holds', stack] as const] : [],
      ),

    hintPlaced(context) {
      const { put, open } = choicesAt(context);
      return [{ button: 'use', text: put || open.length === 0 ? display.hint : 'game:hint-display-take' }];
    },

    canUse: (context) => !context.sneaking && choicesAt(context).open.length > 0,

    onUse(context) {
      const { world, position, block, point, player } = context;
      const { put, open } = choicesAt(context);
      const spots = spotsOf(block);
      const [chosen] = open.toSorted((a, b) => distanceTo(spots[a], point) - distanceTo(spots[b], point));
      const before = stacksIn(world.dataAt(position));
      const stacks = spots.map((_, index) => (index === chosen ? put : (before[index] ?? null)));
      world.setData(position, { stacks } as unknown as JsonObject);
      const taken = before[chosen];
      if (taken) giveOrDrop(world, player, taken);
      else player.useUpHeld(1);
      world.playSound(SOUND, centerOf(position));
    },

    onRemoved({ world, position, data }) {
      for (const stack of stacksIn(data)) if (stack) world.dropStack(centerOf(position), stack);
    },
  });
}

/** To about the middle of what stands there. */
function distanceTo({ position: { x, y, z }, maxWidth }: Spot, point: Vec3): number {
  return Math.hypot(x - point.x, y + maxWidth / 2 - point.y, z - point.z);
}
