import { defineBlockBehavior, defineMod, property } from 'wildstead/api';

/** Blocks a second. Anything slower just stands on it. */
const LEAST_SPEED = 4;

const bouncy = defineBlockBehavior('Bouncy', {
  description: 'Throws back what lands on it.',
  properties: { bounciness: property.number(0.8, 'The share of the speed that is kept.') },

  // Both sides run this hook, so the player bounces at once and the server agrees.
  resolveBounce({ face, velocity, sneaking, properties }) {
    if (face !== 'up' || sneaking || -velocity.y < LEAST_SPEED) return undefined;
    return { velocity: { ...velocity, y: -velocity.y * properties.bounciness }, sound: 'trampoline:bounce' };
  },
});

export default defineMod({
  load(api) {
    api.defineSound({ code: 'bounce', files: ['game:block/leather', 'game:block/cloth'] });
    api.defineShapedRecipe({
      pattern: ['GGG', 'S_S'],
      ingredients: { G: 'game:drygrass', S: 'game:stick' },
      output: { kind: 'block', code: 'trampoline' },
    });
  },

  start(api) {
    api.registerBehavior(bouncy);
  },
});
