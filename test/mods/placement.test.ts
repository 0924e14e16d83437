import { expect, test } from 'vitest';
import { decideUse } from '../../shared/rules/use-block.ts';
import { FLOOR, startTestGame } from '../support/test-game.ts';
import { dataDirWithBlocks } from '../support/test-mod.ts';

const COMPASS = ['north', 'east', 'south', 'west'];
const SIX = [...COMPASS, 'up', 'down'];
const YAW = { south: 0, east: Math.PI / 2, north: Math.PI, west: 1.5 * Math.PI };

const turning = (name, groups, properties) => ({
  behaviors: [{ name, properties }],
  variantgroups: Object.entries(groups).map(([code, states]) => ({ code, states })),
});
const omni = (groups, properties) => turning('OmniRotatable', groups, properties);

const BLOCKS = {
  sides: omni({ rot: SIX }, { rotateSides: true, facing: 'block' }),
  toplayer: omni({ rot: SIX }, { rotateSides: 'true' }),
  level: omni({ rot: COMPASS }, { rotateH: true }),
  upright: omni({ rot: ['up', 'down'] }, { rotateV: true }),
  both: omni({ rot: COMPASS, v: ['up', 'down'] }, { rotateH: true, rotateV: true }),
  twoaxis: omni(
    { rot: COMPASS, v: ['up', 'down', 'left', 'right'] },
    { rotateH: true, rotateV: true, rotateV4: true, facing: 'block' },
  ),
  chair: turning('HorizontalOrientable', { side: COMPASS }),
  sconce: turning('HorizontalAttachable', { side: COMPASS }),
  lamp: turning('OmniAttachable', { orientation: SIX }),
  beam: turning('Pillar', { axis: ['ud', 'ns', 'we'] }),
  inverted: turning('Pillar', { axis: ['ud', 'ns', 'we'] }, { invertedPlacement: true }),
  rail: turning('NWOrientable', { orientation: ['ns', 'we'] }),
  half: turning('Slab', { half: ['down', 'up'] }),
  steps: {
    ...turning('Unused', { verticalorientation: ['up', 'down'], horizontalorientation: COMPASS }),
    behaviors: [],
    class: 'BlockStairs',
  },
  relic: { behaviors: [{ name: 'Unplaceable' }] },
};

// Held, clicked face, point on it, look, placement mode; and what is placed.
const CASES = [
  ['sides-up', 'up', [0.6, 1, 0.4], 'south', 0, 'sides-down'],
  ['sides-up', 'up', [0.9, 1, 0.6], 'south', 0, 'sides-east'],
  ['sides-up', 'up', [0.5, 1, 0.1], 'south', 0, 'sides-north'],
  ['sides-up', 'east', [1, 0.9, 0.3], 'west', 0, 'sides-up'],
  ['sides-down', 'east', [1, 0.9, 0.3], 'west', 1, 'sides-up'],
  ['sides-up', 'east', [1, 0.9, 0.3], 'west', 2, 'sides-west'],
  ['toplayer-up', 'east', [1, 0.9, 0.3], 'north', 0, 'toplayer-north'],
  ['level-north', 'up', [0.5, 1, 0.5], 'west', 0, 'level-west'],
  ['upright-up', 'down', [0.5, 0, 0.5], 'west', 0, 'upright-down'],
  ['both-east-up', 'east', [1, 0.7, 0.5], 'west', 0, 'both-north-down'],
  ['twoaxis-east-up', 'south', [0.1, 0.6, 1], 'west', 0, 'twoaxis-north-left'],
  ['chair-north', 'west', [0, 0, 0], Math.atan2(3, -1), 0, 'chair-east'],
  ['sconce-north', 'east', [1, 0.5, 0.5], 'west', 0, 'sconce-west'],
  ['lamp-up', 'east', [1, 0.5, 0.5], 'west', 0, 'lamp-east'],
  ['beam-ud', 'east', [1, 0.5, 0.5], 'west', 0, 'beam-we'],
  ['inverted-ud', 'up', [0.5, 1, 0.5], 'north', 0, 'inverted-ns'],
  ['rail-ns', 'up', [0.5, 1, 0.5], 'east', 0, 'rail-we'],
  ['half-down', 'east', [1, 0.8, 0.5], 'west', 0, 'half-up'],
  ['half-up', 'up', [0.5, 1, 0.5], 'west', 0, 'half-down'],
  ['steps-up-north', 'east', [1, 0.8, 0.5], 'west', 0, 'steps-down-west'],
  ['steps-down-north', 'up', [0.5, 1, 0.5], 'east', 0, 'steps-up-east'],
  ['sconce-north', 'up', [0.5, 1, 0.5], 'west', 0, undefined],
  ['relic', 'up', [0.5, 1, 0.5], 'west', 0, undefined],
];

test('each behaviour chooses its variant by the face, the point and the look', async () => {
  const game = await startTestGame({ dataDir: dataDirWithBlocks(BLOCKS) });
  await game.run(`/setblock 8 ${FLOOR} 8 rock-granite`);

  for (const [held, face, [x, y, z], look, slabPlaceMode, expected] of CASES) {
    const outcome = decideUse(game.server.world.loaded, {
      hit: { position: { x: 8, y: FLOOR, z: 8, dimension: 0 }, face, point: { x, y, z } },
      held: { kind: 'block', code: `m:${held}`, count: 1, attributes: { slabPlaceMode } },
      yaw: YAW[look] ?? look,
      sneaking: false,
      sprinting: false,
      occupied: [],
    });
    expect.soft(outcome.block?.code, `${held} on ${face}`).toBe(expected && `m:${expected}`);
  }
});
