import {
  type BlockDrop,
  type Content,
  type Stack,
  blockOf,
  defineEntityBehavior,
  isFreeFor,
  isSideSolid,
  neighbor,
  property,
  stackOf,
} from 'wildstead/api';
import { blockNamed } from '../blocks/variants.ts';
import { wearHeld } from '../tools/wear.ts';
import { HOURS_PER_DAY, hasBehavior, nameOf, note, noted, pathOf } from './common.ts';

/** Without those that no loaded mod has. Files often leave the domain off things of the base game. */
function known(content: Content, drops: readonly BlockDrop[]): BlockDrop[] {
  return drops.flatMap((drop) => {
    const type = content[drop.kind](drop.code) ?? content[drop.kind](`game:${pathOf(drop.code)}`);
    return type && drop.quantity.avg > 0 ? { ...drop, code: type.code } : [];
  });
}

export function usualYield(content: Content, drops: readonly BlockDrop[]): Stack[] {
  return known(content, drops).map(({ kind, code, quantity }) => ({
    kind,
    code,
    count: Math.max(1, Math.round(quantity.avg)),
  }));
}

function knivesOf(content: Content): Stack[] {
  return content.items.filter(({ tool }) => tool === 'knife').map((knife) => stackOf(knife));
}

export const harvestable = defineEntityBehavior('harvestable', {
  description: 'A knife cuts its drops from its corpse.',
  properties: { drops: property.drops('What it yields.') },

  hintCreature: ({ content, animations }) =>
    animations.includes('die')
      ? [{ button: 'use', text: 'game:hint-creature-harvest', with: knivesOf(content) }]
      : [],

  canInteract: ({ world, entity, player: { heldStack } }) =>
    !entity.isAlive &&
    !entity.data.isHarvested &&
    heldStack !== null &&
    world.content.typeOf(heldStack).tool === 'knife',

  onInteract({ world, entity, player, properties }) {
    note(entity, { isHarvested: true });
    for (const stack of world.rollDrops(known(world.content, properties.drops), player.heldStack)) {
      const left = player.give(stack);
      if (left) world.dropStack(entity.position, left);
    }
    wearHeld(world, player, 2);
    world.playSound('game:block/leather', entity.position);
    world.spawnParticles(entity.position, {
      color: [150, 30, 26],
      count: 16,
      size: 0.06,
      gravity: 1,
      speed: 2,
    });
  },

  listWays({ content, type, properties }) {
    const outputs = usualYield(content, properties.drops);
    if (outputs.length === 0 || !hasBehavior(type, 'deaddecay')) return [];
    const sentence = ['game:way-butchering-note', nameOf(content, type)] as const;
    return [
      { method: 'game:way-butchering', inputs: [], tools: [knivesOf(content)], outputs, note: sentence },
    ];
  },
});

export const deadDecay = defineEntityBehavior('deaddecay', {
  description: 'Its corpse lies until it is harvested or has decayed, and then leaves a block.',
  properties: {
    hoursToDecay: property.number(96, 'How long the corpse lies.'),
    decayedBlock: property.code('What is left of it.'),
  },

  onDeath({ world, entity }) {
    for (const animation of entity.animations) entity.stopAnimation(animation);
    entity.startAnimation('die');
    note(entity, { diedAt: world.days });
  },

  onTick({ world, entity, properties }) {
    if (entity.isAlive) return;
    const hours = (world.days - (noted(entity, 'diedAt') ?? 0)) * HOURS_PER_DAY;
    if (hours < properties.hoursToDecay && !entity.data.isHarvested) return;
    const [remains, cell] = [blockNamed(world.content, properties.decayedBlock), blockOf(entity.position)];
    entity.remove();
    if (!remains) return;
    const hasRoom =
      isFreeFor(world, cell, remains) && isSideSolid(world.blockAt(neighbor(cell, 'down')), 'up');
    if (hasRoom) world.setBlock(cell, remains);
    else for (const stack of world.rollDrops(remains.drops ?? [])) world.dropStack(entity.position, stack);
  },

  listWays({ content, type, properties }) {
    const outputs = usualYield(content, blockNamed(content, properties.decayedBlock)?.drops ?? []);
    if (outputs.length === 0 || hasBehavior(type, 'grow')) return [];
    return [
      {
        method: 'game:way-carcass',
        inputs: [],
        outputs,
        note: ['game:way-carcass-note', nameOf(content, type)],
      },
    ];
  },
});
