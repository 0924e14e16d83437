import { type BufferGeometry, Color, Group, Mesh, MeshBasicMaterial, type RawShaderMaterial } from 'three';
import type { ShownBoxes } from '../../../shared/api/block-look.ts';
import type { JsonObject } from '../../../shared/content/values.ts';
import type { Chunk } from '../../../shared/voxel/chunk.ts';
import type { Column } from '../../../shared/voxel/column.ts';
import { CHUNK_VOLUME, type Position, positionInColumn } from '../../../shared/voxel/coordinates.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { LookSources } from '../models/bake-look.ts';
import { boxGeometry } from './box-quads.ts';
import { probeLight } from './light-probe.ts';
import { LitMesh } from './lit-mesh.ts';
import type { ObjectModels } from './object-models.ts';

interface Piece {
  position: Position;
  /** What it is drawn from, or is about to be. */
  data: JsonObject | undefined;
  body: LitMesh;
  marks: Mesh<BufferGeometry, MeshBasicMaterial>[];
}

/** Draws the `boxes` of blocks' looks. Each block has its own mesh, so that a change bakes and keeps nothing. */
export class BlockBoxes {
  readonly object = new Group();
  readonly #world: VoxelWorld;
  readonly #sources: LookSources;
  readonly #models: ObjectModels;
  readonly #material: RawShaderMaterial;
  readonly #byChunk = new Map<Chunk, Map<number, Piece>>();
  readonly #changed = new Map<Chunk, Column>();
  /** Data whose look has no boxes. */
  readonly #plain = new WeakSet<JsonObject>();
  /** By colour and opacity. They stay, so that their shader does. */
  readonly #paints = new Map<string, MeshBasicMaterial>();

  constructor(world: VoxelWorld, sources: LookSources, models: ObjectModels, material: RawShaderMaterial) {
    this.#world = world;
    this.#sources = sources;
    this.#models = models;
    this.#material = material;
  }

  add(column: Column): void {
    for (const chunk of column.chunks) if (chunk.blockEntities.size > 0) this.#changed.set(chunk, column);
  }

  remove({ chunks }: Column): void {
    for (const chunk of chunks) {
      this.#byChunk.get(chunk)?.forEach((piece) => this.#discard(piece));
      this.#byChunk.delete(chunk);
      this.#changed.delete(chunk);
    }
  }

  chunkChanged(x: number, y: number, z: number): void {
    const column = this.#world.column(x, z);
    if (column?.chunks[y]) this.#changed.set(column.chunks[y], column);
  }

  update(eye: Position): void {
    this.#changed.forEach((column, chunk) => this.#read(column, chunk));
    this.#changed.clear();
    for (const pieces of this.#byChunk.values()) {
      for (const { position, body, marks } of pieces.values()) {
        body.matrixWorld.makeTranslation(position.x - eye.x, position.y - eye.y, position.z - eye.z);
        for (const mark of marks) mark.position.setFromMatrixPosition(body.matrixWorld);
      }
    }
  }

  freeGpuMemory(): void {
    for (const mesh of this.object.children) (mesh as Mesh).geometry.dispose();
    for (const paint of this.#paints.values()) paint.dispose();
  }

  #read(column: Column, chunk: Chunk): void {
    const before = this.#byChunk.get(chunk);
    const pieces = new Map<number, Piece>();
    const place = { x: column.x, z: column.z, dimension: this.#world.dimension };
    for (const [cell, { code, data }] of chunk.blockEntities) {
      const block = this.#sources.registry.blocks[chunk.solid.get(cell)];
      if (block.code !== code || this.#plain.has(data)) continue;
      let piece = before?.get(cell);
      if (piece?.data !== data) {
        const shown = this.#sources.lookOf(block, data)?.boxes;
        if (!shown) {
          this.#plain.add(data);
          continue;
        }
        const position = positionInColumn(place, cell + column.chunks.indexOf(chunk) * CHUNK_VOLUME);
        piece ??= { position, data, body: new LitMesh(this.#material), marks: [] };
        void this.#redraw(piece, data, shown);
      }
      const { x, y, z } = piece.position;
      probeLight(this.#world, x + 0.5, y + 0.5, z + 0.5, piece.body.levels);
      pieces.set(cell, piece);
    }
    before?.forEach((piece, cell) => pieces.has(cell) || this.#discard(piece));
    if (pieces.size > 0) this.#byChunk.set(chunk, pieces);
    else this.#byChunk.delete(chunk);
  }

  /** The old picture stays until the new one's textures are there. */
  async #redraw(piece: Piece, data: JsonObject, shown: readonly ShownBoxes[]): Promise<void> {
    piece.data = data;
    const { geometry } = await this.#models.ofBoxes(shown);
    if (piece.data !== data) return;
    this.#discard(piece);
    piece.data = data;
    piece.body.geometry = geometry;
    piece.marks = shown
      .filter(({ skin, boxes }) => !skin && boxes.length > 0)
      .map((marks) => new Mesh(boxGeometry(marks.boxes), this.#paintFor(marks)));
    this.object.add(piece.body, ...piece.marks);
  }

  #paintFor({ color: [red, green, blue] = [255, 255, 255], opacity = 1 }: ShownBoxes): MeshBasicMaterial {
    const color = new Color().setRGB(red / 255, green / 255, blue / 255);
    const key = `${color.getHex()} ${opacity.toFixed(2)}`;
    const paint =
      this.#paints.get(key) ??
      new MeshBasicMaterial({ color, opacity, transparent: true, depthWrite: false });
    this.#paints.set(key, paint);
    return paint;
  }

  #discard(piece: Piece): void {
    piece.data = undefined;
    for (const mesh of [piece.body, ...piece.marks]) mesh.removeFromParent().geometry.dispose();
  }
}
