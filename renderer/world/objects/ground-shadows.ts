import {
  type BufferGeometry,
  Float32BufferAttribute,
  InstancedMesh,
  Matrix4,
  MeshBasicMaterial,
  RingGeometry,
} from 'three';
import type { Figure } from './figure.ts';

const MOST = 128;
const DARKNESS = 0.34;
/** In blocks. They shrink away before the nearest fog, which they know nothing of. */
const RANGE = { full: 16, none: 24 };
const LIFT = 0.015;

const [matrix, step] = [new Matrix4(), new Matrix4()];

/** A flat disc of radius 1, which fades towards its rim. */
function softDisc(): BufferGeometry {
  const disc = new RingGeometry(0, 1, 16, 4).rotateX(-Math.PI / 2);
  const points = disc.getAttribute('position');
  const colors = Array.from({ length: points.count }, (_, index) => {
    const out = Math.hypot(points.getX(index), points.getZ(index));
    return [0, 0, 0, DARKNESS * Math.max(0, 1 - out ** 2)];
  });
  return disc.setAttribute('color', new Float32BufferAttribute(colors.flat(), 4));
}

/** A dark patch under each figure that stands on the ground, without which it seems to hover. One draw call. */
export class GroundShadows {
  readonly object = new InstancedMesh(
    softDisc(),
    new MeshBasicMaterial({ vertexColors: true, transparent: true, depthWrite: false }),
    MOST,
  );

  constructor() {
    this.object.frustumCulled = false;
    this.object.renderOrder = -1;
  }

  clear(): void {
    this.object.count = 0;
    this.object.visible = false;
  }

  add({ geometry, matrixWorld }: Figure, distance: number): void {
    const { object } = this;
    const share = Math.min(1, (RANGE.none - distance) / (RANGE.none - RANGE.full));
    if (!geometry.boundingBox) geometry.computeBoundingBox();
    if (share <= 0 || object.count === MOST || !geometry.boundingBox) return;
    const { min, max } = geometry.boundingBox;
    step
      .makeScale((max.x - min.x) * 0.55 * share, 1, (max.z - min.z) * 0.8 * share)
      .setPosition((min.x + max.x) / 2, LIFT, (min.z + max.z) / 2);
    object.setMatrixAt(object.count++, matrix.multiplyMatrices(matrixWorld, step));
    object.instanceMatrix.needsUpdate = object.visible = true;
  }

  freeGpuMemory(): void {
    const { object } = this;
    for (const part of [object, object.geometry, object.material]) part.dispose();
  }
}
