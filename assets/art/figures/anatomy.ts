import { type Coat, type Painter, head } from './creature-paint.ts';
import type { Part, Triple } from './model.ts';

// A creature is built round the origin, with its nose towards -x and its left towards +z.

export type Piece = Part<Coat>;

/** A creature at its true size, with the content of its shape's `animations`. */
export interface Creature {
  root: Piece;
  animations: object[];
}

const DEGREES = 180 / Math.PI;

export function box(name: string, centre: Triple, size: Triple, paint: Painter): Piece {
  return { name, from: centre.map((value, axis) => value - size[axis] / 2) as Triple, size, paint };
}

/** Not drawn: it is what an animation turns. */
export function joint(name: string, at: Triple, children: Piece[]): Piece {
  return { name, from: at, size: [0, 0, 0], pivot: at, children };
}

/** A box that runs from one point to another. Its girth is front to back, then side to side. */
export function strut(
  name: string,
  start: Triple,
  end: Triple,
  girth: [number, number],
  paint: Painter,
): Piece {
  const [low, high] = start[1] <= end[1] ? [start, end] : [end, start];
  const [x, y, z] = high.map((value, axis) => value - low[axis]);
  const length = Math.hypot(x, y, z);
  const middle: Triple = [low[0] + x / 2, low[1] + y / 2, low[2] + z / 2];
  // The ends overshoot a little, so that a bend shows no gap.
  const size: Triple = [girth[0], length + Math.min(...girth, 2) * 0.4, girth[1]];
  const turn: Triple = [Math.atan2(z, y) * DEGREES, 0, -Math.asin(x / length) * DEGREES];
  return { ...box(name, middle, size, paint), pivot: middle, turn };
}

/** Struts through the points, each thinner than the last. */
export function taper(name: string, points: Triple[], girth: number, paint: Painter, flatness = 1): Piece[] {
  return points.slice(1).map((point, index) => {
    const thickness = girth * 0.8 ** index;
    return strut(`${name}${index + 1}`, points[index], point, [thickness, thickness * flatness], paint);
  });
}

/** Scales about the origin, and then moves. */
export function placed(piece: Piece, offset: Triple, scale = 1): Piece {
  const place = (point: Triple): Triple => point.map((value, axis) => value * scale + offset[axis]) as Triple;
  return {
    ...piece,
    from: place(piece.from),
    size: piece.size.map((length) => length * scale) as Triple,
    pivot: piece.pivot && place(piece.pivot),
    children: piece.children?.map((child) => placed(child, offset, scale)),
  };
}

function onSide(piece: Piece, side: 'L' | 'R'): Piece {
  const { name, from, size, pivot, turn, children } = piece;
  const named = { ...piece, name: name + side, children: children?.map((child) => onSide(child, side)) };
  if (side === 'L') return named;
  return {
    ...named,
    from: [from[0], from[1], -from[2] - size[2]],
    pivot: pivot && [pivot[0], pivot[1], -pivot[2]],
    turn: turn && [-turn[0], -turn[1], turn[2]],
  };
}

/** Pieces of the left side, and their mirror images. The names gain an L or an R. */
export function paired(...left: Piece[]): Piece[] {
  return left.flatMap((piece) => [onSide(piece, 'L'), onSide(piece, 'R')]);
}

/** A second skull, with shut eyes, hides inside the first until an animation swells it. */
export function skull(centre: Triple, size: Triple, isHunter: boolean): Piece[] {
  const inner = size.map((length) => length * 0.9) as Triple;
  return [
    box('Skull', centre, size, head(isHunter)),
    { ...box('Lids', centre, inner, head(isHunter, false)), pivot: centre },
  ];
}

/** Stands a body in the middle of its block. `Root` is only ever shifted, and `Body` only turned. */
export function standing(centre: Triple, pieces: Piece[], scale: number): Piece {
  return placed(joint('Root', [0, 0, 0], [joint('Body', centre, pieces)]), [8, 0, 8], scale);
}
