import { defineEntityBehavior, property } from 'wildstead/api';

export const creatureHealth = defineEntityBehavior('health', {
  description: 'Dies when its wounds add up to its health.',
  properties: { maxhealth: property.number(20, 'How much damage it takes to kill it.') },

  onReceiveDamage({ entity, damage, properties }) {
    const health = Number(entity.data.health ?? properties.maxhealth) - damage;
    entity.setData({ ...entity.data, health });
    if (health <= 0) entity.kill();
    return damage;
  },
});
