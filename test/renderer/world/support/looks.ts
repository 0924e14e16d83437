import { plainTexture } from '../../../../shared/content/default-looks.ts';
import { placeholderBlock } from '../../../../shared/content/placeholders.ts';
import { blankBitmap } from '../../../../renderer/world/textures/bitmap.ts';

export function picture(width, height, colorAt) {
  const bitmap = blankBitmap(width, height);
  for (let at = 0; at < width * height; at++)
    bitmap.data.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return bitmap;
}

export function pixelAt({ width, data }, x, y) {
  return [...data.subarray((x + y * width) * 4, (x + y * width + 1) * 4)];
}

/** Pictures named `holes` are chequered with holes, those named `clear` are translucent, the rest solid. */
export function assetsWith(shapes = {}) {
  const alphaOf = (code, x, y) =>
    code.includes('holes') ? ((x + y) % 2) * 255 : code.includes('clear') ? 160 : 255;
  return {
    picture: async (code) => picture(32, 32, (x, y) => [200, 200, 200, alphaOf(code, x, y)]),
    shape: async (code) => shapes[code],
  };
}

export function face(properties = {}) {
  return { texture: 'all', uv: [0, 0, 16, 16], rotation: 0, glow: 0, ...properties };
}

export function element(from, to, properties = {}) {
  return {
    name: 'box',
    from,
    to,
    rotationOrigin: [0, 0, 0],
    rotation: [0, 0, 0],
    scale: [1, 1, 1],
    faces: Array.from({ length: 6 }, () => face()),
    children: [],
    shade: true,
    renderPass: -1,
    zOffset: 0,
    ...properties,
  };
}

export function shapeOf(elements, properties = {}) {
  return {
    textures: {},
    textureWidth: 16,
    textureHeight: 16,
    textureSizes: {},
    elements,
    animations: [],
    ...properties,
  };
}

export function composite(base, properties = {}) {
  const zero = { x: 0, y: 0, z: 0 };
  return {
    base,
    rotate: zero,
    offset: zero,
    scale: 1,
    alternates: [],
    overlays: [],
    voxelizeTexture: false,
    ...properties,
  };
}

/** An opaque cube that wears the texture of its own name, unless `properties` say otherwise. */
export function blockType(name, id, properties = {}) {
  return {
    ...placeholderBlock(`test:${name}`, id),
    drawType: 'cube',
    renderPass: 'opaque',
    faceCullMode: 'default',
    textures: { all: plainTexture(`test:${name}`) },
    sideOpaque: 63,
    sideAo: 63,
    emitSideAo: 63,
    ambientOcclusion: true,
    lightAbsorption: 99,
    ...properties,
  };
}

export const rounded = (values, factor = 1) =>
  values.map((value) => Math.round(value * factor * 1e4) / 1e4 + 0);

/** Thirty frames that move the element named `box`. `poses` is keyed by frame. */
export function animationOf(poses, properties = {}) {
  const keyframes = Object.entries(poses).map(([frame, pose]) => ({
    frame: Number(frame),
    elements: { box: { shortestRotation: [false, false, false], ...pose } },
  }));
  return { code: 'opened', frameCount: 30, version: 0, keyframes, ...properties };
}
