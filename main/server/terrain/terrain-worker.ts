import { parentPort } from 'node:worker_threads';
import { TerrainBuilder } from './terrain-builder.ts';
import type { TerrainRequest, TerrainSetup } from './terrain-jobs.ts';

const port = parentPort;
if (!port) throw new Error('This program runs in a worker thread.');

port.once('message', (setup: TerrainSetup) => {
  const builder = new TerrainBuilder(setup);
  port.on('message', ({ job, input }: TerrainRequest) => {
    port.postMessage(Reflect.apply(builder[job], builder, input));
  });
});
