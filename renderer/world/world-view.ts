import {
  type DataTexture,
  Frustum,
  MathUtils,
  Matrix4,
  PerspectiveCamera,
  type RawShaderMaterial,
  Scene,
  Vector4,
} from 'three';
import { plainTexture } from '../../shared/content/default-looks.ts';
import type { ModelTransforms } from '../../shared/content/looks.ts';
import type { Registry } from '../../shared/content/registry.ts';
import type { Stack } from '../../shared/content/values.ts';
import type { Effect } from '../../shared/protocol/effect.ts';
import type { LoadedWorld } from '../../shared/rules/loaded-world.ts';
import type { Column } from '../../shared/voxel/column.ts';
import { MINI_DIMENSION, type Position, WORLD_HEIGHT } from '../../shared/voxel/coordinates.ts';
import { FULL_SUNLIGHT } from '../../shared/voxel/light/chunk-light.ts';
import type { VoxelWorld } from '../../shared/voxel/voxel-world.ts';
import type { ClientContent } from '../game/client-content.ts';
import { type Equipment, disposeEquipment } from './equipment.ts';
import type { Frame } from './frame.ts';
import { Horizon } from './horizon/horizon.ts';
import { Paints } from './horizon/paints.ts';
import { ItemIcons } from './item-icons.ts';
import { Lighting } from './light/lighting.ts';
import { type LookAssets, loadColorMapPictures, lookAssetsOf } from './look-assets.ts';
import { MeshWorkers } from './meshing/mesh-workers.ts';
import type { LookSources } from './models/bake-look.ts';
import { ModelLibrary } from './models/model-library.ts';
import { Entities } from './objects/entities.ts';
import { Hand } from './objects/hand.ts';
import { LightProbe } from './objects/light-probe.ts';
import { objectMaterial } from './objects/lit-mesh.ts';
import { ObjectModels } from './objects/object-models.ts';
import { Particles } from './particles/particles.ts';
import { Scenery } from './scenery.ts';
import { FOG_END } from './shaders/atmosphere.ts';
import { Atmosphere } from './sky/atmosphere.ts';
import { noiseTexture } from './sky/noise-texture.ts';
import { Sky } from './sky/sky.ts';
import { StructureViews } from './structure-views.ts';
import { Surface } from './surface.ts';
import { lightCarried, liquidAround } from './surroundings.ts';
import type { ColorMapPicture } from './textures/color-maps.ts';
import { TextureStore } from './textures/texture-store.ts';
import { Precipitation } from './weather/precipitation.ts';
import type { RainLanding } from './weather/rain-floor.ts';
import { rainLandingIn } from './weather/rain-landing.ts';
import { seasonTexture } from './weather/season-texture.ts';
import { type Shelter, shelterAt } from './weather/shelter.ts';

const NEAR_PLANE = 0.06;
/** With less sunlight than this at the eye, caves are drawn further out. */
const UNDERGROUND_SUN_LEVEL = 12;
/** Animations and particles skip the rest of a longer frame. */
const LONGEST_STEP_SECONDS = 0.25;

/** What must be loaded before anything can be drawn. */
interface Essentials {
  assets: LookAssets;
  textures: TextureStore;
  colorMaps: ColorMapPicture[];
  skyTiles: { sun: number; moon: number };
}

/** Draws one dimension, and the moving structures in it. The camera stays at the origin, and everything is placed relative to it. */
export class WorldView {
  readonly icons: ItemIcons;
  readonly stats = { drawCalls: 0, triangles: 0, meshesWaiting: 0 };
  readonly #world: VoxelWorld;
  readonly #registry: Registry;
  readonly #surface: Surface;
  readonly #scene = new Scene();
  readonly #camera = new PerspectiveCamera();
  readonly #frustum = new Frustum();
  readonly #viewProjection = new Matrix4();
  readonly #eyeLevels = new Vector4();
  readonly #atmosphere = new Atmosphere();
  readonly #lighting = new Lighting(this.#atmosphere);
  readonly #noise = noiseTexture();
  readonly #blockModels: ModelLibrary;
  readonly #objectModels: ObjectModels;
  readonly #objectMaterial: RawShaderMaterial;
  readonly #workers: MeshWorkers;
  readonly #land: Scenery;
  readonly #horizon: Horizon;
  readonly #structures: StructureViews;
  readonly #light: LightProbe;
  readonly #sky: Sky;
  readonly #entities: Entities;

  readonly #hand: Hand;
  readonly #particles: Particles;
  readonly #precipitation: Precipitation;
  readonly #seasons: DataTexture;
  readonly #landingAt: RainLanding;
  #lastSeconds = 0;

  static async create(
    equipment: Equipment,
    content: ClientContent,
    world: LoadedWorld,
    dimension: number,
  ): Promise<WorldView> {
    const assets = lookAssetsOf(content.assets);
    const textures = new TextureStore(assets.picture);
    const tileOf = async (name: string): Promise<number> =>
      (await textures.tile({ texture: plainTexture(`game:environment/${name}`) })).index;
    const [sun, moon, colorMaps] = await Promise.all([
      tileOf('sun'),
      tileOf('moon'),
      loadColorMapPictures(content.registry, assets),
    ]);
    return new WorldView(equipment, content, world, dimension, {
      assets,
      textures,
      colorMaps,
      skyTiles: { sun, moon },
    });
  }

