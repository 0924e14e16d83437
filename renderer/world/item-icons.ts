import {
  type BufferGeometry,
  type Matrix4,
  OrthographicCamera,
  type RawShaderMaterial,
  Scene,
  WebGLRenderTarget,
} from 'three';
import type { Code, Stack } from '../../shared/content/values.ts';
import { LitMesh, objectMaterial } from './objects/lit-mesh.ts';
import type { ObjectModels } from './objects/object-models.ts';
import { portraitPose } from './objects/stack-poses.ts';
import { Atmosphere } from './sky/atmosphere.ts';
import type { Surface } from './surface.ts';

/** Three times a texture's 32 pixels, so that flat items stay crisp. */
export const ICON_SIZE = 96;
const SHEET_COLUMNS = 8;
const SHEET_CAPACITY = SHEET_COLUMNS * SHEET_COLUMNS;
const SHEET_SIZE = SHEET_COLUMNS * ICON_SIZE;
/** Long enough for the models of one page to load and share a sheet. */
const GATHER_MILLISECONDS = 8;

interface Order {
  geometry: BufferGeometry;
  pose: Matrix4;
  resolve: (icon: Promise<ImageBitmap>) => void;
}

/** Pictures of stacks for the interface. They are drawn a sheet at a time, and kept. */
export class ItemIcons {
  readonly #surface: Surface;
  readonly #models: ObjectModels;
  readonly #material: RawShaderMaterial;
  readonly #sheet = new WebGLRenderTarget(SHEET_SIZE, SHEET_SIZE);
  readonly #camera = new OrthographicCamera(0, SHEET_COLUMNS, SHEET_COLUMNS, 0, -20, 20);
  /** A model that is posed anew gets a new icon. */
  readonly #icons = new WeakMap<object, Promise<ImageBitmap>>();
  #orders: Order[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDisposed = false;

  constructor(surface: Surface, models: ObjectModels) {
    this.#surface = surface;
    this.#models = models;
    const { uniforms } = new Atmosphere();
    uniforms.lightDirection.value.set(-0.45, 0.6, 0.66).normalize();
    uniforms.directLight.value.set(0.42, 0.41, 0.39);
    uniforms.ambientLight.value.set(0.66, 0.66, 0.67);
    this.#material = objectMaterial({ ...uniforms, ...surface.atlas.uniforms, noise: { value: null } });
  }

  /** The picture is shared: draw it, and do not close it. */
  async icon(stack: Stack): Promise<ImageBitmap> {
    const model = await this.#models.ofStack(stack).promise;
    return this.#order(model.poses, model.geometry, () => model.poses.icon);
  }

  /** A creature at rest. */
  async portrait(code: Code): Promise<ImageBitmap> {
    const model = await this.#models.ofFigure(code, 0).promise;
    return this.#order(model, model.geometry, () =>
      portraitPose(model.geometry.getAttribute('position').array),
    );
  }

  dispose(): void {
    this.#isDisposed = true;
    clearTimeout(this.#timer);
  }

  freeGpuMemory(): void {
    this.#sheet.dispose();
    this.#material.dispose();
  }

  #order(key: object, geometry: BufferGeometry, pose: () => Matrix4): Promise<ImageBitmap> {
    let icon = this.#icons.get(key);
    if (!icon) {
      icon = new Promise((resolve) => this.#orders.push({ geometry, pose: pose(), resolve }));
      this.#icons.set(key, icon);
      this.#drawSoon(GATHER_MILLISECONDS);
    }
    return icon;
  }

  #drawSoon(milliseconds: number): void {
    if (this.#isDisposed) return;
    this.#timer ??= setTimeout(() => {
      const orders = this.#orders.splice(0, SHEET_CAPACITY);
      void this.#drawSheet(orders).then((isDrawn) => {
        this.#timer = undefined;
        if (!isDrawn) this.#orders.unshift(...orders);
        if (this.#orders.length > 0) this.#drawSoon(isDrawn ? 0 : 250);
      });
    }, milliseconds);
  }

  /** Fails only while the context is lost. */
  async #drawSheet(orders: Order[]): Promise<boolean> {
    const { renderer, atlas } = this.#surface;
    if (this.#surface.isLost) return false;
    const scene = new Scene();
    orders.forEach(({ geometry, pose }, slot) => {
      const mesh = new LitMesh(this.#material, geometry);
      mesh.matrixWorld
        .makeTranslation((slot % SHEET_COLUMNS) + 0.5, Math.floor(slot / SHEET_COLUMNS) + 0.5, 0)
        .multiply(pose);
      scene.add(mesh);
    });
    atlas.flush();
    renderer.setRenderTarget(this.#sheet);
    renderer.clear();
    renderer.render(scene, this.#camera);
    renderer.setRenderTarget(null);
    const height = Math.ceil(orders.length / SHEET_COLUMNS) * ICON_SIZE;
    const pixels = new Uint8Array(SHEET_SIZE * height * 4);
    const isRead = await renderer
      .readRenderTargetPixelsAsync(this.#sheet, 0, 0, SHEET_SIZE, height, pixels)
      .then(
        () => !this.#surface.isLost,
        () => false,
      );
    if (isRead) orders.forEach(({ resolve }, slot) => resolve(createImageBitmap(cutOut(pixels, slot))));
    return isRead;
  }
}

/** The sheet is premultiplied and has its bottom row first. */
function cutOut(sheet: Uint8Array, slot: number): ImageData {
  const image = new ImageData(ICON_SIZE, ICON_SIZE);
  const { data } = image;
  const left = (slot % SHEET_COLUMNS) * ICON_SIZE;
  const top = (Math.floor(slot / SHEET_COLUMNS) + 1) * ICON_SIZE - 1;
  for (let y = 0, at = 0; y < ICON_SIZE; y++) {
    for (let from = (left + (top - y) * SHEET_SIZE) * 4, x = 0; x < ICON_SIZE; x++, from += 4, at += 4) {
      const alpha = sheet[from + 3];
      if (alpha === 0) continue;
      for (let channel = 0; channel < 3; channel++)
        data[at + channel] = (sheet[from + channel] * 255) / alpha;
      data[at + 3] = alpha;
    }
  }
  return image;
}
