import { Box3, MathUtils, Matrix4, Vector3 } from 'three';
import { DEFAULT_TRANSFORMS } from '../../../shared/content/default-looks.ts';
import type {
  AttachmentPoint,
  ModelTransform,
  ModelTransforms,
  Triple,
} from '../../../shared/content/looks.ts';
import type { CollectibleKind, Vec3 } from '../../../shared/content/values.ts';
import { rotationMatrix } from '../models/quad.ts';

// A transform is measured against its default, and the model's bounds then keep it in view.

export interface Posable {
  kind: CollectibleKind;
  isSprite: boolean;
  isTool: boolean;
  /** x, y and z of each corner. */
  positions: ArrayLike<number>;
}

export interface StackPoses {
  /** Into the unit square around the origin, seen from +z. */
  icon: Matrix4;
  /** Seen from the eye. */
  held: Matrix4;
  /** With the middle of its underside at the origin. */
  dropped: Matrix4;
  /** Pointing along +z, with its tip just past the origin. */
  flying: Matrix4;
  /** In the hand of a figure that faces west: within the element that has the point, in blocks. */
  grippedAt(point: AttachmentPoint): Matrix4;
}

/** The share of a slot that one block's length takes, and the least and most that a model fills. */
const [ICON_SCALE, LEAST_ICON, MOST_ICON] = [0.61, 0.72, 0.96];
/** The unit of a `guiTransform` translation. */
const SLOT_PIXELS = 48;
const [DROPPED_SPRITE, DROPPED_ROD, DROPPED_CUBE, MOST_DROPPED] = [0.45, 0.65, 0.28, 0.7];

/** Seen from the eye: x right, y up, z backward. */
export function handPose(position: Triple, [pitch, yaw, roll]: Triple): Matrix4 {
  return rotationMatrix(0, yaw, 0)
    .multiply(rotationMatrix(pitch, 0, roll))
    .setPosition(...position);
}

const MODEL_POSE = handPose([0.64, -0.46, -1.08], [8, 12, 0]);
const SPRITE_POSE = handPose([0.58, -0.39, -0.95], [-8, -28, 0]);
const TOOL_POSE = handPose([0.6, -0.33, -0.98], [0, 132, 16]);

const turnOf = ({ x, y, z }: Vec3): Matrix4 => rotationMatrix(x, y, z);
const longestOf = ({ x, y, z }: Vec3): number => Math.max(Math.abs(x), Math.abs(y), Math.abs(z), 1e-3);
const shiftBetween = (from: ModelTransform, to: ModelTransform): Vector3 =>
  new Vector3().subVectors(to.translation, from.translation);

/** Turns the model, stretches it by the ratios of `scale`, and puts the middle of its bounds at the origin. */
function centered(
  { positions }: Pick<Posable, 'positions'>,
  turn: Matrix4,
  scale: Vec3,
): { matrix: Matrix4; size: Vector3 } {
  const matrix = turn.clone().scale(new Vector3().copy(scale).divideScalar(longestOf(scale)));
  const [bounds, point] = [new Box3(), new Vector3()];
  for (let at = 0; at < positions.length; at += 3)
    bounds.expandByPoint(point.fromArray(positions, at).applyMatrix4(matrix));
  return {
    matrix: matrix.setPosition(bounds.getCenter(point).negate()),
    size: bounds.getSize(new Vector3()),
  };
}

/** From 0 for a rod to 1 for a cube. Slender things are shown larger than bulky ones. */
function bulkOf({ x, y, z }: Vector3, longest: number): number {
  return Math.max(0, (x + y + z - longest) / (2 * longest));
}

function placed(matrix: Matrix4, factor: number, position: Vector3): Matrix4 {
  return new Matrix4().makeScale(factor, factor, factor).setPosition(position).multiply(matrix);
}

/** An item's defaults suit a flat picture, so one with a shape stands as it was built unless it says otherwise. */
function turnFrom(usual: ModelTransform, own: ModelTransform, { kind, isSprite }: Posable): Matrix4 {
  const [usualTurn, turn] = [turnOf(usual.rotation), turnOf(own.rotation)];
  return kind === 'item' && !isSprite && !turn.equals(usualTurn) ? turn : usualTurn.invert().multiply(turn);
}

/** A slot shows a block from the north, and an item from the south and upside down, until it is turned. */
function iconTurn({ kind, isSprite }: Posable, { rotation }: ModelTransform): Matrix4 {
  if (isSprite) return kind === 'item' ? rotationMatrix(-rotation.x, rotation.y, -rotation.z) : new Matrix4();
  if (kind === 'block') return rotationMatrix(0, 180, 0).multiply(turnOf(rotation));
  const isUnturned = rotation.x === 0 && rotation.y === 0 && rotation.z === 0;
  return isUnturned ? rotationMatrix(30, -45, 0) : rotationMatrix(0, 0, 180).multiply(turnOf(rotation));
}

function iconPose(model: Posable, gui: ModelTransform): Matrix4 {
  // The scale acts on the screen. Mods negate its x to undo a mirroring that does not happen here.
  const { x, y, z } = gui.scale;
  const stretch = new Vector3(Math.abs(x) * Math.sign(y * z), y, z).divideScalar(longestOf(gui.scale));
  const turn = new Matrix4().makeScale(...stretch.toArray()).multiply(iconTurn(model, gui));
  const { matrix, size } = centered(model, turn, new Vector3(1, 1, 1));
  const [extent, scale] = [Math.max(size.x, size.y, 1e-3), longestOf(gui.scale)];
  const filled = model.isSprite
    ? Math.min(1, extent * scale)
    : MathUtils.clamp(extent * scale * ICON_SCALE, LEAST_ICON * Math.min(1, scale), MOST_ICON);
  const room = size
    .multiplyScalar(-filled / extent / 2)
    .addScalar(0.5)
    .max(new Vector3());
  const shift = new Vector3(gui.translation.x, -gui.translation.y, 0).divideScalar(SLOT_PIXELS);
  return placed(matrix, filled / extent, shift.clamp(room.clone().negate(), room));
}

