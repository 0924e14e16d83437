import {
  blockOf,
  defineEntityBehavior,
  distanceBetween,
  isSideSolid,
  neighbor,
  property,
} from 'wildstead/api';
import { brightnessAt, levelDistance, yawTowards } from './common.ts';
import { isWet } from './footing.ts';
import { mindOf } from './wilds.ts';

/** In blocks a second. */
const NUDGE = 2;
const DAMAGE_PER_SECOND = { lava: 6, drowning: 1 };

export const controlledPhysics = defineEntityBehavior('controlledphysics', {
  description: 'Climbs ledges as it walks, and is knocked back by blows.',
  properties: { stepHeight: property.number(0.6, 'The highest ledge, in blocks.') },
  onTick(context) {
    mindOf(context).build.stepHeight = context.properties.stepHeight;
  },
});

export const repulseAgents = defineEntityBehavior('repulseagents', {
  description: 'Moves aside when it stands in another creature.',
  onTick(context) {
    const mind = mindOf(context);
    if (!mind.every(0.5) || mind.legs.isWalking || !mind.isAlive) return;
    const { entity, position, world } = mind;
    const [other] = mind.wilds.near(
      position,
      mind.build.width * 0.8,
      (each) => each !== mind && each.type.weight * 2 >= mind.type.weight,
    );
    if (!other) return;
    const yaw =
      levelDistance(other.position, position) > 0.01
        ? yawTowards(other.position, position)
        : world.random() * 2 * Math.PI;
    entity.setVelocity({ x: Math.sin(yaw) * NUDGE, y: entity.velocity.y, z: Math.cos(yaw) * NUDGE });
  },
});

export const despawn = defineEntityBehavior('despawn', {
  description: 'Vanishes when it has long been far from players, unless it was bred or fed.',
  properties: {
    minPlayerDistance: property.number(
      -1,
      'It stays while a player is this near. Below 0, players make no odds.',
    ),
    belowLightLevel: property.number(33, 'It stays in light this bright.'),
    minSeconds: property.number(30, 'How long that must go on.'),
    inSunlight: property.boolean(false, 'Daylight also ends it, whoever is near.'),
  },

  onTick(context) {
    const { world, entity, properties } = context;
    const mind = mindOf(context);
    if (!mind.every(2) || !entity.isAlive || entity.data.isKept) return;
    const { position } = mind;
    const eye = { ...position, y: position.y + mind.build.height / 2 };
    const brightness = brightnessAt(world, eye);
    if (
      properties.inSunlight &&
      brightness > Math.max(14, world.lightAt(eye).block) &&
      world.random() < 0.3
    ) {
      world.spawnParticles(eye, { color: [60, 60, 70], count: 32, size: 0.14, gravity: -0.1 });
      return entity.remove();
    }
    const isWatched = mind.wilds.players.some(
      (player) => distanceBetween(player.position, position) < properties.minPlayerDistance,
    );
    mind.forlornFor = isWatched || brightness >= properties.belowLightLevel ? 0 : mind.forlornFor + 2;
    if (mind.forlornFor > properties.minSeconds) entity.remove();
  },
});

export const breathe = defineEntityBehavior('breathe', {
  description: 'Drowns if it cannot get its head out of water, and burns in lava.',
  properties: { maxoxygen: property.number(40_000, 'How long it holds its breath, in ms.') },

  onTick(context) {
    const mind = mindOf(context);
    if (!mind.every(1) || !mind.isAlive) return;
    const { world, entity, position, build } = mind;
    if (world.liquidAt(blockOf(position)).material === 'lava') return entity.hurt(DAMAGE_PER_SECOND.lava);
    // A swimmer's head is within the water's top cell or above it, so it has air unless that cell is covered.
    const above = blockOf({ ...position, y: position.y + build.height * 0.9 + 1 });
    const isUnder =
      isWet(world, neighbor(above, 'down'), above.dimension) &&
      (isWet(world, above, above.dimension) || isSideSolid(world.blockAt(above), 'down'));
    mind.breathlessFor = isUnder ? mind.breathlessFor + 1 : 0;
    if (mind.breathlessFor * 1000 > context.properties.maxoxygen) entity.hurt(DAMAGE_PER_SECOND.drowning);
  },
});

export const floatUpWhenStuck = defineEntityBehavior('floatupwhenstuck', {
  description: 'Adds nothing: every creature rises out of water and out of blocks.',
});
