import { Matrix4 } from 'three';
import type {
  AttachmentPoint,
  CompositeShape,
  EntityAnimation,
  Shape,
  ShapeAnimation,
  ShapeElement,
} from '../../../shared/content/looks.ts';
import { POSE_GROUPS, type Track, elementMatrix, findAnimation, trackOf } from './animation.ts';
import type { Quad } from './quad.ts';
import { type ElementFilter, type Skin, passesFilter, placedQuads } from './shape-quads.ts';
import { entryFor } from './texture-lookup.ts';

/** An element that moves. Those that do not are baked into the nearest joint above them. */
export interface Joint {
  element: ShapeElement;
  /** Always earlier in the list; -1 for none. */
  parent: number;
  /** From the box of the element's parent to that of the parent joint. */
  toParent: Matrix4;
  /** From the model at rest, in blocks, to the element's box. */
  fromRest: Matrix4;
}

/** What one animation does to one joint. */
export interface Channel {
  joint: number;
  weight: number;
  blendMode: EntityAnimation['blendMode'];
  /** In the order of `POSE_GROUPS`. */
  tracks: (Track | undefined)[];
}

export interface Clip {
  settings: EntityAnimation;
  animation: ShapeAnimation;
  channels: Channel[];
}

/** A shape made ready to be posed. */
export interface Rig {
  joints: Joint[];
  /** The joint that follows the pitch; -1 for none. */
  head: number;
  /** By code, in lower case. */
  clips: Map<string, Clip>;
  /** By code, in lower case. `rest` leads from the element's box, in blocks, to the model at rest. */
  attachments: Map<string, { point: AttachmentPoint; joint: number; rest: Matrix4 }>;
  /** At rest. A quad that never moves has joint -1. */
  quads: { quad: Quad; joint: number }[];
}

export interface Layer {
  shape: Shape;
  filter: ElementFilter;
  /** In place of the figure's own. */
  skin?: Skin;
}

interface Placed {
  matrix: Matrix4;
  joint: number;
}

const ROOT: Placed = { matrix: new Matrix4().makeScale(1 / 16, 1 / 16, 1 / 16), joint: -1 };
const IN_BLOCKS = new Matrix4().makeScale(16, 16, 16);

/** For a shape's animation that the entity type does not list. */
function plainSettings({ code }: ShapeAnimation): EntityAnimation {
  return {
    code,
    animation: code,
    animationSpeed: 1,
    weight: 1,
    blendMode: 'average',
    easeInSpeed: 10,
    easeOutSpeed: 10,
    elementWeight: {},
    elementBlendMode: {},
    isDefault: false,
  };
}

/** The shape, then its overlays and theirs. */
export function flattenOverlays(composite: CompositeShape): CompositeShape[] {
  return [composite, ...composite.overlays.flatMap(flattenOverlays)];
}

/** The first layer is the body. The elements of later ones hang on those that their `stepParentName` names. */
export function buildRig(layers: Layer[], skin: Skin, listed: readonly EntityAnimation[]): Rig {
  const animations = layers.flatMap(({ shape }) => shape.animations);
  const moving = new Set(
    animations.flatMap(({ keyframes }) => keyframes.flatMap(({ elements }) => Object.keys(elements))),
  );
  const rig: Rig = { joints: [], head: -1, clips: new Map(), attachments: new Map(), quads: [] };
  const placed = new Map<string | undefined, Placed>();

  const visit = (element: ShapeElement, layer: Layer, parent: Placed, parentPath: string): void => {
    const name = element.name.toLowerCase();
    if (!passesFilter(parentPath + name, layer.filter)) return;
    const matrix = parent.matrix.clone().multiply(elementMatrix(element));
    const isHead = name === 'head' && rig.head < 0;
    let { joint } = parent;
    if (isHead || moving.has(element.name)) {
      const toParent = joint < 0 ? parent.matrix : rig.joints[joint].fromRest.clone().multiply(parent.matrix);
      joint = rig.joints.push({ element, parent: joint, toParent, fromRest: matrix.clone().invert() }) - 1;
    }
    if (isHead) rig.head = joint;
    if (!placed.has(name)) placed.set(name, { matrix, joint });
    for (const quad of placedQuads(element, matrix, layer.shape, layer.skin ?? skin))
      rig.quads.push({ quad, joint });
    for (const point of element.attachmentPoints ?? [])
      rig.attachments.set(point.code.toLowerCase(), {
        point,
        joint,
        rest: matrix.clone().multiply(IN_BLOCKS),
      });
    for (const child of element.children) visit(child, layer, { matrix, joint }, `${parentPath}${name}/`);
  };
  for (const layer of layers) {
    for (const element of layer.shape.elements)
      visit(element, layer, placed.get(element.stepParentName?.toLowerCase()) ?? ROOT, '');
  }

  for (const settings of [...listed, ...animations.map(plainSettings)]) {
    const animation = findAnimation(animations, settings.animation);
    const code = settings.code.toLowerCase();
    if (animation && !rig.clips.has(code))
      rig.clips.set(code, { settings, animation, channels: channelsOf(rig.joints, animation, settings) });
  }
  return rig;
}

function channelsOf(joints: Joint[], animation: ShapeAnimation, settings: EntityAnimation): Channel[] {
  return joints
    .map(({ element: { name } }, joint) => ({
      joint,
      weight: entryFor(settings.elementWeight, name) ?? settings.weight,
      blendMode: entryFor(settings.elementBlendMode, name) ?? settings.blendMode,
      tracks: POSE_GROUPS.map((group) => trackOf(animation, name, group)),
    }))
    .filter(({ tracks }) => tracks.some(Boolean));
}
