import { BUILT_IN_MODS } from '../../mods/index.ts';
import { FAIR_SUMMER, type Frame } from '../../renderer/world/frame.ts';
import { equipmentFor } from '../../renderer/world/equipment.ts';
import { WorldView } from '../../renderer/world/world-view.ts';
import { Lang } from '../../shared/content/lang.ts';
import { AIR, Registry } from '../../shared/content/registry.ts';
import type { BlockType } from '../../shared/content/types.ts';
import type { JsonObject } from '../../shared/content/values.ts';
import { ModHost } from '../../shared/modding/mod-host.ts';
import { BehaviorRegistry } from '../../shared/rules/behavior-registry.ts';
import { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import { lookOf } from '../../shared/rules/stack-rules.ts';
import { Chunk } from '../../shared/voxel/chunk.ts';
import { FACES, type Face, opposite } from '../../shared/voxel/faces.ts';

export const STAGE = { x: 16, y: 16, z: 16, dimension: 0 };

/** The real renderer, looking at one cell of an empty, sunlit world. */
export class Studio {
  readonly view: WorldView;
  readonly world: LoadedWorld;
  readonly frame: Frame;

  static async open(canvas: HTMLCanvasElement): Promise<Studio> {
    const registry = new Registry(await (await fetch('/registry')).json());
    const behaviors = new BehaviorRegistry(
      new ModHost({ side: 'client', mods: BUILT_IN_MODS, log: console.info, report: console.error }),
    );
    const world = new LoadedWorld(registry, behaviors);
    for (let index = 0; index < 9; index++) {
      const chunks = Array.from({ length: 8 }, () => new Chunk());
      for (const chunk of chunks) chunk.light.levels[0] = 24;
      const climate = {
        temperature: new Uint8Array(25).fill(140),
        rainfall: new Uint8Array(25).fill(160),
        surface: new Uint8Array(25),
      };
      world.voxels(0).addColumn({ x: (index % 3) - 1, z: Math.floor(index / 3) - 1, chunks, climate });
    }
    const read = async (name: string) => {
      const response = await fetch(`/asset?${encodeURIComponent(name)}`);
      return response.status === 200 ? new Uint8Array(await response.arrayBuffer()) : undefined;
    };
    const content = {
      registry,
      assets: { has: () => true, read },
      lang: new Lang({}),
      lookOf: (block, data) => lookOf(world, block, data),
      nameOf: (stack) => stack.code,
      describe: () => [],
    };
    return new Studio(await WorldView.create(equipmentFor(canvas), content, world, 0), world);
  }

  constructor(view: WorldView, world: LoadedWorld) {
    this.view = view;
    this.world = world;
    const camera = { position: STAGE, yaw: Math.PI * 1.17, pitch: -0.42, fieldOfView: 24 };
    this.frame = {
      seconds: 0,
      days: 0.44,
      skies: FAIR_SUMMER,
      viewDistance: 128,
      camera,
      target: null,
      hand: null,
      entities: [],
    };
    // A floor of one block shows where the cell is.
    world.voxels(0).setBlock('solid', STAGE.x, STAGE.y - 1, STAGE.z, this.#plainBlock.id);
  }

  get #plainBlock(): BlockType {
    return this.world.registry.block('game:rock-chalk')!;
  }

  /** Decor goes on a plain block. */
  async place(block: BlockType, data?: JsonObject): Promise<void> {
    const { x, y, z } = STAGE;
    const voxels = this.world.voxels(0);
    const faces = decorFaces(block);
    const solid = faces.length > 0 ? this.#plainBlock : block;
    voxels.setBlock('solid', x, y, z, block.liquidCode ? AIR : solid.id);
    voxels.setBlock('liquid', x, y, z, block.liquidCode ? block.id : AIR);
    for (const face of FACES) this.world.setDecor(STAGE, face, faces.includes(face) ? block.id : AIR);
    this.world.setBlockEntity(STAGE, data && { code: block.code, data });
    voxels.touch(x, y, z);
    const height = Math.max(1, ...this.world.boxesAt(STAGE, 'selectionBoxes').map(({ y2 }) => y2));
    this.#aim(Math.min(height, 3));
    await this.settle();
  }

  async settle(): Promise<void> {
    this.view.meshAround(this.frame.camera.position);
    do {
      await new Promise((resolve) => setTimeout(resolve));
      this.view.meshAround(this.frame.camera.position);
    } while (this.view.stats.meshesWaiting > 0);
  }

  #aim(height: number): void {
    const { camera } = this.frame;
    const distance = 2.4 + 2 * height;
    camera.position = {
      x: STAGE.x + 0.5 - Math.sin(camera.yaw) * Math.cos(camera.pitch) * distance,
      y: STAGE.y + height / 2 - Math.sin(camera.pitch) * distance,
      z: STAGE.z + 0.5 - Math.cos(camera.yaw) * Math.cos(camera.pitch) * distance,
      dimension: 0,
    };
  }
}

/** The faces that this variant would be put on. */
function decorFaces({ behaviors, code }: BlockType): Face[] {
  const properties = behaviors.find(({ name }) => name === 'Decor')?.properties;
  const sides = FACES.filter((face) => JSON.stringify(properties?.sides ?? []).includes(face));
  return properties?.sidedVariants ? sides.filter((face) => code.endsWith(`-${opposite(face)}`)) : sides;
}
