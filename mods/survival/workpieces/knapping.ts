import { type Code, type Content, type Stack, defineBlockBehavior, defineItemBehavior } from 'wildstead/api';
import { type GroundCraft, finishIfDone, materialHooks, workpieceHooks } from './on-the-ground.ts';
import { OUTLINE_COLORS, outlineOf } from './outline.ts';
import { Voxels } from './voxels.ts';
import { middleOf, strokeTo, workingPlane, workpieceIn } from './workpiece.ts';

const BRUSH = 2;
const STROKE_SECONDS = 0.15;

export const knapping: GroundCraft = {
  kind: 'knapping',
  block: 'game:knappingsurface',
  sound: 'game:block/loosestone',
  voxelsPerItem: Infinity,
  blankFor: (goal) => goal.widened().widened().widened(),
};

/** A flat item's picture is no skin for a slab, so such an item names one. */
function skinOf(content: Content, material: Stack): Code | Stack {
  const { knappingTexture } = content.typeOf(material).attributes;
  return typeof knappingTexture === 'string' ? knappingTexture : material;
}

export const knappable = defineItemBehavior('Knappable', {
  description: 'A click on the ground offers its knapping recipes. So does the attribute knappable.',
  appliesTo: ({ type }) => type.attributes.knappable === true,
  ...materialHooks(knapping),
});

export const knappingSurface = defineBlockBehavior('BlockKnappingSurface', {
  description: 'A stone that is being knapped.',
  ...workpieceHooks,

  resolveBoxes: ({ kind }) => (kind === 'selectionBoxes' ? [workingPlane(0, 1)] : []),

  resolveLook({ content, data }) {
    const piece = workpieceIn(data);
    if (!piece) return undefined;
    const skin = skinOf(content, piece.material);
    const waste = piece.voxels.without(piece.goal).boxes();
    return {
      boxes: [
        { boxes: [...piece.goal.boxes(), ...waste], skin },
        // A pale crust tells what must go, on dark stone too.
        {
          boxes: waste.map((box) => ({ ...box, y1: box.y2, y2: box.y2 + 0.002 })),
          color: [226, 214, 190],
          opacity: 0.3,
        },
        { boxes: outlineOf(piece.goal), color: OUTLINE_COLORS.cut },
      ],
    };
  },

  resolveStroke({ world, clicked, point, button, sneaking }) {
    const piece = workpieceIn(world.dataAt(clicked));
    if (!piece || button !== 'attack' || sneaking) return undefined;
    const struck = piece.voxels.without(piece.goal).within(Voxels.brush(point, BRUSH));
    const voxels = piece.voxels.without(struck).joinedTo(piece.goal);
    return strokeTo(
      world,
      clicked,
      { ...piece, voxels },
      { touches: struck.boxes(), seconds: STROKE_SECONDS },
    );
  },

  onStroke({ world, clicked, player, stroke }) {
    const at = middleOf(clicked, stroke.touches);
    world.playSound('game:block/rock-hit-pickaxe', at, { pitch: 1500 + world.random() * 400, volume: 0.5 });
    world.spawnParticles(at, { color: [150, 144, 134], count: 4, size: 0.03, gravity: 1, lifeSeconds: 0.5 });
    finishIfDone(world, clicked, player);
  },

  describePlaced({ world, position }) {
    const piece = workpieceIn(world.dataAt(position));
    return piece ? [['game:knapping-progress', piece.output, piece.voxels.without(piece.goal).count]] : [];
  },

  hintPlaced: () => [
    { button: 'attack', hold: true, text: 'game:knapping-stroke' },
    { button: 'attack', hold: true, sneak: true, text: 'game:workpiece-abandon' },
  ],
});
