import { defineBlockBehavior } from 'wildstead/api';

// Names that files need in Vintage Story for things that every block can do here.

const description = 'Adds nothing: every block can keep data, take clicks and be animated.';
const marker = (name: string): ReturnType<typeof defineBlockBehavior> =>
  defineBlockBehavior(name, { description });

export const markerBehaviors = ['BlockEntityInteract'].map(marker);
export const markerClasses = ['BlockGeneric'].map(marker);
export const markerEntityClasses = ['Generic'].map(marker);
