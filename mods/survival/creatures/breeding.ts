import {
  type Content,
  type Stack,
  defineEntityBehavior,
  liquidCapacity,
  liquidIn,
  portionsIn,
  property,
  stackOf,
  withLiquid,
} from 'wildstead/api';
import {
  HOURS_PER_DAY,
  between,
  creatureNamed,
  cry,
  matchesAny,
  nameOf,
  note,
  noted,
  pick,
} from './common.ts';
import { footingAt } from './footing.ts';
import { mindOf } from './wilds.ts';

const MILK = 'game:milkportion';

export const multiply = defineEntityBehavior('multiply', {
  description: 'Once she has eaten enough near a mate, she bears young of the next generation.',
  properties: {
    spawnEntityCode: property.text('', 'The young.'),
    requiresNearbyEntityCode: property.text('', 'A pattern for the mate, if she needs one.'),
    requiresNearbyEntityRange: property.number(5, 'In blocks.'),
    portionsEatenForMultiply: property.number(3, 'What she must have eaten.'),
    pregnancyDays: property.number(3, 'Until the birth.'),
    spawnQuantityMin: property.number(1, 'The smallest litter.'),
    spawnQuantityMax: property.number(2, 'The largest litter.'),
    multiplyCooldownDaysMin: property.number(6, 'The shortest rest after a birth.'),
    multiplyCooldownDaysMax: property.number(12, 'The longest.'),
  },

  onTick(context) {
    const { world, entity, properties: rules } = context;
    const mind = mindOf(context);
    if (!mind.every(1) || !entity.isAlive) return;
    const dueAt = noted(entity, 'dueAt');
    if (dueAt === undefined) {
      const portions = (noted(entity, 'portions') ?? 0) - rules.portionsEatenForMultiply;
      if (portions < 0 || world.days < (noted(entity, 'fertileAt') ?? 0)) return;
      const mate = rules.requiresNearbyEntityCode;
      const mates = mind.wilds.near(mind.position, rules.requiresNearbyEntityRange, ({ type }) =>
        matchesAny([mate], type.code),
      );
      if (mate && mates.length === 0) return;
      note(entity, { portions, dueAt: world.days + rules.pregnancyDays });
      world.spawnParticles(
        { ...mind.position, y: mind.position.y + mind.build.height },
        { color: [240, 110, 140], gravity: -0.1 },
      );
    } else if (world.days >= dueAt) {
      const rest = between(world, rules.multiplyCooldownDaysMin, rules.multiplyCooldownDaysMax);
      note(entity, { dueAt: null, boreAt: dueAt, fertileAt: dueAt + rest });
      const young = creatureNamed(world.content, rules.spawnEntityCode, mind.type);
      const litter = Math.round(between(world, rules.spawnQuantityMin, rules.spawnQuantityMax));
      for (let born = 0; young && born < litter; born++) {
        const child = world.spawnCreature(young.code, mind.position);
        if (child) note(child, { generation: mind.generation + 1, isKept: true, bornAt: dueAt });
      }
      cry(world, entity, 'idle');
    }
  },
});

export const grow = defineEntityBehavior('grow', {
  description: 'Becomes an adult in time, once it stands where one fits.',
  properties: {
    hoursToGrow: property.number(96, 'From its birth.'),
    adultEntityCodes: property.texts('What it may become.'),
  },

  onTick(context) {
    const { world, entity, properties } = context;
    const mind = mindOf(context);
    if (!mind.every(1) || !entity.isAlive) return;
    const growsAt = noted(entity, 'growsAt');
    if (growsAt === undefined)
      return note(entity, {
        growsAt: (noted(entity, 'bornAt') ?? world.days) + properties.hoursToGrow / HOURS_PER_DAY,
      });
    if (world.days < growsAt) return;
    const adult = creatureNamed(world.content, pick(world, properties.adultEntityCodes) ?? '', mind.type);
    if (!adult) return;
    const { y, dimension } = mind.position;
    const [x, z] = [Math.floor(mind.position.x), Math.floor(mind.position.z)];
    // An adult that overlapped a fence would be lifted onto it.
    const floor = footingAt(world, { ...adult.hitbox, stepHeight: 0.6 }, dimension, x, y, z);
    const grown =
      Number.isFinite(floor) &&
      world.spawnCreature(adult.code, { x: x + 0.5, y: floor, z: z + 0.5, dimension });
    if (!grown) return;
    note(grown, { generation: mind.generation, isKept: entity.data.isKept ?? false });
    grown.setYaw(entity.yaw);
    entity.remove();
  },
});

function pailsOf(content: Content): Stack[] {
  return content.blocks.filter((type) => type.className === 'BlockBucket').map((type) => stackOf(type));
}

export const milkable = defineEntityBehavior('milkable', {
  description: 'For a time after a birth, she fills an empty container with milk once a day.',
  properties: {
    lactatingDaysAfterBirth: property.number(21, 'How long she gives milk.'),
    yieldLitres: property.number(10, 'From each milking.'),
  },

  hintCreature: ({ content, animations }) =>
    animations.includes('die')
      ? []
      : [{ button: 'use', text: 'game:hint-creature-milk', with: pailsOf(content) }],

  canInteract: ({ world: { content }, entity, player: { heldStack } }) =>
    entity.isAlive &&
    heldStack !== null &&
    liquidCapacity(content.typeOf(heldStack)) > 0 &&
    !liquidIn(content, heldStack),

  onInteract(context) {
    const { world, entity, player, properties } = context;
    const [milk, pail] = [world.content.item(MILK), player.heldStack];
    if (!milk || !pail) return;

    if (world.days > (noted(entity, 'boreAt') ?? -Infinity) + properties.lactatingDaysAfterBirth)
      return player.tell('game:creature-dry');
    if (world.days < (noted(entity, 'milkedAt') ?? -Infinity) + 1) return player.tell('game:creature-milked');
    note(entity, { milkedAt: world.days });
    const litres = Math.min(properties.yieldLitres, liquidCapacity(world.content.typeOf(pail)));
    const filled = withLiquid({ ...pail, count: 1 }, stackOf(milk, portionsIn(milk, litres)));
    player.setHeldStack(pail.count > 1 ? { ...pail, count: pail.count - 1 } : filled);
    const left = pail.count > 1 ? player.give(filled) : null;
    if (left) world.dropStack(player.position, left);
    world.playSound('game:block/water', entity.position);
  },

  listWays({ content, type, properties }) {
    const milk = content.item(MILK);
    if (!milk) return [];
    const outputs = [stackOf(milk, portionsIn(milk, properties.yieldLitres))];
    const sentence = ['game:way-milking-note', nameOf(content, type)] as const;
    return [{ method: 'game:way-milking', inputs: [], tools: [pailsOf(content)], outputs, note: sentence }];
  },
});
