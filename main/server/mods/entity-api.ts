import type { Creature, Entity, EntityContext, EntityHooks, LooseStack } from '../../../shared/api/entity.ts';
import {
  checkAnimationCode,
  checkNumber,
  checkStack,
  checkVelocity,
} from '../../../shared/modding/checks.ts';
import { copyJsonObject, frozen } from '../../../shared/modding/plain-data.ts';
import { type ServerCreature, type ServerEntity, isCreature, positionOf } from '../entities.ts';
import type { ServerWorld } from '../server-world.ts';

/** The most that a walker is allowed. */
const GAIT = { speed: 30, stepHeight: 4 };

type Common = Pick<Entity, 'position' | 'velocity' | 'ageInTicks' | 'setVelocity' | 'remove'>;

export function entityApi(world: ServerWorld, entity: ServerEntity): Entity {
  if (entity.api) return entity.api;
  const own = isCreature(entity) ? creaturePart(world, entity) : stackPart(world, entity);
  // By descriptors, since a spread would fix the values of the getters.
  const api = Object.defineProperties(commonPart(world, entity), Object.getOwnPropertyDescriptors(own));
  return (entity.api = Object.freeze(api as Entity));
}

export function eachCreatureHook(
  world: ServerWorld,
  creature: ServerCreature,
  call: (hooks: EntityHooks<unknown>, context: EntityContext<unknown>) => void,
): void {
  const { registry, behaviors } = world.loaded;
  const type = registry.creature(creature.state.code);
  const entity = entityApi(world, creature) as Creature;
  for (const { hooks, properties } of type ? behaviors.ofCreature(type) : []) {
    if (!creature.isRemoved) call(hooks, { world: world.api, entity, properties });
  }
}

function commonPart({ entities, state: worldState }: ServerWorld, entity: ServerEntity): Common {
  const { body, bornAtTick } = entity.state;
  return {
    get position() {
      return positionOf(entity);
    },
    get velocity() {
      return { x: body.speedX, y: body.speedY, z: body.speedZ };
    },
    get ageInTicks() {
      return worldState.tick - bornAtTick;
    },
    setVelocity(velocity) {
      ({ x: body.speedX, y: body.speedY, z: body.speedZ } = checkVelocity(velocity));
      entities.wake(entity);
    },
    remove: () => entities.remove(entity),
  };
}

function stackPart({ entities }: ServerWorld, entity: ServerEntity): Omit<LooseStack, keyof Common> {
  const state = entity.state as Exclude<ServerEntity['state'], { kind: 'creature' }>;
  return {
    kind: state.kind,
    get stack() {
      return frozen(state.stack);
    },
    setStack(stack) {
      if (stack === null) return entities.remove(entity);
      state.stack = checkStack(stack);
      entities.markChanged(entity);
    },
  };
}

function creaturePart(world: ServerWorld, creature: ServerCreature): Omit<Creature, keyof Common> {
  const { state } = creature;
  const stopAnimation = (code: string): void => {
    const stopped = checkAnimationCode(code);
    state.animations = state.animations?.filter(([running]) => running !== stopped) ?? [];
    world.entities.markChanged(creature);
  };
  return {
    kind: 'creature',
    code: state.code,
    get yaw() {
      return state.yaw;
    },
    get data() {
      return frozen(state.data);
    },
    get animations() {
      return state.animations?.map(([code]) => code) ?? [];
    },
    get isAlive() {
      return !state.isCorpse && !creature.isRemoved;
    },
    walk(speed, stepHeight) {
      const pace = Math.max(-GAIT.speed, Math.min(checkNumber(speed), GAIT.speed));
      const [x, z] = [Math.sin(state.yaw) * pace, Math.cos(state.yaw) * pace];
      creature.gait = { x, z, stepHeight: Math.max(0, Math.min(checkNumber(stepHeight), GAIT.stepHeight)) };
      world.entities.wake(creature);
    },
    startAnimation(code) {
      stopAnimation(code);
      state.animations?.push([checkAnimationCode(code), world.state.tick]);
    },
    stopAnimation,
    setYaw(yaw) {
      state.yaw = checkNumber(yaw);
      world.entities.markChanged(creature);
    },
    setData(data) {
      state.data = copyJsonObject(data);
      world.entities.markChanged(creature);
    },
    hurt(firstDamage, attacker) {
      let damage = checkNumber(firstDamage);
      if (state.isCorpse) return;
      eachCreatureHook(world, creature, (hooks, context) => {
        damage = hooks.onReceiveDamage?.({ ...context, damage, attacker }) ?? damage;
      });
    },
    kill(options) {
      if (!state.isCorpse) {
        state.isCorpse = true;
        world.entities.markChanged(creature);
        eachCreatureHook(world, creature, (hooks, context) => hooks.onDeath?.(context));
      }
      if (!options?.leavesCorpse) world.entities.remove(creature);
    },
  };
}
