import {
  type BlockType,
  MINI_DIMENSION,
  type MovingStructure,
  type Player,
  type Position,
  type World,
  centerOf,
  defineBlockBehavior,
} from 'wildstead/api';
import { DEGREES_TO, isHorizontal } from '../blocks/orientation.ts';
import { type Craft, closeWater, craftOf, isAfloat, setCraft } from './sailing.ts';
import { MOST_BLOCKS, joinedTo } from './survey.ts';

const SOUND = 'game:block/door';

/** The way that whoever placed it was looking. */
function bowOf({ variant: { side } }: BlockType): number {
  return Math.PI + ((isHorizontal(side) ? DEGREES_TO[side] : 0) * Math.PI) / 180;
}

function launch(world: World, position: Position, player: Player): void {
  const cells = joinedTo(world, position);
  if (!cells) return player.tell(['game:helm-too-large', MOST_BLOCKS]);
  const lift = cells.reduce((sum, cell) => sum + (Number(world.blockAt(cell).attributes.lifts) || 0), 0);
  const kind = lift >= cells.length ? 'airship' : isAfloat(world, cells) ? 'boat' : undefined;
  if (!kind) return player.tell(['game:helm-aground', cells.length, lift]);
  const craft: Craft = { kind, bow: bowOf(world.blockAt(position)), throttle: 0, rudder: 0 };
  setCraft(world.launchStructure(cells), craft);
  closeWater(world, cells);
  player.tell([`game:helm-launched-${kind}`, cells.length]);
}

export function setDown(world: World, structure: MovingStructure, player?: Player): boolean {
  const obstacle = structure.setDown();
  if (!obstacle) return true;
  world.spawnParticles(centerOf(obstacle), { color: [255, 90, 60], count: 40, speed: 2, gravity: 0 });
  player?.tell(['game:helm-no-room', obstacle.x, obstacle.y, obstacle.z]);
  return false;
}

function takeOrLeaveWheel(world: World, structure: MovingStructure, helm: Position, player: Player): void {
  const craft = craftOf(structure);
  if (player.isAnchored) {
    player.setAnchored(false);
    return player.tell('game:helm-let-go');
  }
  if (!craft) return player.tell('game:helm-not-a-craft');
  if (world.structureAt(player.position) !== structure) return player.tell('game:helm-come-aboard');
  const crew = world
    .playersNear(helm, 1024)
    .filter(({ position }) => world.structureAt(position) === structure);
  if (crew.some(({ isAnchored }) => isAnchored)) return player.tell('game:helm-taken');
  setCraft(structure, { ...craft, bow: bowOf(world.blockAt(helm)) });
  player.setAnchored(true);
  player.tell(`game:helm-steer-${craft.kind}`);
}

export const helm = defineBlockBehavior('Helm', {
  description:
    'Launches the blocks that are joined to it, and steers them. They fly if their `attributes.lifts` add up to their number.',

  canUse: ({ position, sneaking }) => !sneaking || position.dimension === MINI_DIMENSION,

  hintPlaced: ({ position }) =>
    position.dimension === MINI_DIMENSION
      ? [
          { button: 'use', text: 'game:helm-hint-steer' },
          { button: 'use', sneak: true, text: 'game:helm-hint-set-down' },
        ]
      : [{ button: 'use', text: 'game:helm-hint-launch' }],

  onUse({ world, position, player, sneaking }) {
    const structure = world.structureAt(position);
    world.playSound(SOUND, world.outsideOf(centerOf(position)));
    if (!structure) launch(world, position, player);
    else if (!sneaking && !(player.isAnchored && player.controls.sneak))
      takeOrLeaveWheel(world, structure, position, player);
    else if (setDown(world, structure, player)) player.tell('game:helm-set-down');
  },

  onRemoved({ world, position }) {
    const structure = world.structureAt(position);
    for (const player of structure ? world.playersNear(position, 1024) : [])
      if (world.structureAt(player.position) === structure) player.setAnchored(false);
  },
});
