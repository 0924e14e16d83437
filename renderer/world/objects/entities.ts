import { type BufferGeometry, Group, Matrix4, type RawShaderMaterial } from 'three';
import { AIR } from '../../../shared/content/registry.ts';
import type { Code } from '../../../shared/content/values.ts';
import { lookDirection } from '../../../shared/physics/raycast.ts';
import type { Position } from '../../../shared/voxel/coordinates.ts';
import type { VoxelWorld } from '../../../shared/voxel/voxel-world.ts';
import type { EntityFrame, Frame } from '../frame.ts';
import { Figure, type FigureFrame } from './figure.ts';
import { GroundShadows } from './ground-shadows.ts';
import type { LightProbe } from './light-probe.ts';
import { LitMesh, jointedMaterial } from './lit-mesh.ts';
import type { ObjectModels, StackModel } from './object-models.ts';

/** In blocks. Further away an item is a pixel or two. */
const ITEM_RANGE = 64;
/** Players share a spawn point, and nobody wants to look out through another's head. */
const INSIDE_PLAYER = 0.4;
const PLAYER_TYPE: Code = 'game:player';

const step = new Matrix4();

/** Dropped items, falling blocks, creatures and other players. */
export class Entities {
  readonly object = new Group();
  readonly #meshes: LitMesh[] = [];
  readonly #figures = new Map<number, Figure>();
  readonly #shadows = new GroundShadows();
  readonly #world: VoxelWorld;
  readonly #light: LightProbe;
  readonly #models: ObjectModels;
  readonly #material: RawShaderMaterial;
  readonly #jointedMaterial: RawShaderMaterial;
  #meshesUsed = 0;
  #picture = 0;

  constructor(world: VoxelWorld, light: LightProbe, models: ObjectModels, material: RawShaderMaterial) {
    this.#world = world;
    this.#light = light;
    this.#models = models;
    this.#material = material;
    this.#jointedMaterial = jointedMaterial(material);
    this.object.add(this.#shadows.object);
  }

  update({ entities, camera, seconds }: Frame, elapsed: number): void {
    this.#meshesUsed = 0;
    this.#picture++;
    this.#shadows.clear();
    for (const entity of entities) {
      if ('stack' in entity) this.#showStack(entity, camera.position, seconds);
      else this.#showFigure(entity, camera.position, elapsed);
    }
    for (let index = 0; index < this.#meshes.length; index++)
      this.#meshes[index].visible = index < this.#meshesUsed;
    this.#figures.forEach(this.#dropIfUnseen);
  }

  freeGpuMemory(): void {
    for (const figure of this.#figures.values()) figure.freeGpuMemory();
    this.#jointedMaterial.dispose();
    this.#shadows.freeGpuMemory();
  }

  readonly #dropIfUnseen = (figure: Figure, id: number): void => {
    if (figure.seenIn === this.#picture) return;
    figure.removeFromParent().freeGpuMemory();
    this.#figures.delete(id);
  };

  #nextMesh(geometry: BufferGeometry, isSeen = true): LitMesh {
    if (this.#meshesUsed === this.#meshes.length)
      this.object.add((this.#meshes[this.#meshesUsed] = new LitMesh(this.#material)));
    const mesh = this.#meshes[this.#meshesUsed++];
    mesh.geometry = geometry;
    mesh.isSeen = isSeen;
    return mesh;
  }

  #showStack(entity: Exclude<EntityFrame, FigureFrame>, eye: Position, seconds: number): void {
    const { x, y, z } = entity.position;
    if (entity.kind !== 'fallingBlock' && Math.hypot(x - eye.x, y - eye.y, z - eye.z) > ITEM_RANGE) return;
    const model = this.#models.ofStack(entity.stack).value;
    if (!model) return;
    const { matrixWorld, levels } = this.#nextMesh(model.geometry);
    matrixWorld.makeTranslation(x - eye.x, y - eye.y, z - eye.z);
    if (entity.kind === 'projectile') {
      matrixWorld
        .multiply(step.makeRotationY(entity.yaw))
        .multiply(step.makeRotationX(-entity.pitch))
        .multiply(model.poses.flying);
      // Its tip may be in the dark, inside a block.
      const back = lookDirection(entity.yaw, entity.pitch);
      this.#light.at(x - back.x / 2, y - back.y / 2, z - back.z / 2, levels);
      return;
    }
    if (entity.kind === 'item') hover(matrixWorld, entity, model, seconds);
    else matrixWorld.multiply(step.makeTranslation(-0.5, 0, -0.5));
    this.#light.at(x, y + 0.5, z, levels);
  }

  #showFigure(entity: FigureFrame, eye: Position, elapsed: number): void {
    const { x, y, z } = entity.position;
    const isPlayer = entity.kind === 'player';
    const isAroundEye = Math.hypot(x - eye.x, z - eye.z) < INSIDE_PLAYER && eye.y > y && eye.y < y + 2;
    const isSeen = !entity.isOnlyShadow && !(isPlayer && isAroundEye);
    const wanted = isPlayer
      ? this.#models.ofDressedFigure(PLAYER_TYPE, entity.look, entity.worn)
      : this.#models.ofFigure(entity.code, entity.look);
    let figure = this.#figures.get(entity.id);
    // The old clothes stay on until the new ones are ready.
    const model = wanted.value ?? figure?.model;
    if (!model) return;
    if (figure?.model !== model) {
      figure?.removeFromParent().freeGpuMemory();
      this.#figures.set(entity.id, (figure = new Figure(this.#jointedMaterial, model)));
      this.object.add(figure);
    }
    figure.isSeen = isSeen;
    figure.seenIn = this.#picture;
    figure.matrixWorld.makeTranslation(x - eye.x, y - eye.y, z - eye.z);
    figure.animate(entity, elapsed);
    this.#light.at(x, y + (isPlayer ? 1.2 : 0.5), z, figure.levels);
    // What it stands on has a top at a whole number of sixteenths.
    const isStanding =
      Number.isInteger(y * 16) && this.#world.solidAt(Math.floor(x), Math.ceil(y) - 1, Math.floor(z)) !== AIR;
    if (isStanding && isSeen) this.#shadows.add(figure, Math.hypot(x - eye.x, y - eye.y, z - eye.z));

    const held = isPlayer && entity.held ? this.#models.ofStack(entity.held).value : undefined;
    if (!held || !figure.hold(held, step)) return;
    const mesh = this.#nextMesh(held.geometry, isSeen);
    mesh.matrixWorld.copy(step);
    mesh.levels.copy(figure.levels);
  }
}

function hover(matrix: Matrix4, { id }: EntityFrame, { poses }: StackModel, seconds: number): void {
  matrix
    .multiply(step.makeTranslation(0, 0.08 + 0.04 * Math.sin(seconds * 2.2 + id), 0))
    .multiply(step.makeRotationY(seconds * 1.1 + id * 2.4))
    .multiply(poses.dropped);
}
