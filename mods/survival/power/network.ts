import {
  type BlockHooks,
  type BlockType,
  FACES,
  type Face,
  type JsonObject,
  type Position,
  type Property,
  type World,
  type WorldReader,
  neighbor,
  opposite,
  property,
} from 'wildstead/api';
import { AT_REST, type Drive, SECONDS_PER_DAY, driveIn, turnsAt } from './drive.ts';
import { type Kind, ROTOR, kindOf, loadOf, outwardSense } from './kinds.ts';
import { type Supply, supplyOf } from './wind.ts';

/** Speeds come in steps of one turn a minute, so that a drifting wind seldom has to be sent. */
const SPEED_STEPS = 60;

interface Member {
  position: Position;
  block: BlockType;
  kind: Kind;
  faces: Face[];
  sense: number;
}

export interface Site {
  world: World;
  position: Position;
}

const keyOf = ({ x, y, z }: Position): string => `${x} ${y} ${z}`;

function hasShaft(block: BlockType, face: Face): boolean {
  return kindOf(block)?.shafts(block).includes(face) ?? false;
}

/** Towards land that is not loaded, a part is taken to be joined as it was. */
function joinedFaces(world: WorldReader, position: Position): Face[] {
  const block = world.blockAt(position);
  return FACES.filter((face) => {
    const beside = neighbor(position, face);
    if (!hasShaft(block, face)) return false;
    if (!world.isLoaded(beside)) return driveIn(world.dataAt(position))?.faces.includes(face);
    return hasShaft(world.blockAt(beside), opposite(face));
  });
}

/** The loaded parts that are joined to this one, and whether they are all that is. */
export function networkAt(world: WorldReader, start: Position): { members: Member[]; isWhole: boolean } {
  const found = new Map<string, Member>();
  const add = (position: Position): Member | undefined => {
    const block = world.blockAt(position);
    const kind = kindOf(block);
    if (!kind || found.has(keyOf(position))) return undefined;
    const member = { position, block, kind, faces: joinedFaces(world, position), sense: 1 };
    found.set(keyOf(position), member);
    return member;
  };
  let isWhole = true;
  add(start);
  for (const { position, kind, faces, sense } of found.values()) {
    for (const face of faces) {
      const beside = neighbor(position, face);
      isWhole &&= world.isLoaded(beside);
      const next = add(beside);
      if (next)
        next.sense =
          -sense * outwardSense(kind, face, faces) * outwardSense(next.kind, opposite(face), next.faces);
    }
  }
  return { members: [...found.values()], isWhole };
}

/** The speed at which the rotors' torque just meets the load. */
export function speedOf(supplies: readonly Supply[], load: number): number {
  const spare = supplies.reduce((sum, { torque }) => sum + torque, -load);
  const slope = supplies.reduce((sum, { torque, freeSpeed }) => sum + torque / freeSpeed, 0);
  return spare > 0 ? Math.ceil((SPEED_STEPS * spare) / slope) / SPEED_STEPS : 0;
}

export function balanceOf(
  world: WorldReader,
  members: readonly Member[],
): { supplies: Supply[]; load: number } {
  return {
    supplies: members
      .filter(({ kind }) => kind === ROTOR)
      .map(({ position, block }) => supplyOf(world, position, block)),
    load: members.reduce((sum, { block }) => sum + loadOf(block), 0),
  };
}

/** The part whose angle and direction the others take up. It is the same from wherever the network was traced. */
function leaderOf(world: WorldReader, members: readonly Member[]): Member {
  const rankOf = ({ kind, position }: Member): number =>
    driveIn(world.dataAt(position)) ? (kind === ROTOR ? 0 : 1) : 2;
  return members.reduce((best, other) => {
    const [a, b] = [best.position, other.position];
    return (rankOf(best) - rankOf(other) || a.x - b.x || a.y - b.y || a.z - b.z) <= 0 ? best : other;
  });
}

/** Gives every part of the network here its drive. One that is partly unloaded keeps its speed. */
export function settle({ world, position: start }: Site): void {
  const { members, isWhole } = networkAt(world, start);
  if (members.length === 0) return;
  const leader = leaderOf(world, members);
  const before = driveIn(world.dataAt(leader.position)) ?? AT_REST;
  const { supplies, load } = balanceOf(world, members);
  const speed = isWhole ? speedOf(supplies, load) : before.speed;
  const phase =
    speed === before.speed
      ? before.phase
      : (turnsAt(before, world.days) - speed * world.days * SECONDS_PER_DAY) % 1;
  for (const { position, faces, sense } of members) {
    const data = world.dataAt(position);
    const drive: Drive = {
      speed,
      phase,
      sense: sense * leader.sense * before.sense,
      faces,
      isUnsure: !isWhole,
    };
    if (!isSameDrive(drive, driveIn(data)))
      world.setData(position, { ...data, drive: drive as unknown as JsonObject });
  }
}

function isSameDrive(one: Drive, other: Drive | undefined): boolean {
  return (
    other !== undefined &&
    Object.entries(one).every(([key, value]) => String(value) === String(other[key as keyof Drive]))
  );
}

function hasNewJoints({ world, position }: Site): boolean {
  return String(joinedFaces(world, position)) !== String(driveIn(world.dataAt(position))?.faces);
}

export const wake = ({ world, position }: Site): void => world.scheduleTick(position, 1);

export function propertiesOf({ load }: Kind): { mechanicalLoad: Property<number> } {
  return { mechanicalLoad: property.number(load, 'The torque that it takes to turn it.') };
}

/**
 * Keeps a block in its network. Changes wait for the next tick, so that many at once are traced once.
 * `work` runs whenever the block or one beside it may have changed, and asks for its own next tick.
 */
export function networked(work?: (site: Site) => void): BlockHooks<unknown> {
  return {
    onAdded: wake,
    onNeighborChanged: (site) => void ((work ?? hasNewJoints(site)) && wake(site)),
    onScheduledTick(site) {
      if (hasNewJoints(site)) settle(site);
      work?.(site);
    },
    onRestored(site) {
      const { world, position } = site;
      const around = [position, ...joinedFaces(world, position).map((face) => neighbor(position, face))];
      const isUnsure = around.some((each) => driveIn(world.dataAt(each))?.isUnsure);
      if (isUnsure || hasNewJoints(site)) settle(site);
      if (work) wake(site);
    },
  };
}
