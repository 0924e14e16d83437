import { ChunkMesher } from './chunk-mesher.ts';
import type { MeshReply, MeshRequest } from './mesh-messages.ts';
import { ModelTable } from './model-table.ts';

let table: ModelTable;
let mesher: ChunkMesher;

self.onmessage = ({ data: request }: MessageEvent<MeshRequest>) => {
  if (request.kind === 'setUp') {
    table = new ModelTable(request.blockCount);
    mesher = new ChunkMesher(table, request.colorMaps);
  } else if (request.kind === 'models') {
    for (const model of request.models) table.add(model);
  } else {
    const reply: MeshReply = request.jobs.map((job) => mesher.mesh(job));
    self.postMessage(reply, { transfer: reply.flat().map(({ vertices }) => vertices.buffer) });
  }
};
