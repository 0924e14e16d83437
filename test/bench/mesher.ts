import { setImmediate } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { loadColorMapPictures, lookAssetsOf } from '../../renderer/world/look-assets.ts';
import { ChunkMesher } from '../../renderer/world/meshing/chunk-mesher.ts';
import { columnJob, columnsAround, memoryFor } from '../../renderer/world/meshing/column-job.ts';
import { JobMemory } from '../../renderer/world/meshing/job-memory.ts';
import { CAVES, NEAR, NO_EXTRAS, SMOOTH } from '../../renderer/world/meshing/mesh-messages.ts';
import { ModelTable } from '../../renderer/world/meshing/model-table.ts';
import { ModelLibrary } from '../../renderer/world/models/model-library.ts';
import { TextureStore } from '../../renderer/world/textures/texture-store.ts';
import { columnsBetween } from '../../shared/voxel/coordinates.ts';
import { plainFaces } from '../renderer/world/support/plain-mesher.ts';
import { type Scenario, inScratchFolder } from './scenario.ts';
import { percentile, watchedWorld } from './watched-world.ts';

/** Published for binary greedy meshing in C++, without light, ambient occlusion or models. */
const BEST_KNOWN_MS = 0.08;
const RADIUS = 64;

async function measure(dataDir: string) {
  const { server, world, groundAt } = await watchedWorld(dataDir, RADIUS + 64);
  const { registry, content } = server.mods.current;
  const read = async (name) => content.assets.readByHash(content.assets.manifest()[name]);
  const picture = async (code) => {
    const { width, height, data } = PNG.sync.read(
      Buffer.from(await read(`${code.replace(':', ':textures/')}.png`)),
    );
    return { width, height, data: new Uint8ClampedArray(data) };
  };
  const assets = { ...lookAssetsOf({ read }), picture };
  const colorMaps = await loadColorMapPictures(registry, assets);
  const sources = { registry, assets, lookOf: () => undefined };
  const library = new ModelLibrary(
    sources,
    new TextureStore(picture),
    colorMaps.map(({ code }) => code),
  );
  const table = new ModelTable(registry.blocks.length);
  library.onBaked = (model) => table.add(structuredClone(model));

  const { spawnPoint } = world;
  await Promise.all(
    columnsBetween(spawnPoint, spawnPoint, RADIUS + 32).map((at) => server.world.columns.load(at)),
  );
  const voxels = server.world.loaded.voxels(0);
  const chunks = [...voxels.columns()].flatMap((column) => column.chunks);
  const ids = [...new Set(chunks.flatMap(({ solid, liquid }) => [...solid.palette, ...liquid.palette]))];
  while (ids.filter((id) => !library.prepare(id)).length > 0) await setImmediate();

  const places = columnsBetween(spawnPoint, spawnPoint, RADIUS).map(({ x, z }) => [
    x,
    groundAt(x * 32 + 16, z * 32 + 16).y >> 5,
    z,
  ]);
  const [mesher, memory] = [new ChunkMesher(table, colorMaps), new ArrayBuffer(memoryFor([]))];
  const meshOurs = ([x, y, z]) => {
    const order = {
      around: columnsAround(voxels, x, z),
      chunks: [{ y, detail: NEAR | SMOOTH | CAVES, extras: NO_EXTRAS }],
    };
    return mesher.mesh(columnJob(order, new JobMemory(memory)));
  };
  const meshPlainly = (place) => plainFaces(voxels, (id) => registry.blocks[id], place);
  const meanMs = (mesh, rounds) => {
    const times = Array.from({ length: rounds }, () => {
      const start = performance.now();
      places.forEach(mesh);
      return (performance.now() - start) / places.length;
    });
    return percentile(times, 0.5);
  };
  const [oursMs, plainMs] = [meanMs(meshOurs, 21), meanMs(meshPlainly, 3)];
  await server.stop();
  return { oursMs, plainMs, speedUp: plainMs / oursMs, overBest: oursMs / BEST_KNOWN_MS };
}

/** The 25 chunks that hold the ground around the spawn, with the game's models and in full detail. */
export const mesher: Scenario = {
  figures: {
    oursMs: 'Meshing a surface chunk, with its copying (ms)',
    plainMs: "The same with the tests' plain mesher (ms)",
    speedUp: 'Plain ÷ ours',
    overBest: 'Ours ÷ the best published C++ mesher',
  },
  ours: () => inScratchFolder(measure),
};
