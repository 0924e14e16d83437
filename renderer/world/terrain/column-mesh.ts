import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  type Frustum,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  type Material,
  Mesh,
  Sphere,
  Vector3,
} from 'three';
import { CHUNK_SIZE, type Position } from '../../../shared/voxel/coordinates.ts';
import { CASTING_LAYER } from '../light/sun-shadows.ts';
import { CUTOUT, SOLID, TWO_SIDED } from '../meshing/block-model.ts';
import {
  BUCKET_COUNT,
  EAST_BUCKET,
  NORTH_BUCKET,
  SOUTH_BUCKET,
  VERTEX_WORDS,
  WEST_BUCKET,
  passOfBucket,
} from '../meshing/vertex-format.ts';
import { ColumnVertices } from './column-vertices.ts';
import type { ChunkMeshes } from './mesh-scheduler.ts';

const INDICES_PER_QUAD = 6;
/** How far a model may reach out of its column and still be drawn. */
const OVERHANG = 2;

/** The index buffer that all columns share. It is replaced by a longer one when one needs it. */
export class QuadIndices {
  #attribute = new BufferAttribute(new Uint32Array(0), 1);

  covering(quadCount: number): BufferAttribute {
    if (quadCount * INDICES_PER_QUAD > this.#attribute.count) {
      const length = Math.max(1 << 15, quadCount * 2) * INDICES_PER_QUAD;
      const corners = [0, 1, 2, 0, 2, 3];
      const indices = new Uint32Array(length).map(
        (_, at) => Math.floor(at / INDICES_PER_QUAD) * 4 + corners[at % INDICES_PER_QUAD],
      );
      this.#attribute = new BufferAttribute(indices, 1);
    }
    return this.#attribute;
  }
}

const bounds = new Box3();

/** A column's materials, indexed by pass. Only the opaque passes cast shadows. */
export interface ColumnMaterials {
  seen: Material[];
  casting: Material[];
}

/** One column in the scene. */
export class ColumnMesh {
  readonly x: number;
  readonly z: number;
  readonly object: Mesh;
  /** The same vertices as the sun sees them, whichever way the eye looks. */
  readonly caster: Mesh;
  readonly #vertices = new ColumnVertices();
  readonly #groups = Array.from({ length: BUCKET_COUNT }, () => ({ start: 0, count: 0, materialIndex: 0 }));
  #bottom = 0;
  #top = 0;

  constructor(x: number, z: number, { seen, casting }: ColumnMaterials) {
    this.x = x;
    this.z = z;
    this.object = new Mesh(new BufferGeometry(), seen);
    this.object.frustumCulled = this.object.matrixAutoUpdate = this.object.matrixWorldAutoUpdate = false;
    this.caster = new Mesh(new BufferGeometry(), casting);
    this.caster.matrixAutoUpdate = this.caster.matrixWorldAutoUpdate = false;
    this.caster.layers.set(CASTING_LAYER);
  }

  replace(meshes: ChunkMeshes, indices: QuadIndices): void {
    this.#vertices.replace(meshes);
    this.freeBuffers();
    const { vertices, bucketStarts, bottom, top } = this.#vertices;
    [this.#bottom, this.#top] = [bottom, top];
    const buffer = new InterleavedBuffer(vertices, VERTEX_WORDS);
    const geometry = (this.object.geometry = new BufferGeometry());
    geometry.setAttribute('words', new InterleavedBufferAttribute(buffer, 4, 0));
    geometry.setAttribute('lastWords', new InterleavedBufferAttribute(buffer, 2, 4));
    geometry.setIndex(indices.covering(bucketStarts[BUCKET_COUNT]));
    // Only its centre is used, to sort the columns.
    geometry.boundingSphere = new Sphere(new Vector3(CHUNK_SIZE / 2, 0, CHUNK_SIZE / 2), 0);
    this.#shapeCaster(geometry);
  }

  placeCaster(eye: Position): void {
    this.caster.matrixWorld.makeTranslation(this.x * CHUNK_SIZE - eye.x, -eye.y, this.z * CHUNK_SIZE - eye.z);
  }

  /** Moves it so that the eye is at the origin, and picks the buckets that can be seen from there. */
  place(eye: Position, frustum: Frustum, isInRange: boolean): void {
    const { object } = this;
    const west = this.x * CHUNK_SIZE - eye.x;
    const north = this.z * CHUNK_SIZE - eye.z;
    bounds.min.set(west - OVERHANG, this.#bottom - eye.y, north - OVERHANG);
    bounds.max.set(west + CHUNK_SIZE + OVERHANG, this.#top - eye.y, north + CHUNK_SIZE + OVERHANG);
    object.visible = isInRange && this.#top >= this.#bottom && frustum.intersectsBox(bounds);
    if (!object.visible) return;
    object.matrixWorld.makeTranslation(west, -eye.y, north);
    object.geometry.boundingSphere?.center.setY(eye.y);
    const facingAway =
      (bounds.max.x < 0 ? 1 << WEST_BUCKET : 0) |
      (bounds.min.x > 0 ? 1 << EAST_BUCKET : 0) |
      (bounds.max.z < 0 ? 1 << NORTH_BUCKET : 0) |
      (bounds.min.z > 0 ? 1 << SOUTH_BUCKET : 0);
    this.#drawAllBut(facingAway);
  }

  freeBuffers(): void {
    // Disposing would also free the shared indices.
    for (const { geometry } of [this.object, this.caster]) geometry.setIndex(null).dispose();
  }

  #shapeCaster({ attributes, index }: BufferGeometry): void {
    const geometry = (this.caster.geometry = new BufferGeometry().setIndex(index));
    geometry.attributes = attributes;
    const { bucketStarts } = this.#vertices;
    const ends = [
      0,
      ...[SOLID, CUTOUT, TWO_SIDED].map((pass) => bucketStarts[SOUTH_BUCKET + pass + 1] * INDICES_PER_QUAD),
    ];
    for (const pass of [SOLID, CUTOUT, TWO_SIDED])
      if (ends[pass + 1] > ends[pass]) geometry.addGroup(ends[pass], ends[pass + 1] - ends[pass], pass);
    bounds.min.set(-OVERHANG, this.#bottom, -OVERHANG);
    bounds.max.set(CHUNK_SIZE + OVERHANG, this.#top, CHUNK_SIZE + OVERHANG);
    geometry.boundingSphere = bounds.getBoundingSphere(new Sphere());
  }

  #drawAllBut(skippedBuckets: number): void {
    const { groups } = this.object.geometry;
    const { bucketStarts } = this.#vertices;
    groups.length = 0;
    for (let bucket = 0; bucket < BUCKET_COUNT; bucket++) {
      const start = bucketStarts[bucket] * INDICES_PER_QUAD;
      const count = bucketStarts[bucket + 1] * INDICES_PER_QUAD - start;
      if (count === 0 || (skippedBuckets >> bucket) & 1) continue;
      const last = groups.at(-1);
      if (last?.materialIndex === passOfBucket(bucket) && last.start + last.count === start) {
        last.count += count;
        continue;
      }
      const group = this.#groups[bucket];
      group.start = start;
      group.count = count;
      group.materialIndex = passOfBucket(bucket);
      groups.push(group);
    }
  }
}
