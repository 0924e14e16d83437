import type { Creature, Entity, EntityContext, EntityHooks, LooseStack } from '../../../shared/api/entity.ts';
import type { Player } from '../../../shared/api/player.ts';
import type { Code, JsonObject, Stack, Vec3 } from '../../../shared/content/values.ts';
import {
  checkAnimationCode,
  checkNumber,
  checkStack,
  checkVelocity,
} from '../../../shared/modding/checks.ts';
import { copyJsonObject, frozen } from '../../../shared/modding/plain-data.ts';
import type { RunningAnimation } from '../../../shared/protocol/game-messages.ts';
import type { Position } from '../../../shared/voxel/coordinates.ts';
import { type ServerCreature, type ServerEntity, isCreature, positionOf } from '../entities.ts';
import type { ServerWorld } from '../server-world.ts';

/** The most that a walker is allowed. */
const GAIT = { speed: 30, stepHeight: 4 };

const FASTEST_ANIMATION = 100;

type ServerStack = ServerEntity<Exclude<ServerEntity['state'], { kind: 'creature' }>>;

export function entityApi(world: ServerWorld, entity: ServerEntity): Entity {
  return (entity.api ??= Object.freeze(
    isCreature(entity) ? new CreatureView(world, entity) : new StackView(world, entity as ServerStack),
  ));
}

export function tickCreature(world: ServerWorld, creature: ServerCreature): void {
  const { behaviors } = world.loaded;
  if (creature.ticking?.behaviors !== behaviors) {
    const calls: (() => void)[] = [];
    eachCreatureHook(world, creature, ({ onTick }, context) => {
      if (onTick) calls.push(onTick.bind(undefined, context));
    });
    creature.ticking = { behaviors, calls };
  }
  for (const call of creature.ticking.calls) if (!creature.isRemoved) call();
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

// Classes, because objects that each have getters of their own are several times slower to read.

class EntityView {
  readonly #world: ServerWorld;
  readonly #entity: ServerEntity;

  constructor(world: ServerWorld, entity: ServerEntity) {
    this.#world = world;
    this.#entity = entity;
  }

  get position(): Position {
    return positionOf(this.#entity);
  }

  get velocity(): Vec3 {
    const { body } = this.#entity.state;
    return { x: body.speedX, y: body.speedY, z: body.speedZ };
  }

  get ageInTicks(): number {
    return this.#world.state.tick - this.#entity.state.bornAtTick;
  }

  readonly setVelocity = (velocity: Vec3): void => {
    const { body } = this.#entity.state;
    ({ x: body.speedX, y: body.speedY, z: body.speedZ } = checkVelocity(velocity));
    this.#world.entities.wake(this.#entity);
  };

  readonly remove = (): void => this.#world.entities.remove(this.#entity);
}

class StackView extends EntityView implements LooseStack {
  readonly kind: LooseStack['kind'];
  readonly #world: ServerWorld;
  readonly #entity: ServerStack;

  constructor(world: ServerWorld, entity: ServerStack) {
    super(world, entity);
    this.#world = world;
    this.#entity = entity;
    this.kind = entity.state.kind;
  }

  get stack(): Stack {
    return frozen(this.#entity.state.stack);
  }

  readonly setStack = (stack: Stack | null): void => {
    if (stack === null) return this.remove();
    this.#entity.state.stack = checkStack(stack);
    this.#world.entities.markChanged(this.#entity);
  };
}

class CreatureView extends EntityView implements Creature {
  readonly kind = 'creature';
  readonly code: Code;
  readonly #world: ServerWorld;
  readonly #creature: ServerCreature;

  constructor(world: ServerWorld, creature: ServerCreature) {
    super(world, creature);
    this.#world = world;
    this.#creature = creature;
    this.code = creature.state.code;
  }

  get yaw(): number {
    return this.#creature.state.yaw;
  }

  get data(): JsonObject {
    return frozen(this.#creature.state.data);
  }

  get animations(): string[] {
    return this.#creature.state.animations?.map(([code]) => code) ?? [];
  }

  get isAlive(): boolean {
    return !this.#creature.state.isCorpse && !this.#creature.isRemoved;
  }

  readonly walk = (speed: number, stepHeight: number): void => {
    const pace = Math.max(-GAIT.speed, Math.min(checkNumber(speed), GAIT.speed));
    this.#creature.gait = {
      x: Math.sin(this.yaw) * pace,
      z: Math.cos(this.yaw) * pace,
      stepHeight: Math.max(0, Math.min(checkNumber(stepHeight), GAIT.stepHeight)),
    };
    this.#world.entities.wake(this.#creature);
  };

  readonly startAnimation = (code: string, options?: { speed?: number }): void => {
    const started: RunningAnimation = [checkAnimationCode(code), this.#world.state.tick];
    if (options?.speed !== undefined)
      started[2] = Math.max(0, Math.min(checkNumber(options.speed), FASTEST_ANIMATION));
    this.stopAnimation(code);
    this.#creature.state.animations?.push(started);
  };

  readonly stopAnimation = (code: string): void => {
    const stopped = checkAnimationCode(code);
    const { state } = this.#creature;
    state.animations = state.animations?.filter(([running]) => running !== stopped) ?? [];
    this.#world.entities.markChanged(this.#creature);
  };

  readonly setYaw = (yaw: number): void => {
    this.#creature.state.yaw = checkNumber(yaw);
    this.#world.entities.markChanged(this.#creature);
  };

  readonly setData = (data: JsonObject): void => {
    this.#creature.state.data = copyJsonObject(data);
    this.#world.entities.markChanged(this.#creature);
  };

  readonly hurt = (firstDamage: number, attacker?: Player): void => {
    let damage = checkNumber(firstDamage);
    if (this.#creature.state.isCorpse) return;
    eachCreatureHook(this.#world, this.#creature, (hooks, context) => {
      damage = hooks.onReceiveDamage?.({ ...context, damage, attacker }) ?? damage;
    });
  };

  readonly kill = (options?: { leavesCorpse?: boolean }): void => {
    const { state } = this.#creature;
    if (!state.isCorpse) {
      state.isCorpse = true;
      this.#world.entities.markChanged(this.#creature);
      eachCreatureHook(this.#world, this.#creature, (hooks, context) => hooks.onDeath?.(context));
    }
    if (!options?.leavesCorpse) this.remove();
  };
}

// Every mod sees these, so none may change them.
for (const view of [EntityView, StackView, CreatureView]) Object.freeze(Object.freeze(view).prototype);
