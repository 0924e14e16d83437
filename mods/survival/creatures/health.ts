import {
  type Creature,
  type CreatureType,
  type ServerApi,
  type Vec3,
  defineEntityBehavior,
  property,
} from 'wildstead/api';
import { cry, hasBehavior, kindOf, nameOf, note, noted, typeOf, yawTowards } from './common.ts';
import { usualYield } from './corpse.ts';
import { mindOf } from './wilds.ts';

/** In blocks a second. */
const KNOCK_BACK = { level: 5, up: 4 };
const HERD_RANGE = 12;

export function pushAway(from: Vec3, victim: Vec3, share: number): Vec3 {
  const [yaw, level] = [yawTowards(from, victim), KNOCK_BACK.level * share];
  return { x: Math.sin(yaw) * level, y: KNOCK_BACK.up * share, z: Math.cos(yaw) * level };
}

export function knockBack(entity: Creature, type: CreatureType, from: Vec3): void {
  entity.setVelocity(pushAway(from, entity.position, Math.max(0, Math.min(1, 1 - type.knockbackResistance))));
}

export function startKnockBack({ world, on }: ServerApi): void {
  on('playerAttacked', ({ player, creature }) => {
    const type = world.content.creature(creature.code);
    if (type && hasBehavior(type, 'controlledphysics')) knockBack(creature, type, player.position);
  });
}

export const health = defineEntityBehavior('health', {
  description: 'Dies when its wounds add up to its health. With deaddecay it leaves a corpse.',
  properties: { maxhealth: property.number(20, 'How much damage it takes to kill it.') },

  onReceiveDamage({ world, entity, damage, properties }) {
    const type = typeOf(world.content, entity);
    const left = (noted(entity, 'health') ?? properties.maxhealth) - damage;
    note(entity, { health: left });
    if (damage <= 0) return damage;
    const { position } = entity;
    world.spawnParticles(
      { ...position, y: position.y + type.hitbox.height / 2 },
      { color: [150, 30, 26], size: 0.05, gravity: 1 },
    );
    cry(world, entity, left > 0 ? 'hurt' : 'death');
    if (left > 0) entity.startAnimation('hurt');
    else entity.kill({ leavesCorpse: hasBehavior(type, 'deaddecay') });
    return damage;
  },

  onDeath({ world, entity }) {
    for (const stack of world.rollDrops(typeOf(world.content, entity).drops))
      world.dropStack(entity.position, stack);
  },

  listWays({ content, type }) {
    const outputs = usualYield(content, type.drops);
    if (outputs.length === 0) return [];
    return [
      {
        method: 'game:way-hunting',
        inputs: [],
        outputs,
        note: ['game:way-hunting-note', nameOf(content, type)],
      },
    ];
  },
});

export const emotionStates = defineEntityBehavior('emotionstates', {
  description: 'A wound may anger it or frighten it, and its herd too.',
  properties: {
    states: property.list(
      property.group(
        {
          code: property.text('', 'aggressiveondamage, fleeondamage or alarmherdondamage.'),
          duration: property.number(10, 'In seconds.'),
          chance: property.number(1, 'That a wound brings it on.'),
          slot: property.integer(0, 'A wound brings on one state in each slot.'),
          priority: property.number(0, 'The highest is tried first.'),
        },
        'What it can feel.',
      ),
    ),
  },

  onReceiveDamage(context) {
    const { world, attacker, properties } = context;
    const mind = mindOf(context);
    mind.attacker = attacker ?? mind.attacker;
    mind.hurtAt = mind.wilds.tick;
    const felt = properties.states
      .filter(({ code, chance }) => code.endsWith('ondamage') && world.random() < chance)
      .sort((a, b) => b.priority - a.priority)
      .filter(({ slot }, index, all) => all.findIndex((other) => other.slot === slot) === index);
    const herd = felt.some(({ code }) => code === 'alarmherdondamage')
      ? mind.wilds.near(
          mind.position,
          HERD_RANGE,
          (other) => other.generation === 0 && kindOf(other.type.code) === kindOf(mind.type.code),
        )
      : [];
    for (const member of [mind, ...herd]) {
      member.attacker = mind.attacker;
      for (const { code, duration } of felt) member.feel(code, duration);
    }
    return undefined;
  },
});
