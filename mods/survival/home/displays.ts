import { type BlockType, type CollectibleType, defineBlockBehavior } from 'wildstead/api';
import { defineDisplay } from './display.ts';

const THIRDS = [0.19, 0.5, 0.81];
const HALVES = [0.31, 0.69];
const POTTED_CLASSES = ['BlockPlant', 'BlockSapling', 'BlockMushroom'];

function topOf({ selectionBoxes }: BlockType): number {
  return selectionBoxes.at(0)?.y2 ?? 1;
}

const shelf = defineDisplay('Shelf', {
  description: 'Shows six things on two boards: any but those whose attribute shelvable is false.',
  spots: () =>
    [2.2 / 16, 10.2 / 16].flatMap((y) =>
      THIRDS.map((x) => ({ position: { x, y, z: 0.5 }, yaw: 0, maxWidth: 0.29 })),
    ),
  accepts: ({ attributes }) => attributes.shelvable !== false,
  hint: 'game:hint-shelf-put',
});

const displayCase = defineDisplay('DisplayCase', {
  description:
    'Shows four things, or one if it is tall: any but those whose attribute displaycaseable is false.',
  spots: (block) =>
    topOf(block) > 0.5
      ? [{ position: { x: 0.5, y: 0.1, z: 0.5 }, yaw: 0, leans: true, maxWidth: 0.7 }]
      : HALVES.flatMap((z) => HALVES.map((x) => ({ position: { x, y: 0.1, z }, yaw: 0, maxWidth: 0.3 }))),
  accepts: ({ attributes }) => attributes.displaycaseable !== false,
  hint: 'game:hint-displaycase-put',
});

const toolRack = defineDisplay('ToolRack', {
  description: 'Shows three tools, or things whose attribute rackable is true.',
  spots: () =>
    THIRDS.map((x, index) => ({
      // The middle one stands forward, so that wide heads overlap cleanly.
      position: { x, y: 0.06, z: index === 1 ? 0.22 : 0.17 },
      yaw: 0,
      leans: true,
      maxWidth: 0.85,
    })),
  accepts: ({ attributes, tool }) => Boolean(attributes.rackable ?? tool),
  hint: 'game:hint-toolrack-put',
});

const plantContainer = defineDisplay('PlantContainer', {
  description: 'Shows a flower, fern, mushroom or sapling, or a thing with the attribute plantContainable.',
  spots: (block) => [
    {
      position: { x: 0.5, y: topOf(block) - 0.08, z: 0.5 },
      yaw: 45,
      leans: true,
      maxWidth: topOf(block) * 1.6,
    },
  ],
  accepts: ({ attributes, className = '' }: CollectibleType) =>
    Boolean(attributes.plantContainable ?? POTTED_CLASSES.includes(className)),
  hint: 'game:hint-pot-put',
  turns: [0, 90],
});

export const DISPLAY_ENTITY_CLASSES = [shelf, displayCase, toolRack, plantContainer];
export const DISPLAY_CLASSES = DISPLAY_ENTITY_CLASSES.map(({ name }) =>
  defineBlockBehavior(`Block${name}`, {
    description: `Adds nothing: the entity class ${name} does the work.`,
  }),
);
