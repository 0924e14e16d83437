import {
  type Position,
  type ServerApi,
  type World,
  centerOf,
  defineBlockBehavior,
  distanceBetween,
  offset,
} from 'wildstead/api';
import { strike } from '../home/armor.ts';
import { SECONDS_PER_DAY, soundAt, sparksAt, store } from './common.ts';
import { ignitable } from './ignition.ts';

const FUSE_SECONDS = { lit: 5, caught: 0.3 };
const TICKS_BETWEEN_SPARKS = 5;
const MAX_RADIUS = 8;
/** At the bomb. It falls to nothing at twice the blast's radius. */
const DAMAGE = 16;
/** That of iron ore. Nothing harder breaks. */
const BLAST_TIER = 3;
const LOOSE_MATERIALS = ['stone', 'ore', 'soil', 'sand', 'gravel'];

function lightFuse(world: World, position: Position, seconds: number): void {
  store(world, position, { blastsAt: world.days + seconds / SECONDS_PER_DAY });
  world.scheduleTick(position, 1);
}

export const bomb = defineBlockBehavior('BlockBomb', {
  description:
    'Once lit, it blasts away ground within its attribute `blastRadius`, and drops what its `blastType` names: `ore` or `stone`.',
  ...ignitable(
    ({ world, position }) => world.dataAt(position) === undefined,
    ({ world, position }) => lightFuse(world, position, FUSE_SECONDS.lit),
  ),
  describePlaced: ({ world, position }) => (world.dataAt(position) ? ['game:bomb-run'] : []),

  onScheduledTick({ world, position }) {
    const blastsAt = Number(world.dataAt(position)?.blastsAt);
    // The blast itself needs the players, whom only the server's side knows.
    if (blastsAt <= world.days) store(world, position, { blastsAt, isDue: true });
    sparksAt(world, position);
    world.scheduleTick(position, TICKS_BETWEEN_SPARKS);
  },
});

function blast(api: ServerApi, position: Position): void {
  const { world } = api;
  const { blastRadius, blastType } = world.blockAt(position).attributes;
  const radius = Math.min(Math.floor(Number(blastRadius)) || 3, MAX_RADIUS);
  const center = centerOf(position);
  world.setBlock(position, world.content.air);
  for (let x = -radius; x <= radius; x++) {
    for (let y = -radius; y <= radius; y++) {
      for (let z = -radius; z <= radius; z++) {
        if (Math.hypot(x, y, z) > radius) continue;
        const cell = offset(position, x, y, z);
        const { className, material, requiredMiningTier, entityClass } = world.blockAt(cell);
        if (className === bomb.name) lightFuse(world, cell, FUSE_SECONDS.caught);
        if (!LOOSE_MATERIALS.includes(material) || requiredMiningTier > BLAST_TIER) continue;
        if (material === blastType || entityClass !== undefined) world.breakBlock(cell);
        else world.setBlock(cell, world.content.air);
      }
    }
  }
  const damageAt = (place: Position): number =>
    DAMAGE * (1 - distanceBetween(world.outsideOf(place), world.outsideOf(center)) / (2 * radius));
  for (const player of api.players())
    if (damageAt(player.position) > 0) strike(world, player, damageAt(player.position), 'game:death-bomb');
  for (const entity of world.entitiesNear(center, 2 * radius))
    if (entity.kind === 'creature') entity.hurt(Math.max(0, damageAt(entity.position)));
  soundAt(world, position, 'effect/explosion');
  world.spawnParticles(center, { color: [255, 170, 60], count: 60, speed: 9, size: 0.15, lifeSeconds: 0.4 });
  world.spawnParticles(center, {
    color: [110, 105, 100],
    count: 160,
    speed: 3,
    size: 0.3,
    lifeSeconds: 2,
    gravity: 0,
  });
}

export function startBlasts(api: ServerApi): void {
  api.on('contentsChanged', ({ position }) => {
    const isBomb = api.world.blockAt(position).className === bomb.name;
    if (isBomb && api.world.dataAt(position)?.isDue === true) blast(api, position);
  });
}