function heldPose(model: Posable, own: ModelTransform): Matrix4 {
  const usual = DEFAULT_TRANSFORMS[model.kind].fpHand;
  const { matrix, size } = centered(model, turnFrom(usual, own, model), own.scale);
  const longest = Math.max(longestOf(size), 0.45);
  const [pose, factor] = model.isSprite
    ? model.isTool
      ? [TOOL_POSE, 0.56]
      : [SPRITE_POSE, 0.46]
    : [MODEL_POSE, (0.62 - 0.29 * bulkOf(size, longest)) / Math.max(longest, 0.7)];
  const growth = MathUtils.clamp(Math.sqrt(longestOf(own.scale) / usual.scale.x), 0.4, 1.35);
  const shift = shiftBetween(usual, own).multiplyScalar(0.15).clampScalar(-0.15, 0.15);
  return placed(matrix, factor * growth, new Vector3())
    .premultiply(pose)
    .premultiply(new Matrix4().makeTranslation(shift));
}

function droppedPose(model: Posable, own: ModelTransform): Matrix4 {
  const usual = DEFAULT_TRANSFORMS[model.kind].ground;
  const { matrix, size } = centered(model, turnFrom(usual, own, model), own.scale);
  const length = MathUtils.lerp(DROPPED_ROD, DROPPED_CUBE, Math.min(1, 1.6 * bulkOf(size, longestOf(size))));
  const plain = model.isSprite ? DROPPED_SPRITE : length / Math.max(longestOf(size), 0.5);
  const growth = Math.max(0.3, Math.sqrt(longestOf(own.scale) / usual.scale.x));
  const factor = Math.min(plain * growth, MOST_DROPPED / longestOf(size));
  const shift = shiftBetween(usual, own).multiplyScalar(0.25).clampScalar(-0.25, 0.25);
  return placed(matrix, factor, shift.setY(Math.max(0, shift.y) + (size.y * factor) / 2));
}

/** For things built on a slant, upright, or lying along x or z. */
const WAYS_TO_POINT = [
  ...[-45, -90, 0].map((roll) => rotationMatrix(0, -90, 0).multiply(rotationMatrix(0, 0, roll))),
  new Matrix4(),
];
/** In blocks. */
const [FLYING_TOOL, FLYING_ITEM, TIP_DEPTH] = [1.6, 0.8, 0.1];

function flyingPose(model: Posable): Matrix4 {
  const { matrix, size } = WAYS_TO_POINT.map((turn) => centered(model, turn, new Vector3(1, 1, 1))).reduce(
    (best, other) => (other.size.z > best.size.z ? other : best),
  );
  const length = model.isTool ? FLYING_TOOL : FLYING_ITEM;
  return placed(matrix, length / longestOf(size), new Vector3(0, 0, TIP_DEPTH - length / 2));
}

/** Where a tool's picture has its grip. */
const TOOL_GRIP = new Matrix4().makeTranslation(-0.24, -0.24, -0.5);

/** Without a transform of its own, a tool is held by its grip and anything else before the palm. */
function plainGrip(model: Posable): Matrix4 {
  if (model.isSprite && model.isTool)
    return placed(rotationMatrix(0, 0, 135).multiply(TOOL_GRIP), 0.8, new Vector3());
  const { matrix, size } = centered(
    model,
    rotationMatrix(0, model.isSprite ? 30 : 15, 20),
    new Vector3(1, 1, 1),
  );
  return placed(matrix, 0.42 / Math.max(longestOf(size), 0.7), new Vector3(-0.13, -0.06, 0));
}

function grippedPose(model: Posable, own: ModelTransform, point: AttachmentPoint): Matrix4 {
  const shift = new Vector3(...point.position).divideScalar(16);
  if (JSON.stringify(own) === JSON.stringify(DEFAULT_TRANSFORMS[model.kind].tpHand))
    return rotationMatrix(...point.rotation)
      .setPosition(shift)
      .multiply(plainGrip(model));
  const origin = new Vector3().copy(own.origin);
  return new Matrix4()
    .makeTranslation(origin)
    .scale(new Vector3().copy(own.scale))
    .multiply(
      turnOf(new Vector3(...point.rotation).add(own.rotation)).setPosition(shift.add(own.translation)),
    )
    .multiply(new Matrix4().makeTranslation(origin.negate()));
}

/** An icon's pose for a figure that faces west. */
export function portraitPose(positions: ArrayLike<number>): Matrix4 {
  const turn = rotationMatrix(12, 0, 0).multiply(rotationMatrix(0, 50, 0));
  const { matrix, size } = centered({ positions }, turn, new Vector3(1, 1, 1));
  return placed(matrix, MOST_ICON / Math.max(size.x, size.y, 1e-3), new Vector3());
}

export function stackPoses(model: Posable, { gui, fpHand, tpHand, ground }: ModelTransforms): StackPoses {
  return {
    icon: iconPose(model, gui),
    held: heldPose(model, fpHand),
    dropped: droppedPose(model, ground),
    flying: flyingPose(model),
    grippedAt: (point) => grippedPose(model, tpHand, point),
  };
}
