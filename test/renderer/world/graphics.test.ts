import { Euler, Matrix3, Matrix4, Vector3, Vector4 } from 'three';
import { expect, test } from 'vitest';
import { presetFor } from '../../../renderer/world/graphics.ts';
import { ShadowFrame } from '../../../renderer/world/light/shadow-frame.ts';

test.each([
  ['ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero) (0x0000C0DE)), SwiftShader driver)', 'fast'],
  ['ANGLE (Mesa, llvmpipe (LLVM 15.0.6 256 bits), OpenGL 4.5)', 'fast'],
  ['ANGLE (Microsoft, Microsoft Basic Render Driver Direct3D11 vs_5_0 ps_5_0, D3D11)', 'fast'],
  ['ANGLE (Intel, Intel(R) HD Graphics 520 Direct3D11 vs_5_0 ps_5_0, D3D11)', 'fast'],
  ['ANGLE (Intel, Intel(R) Iris(R) Xe Graphics Direct3D11 vs_5_0 ps_5_0, D3D11)', 'balanced'],
  ['ANGLE (AMD, AMD Radeon(TM) RX Vega 10 Graphics Direct3D11 vs_5_0 ps_5_0, D3D11)', 'balanced'],
  ['ANGLE (Apple, ANGLE Metal Renderer: Apple M1, Unspecified Version)', 'balanced'],
  ['WebKit WebGL', 'balanced'],
  ['ANGLE (NVIDIA, NVIDIA GeForce RTX 3060 Direct3D11 vs_5_0 ps_5_0, D3D11)', 'fancy'],
  ['ANGLE (AMD, AMD Radeon RX 6700 XT Direct3D11 vs_5_0 ps_5_0, D3D11)', 'fancy'],
  ['ANGLE (Apple, ANGLE Metal Renderer: Apple M2 Pro, Unspecified Version)', 'fancy'],
])('%s starts on %s', (chip, preset) => {
  expect(presetFor(chip)).toBe(preset);
});

const FAR_OUT = new Vector3(900_000, 120, -700_000);

/** Where in its pixel of the map a stone lies, as the eye and the sun move. */
function watchStone() {
  const [shadowFrame, frame] = [new ShadowFrame(), new Vector4()];
  const stone = FAR_OUT.clone().add(new Vector3(3, -2, 1));
  return (walked: number, sunAngle: number) => {
    const eye = FAR_OUT.clone().addScaledVector(new Vector3(0.37, 0.11, -0.73), walked);
    const lightSpace = new Matrix3().setFromMatrix4(
      new Matrix4().makeRotationFromEuler(new Euler(0.4, sunAngle, 0)),
    );
    shadowFrame.follow(eye, lightSpace, 28, 2048, frame);
    const { x, y } = stone.clone().sub(eye).applyMatrix3(lightSpace);
    return [(x - frame.x) / frame.w, (y - frame.y) / frame.w];
  };
}

/** In pixels, not counting whole ones. */
const slip = (from: number[], to: number[]) =>
  Math.max(...from.map((value, axis) => Math.abs(to[axis] - value - Math.round(to[axis] - value))));

test('walking does not move the pixels of a shadow over the ground', () => {
  const look = watchStone();
  const first = look(0, 1);
  for (let walked = 1; walked < 20; walked++) expect(slip(first, look(walked, 1))).toBeLessThan(1e-4);
});

test('a frame’s turn of the sun barely moves them, however far the world’s centre is', () => {
  const look = watchStone();
  const turn = (2 * Math.PI) / (24 * 60 * 60);
  let last = look(0, 1);
  for (let frame = 1; frame < 20; frame++) {
    const next = look(0, 1 + frame * turn);
    expect(slip(last, next)).toBeLessThan(0.02);
    last = next;
  }
});
