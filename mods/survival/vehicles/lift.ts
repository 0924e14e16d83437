import {
  MINI_DIMENSION,
  type MovingStructure,
  type Position,
  TICKS_PER_SECOND,
  type World,
  type WorldReader,
  centerOf,
  defineBlockBehavior,
  isSideSolid,
  offset,
} from 'wildstead/api';
import { setDown } from './helm.ts';
import { joinedTo } from './survey.ts';

/** In blocks from the lift's own: a car is three by three, and up to five high. */
const CAR = { beside: 1, above: 4 };
const LONGEST_RIDE = 128;
/** In blocks a second. */
const SPEED = 4;
/** The cells along the car's four sides. */
const SILLS = [-1, 0, 1].flatMap((along) => [
  [along, -2],
  [along, 2],
  [-2, along],
  [2, along],
]);

type Ride = { to: number; from: number };

const isOpen = (world: WorldReader, cell: Position): boolean =>
  world.blockAt(cell).collisionBoxes.length === 0;

function hasLanding(world: WorldReader, floor: Position): boolean {
  return SILLS.some(([x, z]) => {
    const sill = offset(floor, x, 0, z);
    const isDoorway = (up: number): boolean =>
      isOpen(world, offset(sill, 0, up, 0)) ||
      /door|gate|multiblock/.test(world.blockAt(offset(sill, 0, up, 0)).code);
    return isSideSolid(world.blockAt(sill), 'up') && isDoorway(1) && isDoorway(2);
  });
}

/** How far it is to the next landing, or, on the way down, to the ground. */
function nextStop(world: World, lift: Position, cells: readonly Position[], way: number): number | undefined {
  const own = new Set(cells.map(({ x, y, z }) => `${x} ${y} ${z}`));
  const isFree = (cell: Position): boolean =>
    own.has(`${cell.x} ${cell.y} ${cell.z}`) ||
    (world.isInside(cell) && world.blockAt(cell).replaceable >= 6000);
  for (let far = 1; far <= LONGEST_RIDE; far++) {
    if (!cells.every((cell) => isFree(offset(cell, 0, way * far, 0))))
      return way < 0 && far > 1 ? 1 - far : undefined;
    if (hasLanding(world, offset(lift, 0, way * far, 0))) return way * far;
  }
  return undefined;
}

/** One tick. A car that is stopped on its way goes back. */
export function ride(world: World, car: MovingStructure): void {
  const course = car.data.ride as Ride | undefined;
  if (!course) return;
  const left = course.to - car.position.y;
  const isStopped = car.velocity.y === 0;
  if (Math.abs(left) < 1e-6) {
    car.setVelocity({ x: 0, y: 0, z: 0 });
    // Someone may stand in its way for a while.
    if (!isStopped || world.random() < 0.05) setDown(world, car);
  } else if (isStopped && car.data.isUnderWay) {
    car.setData({ ride: { to: course.from, from: course.to } });
  } else {
    car.setData({ ride: course, isUnderWay: true });
    car.setVelocity({ x: 0, y: Math.min(Math.max(left * TICKS_PER_SECOND, -SPEED), SPEED), z: 0 });
  }
}

export const lift = defineBlockBehavior('Lift', {
  description: 'Carries the three by three blocks around it, and what stands on them, to the next landing.',

  canUse: ({ position, sneaking, held }) =>
    position.dimension !== MINI_DIMENSION && (!sneaking || held?.kind !== 'block'),

  hintPlaced: ({ position }) =>
    position.dimension === MINI_DIMENSION
      ? []
      : [
          { button: 'use', text: 'game:lift-hint-up' },
          { button: 'use', sneak: true, text: 'game:lift-hint-down' },
        ],

  onUse({ world, position, player, sneaking }) {
    const isInCar = ({ x, y, z }: Position): boolean =>
      Math.max(Math.abs(x - position.x), Math.abs(z - position.z)) <= CAR.beside &&
      y >= position.y &&
      y <= position.y + CAR.above;
    const cells = joinedTo(world, position, isInCar) ?? [position];
    const far = nextStop(world, position, cells, sneaking ? -1 : 1);
    if (far === undefined)
      return player.tell(sneaking ? 'game:lift-no-stop-below' : 'game:lift-no-stop-above');
    world.playSound('game:block/door', centerOf(position));
    const car = world.launchStructure(cells);
    car.setData({ ride: { from: car.position.y, to: car.position.y + far } });
  },
});
