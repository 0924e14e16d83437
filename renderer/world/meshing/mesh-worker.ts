import { ChunkMesher } from './chunk-mesher.ts';
import type { ColumnJob, MeshReply, MeshRequest, MeshSetUp } from './mesh-messages.ts';
import { ModelTable } from './model-table.ts';
import type { ChunkMesh } from './vertex-format.ts';

let table: ModelTable;
let colorMaps: MeshSetUp['colorMaps'];
let mesher: ChunkMesher;

/** A fault costs one column its mesh. Without an answer, all later ones would be taken for the wrong request. */
function meshOrReport(job: ColumnJob): ChunkMesh[] {
  try {
    return mesher.mesh(job);
  } catch (error) {
    reportError(error);
    mesher = new ChunkMesher(table, colorMaps);
    return [];
  }
}

self.onmessage = ({ data: message }: MessageEvent<MeshSetUp | MeshRequest>): void => {
  if (message.kind === 'setUp') {
    table = new ModelTable(message.blockCount);
    colorMaps = message.colorMaps;
    mesher = new ChunkMesher(table, colorMaps);
    return;
  }
  for (const model of message.newModels) table.add(model);
  const reply: MeshReply = { meshes: message.jobs.map(meshOrReport), memory: message.memory };
  self.postMessage(reply, {
    transfer: [reply.memory, ...reply.meshes.flat().map(({ vertices }) => vertices.buffer)],
  });
};
