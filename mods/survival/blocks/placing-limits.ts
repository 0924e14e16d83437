import { defineBlockBehavior } from 'wildstead/api';

export const unplaceable = defineBlockBehavior('Unplaceable', {
  description: 'Cannot be placed as a block.',
  resolvePlacement: () => null,
});

export const sneakPlacing = defineBlockBehavior('SneakPlacing', {
  description: 'Is placed only by a sneaking player.',
  resolvePlacement: ({ block, sneaking }) => (sneaking ? block : null),
});
