import { ChunkMesher } from '../../../../renderer/world/meshing/chunk-mesher.ts';
import { columnJob, columnsAround, memoryFor } from '../../../../renderer/world/meshing/column-job.ts';
import { JobMemory } from '../../../../renderer/world/meshing/job-memory.ts';
import { CAVES, NEAR, NO_EXTRAS, SMOOTH } from '../../../../renderer/world/meshing/mesh-messages.ts';
import { ModelTable } from '../../../../renderer/world/meshing/model-table.ts';
import {
  BUCKET_COUNT,
  QUAD_WORDS,
  VERTEX_WORDS,
  passOfBucket,
} from '../../../../renderer/world/meshing/vertex-format.ts';
import { bakeBlock } from '../../../../renderer/world/models/bake.ts';
import { blockModelOf } from '../../../../renderer/world/models/block-model-of.ts';
import { TextureStore } from '../../../../renderer/world/textures/texture-store.ts';
import { Chunk } from '../../../../shared/voxel/chunk.ts';
import { cellIndex } from '../../../../shared/voxel/coordinates.ts';
import { VoxelWorld } from '../../../../shared/voxel/voxel-world.ts';
import { assetsWith, blockType, composite, element, shapeOf } from './looks.ts';

const SEE_THROUGH = { sideOpaque: 0, emitSideAo: 0, lightAbsorption: 0 };
const water = (liquidLevel) => ({
  ...SEE_THROUGH,
  drawType: 'liquid',
  renderPass: 'liquid',
  liquidCode: 'water',
  liquidLevel,
});

const KINDS = {
  air: { ...SEE_THROUGH, drawType: 'empty' },
  stone: {},
  brick: { drawType: 'json', shape: composite('test:cube', { rotate: { x: 90, y: 0, z: 0 } }) },
  clearGlass: { ...SEE_THROUGH, drawType: 'transparent', faceCullMode: 'merge' },
  holesLeaves: { sideOpaque: 0, lightAbsorption: 1, faceCullMode: 'collapse', material: 'leaves' },
  cage: { ...SEE_THROUGH, faceCullMode: 'nevercull' },
  snow: { ...SEE_THROUGH, drawType: 'blocklayer_2', faceCullMode: 'mergesnowlayer', sideOpaque: 1 << 5 },
  holesGrass: { ...SEE_THROUGH, drawType: 'cross', collisionBoxes: [], climateColorMap: 'plants' },
  clearWater: water(7),
  clearTrickle: water(3),
};

// Ids start past 16 bits.
export const BLOCKS = Object.fromEntries(
  Object.entries(KINDS).map(([name, properties], index) => [
    name,
    blockType(name, index && 70_000 + index, properties),
  ]),
);

/** 3 × 3 columns of air around the origin's, in full sun. Light is set by hand, and never spreads. */
export class Scene extends VoxelWorld {
  constructor() {
    super(0);
    for (let index = 0; index < 9; index++) this.addColumn((index % 3) - 1, Math.floor(index / 3) - 1);
  }

  addColumn(x, z) {
    const chunks = Array.from({ length: 8 }, () => new Chunk());
    for (const chunk of chunks) chunk.light.levels[0] = 24;
    const column = {
      x,
      z,
      chunks,
      climate: { temperature: new Uint8Array(25), rainfall: new Uint8Array(25), surface: new Uint8Array(25) },
    };
    this.insertColumn(column);
    return column;
  }

  fill(from, to, block) {
    const layer = block.liquidCode ? 'liquid' : 'solid';
    forEachCell(from, to, (x, y, z) => this.chunkAt(x, y, z)[layer].set(cellIndex(x, y, z), block.id));
    return this;
  }

  light(from, to, channel, level) {
    forEachCell(from, to, (x, y, z) => this.chunkAt(x, y, z).light.set(channel, cellIndex(x, y, z), level));
    return this;
  }
}

export function forEachCell([x1, y1, z1], [x2, y2, z2], visit) {
  for (let y = y1; y <= y2; y++) for (let z = z1; z <= z2; z++) for (let x = x1; x <= x2; x++) visit(x, y, z);
}

/** Gives `mesh(scene)`, the decoded quads of the chunk at the origin one up, and `tileOf(block)`. */
export async function startMesher(colorMaps = []) {
  const assets = assetsWith({ 'test:cube': shapeOf([element([0, 0, 0], [16, 16, 16])]) });
  const textures = new TextureStore(assets.picture);
  const table = new ModelTable(71_000);
  for (const block of Object.values(BLOCKS).slice(1))
    table.add(
      await blockModelOf(
        block,
        await bakeBlock(block, assets),
        textures,
        colorMaps.map(({ code }) => code),
      ),
    );
  const memory = new ArrayBuffer(memoryFor([]));
  const mesher = new ChunkMesher(table, colorMaps);
  return {
    textures,
    /** Bakes one more model, and gives its id. */
    async add(block, alternates?, id = table.models.length) {
      table.add({
        ...(await blockModelOf(block, alternates ?? (await bakeBlock(block, assets)), textures, [])),
        id,
      });
      return id;
    },
    tileOf: (block) => table.models[block.id].variants[0].sheets[4].tile,
    mesh: (scene, detail = NEAR | SMOOTH | CAVES, extras = {}) =>
      decode(
        mesher.mesh(
          columnJob(
            {
              around: columnsAround(scene, 0, 0),
              chunks: [{ y: 1, detail, extras: { ...NO_EXTRAS, ...extras } }],
            },
            new JobMemory(memory),
          ),
        )[0],
      ),
  };
}

function decode({ vertices, quadCounts }) {
  const quads = [];
  for (let bucket = 0; bucket < BUCKET_COUNT; bucket++) {
    for (let count = 0; count < quadCounts[bucket]; count++) {
      const start = quads.length * QUAD_WORDS;
      const corners = [0, 1, 2, 3].map((corner) =>
        decodeVertex(vertices.subarray(start + corner * VERTEX_WORDS)),
      );
      quads.push({
        pass: passOfBucket(bucket),
        tile: vertices[start + 3] & 0xffff,
        face: faceByWinding(corners),
        corners,
      });
    }
  }
  return quads;
}

function decodeVertex([xy, z, uv, look, light]) {
  const blocks = (bits) => (bits & 0xffff) / 1024 - 16;
  return {
    at: [blocks(xy), blocks(xy >>> 16) + ((z >>> 16) & 7) * 32, blocks(z)],
    uv: [(uv & 0x7fff) / 1024, ((uv >>> 15) & 0x7fff) / 1024],
    tint: look >>> 16,
    levels: [0, 7, 14, 21].map((shift) => ((light >>> shift) & 127) / 4),
    shade: light >>> 28,
  };
}

function faceByWinding([{ at: a }, { at: b }, { at: c }]) {
  const [u, v] = [b, c].map((point) => point.map((value, axis) => value - a[axis]));
  const [x, y, z] = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const along = [-z, x, z, -x, y, -y];
  return along.indexOf(Math.max(...along));
}
