import { field, mapped, number, object, type Schema, vec3Field } from '../schema/index.ts';
import type { Box, Vec3 } from '../values.ts';

/** Quarter turns would otherwise leave faces a hair off the grid. */
const snap = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;

function turn(a: number, b: number, degrees: number): [number, number] {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [a * cos - b * sin, a * sin + b * cos];
}

/** The axis-aligned bounds of a box turned about Z, then Y, then X. */
export function rotatedBounds(box: Box, degrees: Vec3, origin: Vec3): Box {
  const [xs, ys, zs]: number[][] = [[], [], []];
  for (let corner = 0; corner < 8; corner++) {
    let x = (corner & 1 ? box.x2 : box.x1) - origin.x;
    let y = (corner & 2 ? box.y2 : box.y1) - origin.y;
    let z = (corner & 4 ? box.z2 : box.z1) - origin.z;
    if (degrees.z) [x, y] = turn(x, y, degrees.z);
    if (degrees.y) [z, x] = turn(z, x, degrees.y);
    if (degrees.x) [y, z] = turn(y, z, degrees.x);
    xs.push(snap(x + origin.x));
    ys.push(snap(y + origin.y));
    zs.push(snap(z + origin.z));
  }
  return {
    x1: Math.min(...xs),
    y1: Math.min(...ys),
    z1: Math.min(...zs),
    x2: Math.max(...xs),
    y2: Math.max(...ys),
    z2: Math.max(...zs),
  };
}

/** `far` is the default of the second corner. */
export function boxSchema(far: number): Schema<Box> {
  return mapped(
    object({
      x1: field(number, 0, 'West side, in blocks.'),
      y1: field(number, 0, 'Bottom.'),
      z1: field(number, 0, 'North side.'),
      x2: field(number, far, 'East side.'),
      y2: field(number, far, 'Top.'),
      z2: field(number, far, 'South side.'),
      rotateX: field(number, 0, 'Degrees about the origin.'),
      rotateY: field(number, 0, 'Degrees about the origin.'),
      rotateZ: field(number, 0, 'Degrees about the origin.'),
      origin: vec3Field({ x: 0.5, y: 0.5, z: 0.5 }, 'What it turns about.'),
    }),
    (box) => rotatedBounds(box, { x: box.rotateX, y: box.rotateY, z: box.rotateZ }, box.origin),
  );
}
