import {
  type Click,
  FACES,
  type Face,
  type JsonObject,
  type Vec3,
  defineBlockBehavior,
  turnedBox,
  turnedFace,
} from 'wildstead/api';
import { hingeHints, hingeProperties, setOpen } from './hinged.ts';
import { aboutY, turnedDegrees } from './orientation.ts';

const WALL_DEGREES: Partial<Record<Face, number>> = { south: 0, east: 90, north: 180, west: 270 };
const aboutZ = (degrees: number): Vec3 => ({ x: 0, y: 0, z: degrees });

/** Which edge of the clicked face the hinge goes to, in degrees. */
function hingeAngle({ face, point: { x, y, z } }: Click): number {
  const [a, b] =
    face === 'east' || face === 'west' ? [z, y] : face === 'up' || face === 'down' ? [x, z] : [x, y];
  const degrees = Math.round(Math.atan2(0.5 - a, 0.5 - b) / (Math.PI / 2)) * 90;
  return (face === 'west' || face === 'south' ? -degrees : degrees) + 0;
}

function turnsOf(data: Readonly<JsonObject> | undefined): Vec3[] {
  const face = FACES.find((known) => known === data?.face) ?? 'up';
  const angle = Number(data?.angle ?? 0);
  const wall = WALL_DEGREES[face];
  if (wall !== undefined) return [aboutZ(angle), aboutY(wall)];
  return face === 'down' ? [aboutZ(180), aboutY(angle)] : [aboutY(angle)];
}

export const trapDoor = defineBlockBehavior('TrapDoor', {
  description: 'Tips open at a click. Its hinge goes to the nearest edge of the clicked face.',
  readsAttributes: true,
  properties: hingeProperties,

  resolvePlacement: (context) => ({
    block: context.block,
    data: { face: context.face, angle: hingeAngle(context), opened: false },
  }),

  resolveBoxes({ world, position, boxes }) {
    const data = world.dataAt(position);
    const turns = [...(data?.opened ? [{ x: 90, y: 0, z: 0 }] : []), ...turnsOf(data)];
    return boxes.map((box) => turnedBox(box, turns));
  },

  resolveLook: ({ data }) =>
    'opened' in data ? { turns: turnsOf(data), animation: data.opened ? 'opened' : undefined } : undefined,

  resolveTurned({ data, turn }) {
    const face = FACES.find((known) => known === data.face);
    if (!face) return undefined;
    const keepsAngle = turn === 'quarter' && face in WALL_DEGREES;
    const angle = keepsAngle ? Number(data.angle ?? 0) : turnedDegrees(data.angle, turn);
    return { data: { ...data, face: turnedFace(face, turn), angle: angle > 180 ? angle - 360 : angle } };
  },

  hintPlaced: hingeHints,
  canUse: ({ sneaking, properties }) => properties.handopenable && !sneaking,
  onUse: (context) => setOpen(context, !context.world.dataAt(context.position)?.opened),
});
