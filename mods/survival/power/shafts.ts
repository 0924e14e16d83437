import { type Face, type MovingPart, type Vec3, defineBlockBehavior, stackOf } from 'wildstead/api';
import { AXIS_OF, DEGREES_TO, aboutY, isHorizontal } from '../blocks/orientation.ts';
import { withLastState } from '../blocks/variants.ts';
import { type Drive, driveIn, speedLine, turning } from './drive.ts';
import { AXLE, GEARS, type Kind, isLeadingWheel, outwardSense } from './kinds.ts';
import { networked, propertiesOf } from './network.ts';

export const SHAPES = 'game:block/wood/mechanics';
/** For a block that is all moving parts. */
export const NOTHING = 'game:block/basic/nothing';

/** The turn that takes x to each axis. */
const LAID: Partial<Record<string, Vec3>> = { ns: aboutY(-90), ud: { x: 0, y: 0, z: 90 } };

/** A wheel that is modelled on the north face, set on this one. */
export function wheelAt(kind: Kind, drive: Drive, face: Face, shape: string): MovingPart {
  const turn = isHorizontal(face) ? aboutY(DEGREES_TO[face]) : { x: face === 'up' ? 90 : -90, y: 0, z: 0 };
  return turning(drive, -drive.sense * outwardSense(kind, face, drive.faces), shape, 'z', [turn]);
}

export const axle = defineBlockBehavior(AXLE.name, {
  description: 'Carries power along the axis that its `rotation` variant names.',
  properties: propertiesOf(AXLE),
  ...networked(),
  // Whatever other behaviours prefer, it must point at what it is put on.
  resolvePlacement: ({ world, block, face }) => withLastState(world.content, block, AXIS_OF[face]) ?? block,
  resolveDrops: ({ world, block }) => [stackOf(withLastState(world.content, block, 'ud') ?? block)],
  describePlaced: ({ world, position }) => [speedLine(driveIn(world.dataAt(position)))],

  resolveLook({ block, data }) {
    const drive = driveIn(data);
    // One that has never turned stays in its chunk's mesh.
    if (!drive || (drive.speed === 0 && drive.phase === 0)) return undefined;
    const laid = LAID[block.variant.rotation];
    return { shape: NOTHING, parts: [turning(drive, drive.sense, `${SHAPES}/axle`, 'x', laid && [laid])] };
  },
});

/** Shafts that are in line, or alone, are shown with a wheel to mesh with. */
function wheelFaces(joined: readonly Face[]): Face[] {
  if (new Set(joined.map((face) => AXIS_OF[face])).size > 1) return [...joined];
  const isUpright = joined.some((face) => !isHorizontal(face));
  return [...joined, isUpright || AXIS_OF[joined[0]] === 'we' ? 'north' : 'east'];
}

export const angledGears = defineBlockBehavior(GEARS.name, {
  description: 'Joins the shafts that point at it, from any of its six sides.',
  properties: propertiesOf(GEARS),
  ...networked(),
  describePlaced: ({ world, position }) => [speedLine(driveIn(world.dataAt(position)))],

  resolveLook({ data }) {
    const drive = driveIn(data);
    if (!drive || drive.faces.length === 0) return undefined;
    const parts = wheelFaces(drive.faces).map((face) =>
      wheelAt(
        GEARS,
        drive,
        face,
        `${SHAPES}/angledgearbox-${isLeadingWheel(face, drive.faces) ? 'peg' : 'mate'}`,
      ),
    );
    return { shape: NOTHING, parts };
  },
});
