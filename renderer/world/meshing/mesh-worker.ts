import { ChunkMesher } from './chunk-mesher.ts';
import type { MeshReply, MeshRequest, MeshSetUp } from './mesh-messages.ts';
import { ModelTable } from './model-table.ts';

let table: ModelTable;
let mesher: ChunkMesher;

self.onmessage = ({ data: message }: MessageEvent<MeshSetUp | MeshRequest>): void => {
  if (message.kind === 'setUp') {
    table = new ModelTable(message.blockCount);
    mesher = new ChunkMesher(table, message.colorMaps);
    return;
  }
  for (const model of message.newModels) table.add(model);
  const reply: MeshReply = { meshes: message.jobs.map((job) => mesher.mesh(job)), memory: message.memory };
  self.postMessage(reply, {
    transfer: [reply.memory, ...reply.meshes.flat().map(({ vertices }) => vertices.buffer)],
  });
};
