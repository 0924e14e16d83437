import { defineItemBehavior, property, worn } from 'wildstead/api';
import { powerOf, signalFullDraw } from './drawing.ts';
import { launch } from './projectiles.ts';

const FULL_SECONDS = 0.6;
const SPEED = 24;
const THROWN_FACTOR = 1.5;

export const spear = defineItemBehavior('ItemSpear', {
  description: 'Holding the button and letting go throws it. It sticks where it lands, to be picked up.',
  properties: {
    damage: property.number(0, `Of a full throw. Zero stands for ${THROWN_FACTOR} times its attackPower.`),
  },

  describe: ({ type, properties }) => [
    ['game:spear-damage', type.attackPower, properties.damage || type.attackPower * THROWN_FACTOR],
  ],
  hintHeld: () => [{ button: 'use', hold: true, text: 'game:hint-throw' }],
  onUseInAir: ({ player }) => player.playSound('game:block/cloth', { volume: 0.5 }),
  onUseStep({ player, seconds }) {
    player.showPose('throw');
    signalFullDraw(player, seconds, FULL_SECONDS);
  },

  onUseStop({ world, player, seconds, properties }) {
    const [held, power] = [player.heldStack, powerOf(seconds, FULL_SECONDS)];
    const type = held && world.content.typeOf(held);
    if (!held || type?.className !== 'ItemSpear' || power === 0) return;
    const damage = (properties.damage || type.attackPower * THROWN_FACTOR) * power;
    const after = worn(world.content, held, 1);
    if (!launch(world, player, after ?? held, { speed: SPEED * power, damage, breakChance: after ? 0 : 1 }))
      return;
    player.useUpHeld(1);
    world.playSound('game:player/throw', player.eye);
  },
});
