import type { WebGLRenderer } from 'three';
import { disposeRenderer, rendererOn } from './surface.ts';
import type { MeshThread } from './meshing/mesh-thread.ts';
import { startMeshThreads } from './meshing/mesh-workers.ts';

/** What is slow to start and owes nothing to the content, so that each view hands it on to the next. */
export interface Equipment {
  renderer: WebGLRenderer;
  threads: MeshThread[];
}

export function equipmentFor(canvas: HTMLCanvasElement): Equipment {
  return { renderer: rendererOn(canvas), threads: startMeshThreads() };
}

export function disposeEquipment({ renderer, threads }: Equipment): void {
  for (const thread of threads) thread.dispose();
  disposeRenderer(renderer);
}