  private constructor(
    { renderer, threads }: Equipment,
    content: ClientContent,
    loaded: LoadedWorld,
    dimension: number,
    essentials: Essentials,
  ) {
    const [world, landingAt] = [loaded.voxels(dimension), rainLandingIn(loaded, dimension)];
    const { assets, textures, colorMaps, skyTiles } = essentials;
    const { registry } = content;
    const sources: LookSources = { registry, assets, lookOf: (block, data) => content.lookOf(block, data) };
    this.#world = world;
    this.#registry = registry;
    this.#surface = new Surface(renderer, textures, () => this.freeGpuMemory());
    this.#seasons = seasonTexture(colorMaps);
    const uniforms = {
      seasonTable: { value: this.#seasons },
      ...this.#atmosphere.uniforms,
      ...this.#lighting.uniforms,
      ...this.#surface.atlas.uniforms,
      noise: { value: this.#noise },
    };
    this.#blockModels = new ModelLibrary(
      sources,
      textures,
      colorMaps.map(({ code }) => code),
    );
    this.#workers = new MeshWorkers(threads, this.#blockModels, {
      kind: 'setUp',
      blockCount: registry.blocks.length,
      colorMaps,
    });

    this.#objectModels = new ObjectModels(sources, textures, colorMaps);
    this.#objectMaterial = objectMaterial(uniforms);
    const tools = {
      ...{ sources, uniforms, workers: this.#workers, blockModels: this.#blockModels },
      ...{ objectModels: this.#objectModels, objectMaterial: this.#objectMaterial },
    };
    this.#land = new Scenery(world, tools);
    const paints = new Paints(sources, textures, colorMaps);
    this.#horizon = new Horizon(paints, (x, z) => this.#land.terrain.isMeshed(x, z), uniforms);
    this.#structures = new StructureViews(loaded.voxels(MINI_DIMENSION), world, tools);
    this.#sky = new Sky(uniforms, skyTiles);
    this.#light = new LightProbe(world, loaded.voxels(MINI_DIMENSION));
    this.#entities = new Entities(world, this.#light, this.#objectModels, this.#objectMaterial);
    this.#hand = new Hand(this.#objectModels, this.#objectMaterial);
    this.#landingAt = landingAt;
    this.#particles = new Particles(world, registry.blocks, this.#objectModels, landingAt, uniforms);
    this.#precipitation = new Precipitation(landingAt, uniforms);
    this.icons = new ItemIcons(this.#surface, this.#objectModels);
    for (const part of [
      this.#land,
      this.#structures,
      this.#sky,
      this.#entities,
      this.#particles,
      this.#lighting,
      this.#precipitation,
      this.#horizon,
    ])
      this.#scene.add(part.object);
    const listeners = [this.#land, this.#particles.emitters];
    world.onChunkChanged = (x, y, z) => listeners.forEach((listener) => listener.chunkChanged(x, y, z));
    for (const column of world.columns()) this.columnAdded(column, dimension);
  }

  get dimension(): number {
    return this.#world.dimension;
  }

  columnAdded(column: Column, dimension: number): void {
    if (dimension === MINI_DIMENSION) this.#structures.add(column);
    if (dimension !== this.dimension) return;
    this.#land.add(column);
    this.#particles.emitters.chunkChanged(column.x, 0, column.z);
  }

  columnRemoved(column: Column, dimension: number, isReplaced = false): void {
    if (dimension === MINI_DIMENSION) this.#structures.remove(column, isReplaced);
    if (dimension === this.dimension) this.#land.remove(column, isReplaced);
  }

  /** Scatters debris where a block is hit or broken. */
  show(effect: Effect): void {
    this.#particles.show(effect);
  }

  /** Changes how the stack's type looks in icons, in the hand and on the ground. Null undoes it. */
  overrideTransforms(stack: Stack, transforms: ModelTransforms | null): void {
    this.#objectModels.overrideTransforms(stack, transforms);
  }

  /** Only advances meshing, with every worker: for use while loading. */
  meshAround(eye: Position): void {
    this.#land.terrain.scheduler.isPlaying = false;
    this.#lookFrom(eye);
  }

  /** From 0 to 1: the share of the columns within `radius` whose meshes are up. */
  readiness(position: Position, radius: number): number {
    return this.#land.terrain.readiness(position, radius);
  }

  shelterAt(eye: Position): Shelter {
    return shelterAt(eye, this.#landingAt, this.#eyeLevels.x);
  }

  render(frame: Frame): void {
    const eye = frame.camera.position;
    this.#lighting.choose(this.#surface.renderer, frame);
    this.#light.spaces = frame.spaces;
    this.#land.terrain.scheduler.isPlaying = true;
    this.#lookFrom(eye);
    // A held block is about to be placed, and should show at once when it is.
    if (frame.hand?.stack?.kind === 'block')
      this.#blockModels.prepare(this.#registry.block(frame.hand.stack.code)?.id ?? 0);
    if (this.#surface.isLost) return;

    this.#aim(frame);
    const liquid = liquidAround(eye, this.#world, this.#registry, this.#objectModels);
    const carriedLight = lightCarried(frame.hand, this.#registry);
    const elapsed = MathUtils.clamp(frame.seconds - this.#lastSeconds, 0, LONGEST_STEP_SECONDS);
    this.#lastSeconds = frame.seconds;
    this.#atmosphere.update(frame, { sunLevel: this.#eyeLevels.x, carriedLight, liquid }, elapsed);
    this.#sky.update(this.#atmosphere);
    const range = Math.min(this.#atmosphere.uniforms.viewDistance.value * FOG_END, liquid?.range ?? Infinity);
    const castsShadows = this.#lighting.graphics.shadows !== null;
    const sight = {
      frustum: this.#frustum,
      range,
      castsShadows,
      carriesLight: carriedLight.some(Boolean),
      elapsed,
    };
    this.#land.update(
      frame.target?.position.dimension === MINI_DIMENSION ? { ...frame, target: null } : frame,
      sight,
    );
    this.#horizon.update(frame, sight, liquid !== undefined);
    this.#structures.update(frame, sight, this.#viewProjection);
    this.#entities.update(frame, elapsed);
    this.#particles.update(eye, frame.skies.wind, elapsed, this.#structures.emitters);
    this.#precipitation.update(frame, elapsed, liquid !== undefined);

    const { renderer, atlas } = this.#surface;
    atlas.flush();
    renderer.info.reset();
    this.#lighting.begin(renderer, this.#scene, frame);
    // The sky paints whatever the terrain leaves.
    renderer.clearDepth();
    renderer.render(this.#scene, this.#camera);
    if (this.#hand.update(frame, this.#camera, this.#eyeLevels)) {
      renderer.clearDepth();
      renderer.render(this.#hand.scene, this.#hand.camera);
    }
    this.#lighting.finish(renderer, this.#camera);
    this.stats.drawCalls = renderer.info.render.calls;
    this.stats.triangles = renderer.info.render.triangles;
  }

  /** A 320 × 180 JPEG of the frame, without the hand or the outline. */
  thumbnail(frame: Frame): Promise<Uint8Array> {
    this.render({ ...frame, hand: null, target: null });
    const jpeg = this.#surface.snapshot();
    this.render(frame);
    return jpeg;
  }

  /** Stops its work, and hands its equipment on to another view. */
  retire(): Equipment {
    this.#world.onChunkChanged = undefined;
    this.#land.terrain.freeMeshes();
    this.#lighting.freeGpuMemory();
    for (const part of [this.icons, this.#land.terrain, this.#structures]) part.dispose();
    for (const part of [this.#workers, this.#surface]) part.release();
    return { renderer: this.#surface.renderer, threads: this.#workers.threads };
  }

  dispose(): void {
    this.freeGpuMemory();
    disposeEquipment(this.retire());
  }

  /** three.js uploads it all again if it is drawn again. */
  freeGpuMemory(): void {
    for (const part of [
      this.icons,
      this.#land,
      this.#structures,
      this.#sky,
      this.#entities,
      this.#particles,
      this.#precipitation,
      this.#horizon,
      this.#objectModels,
    ])
      part.freeGpuMemory();
    this.#lighting.freeGpuMemory();
    this.#objectMaterial.dispose();
    this.#noise.dispose();
    this.#seasons.dispose();
  }

  #lookFrom({ x, y, z }: Position): void {
    if (this.#world.isLoaded(Math.floor(x), Math.floor(z))) this.#light.at(x, y, z, this.#eyeLevels);
    else this.#eyeLevels.set(FULL_SUNLIGHT, 0, 0, 0);
    this.#land.terrain.scheduler.lookFrom({
      x,
      y,
      z,
      isUnderground: this.#eyeLevels.x < UNDERGROUND_SUN_LEVEL,
      hasWaves: this.#lighting.graphics.hasWaves,
    });
    this.stats.meshesWaiting = this.#land.terrain.scheduler.waiting + this.#horizon.waiting;
  }

  #aim({ camera: { yaw, pitch, roll = 0, fieldOfView, position }, viewDistance, farLand }: Frame): void {
    const camera = this.#camera;
    const { width, height } = this.#surface.fitToPage();
    camera.fov = fieldOfView;
    camera.aspect = width / height;
    camera.near = NEAR_PLANE;
    camera.far = 2 * Math.max(viewDistance, farLand?.distance ?? 0) + WORLD_HEIGHT + Math.abs(position.y);
    camera.rotation.set(pitch, yaw + Math.PI, roll, 'YXZ');
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    this.#frustum.setFromProjectionMatrix(
      this.#viewProjection.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse),
    );
    this.#atmosphere.uniforms.screenMiddle.value.set(width / 2, height / 2);
    this.#atmosphere.uniforms.pixelAngle.value = (2 * Math.tan(MathUtils.degToRad(fieldOfView / 2))) / height;
  }
}
