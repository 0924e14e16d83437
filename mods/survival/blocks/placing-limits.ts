import { defineBlockBehavior } from 'wildstead/api';

export const unplaceable = defineBlockBehavior('Unplaceable', {
  description: 'Cannot be placed as a block.',
  resolvePlacement: () => null,
});

export const sneakPlacing = defineBlockBehavior('SneakPlacing', {
  description: 'Is placed only by a sneaking player.',
  resolvePlacement: ({ block, sneaking }) => (sneaking ? block : null),
  hintHeld: ({ target }) => (target ? [{ button: 'use', text: 'game:blockhint-place', sneak: true }] : []),
});
