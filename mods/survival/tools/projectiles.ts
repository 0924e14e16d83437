import { type LooseStack, type Player, type ServerApi, type Stack, type World } from 'wildstead/api';

/** In blocks from the chest: more than for dropped things, since it may stick overhead. */
const PICK_UP_RADIUS = 2.2;
const KNOCK_BACK = { share: 0.12, up: 3 };

/** What a projectile's stack carries, in `flight`, until it is picked up. */
interface Flight {
  damage: number;
  shooter: string;
  breakChance: number;
}

function unpack({ attributes = {}, ...bare }: Stack): { stack: Stack; flight: Partial<Flight> } {
  const { flight, ...others } = attributes;
  return {
    stack: Object.keys(others).length > 0 ? { ...bare, attributes: others } : bare,
    flight: Object(flight) as Flight,
  };
}

/** Sends a stack from the player's eye along their line of sight. False if there is nowhere for it to fly. */
export function launch(
  world: World,
  player: Player,
  stack: Stack,
  { speed, damage, breakChance = 0 }: { speed: number; damage: number; breakChance?: number },
): boolean {
  const { yaw, pitch } = player.look;
  const level = Math.cos(pitch) * speed;
  const velocity = { x: Math.sin(yaw) * level, y: Math.sin(pitch) * speed, z: Math.cos(yaw) * level };
  const flight = { damage, breakChance, shooter: player.name } satisfies Flight;
  const flying = { ...stack, count: 1, attributes: { ...stack.attributes, flight } };
  return world.spawnStack('projectile', player.eye, flying, velocity) !== undefined;
}

/** Its first hit spends it, and may break it. */
function spend(world: World, projectile: LooseStack): void {
  const { stack, flight } = unpack(projectile.stack);
  const breaks = world.random() < (flight.breakChance ?? 0);
  if (breaks) world.spawnParticles(projectile.position, { color: [148, 104, 60], size: 0.05, gravity: 1 });
  projectile.setStack(breaks ? null : stack);
}

export function startProjectiles({ world, on, players }: ServerApi): void {
  on('projectileHit', ({ projectile, creature }) => {
    const { damage, shooter } = unpack(projectile.stack).flight;
    if (!damage) return;
    const { x, z } = projectile.velocity;
    const felt = Math.max(
      0,
      Math.min(1, 1 - (world.content.creature(creature.code)?.knockbackResistance ?? 0)),
    );
    const level = KNOCK_BACK.share * felt;
    creature.setVelocity({ x: x * level, y: KNOCK_BACK.up * felt, z: z * level });
    creature.hurt(
      damage,
      players().find(({ name }) => name === shooter),
    );
    world.playSound('game:block/leather', projectile.position);
    spend(world, projectile);
  });

  on('entityCameToRest', ({ entity }) => {
    if (entity.kind !== 'projectile' || !entity.stack.attributes?.flight) return;
    world.playSound('game:block/chop', entity.position, { pitch: 1700, volume: 0.6 });
    spend(world, entity);
  });

  on('tick', () => {
    for (const player of players().filter(({ isAlive }) => isAlive)) {
      const chest = { ...player.position, y: player.position.y + 1 };
      for (const entity of world.entitiesNear(chest, PICK_UP_RADIUS)) {
        const isSpent = entity.kind === 'projectile' && !entity.stack.attributes?.flight;
        if (isSpent && !player.give(entity.stack)) entity.remove();
      }
    }
  });
}
