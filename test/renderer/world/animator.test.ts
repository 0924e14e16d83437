import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Box3, Matrix4, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { loadContent } from '../../../main/mods/load-content.ts';
import { lookAssetsOf } from '../../../renderer/world/look-assets.ts';
import { Animator } from '../../../renderer/world/models/animator.ts';
import { bakeFigure, variantCount } from '../../../renderer/world/models/bake-figure.ts';
import { BODY_PARTS } from '../../../renderer/world/models/body-parts.ts';

const HORSES = join(import.meta.dirname, '../../../../shared/corpus/feverstonehorses');
const hasHorses = existsSync(HORSES);
const content = await loadContent({ modPaths: hasHorses ? [HORSES] : [] });
const manifest = content.assets.manifest();
const assets = lookAssetsOf({ read: async (name) => content.assets.readByHash(manifest[name]) });
const { look } = content.registry.creature('game:player');
const settler = await bakeFigure(look, 0, assets);

const running = (...codes) => codes.map((code) => [code, 0]);
const jointOf = (rig, name) => rig.joints.findIndex(({ element }) => element.name.toLowerCase() === name);
const matrixOf = (animator, joint) => new Matrix4().fromArray(animator.matrices, (joint + 1) * 16);

/** Plays each list of animations for its time, in seconds. */
function played(rig, ...scenes) {
  const animator = new Animator(rig);
  for (const [animations, seconds] of scenes)
    for (let frame = 0; frame < seconds * 60; frame++) animator.advance(animations, 1 / 60);
  animator.pose(0);
  return animator;
}

function boundsOf(rig, animator, joint?) {
  const quads = rig.quads.filter((each) => joint === undefined || each.joint === joint);
  return new Box3().setFromPoints(
    quads.flatMap((each) =>
      each.quad.corners.map((corner) => new Vector3(...corner).applyMatrix4(matrixOf(animator, each.joint))),
    ),
  );
}

const gap = (a, b, part) => {
  const [first, second] = [a, b].map((animator) => boundsOf(settler, animator, jointOf(settler, part)));
  return first.getCenter(new Vector3()).distanceTo(second.getCenter(new Vector3()));
};

test('a player stands 1.8 high, with body parts where garments expect them', () => {
  const { min, max } = boundsOf(settler, played(settler, [running('idle'), 0.1]));
  expect([min.y, max.y * look.size]).toEqual([expect.closeTo(0, 1), expect.closeTo(1.8, 1)]);
  expect(variantCount(look)).toBe(6);
  for (const [name, corner] of BODY_PARTS) {
    if (name === 'neck') continue;
    const rest = settler.joints[jointOf(settler, name)].fromRest.clone().invert();
    const found = new Vector3().setFromMatrixPosition(rest).multiplyScalar(16);
    expect(found.distanceTo(new Vector3(...corner)), name).toBeCloseTo(0);
  }
});

test('a swing takes over the arm, leaves the legs walking, and fades out after its stroke', () => {
  const walking = (seconds) => played(settler, [running('walk'), seconds]);
  const swing = [running('walk', 'hit'), 0.1];
  expect(gap(played(settler, swing), walking(0.1), 'lowerarmr')).toBeGreaterThan(0.3);
  expect(gap(played(settler, swing), walking(0.1), 'lowerfootr')).toBe(0);
  expect(gap(played(settler, swing, [running('walk'), 1]), walking(1.1), 'lowerarmr')).toBeCloseTo(0);
});

test('one pose eases into the next, and the head with its hair follows the pitch', () => {
  const stand = [running('idle'), 1];
  const drop = (seconds) =>
    gap(played(settler, stand), played(settler, stand, [running('sneakidle'), seconds]), 'head');
  expect(drop(1 / 60)).toBeLessThan(drop(1) / 4);
  expect(drop(1)).toBeGreaterThan(0.25);

  const animator = played(settler, stand);
  const head = jointOf(settler, 'head');
  animator.pose(1);
  expect(new Vector3(-1, 0, 0).transformDirection(matrixOf(animator, head)).y).toBeGreaterThan(0.5);
  expect(settler.quads.at(-1).joint).toBe(head);
});

test('the dead fall and stay down, and are already down for a newcomer', () => {
  const height = (...scenes) => boundsOf(settler, played(settler, ...scenes)).max.y;
  expect(height([running('idle'), 1], [running('die'), 0.1])).toBeGreaterThan(1.7);
  expect(height([running('idle'), 1], [running('die'), 5])).toBeLessThan(0.6);
  expect(height([running('die'), 1 / 60])).toBeLessThan(0.6);
});

test.skipIf(!hasHorses)(
  'a horse of the corpus idles by itself, and flinches once for each start',
  async () => {
    const type = content.registry.creature('feverstonehorses:horse-tamed-male-shire');
    const horse = await bakeFigure(type.look, 0, assets);
    const apart = (a, b) => Math.max(...a.matrices.map((value, at) => Math.abs(value - b.matrices[at])));
    const [idle, hurt] = [[running(), 1], [['hurt', 1]]];
    const idling = (seconds) => played(horse, [running(), seconds]);
    expect(apart(idling(1), idling(2))).toBeGreaterThan(0.01);
    expect(apart(played(horse, idle, [hurt, 0.2]), idling(1.2))).toBeGreaterThan(0.1);
    const recovered = played(horse, idle, [hurt, 5], [hurt, 0.2]);
    expect(apart(played(horse, idle, [hurt, 5], [[['hurt', 2]], 0.2]), recovered)).toBeGreaterThan(0.1);
  },
);
