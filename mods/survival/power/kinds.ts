import { type BlockType, FACES, type Face, type HorizontalFace } from 'wildstead/api';
import { AXIS_OF, isHorizontal } from '../blocks/orientation.ts';

/** How a class of blocks takes part in a network. */
export interface Kind {
  name: string;
  /** The torque that it takes to turn it. */
  load: number;
  /** Where it can be joined. */
  shafts(block: BlockType): readonly Face[];
  /** Whether its shafts meet in gears, rather than being one piece. */
  isGeared?: boolean;
}

export function sideOf({ variant: { side } }: BlockType): HorizontalFace {
  return isHorizontal(side) ? side : 'north';
}

const along = (axis: string): Face[] => FACES.filter((face) => AXIS_OF[face] === axis);

export const AXLE: Kind = { name: 'BlockAxle', load: 0.02, shafts: ({ variant }) => along(variant.rotation) };
export const GEARS: Kind = { name: 'BlockAngledGears', load: 0.05, shafts: () => FACES, isGeared: true };
export const ROTOR: Kind = { name: 'BlockWindmillRotor', load: 0.05, shafts: (block) => [sideOf(block)] };
export const QUERN: Kind = { name: 'Quern', load: 1, shafts: () => FACES, isGeared: true };
export const HAMMER: Kind = {
  name: 'BlockHelveHammer',
  load: 2,
  shafts: (block) => along(AXIS_OF[sideOf(block)] === 'ns' ? 'we' : 'ns'),
};

const KINDS = new Map([AXLE, GEARS, ROTOR, QUERN, HAMMER].map((kind) => [kind.name, kind]));

export function kindOf({ className = '', entityClass = '' }: BlockType): Kind | undefined {
  return KINDS.get(className) ?? KINDS.get(entityClass);
}

export function loadOf(block: BlockType): number {
  const { mechanicalLoad } = block.attributes;
  return typeof mechanicalLoad === 'number' ? Math.max(0, mechanicalLoad) : (kindOf(block)?.load ?? 0);
}

/** 1 for the faces towards which x, y and z grow, and -1 for the others. */
export const signOf = (face: Face): number => (face === 'east' || face === 'up' || face === 'south' ? 1 : -1);

/** Among gears, the wheels on one axis go one way as seen from outside, and those that mesh with them the other. */
export function isLeadingWheel(face: Face, joined: readonly Face[]): boolean {
  const isUpright = joined.some((other) => !isHorizontal(other));
  return AXIS_OF[face] === (isUpright ? 'ud' : 'ns');
}

/** Which way the shaft at this face turns, seen from outside, while the part's sense is 1. */
export function outwardSense(kind: Kind, face: Face, joined: readonly Face[]): number {
  if (!kind.isGeared) return signOf(face);
  return isLeadingWheel(face, joined) ? 1 : -1;
}
