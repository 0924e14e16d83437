import {
  type BlockType,
  type Box,
  type HorizontalFace,
  type JsonObject,
  type Position,
  type Vec3,
  type WorldReader,
  defineBlockBehavior,
  offset,
  property,
  turnedBox,
  turnedFace,
} from 'wildstead/api';
import { hingeHints, hingeProperties, setOpen } from './hinged.ts';
import { cellsOf, claimCells, hasRoomFor, mainOf, releaseCells } from './multiblock.ts';
import { DEGREES_TO, aboutY, isHorizontal } from './orientation.ts';

// Worked out for a door placed while looking north, with its hinge on the left, and then turned.

type Door = { facing: HorizontalFace; mirrored: boolean; opened: boolean };
type Size = { width: number; height: number };

function doorIn(data: Readonly<JsonObject> | undefined): Door {
  const facing = String(data?.facing);
  return {
    facing: isHorizontal(facing) ? facing : 'north',
    mirrored: data?.mirrored === true,
    opened: data?.opened === true,
  };
}

function orient(box: Box, { facing, mirrored }: Door): Box {
  return turnedBox(mirrored ? { ...box, x1: 1 - box.x2, x2: 1 - box.x1 } : box, [aboutY(DEGREES_TO[facing])]);
}

function orientCell({ x, y, z }: Vec3, door: Door): Vec3 {
  const { x1, z1 } = orient({ x1: x, y1: 0, z1: z, x2: x + 1, y2: 1, z2: z + 1 }, door);
  return { x: x1, y, z: z1 };
}

/** Rightward, and away from the player. */
function footprint(door: Door, { width, height }: Size): Vec3[] {
  return cellsOf({ x: 0, y: 0, z: 1 - width }, width, height, width).map((cell) => orientCell(cell, door));
}

/** Where the other leaf of a double door has its hinge, if this is one. */
function partnerOf(
  world: WorldReader,
  position: Position,
  door: Door,
  { width }: Size,
): Position | undefined {
  const { x, z } = orientCell({ x: 2 * width - 1, y: 0, z: 0 }, door);
  const place = offset(position, x, 0, z);
  const other = doorIn(world.dataAt(place));
  const isDoor = world.blockAt(place).behaviors.some(({ name }) => name === 'Door');
  return isDoor && other.facing === door.facing && other.mirrored !== door.mirrored ? place : undefined;
}

/** For any cell of a door of either kind. */
export function isOpenDoor(world: WorldReader, position: Position, block: BlockType): boolean {
  if (block.className === 'BlockDoor') return block.variant.state === 'opened';
  const main = block.className === 'BlockMultiblock' ? mainOf({ position, block }) : position;
  const { behaviors } = main === position ? block : world.blockAt(main);
  return behaviors.some(({ name }) => name === 'Door') && world.dataAt(main)?.opened === true;
}

export const door = defineBlockBehavior('Door', {
  description: 'Swings open at a click. One placed to the right of another makes a double door.',
  readsAttributes: true,
  properties: {
    ...hingeProperties,
    width: property.integer(1, 'An attribute. In cells, at most 3.'),
    height: property.integer(1, 'An attribute. In cells, at most 3.'),
  },

  resolvePlacement({ world, position, block, look, properties }) {
    const plain = { facing: look, mirrored: false, opened: false };
    const mirrored = { ...plain, mirrored: true };
    const data = partnerOf(world, position, mirrored, properties) ? mirrored : plain;
    return hasRoomFor(world, position, footprint(data, properties)) ? { block, data } : null;
  },

  onAdded: ({ world, position, properties }) =>
    claimCells(world, position, footprint(doorIn(world.dataAt(position)), properties)),
  onRemoved: ({ world, position, data, properties }) =>
    releaseCells(world, position, footprint(doorIn(data), properties)),

  resolveBoxes({ world, position, boxes, properties: { width, height } }) {
    const door = doorIn(world.dataAt(position));
    return boxes.map((closed) => {
      const leaf = door.opened
        ? { ...turnedBox(closed, [aboutY(-90)]), z1: 1 - width, z2: 1 }
        : { ...closed, x1: 0, x2: width };
      return orient({ ...leaf, y2: Math.max(leaf.y2, height) }, door);
    });
  },

  resolveLook({ data }) {
    const { facing, mirrored, opened } = doorIn(data);
    return 'facing' in data || opened
      ? { turns: [aboutY(DEGREES_TO[facing])], mirrored, animation: opened ? 'opened' : undefined }
      : undefined;
  },

  resolveTurned({ data, turn }) {
    const { facing, mirrored } = doorIn(data);
    if (!('facing' in data)) return undefined;
    return {
      data: { ...data, facing: turnedFace(facing, turn), mirrored: mirrored !== (turn === 'mirror') },
    };
  },

  hintPlaced: hingeHints,
  canUse: ({ sneaking, properties }) => properties.handopenable && !sneaking,

  onUse(context) {
    const { world, position, properties } = context;
    const door = doorIn(world.dataAt(position));
    const partner = partnerOf(world, position, door, properties);
    setOpen(context, !door.opened);
    if (partner) world.setData(partner, { ...world.dataAt(partner), opened: !door.opened });
  },
});
