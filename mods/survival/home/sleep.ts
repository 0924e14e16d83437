import {
  HORIZONTAL_FACES,
  type Phrase,
  type Player,
  type Position,
  type ServerApi,
  TICKS_PER_SECOND,
  type Widget,
  type World,
  centerOf,
  distanceBetween,
  formatTimeOfDay,
  neighbor,
  offset,
} from 'wildstead/api';
import { DEGREES_TO, isHorizontal } from '../blocks/orientation.ts';

/** As fractions of a day. */
const [BEDTIME, MORNING] = [19 / 24, 6.5 / 24];
/** A whole night takes about four seconds. */
const DAYS_PER_TICK = 1 / 8 / TICKS_PER_SECOND;
/** In blocks. Whoever is further from their bed has got up. */
const BEDSIDE = 2;

/** A block's hooks get no `ServerApi`, so what a click on a bed does is kept here for each player. */
const bedtimes = new WeakMap<Player, (bed: Position) => void>();

export function isNight(days: number): boolean {
  return days % 1 >= BEDTIME || days % 1 < MORNING;
}

export function lieDown(player: Player, bed: Position): void {
  bedtimes.get(player)?.(bed);
}

/** On the bed or, under a low roof, beside it. Undefined if it has gone or is walled in. */
function placeAt(world: World, bed: Position): Position | undefined {
  if (world.blockAt(bed).className !== 'BlockBed') return undefined;
  const isClear = (cell: Position): boolean => world.boxesAt(cell, 'collisionBoxes').length === 0;
  const cell = [neighbor(bed, 'up'), ...HORIZONTAL_FACES.map((face) => neighbor(bed, face))].find(
    (feet) => isClear(feet) && isClear(neighbor(feet, 'up')),
  );
  return cell && { ...centerOf(cell), y: cell.y };
}

/** The night passes while all who are alive sleep. The dead come back at the bed that they last used. */
export function startSleep(api: ServerApi): void {
  const { world } = api;
  const sleepers = new Map<Player, Position>();
  const living = (): Player[] => api.players().filter(({ isAlive }) => isAlive);
  const tell = (player: Player, key: string): void => player.tell(`game:${key}`);

  function widgets(player: Player): Widget[] {
    const awake = living().filter((other) => !sleepers.has(other));
    const text: Phrase =
      awake.length > 0
        ? ['game:sleep-waiting', awake.map(({ name }) => name).join(', ')]
        : 'game:sleep-passing';
    const slept = ((api.days + 1 - BEDTIME) % 1) / (1 + MORNING - BEDTIME);
    return [
      { kind: 'text', text },
      { kind: 'bar', value: Math.min(slept, 1), label: formatTimeOfDay(api.days) },
      { kind: 'button', label: 'game:sleep-get-up', onClick: () => player.closeDialog() },
    ];
  }

  function use(player: Player, bed: Position): void {
    api.data.player(player.id).set('bed', bed);
    world.playSound('game:block/cloth', centerOf(bed));
    if (!isNight(api.days)) return tell(player, 'sleep-not-yet');
    if ([...sleepers.values()].some((taken) => distanceBetween(taken, bed) === 0))
      return tell(player, 'sleep-taken');
    const place = placeAt(world, bed);
    if (!place) return tell(player, 'sleep-no-room');
    const { side } = world.blockAt(bed).variant;
    // Over the foot of the bed, to watch the sky turn.
    player.teleport(place, {
      yaw: ((DEGREES_TO[isHorizontal(side) ? side : 'north'] + 180) * Math.PI) / 180,
      pitch: 0.5,
    });
    player.showDialog({
      title: 'game:sleep-title',
      widgets: () => widgets(player),
      onClose: () => sleepers.delete(player),
    });
    sleepers.set(player, bed);
    for (const other of living().filter((each) => !sleepers.has(each)))
      other.tell(['game:sleep-someone', player.name]);
  }

  api.on('playerJoined', ({ player }) => bedtimes.set(player, (bed) => use(player, bed)));

  api.on('tick', () => {
    for (const [player, bed] of sleepers) {
      const isInBed =
        world.blockAt(bed).className === 'BlockBed' &&
        distanceBetween(player.position, centerOf(bed)) <= BEDSIDE;
      if (!isInBed || !isNight(api.days)) player.closeDialog();
    }
    if (sleepers.size > 0 && living().every((player) => sleepers.has(player)))
      api.setDays(api.days + DAYS_PER_TICK);
  });

  api.on('playerRespawned', ({ player }) => {
    const bed = api.data.player(player.id).get<Position>('bed');
    if (!bed) return;
    void world.withArea(offset(bed, -1, 0, -1), offset(bed, 1, 0, 1), () => {
      const place = placeAt(world, bed);
      if (place) return player.teleport(place);
      api.data.player(player.id).set('bed', undefined);
      tell(player, 'sleep-bed-gone');
    });
  });
}
