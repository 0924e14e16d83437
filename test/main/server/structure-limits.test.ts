import { expect, test } from 'vitest';
import { emptyVolume } from '../../../shared/api/volume.ts';
import { blockOf } from '../../../shared/voxel/coordinates.ts';
import { FLOOR, startTestGame } from '../../support/test-game.ts';
import { at } from '../../support/volumes.ts';

test('a structure may be 1,024 blocks high, and its foot stays below the top of the world', async () => {
  const game = await startTestGame();
  const player = await game.joinOnFloor();
  const { id } = game.world.content.block('game:planks-oak-ud');
  const mast = (height) => ({
    ...emptyVolume({ x: 1, y: height, z: 1 }, 0),
    solid: new Uint32Array(height).fill(id),
  });
  expect(() => game.world.createStructure(at(4, FLOOR + 1, 4), mast(1025))).toThrow('1024');

  const structure = game.world.createStructure(at(4, FLOOR + 1, 4), mast(1024));
  const top = blockOf({ ...structure.pivot, y: 1023 });
  expect(game.world.outsideOf(top).y).toBe(FLOOR + 1024);
  structure.setVelocity({ x: 0, y: 20, z: 0 });
  await game.tick(30);
  expect(game.world.outsideOf(structure.pivot).y).toBeCloseTo(252, 0);

  await game.waitFor(() => player.client.world.isLoadedAround(top, 16));
  const seen = player.client.world.voxels(top.dimension);
  expect([seen.solidAt(top.x, 1023, top.z), seen.lightAt(0, top.x + 1, 1000, top.z)]).toEqual([id, 24]);

  await game.restart();
  expect(await game.world.withArea(top, top, () => game.world.blockAt(top).id)).toBe(id);
});
