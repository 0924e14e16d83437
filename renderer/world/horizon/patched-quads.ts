import {
  BufferAttribute,
  BufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  type Material,
  Mesh,
  Sphere,
  Vector3,
} from 'three';

/** A tile is culled in 4 × 4 patches, numbered quarter by quarter. */
export const PATCHES_ACROSS = 4;
export const PATCH_COUNT = PATCHES_ACROSS ** 2;
export const patchX = (patch: number): number => (patch & 1) | ((patch >> 1) & 2);
export const patchZ = (patch: number): number => ((patch >> 1) & 1) | ((patch >> 2) & 2);

const INDICES_PER_QUAD = 6;

/** A mesh whose quads are listed patch by patch, so that any of the patches can be left out. */
export class PatchedQuads {
  readonly mesh: Mesh;
  readonly vertices: InterleavedBuffer;
  readonly #indices: BufferAttribute;
  readonly #starts = new Uint32Array(PATCH_COUNT + 1);
  readonly #groups = Array.from({ length: PATCH_COUNT }, () => ({ start: 0, count: 0, materialIndex: 0 }));
  #count = 0;

  /** Each of the attributes takes four bytes. */
  constructor(bytes: Uint8Array, attributes: readonly string[], quadCount: number, material: Material) {
    const geometry = new BufferGeometry();
    this.vertices = new InterleavedBuffer(bytes, 4 * attributes.length);
    attributes.forEach((name, index) =>
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.vertices, 4, 4 * index, true)),
    );
    this.#indices = new BufferAttribute(new Uint32Array(quadCount * INDICES_PER_QUAD), 1);
    // Only its centre is used, to sort the tiles.
    geometry.setIndex(this.#indices).boundingSphere = new Sphere(new Vector3(), 0);
    this.mesh = new Mesh(geometry, [material]);
    this.mesh.frustumCulled = this.mesh.matrixAutoUpdate = this.mesh.matrixWorldAutoUpdate = false;
  }

  /** Replaces the quads with those that `addPatch` adds. */
  list(addPatch: (patch: number) => void): void {
    this.#count = 0;
    for (let patch = 0; patch < PATCH_COUNT; patch++) {
      addPatch(patch);
      this.#starts[patch + 1] = this.#count;
    }
    this.#indices.needsUpdate = true;
  }

  /** Split from the first corner to the third. */
  add(first: number, second: number, third: number, fourth: number): void {
    this.#indices.setXYZ(this.#count, first, second, third).setXYZ(this.#count + 3, first, third, fourth);
    this.#count += INDICES_PER_QUAD;
  }

  /** A bit for each patch. Those that follow one another share a draw call. */
  show(patches: number): void {
    const { groups } = this.mesh.geometry;
    groups.length = 0;
    for (let patch = 0; patch < PATCH_COUNT; patch++) {
      const start = this.#starts[patch];
      const count = this.#starts[patch + 1] - start;
      if (count === 0 || !((patches >> patch) & 1)) continue;
      const last = groups.at(-1);
      if (last && last.start + last.count === start) {
        last.count += count;
        continue;
      }
      this.#groups[patch].start = start;
      this.#groups[patch].count = count;
      groups.push(this.#groups[patch]);
    }
    this.mesh.visible = groups.length > 0;
  }
}
