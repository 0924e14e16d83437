import { expect, test } from 'vitest';
import { RemoteStructures } from '../../../renderer/game/remote-structures.ts';
import { Spaces } from '../../../shared/voxel/spaces.ts';

const stateAt = (tick) => ({
  id: 1,
  dimension: 0,
  pose: { x: tick / 4, y: 100, z: 0, yaw: (6 + tick / 40) % (2 * Math.PI), pitch: 0, roll: 0 },
  pivot: { x: 0, y: 0, z: 0 },
});

test('a structure glides evenly from frame to frame, though its reports come unevenly', () => {
  const newest = new Spaces();
  const structures = new RemoteStructures(newest);
  const shown = [];
  for (let nowMs = 0, tick = 0; nowMs < 4000; nowMs += 10) {
    for (; tick * 50 + ((tick * 37) % 60) <= nowMs; tick++)
      structures.update({ tick, changed: [stateAt(tick)], gone: [] }, nowMs);
    const placement = structures.shownAt(nowMs).placements.get(1);
    if (nowMs > 2000) shown.push(placement.state.pose.x);
    expect(placement.state.pose.x).toBeLessThanOrEqual(newest.placements.get(1).state.pose.x);
  }
  const steps = shown.slice(1).map((x, frame) => x - shown[frame]);
  expect([Math.min(...steps), Math.max(...steps)]).toEqual([
    expect.closeTo(0.05, 1),
    expect.closeTo(0.05, 1),
  ]);
  expect(Math.min(...steps)).toBeGreaterThan(0.04);

  structures.update({ tick: 99, changed: [], gone: [1] }, 5000);
  expect([newest.placements.size, structures.shownAt(5000).placements.size]).toEqual([0, 0]);
});
