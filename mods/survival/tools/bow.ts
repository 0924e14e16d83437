import {
  type Content,
  type Player,
  type Stack,
  defineItemBehavior,
  property,
  withCount,
} from 'wildstead/api';
import { powerOf, signalFullDraw } from './drawing.ts';
import { launch } from './projectiles.ts';
import { wearHeld } from './wear.ts';

const FULL_SECONDS = 1;

export const arrow = defineItemBehavior('ItemArrow', {
  description: 'A bow shoots the first of these that the player carries.',
  properties: {
    damage: property.number(0, "Added to the bow's."),
    breakChanceOnImpact: property.number(0.5, 'From 0 to 1.'),
  },
  describe: ({ properties }) => [
    ['game:arrow-damage', properties.damage, Math.round(properties.breakChanceOnImpact * 100)],
  ],
});

function firstArrows(content: Content, player: Player): { stack: Stack; takeOne(): void } | undefined {
  for (const inventory of ['hotbar', 'backpack'] as const) {
    for (const [index, stack] of player.slots(inventory).entries()) {
      if (stack && content.typeOf(stack).className === arrow.name)
        return { stack, takeOne: () => player.setSlot(inventory, index, withCount(stack, stack.count - 1)) };
    }
  }
  return undefined;
}

export const bow = defineItemBehavior('ItemBow', {
  description: 'Holding the button draws it, and letting go shoots an arrow.',
  properties: {
    damage: property.number(3, 'At full draw, before that of the arrow.'),
    arrowSpeed: property.number(40, 'At full draw, in blocks a second.'),
  },

  describe: ({ properties }) => [['game:bow-damage', properties.damage]],
  hintHeld: () => [{ button: 'use', hold: true, text: 'game:hint-shoot' }],

  onUseInAir({ world, player }) {
    if (firstArrows(world.content, player)) world.playSound('game:bow-draw', player.eye);
    else player.tell('game:bow-no-arrows');
  },

  onUseStep({ world, player, seconds }) {
    const arrows = firstArrows(world.content, player);
    if (!arrows) return;
    player.showPose('draw', arrows.stack);
    signalFullDraw(player, seconds, FULL_SECONDS);
  },

  onUseStop({ world, player, seconds, properties }) {
    const { content } = world;
    const [held, arrows, power] = [
      player.heldStack,
      firstArrows(content, player),
      powerOf(seconds, FULL_SECONDS),
    ];
    if (!held || content.typeOf(held).className !== 'ItemBow' || !arrows || power === 0) return;
    const { damage = 0, breakChanceOnImpact = 0.5 } = content.typeOf(arrows.stack).attributes;
    const shot = {
      speed: properties.arrowSpeed * power,
      damage: (properties.damage + Number(damage)) * power,
      breakChance: Number(breakChanceOnImpact),
    };
    if (!launch(world, player, arrows.stack, shot)) return;
    if (player.gameMode === 'survival') arrows.takeOne();
    world.playSound('game:bow-release', player.eye);
    wearHeld(world, player, 1);
  },
});
