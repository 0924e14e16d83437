import { defineBlockBehavior, defineItemBehavior } from 'wildstead/api';
import { type GroundCraft, finishIfDone, materialHooks, workpieceHooks } from './on-the-ground.ts';
import { OUTLINE_COLORS, outlineOf } from './outline.ts';
import { Voxels } from './voxels.ts';
import { type Workpiece, middleOf, strokeTo, workingPlane, workpieceIn } from './workpiece.ts';

const BRUSH = 3;
const STROKE_SECONDS = 0.15;

export const clayForming: GroundCraft = {
  kind: 'clayforming',
  block: 'game:clayform',
  sound: 'game:block/dirt',
  voxelsPerItem: 40,
  blankFor: () => Voxels.of([]),
};

/** What the lowest unfinished layer lacks. */
function nextToFill({ goal, voxels }: Workpiece): Voxels {
  const missing = goal.without(voxels);
  return missing.within(Voxels.layer(missing.lowestLayer));
}

export const clayFormable = defineItemBehavior('ClayFormable', {
  description: 'A click on the ground offers its clay forming recipes. So does the class ItemClay.',
  appliesTo: ({ type }) => type.className === 'ItemClay',
  ...materialHooks(clayForming),
});

export const clayForm = defineBlockBehavior('BlockClayForm', {
  description: 'Clay that is being formed, layer by layer.',
  ...workpieceHooks,

  resolveBoxes({ world, position, kind, boxes }) {
    const piece = workpieceIn(world.dataAt(position));
    if (!piece || kind === 'collisionBoxes') return boxes;
    return [workingPlane(0, Math.max(1, nextToFill(piece).height))];
  },

  resolveLook({ data }) {
    const piece = workpieceIn(data);
    if (!piece) return undefined;
    const next = nextToFill(piece);
    return {
      boxes: [
        { boxes: piece.voxels.boxes(), skin: piece.material },
        { boxes: piece.goal.without(piece.voxels).without(next).boxes(), opacity: 0.06 },
        { boxes: next.boxes(), color: OUTLINE_COLORS.build, opacity: 0.35 },
        { boxes: outlineOf(next), color: OUTLINE_COLORS.build },
      ],
    };
  },

  resolveStroke({ world, clicked, point, button }) {
    const piece = workpieceIn(world.dataAt(clicked));
    if (!piece || button !== 'use') return undefined;
    const added = nextToFill(piece).within(Voxels.brush(point, BRUSH));
    const voxels = piece.voxels.with(added);
    return strokeTo(
      world,
      clicked,
      { ...piece, voxels },
      { touches: added.boxes(), seconds: STROKE_SECONDS },
    );
  },

  onStroke({ world, clicked, player, stroke }) {
    const pitch = 1100 + world.random() * 400;
    world.playSound(clayForming.sound, middleOf(clicked, stroke.touches), { pitch, volume: 0.5 });
    finishIfDone(world, clicked, player);
  },

  describePlaced({ world, position }) {
    const piece = workpieceIn(world.dataAt(position));
    if (!piece) return [];
    return [['game:clayforming-progress', piece.output, nextToFill(piece).height, piece.goal.height]];
  },

  hintPlaced: () => [
    { button: 'use', hold: true, text: 'game:clayforming-stroke' },
    { button: 'attack', hold: true, text: 'game:workpiece-abandon' },
  ],
});
