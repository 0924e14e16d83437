import { parentPort } from 'node:worker_threads';
import { TerrainBuilder } from './terrain-builder.ts';
import type { TerrainRequest, TerrainSetup } from './terrain-jobs.ts';

let builder: TerrainBuilder;

parentPort?.on('message', (message: TerrainSetup | TerrainRequest) => {
  if ('job' in message) parentPort?.postMessage(Reflect.apply(builder[message.job], builder, message.input));
  else builder = new TerrainBuilder(message);
});
